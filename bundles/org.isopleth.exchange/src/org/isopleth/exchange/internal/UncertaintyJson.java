package org.isopleth.exchange.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Uncertainty;

/** The summary's {@code uncertainty}. */
record UncertaintyJson(Json json, AnalysisResults results, Uncertainty uncertainty) {

    void write() throws IOException {
        json.key("samples").whole(uncertainty.samples());
        json.key("seed").whole(uncertainty.seed());
        json.key("method").text(uncertainty.rerun() ? "rerun" : "reweighted");
        json.key("rankCorrelationNoise").figure(uncertainty.noise());
        json.key("inputs").objects(uncertainty.inputs(), this::input);
        json.key("receptors").objects(indices(uncertainty.receptors()), index -> {
            receptor(index);
            estimate("individualRiskPerYear", uncertainty.receptors().get(index));
        });
        json.key("contours").objects(PercentileContour.all(uncertainty), contour -> contour.figures(json));
        json.key("societal").object(() -> {
            estimate("expectedFatalitiesPerYear", uncertainty.expectedFatalities());
            json.key("fn").objects(uncertainty.fn(), point -> {
                json.key("n").figure(point.n());
                band("frequencyPerYear", point.frequency());
            });
        });
        json.key("criteria").objects(indices(uncertainty.criteria()), this::criterion);
    }

    private static List<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }

    private void receptor(int index) throws IOException {
        json.key("name").text(results.plan().receptors().get(index).name());
    }

    private void input(Uncertainty.Input input) throws IOException {
        json.key("name").text(input.name());
        json.key("line").whole(input.line());
        json.key("distribution").text(input.distribution());
        if (input.draw().isPresent()) {
            json.key("draw").text(input.draw().get());
        }
        json.key("unit").text(input.unit());
        band("value", input.band());
    }

    private void estimate(String key, Uncertainty.Estimate estimate) throws IOException {
        band(key, estimate.band());
        band("standardError", estimate.error());
        json.key("byInput").objects(estimate.influences(), influence -> {
            json.key("name").text(influence.input());
            json.key("rankCorrelation").figure(influence.correlation());
        });
    }

    private void band(String key, Uncertainty.Band band) throws IOException {
        json.key(key).object(() -> {
            json.key("mean").figure(band.mean());
            json.key("p5").figure(band.p5());
            json.key("p50").figure(band.p50());
            json.key("p95").figure(band.p95());
        });
    }

    private void criterion(int index) throws IOException {
        Uncertainty.Chances chances = uncertainty.criteria().get(index);
        List<Assessment.Curve> curves =
                results.assessment().judgements().get(index).curves();
        json.key("id").text(chances.id());
        chance(chances.anywhere());
        json.key("receptors").objects(indices(chances.receptors()), receptor -> {
            receptor(receptor);
            chance(chances.receptors().get(receptor));
        });
        json.key("societal").objects(indices(curves), curve -> {
            if (curves.get(curve).stretch().isPresent()) {
                json.key("route").text(curves.get(curve).stretch().get().route());
            }
            chance(chances.curves().get(curve));
        });
    }

    private void chance(Uncertainty.Chance chance) throws IOException {
        json.key("chanceUnacceptable").figure(chance.unacceptable());
        json.key("chanceNotAcceptable").figure(chance.notAcceptable());
    }
}

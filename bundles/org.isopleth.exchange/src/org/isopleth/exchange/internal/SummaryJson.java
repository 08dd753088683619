package org.isopleth.exchange.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.RiskDriver;
import org.isopleth.analysis.result.StudyOutline;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.plan.Settings;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.Contribution;
import org.isopleth.risk.result.RiskResults;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;
import org.isopleth.risk.result.TransectRisk;

/** {@code summary.json}. It holds no clock time or path, so equal inputs give equal files. */
public final class SummaryJson {
    private final AnalysisResults results;
    private final RiskResults risk;
    private final Json json;
    private final List<RiskDriver> releases;
    private final List<RiskDriver> outcomes;

    private SummaryJson(AnalysisResults results, Json json) {
        this.results = results;
        this.risk = results.risk();
        this.json = json;
        releases = RiskDriver.byRelease(risk);
        outcomes = RiskDriver.byOutcome(risk);
    }

    public static void write(AnalysisResults results, Writer out) throws IOException {
        Json.document(out, results.study().coordinateUnit(), json -> fields(results, json));
    }

    static void fields(AnalysisResults results, Json json) throws IOException {
        new SummaryJson(results, json).summary();
    }

    private void summary() throws IOException {
        json.key("study").text(results.study().name());
        json.key("coordinateUnit").text(results.study().coordinateUnit().symbol());
        json.key("receptors").objects(indices(risk.receptorRisks()), this::receptor);
        json.key("contours").objects(indices(risk.contours()), this::contour);
        json.key("societal").object(this::societal);
        json.key("criteria").objects(results.assessment().judgements(), new VerdictsJson(json, results)::write);
        new ProvenanceJson(json).warnings(results.warnings());
        new FrequencyJson(json)
                .frequencies(results.study().releases().stream()
                        .map(StudyOutline.ReleaseOutline::frequency)
                        .toList());
        json.key("paths").objects(risk.contributions(), this::path);
        json.key("hazards")
                .objects(
                        risk.hazards(),
                        hazard -> HazardsGeoJson.figures(
                                json, hazard, results.plan().settings()));
        json.key("transects").objects(risk.transects(), this::transect);
        json.key("routes").objects(risk.routes(), this::route);
        if (results.escalation().isPresent()) {
            json.key("escalation")
                    .object(() -> DominoJson.escalation(
                            json, results, results.escalation().get()));
        }
        if (results.uncertainty().isPresent()) {
            json.key("uncertainty")
                    .object(new UncertaintyJson(
                            json, results, results.uncertainty().get())::write);
        }
        json.key("settings").object(this::settings);
        new ProvenanceJson(json).models(results.models());
    }

    private static List<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }

    private void receptor(int index) throws IOException {
        Receptor receptor = results.plan().receptors().get(index);
        json.key("name").text(receptor.name());
        json.key("at").point(receptor.point());
        json.key("individualRiskPerYear").figure(risk.receptorRisks().get(index));
        Assessment.Person person = results.assessment().persons().get(index);
        json.key("present").figure(person.present());
        json.key("personalRiskPerYear").figure(person.risk());
        ToDoubleFunction<RiskDriver> part = driver -> driver.receptorRisks().get(index);
        shares(part, driver -> json.key("individualRiskPerYear").figure(part.applyAsDouble(driver)));
    }

    private void contour(int index) throws IOException {
        Contour contour = risk.contours().get(index);
        ContoursGeoJson.figures(json, contour);
        shares(driver -> driver.contourShares().get(index), driver -> {});
    }

    private void societal() throws IOException {
        curve(json, risk.societal());
        shares(driver -> driver.societal().expectedFatalities(), driver -> curve(json, driver.societal()));
    }

    private void shares(ToDoubleFunction<RiskDriver> part, Json.Part<RiskDriver> detail) throws IOException {
        Json.Part<RiskDriver.Share> fields = share -> {
            json.key("name").text(share.driver().name());
            json.key("share").figure(share.share());
            detail.write(share.driver());
        };
        json.key("byRelease").objects(RiskDriver.rank(releases, part), fields);
        json.key("byOutcome").objects(RiskDriver.rank(outcomes, part), fields);
    }

    static void curve(Json json, SocietalRisk societal) throws IOException {
        json.key("expectedFatalitiesPerYear").figure(societal.expectedFatalities());
        json.key("fn").objects(societal.curve(), point -> {
            json.key("n").figure(point.n());
            json.key("frequencyPerYear").figure(point.frequency());
        });
    }

    private void path(Contribution path) throws IOException {
        json.key("release").text(path.origin() + "/" + path.release());
        json.key("branches").array(path.branches(), json::text);
        json.key("outcomes").array(path.outcomes(), json::text);
        json.key("frequencyPerYear").figure(path.frequency());
        json.key("reachM").figure(path.reach());
        json.key("expectedFatalitiesPerYear").figure(path.societal().expectedFatalities());
    }

    private void transect(TransectRisk transect) throws IOException {
        json.key("name").text(transect.transect().name());
        json.key("from").point(transect.transect().from());
        json.key("to").point(transect.transect().to());
        json.key("distanceM").array(transect.samples(), sample -> json.figure(sample.distance()));
        json.key("individualRiskPerYear").array(transect.samples(), sample -> json.figure(sample.risk()));
    }

    private void route(RouteRisk route) throws IOException {
        json.key("name").text(route.name());
        json.key("lengthM").figure(route.length());
        curve(json, route.total());
    }

    private void settings() throws IOException {
        Settings settings = results.plan().settings();
        json.key("freeField").flag(settings.freeField());
        json.key("igniters")
                .text(settings.igniters().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        json.key("resolution").figure(settings.resolution());
    }
}

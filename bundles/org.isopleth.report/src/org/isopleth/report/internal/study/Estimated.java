package org.isopleth.report.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.report.internal.page.Numbers;

/**
 * One result that has a band, in deaths or risk a year.
 *
 * @param phrase names it within a sentence
 * @param plain its value with every input at its mean
 */
public record Estimated(String name, String phrase, double plain, Uncertainty.Estimate estimate) {
    /** The expected deaths if there are people, and then the receptors from the highest risk down. */
    public static List<Estimated> of(AnalysisResults results, Uncertainty uncertainty) {
        Stream<Estimated> deaths = Stream.of(new Estimated(
                        "Expected deaths",
                        "the expected number of deaths",
                        results.risk().societal().expectedFatalities(),
                        uncertainty.expectedFatalities()))
                .filter(unused -> !results.plan().population().isEmpty());
        Stream<Estimated> receptors = IntStream.range(0, uncertainty.receptors().size())
                .mapToObj(i -> {
                    String receptor = results.plan().receptors().get(i).name();
                    return new Estimated(
                            "Risk at " + receptor,
                            "the risk at " + receptor,
                            results.risk().receptorRisks().get(i),
                            uncertainty.receptors().get(i));
                })
                .sorted(Comparator.comparingDouble(Estimated::plain).reversed());
        return Stream.concat(deaths, receptors).toList();
    }

    /** Those that the findings name: the expected deaths, and the receptor with the highest risk. */
    public static List<Estimated> chief(AnalysisResults results, Uncertainty uncertainty) {
        return of(results, uncertainty).stream()
                .limit(results.plan().population().isEmpty() ? 1 : 2)
                .toList();
    }

    public String finding() {
        return "In nine samples of ten, " + phrase + " is from "
                + Numbers.scientific(estimate.band().p5()) + " to "
                + Numbers.scientific(estimate.band().p95()) + " a year."
                + estimate.influences().stream()
                        .findFirst()
                        .map(top -> " The input that matters most is '" + top.input() + "'.")
                        .orElse("");
    }
}

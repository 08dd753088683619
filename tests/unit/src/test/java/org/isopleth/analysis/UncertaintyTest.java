package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopleth.analysis.UncertainStudy.area;
import static org.isopleth.analysis.UncertainStudy.disc;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.analysis.result.Warning;
import org.isopleth.exchange.ResultFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples against closed forms, derived by hand for accidents that kill everyone within a disc. */
class UncertaintyTest {
    private static final double Z95 = 1.644854;
    private static final double DISC = Math.PI * 100 * 100;
    private static final String FIRE = "trees: [{name: fire, outcomes: " + disc("100 m") + "}]\n";
    private static final String HOME = "receptors: [{name: home, at: [50, 0]}]\n";
    private static final String RATE = "{distribution: lognormal, median: 5e-6 /yr, error-factor: 3}";
    private static final String RADIUS =
            "trees: [{name: fire, outcomes: " + disc("{distribution: uniform, min: 50 m, max: 150 m}") + "}]\n";

    private UncertainStudy study;

    @BeforeEach
    void start(@TempDir Path folder) {
        study = new UncertainStudy(folder);
    }

    private static String tank(String frequency) {
        return "equipment: [{name: tank, at: [0, 0], releases: [{name: a, tree: fire, frequency: " + frequency
                + "}]}]\n";
    }

    private static String tanks(String west, String east, int apart) {
        return """
                equipment:
                  - {name: west, at: [0, 0], releases: [{name: a, tree: fire, frequency: %s}]}
                  - {name: east, at: [%d, 0], releases: [{name: a, tree: fire, frequency: %s}]}
                """.formatted(west, apart, east);
    }

    private Uncertainty sampled(String body, int samples) throws StudyException {
        return study.run(body, samples).uncertainty().orElseThrow();
    }

    private static void assertLognormal(Uncertainty.Band band, double median, double errorFactor, double percent) {
        double sigma = Math.log(errorFactor) / Z95;
        assertThat(band.mean()).isCloseTo(median * Math.exp(sigma * sigma / 2), withinPercentage(percent));
        assertThat(band.p5()).isCloseTo(median / errorFactor, withinPercentage(percent));
        assertThat(band.p50()).isCloseTo(median, withinPercentage(percent));
        assertThat(band.p95()).isCloseTo(median * errorFactor, withinPercentage(percent));
    }

    @Test
    void oneLognormalFrequencyGivesLognormalRisk() throws StudyException {
        AnalysisResults results = study.run(FIRE + HOME + tank(RATE) + """
                population: [{name: hall, at: [30, 0], people: 60}]
                criteria: [{model: custom-criterion, acceptable-below: 5e-6 /yr, unacceptable-above: 1.5e-5 /yr},
                  netherlands]
                """, 1000);
        Uncertainty found = results.uncertainty().orElseThrow();
        assertThat(found.rerun()).isFalse();
        assertThat(results.riskAt("home").orElseThrow()).isCloseTo(5e-6 * 1.249884, withinPercentage(0.001));
        assertLognormal(found.receptors().get(0).band(), 5e-6, 3, 1);
        assertLognormal(found.expectedFatalities().band(), 60 * 5e-6, 3, 1);
        assertThat(found.fn().get(found.fn().size() - 1).n()).isEqualTo(60);
        found.fn().forEach(point -> assertLognormal(point.frequency(), 5e-6, 3, 1));
        assertThat(found.criteria().get(0).receptors()).containsExactly(new Uncertainty.Chance(0.05, 0.5));
        // The Dutch line is at 1e-3 / 60^2 = 2.8e-7, which is 4.3 deviations below the median.
        assertThat(found.criteria().get(1).curves().get(0).unacceptable()).isGreaterThan(0.998);
        assertThat(List.of(area(found, 5, 1e-5), area(found, 50, 1e-5))).containsOnly(0.0);
        assertThat(area(found, 95, 1e-5)).isCloseTo(DISC, withinPercentage(1));
        assertThat(area(found, 5, 1e-6)).isCloseTo(DISC, withinPercentage(1));
    }

    @Test
    void aProductOfLognormalsIsLognormalAndItsWiderFactorRanksFirst() throws StudyException {
        Uncertainty found = sampled(HOME + tank(RATE) + """
                trees:
                  - name: fire
                    branches:
                      - {name: lit, probability: {distribution: lognormal, median: 0.01, error-factor: 2}, outcomes: %s}
                      - {name: unlit}
                """.formatted(disc("100 m")), 20_000);
        double both = Math.hypot(Math.log(3), Math.log(2));
        Uncertainty.Estimate home = found.receptors().get(0);
        assertLognormal(home.band(), 5e-8, Math.exp(both), 3);
        // For normal logarithms with the correlation r, Spearman's is 6 / pi asin(r / 2).
        assertThat(home.influences())
                .extracting(Uncertainty.Influence::input)
                .containsExactly("tank/a: frequency", "fire/lit: probability");
        assertThat(home.influences().get(0).correlation())
                .isCloseTo(6 / Math.PI * Math.asin(Math.log(3) / both / 2), within(0.01));
        assertThat(home.influences().get(1).correlation())
                .isCloseTo(6 / Math.PI * Math.asin(Math.log(2) / both / 2), within(0.02));
        // The error of a quantile is sqrt(p (1 - p) / n) over the density there, and the normal one is 0.10314 at 95 %.
        assertThat(home.error().p95() / home.band().p95())
                .isCloseTo(both / Z95 * Math.sqrt(0.05 * 0.95 / 20_000) / 0.10314, withinPercentage(35));
    }

    @Test
    void percentileContoursAreTakenPointByPoint() throws StudyException {
        // Alone each gives 4.2e-6 to 7.8e-6. Their sum is triangular from 8e-6 to 16e-6, with 5 % below 9.3e-6.
        String rate = "{distribution: uniform, min: 4e-6 /yr, max: 8e-6 /yr}";
        Uncertainty found = sampled(FIRE + HOME + tanks(rate, rate, 100), 5000);
        double lens = 100 * 100 * (2 * Math.PI / 3 - Math.sqrt(3) / 2);
        assertThat(found.receptors().get(0).band().p5()).isCloseTo(8e-6 + 4e-6 * Math.sqrt(0.1), withinPercentage(1));
        assertThat(area(found, 5, 1e-5)).isZero();
        assertThat(area(found, 50, 1e-5)).isCloseTo(lens, withinPercentage(1));
        assertThat(area(found, 95, 1e-5)).isCloseTo(lens, withinPercentage(1));
        assertThat(area(found, 5, 1e-6)).isCloseTo(2 * DISC - lens, withinPercentage(1));
    }

    @Test
    void valuesThatShareADrawRiseTogether() throws StudyException {
        String rate = RATE.replace("}", ", draw: both}");
        Uncertainty.Estimate home =
                sampled(FIRE + HOME + tanks(rate, rate, 100), 1000).receptors().get(0);
        assertLognormal(home.band(), 1e-5, 3, 1);
        assertThat(home.influences()).extracting(Uncertainty.Influence::input).containsExactly("both");
    }

    @Test
    void aLibraryRateIsDrawnOnceForAllWhoUseIt() throws StudyException {
        String parts = FIRE + HOME + """
                equipment:
                  - {name: west, at: [0, 0], tree: fire, parts: [{item: hose, diameter: 2 in, in-use: 10 h/yr}]}
                  - {name: east, at: [9, 0], tree: fire, parts: [{item: hose, diameter: 2 in, in-use: 30 h/yr}]}
                """;
        AnalysisResults certain = study.run(parts, 1000);
        assertThat(certain.uncertainty()).isEmpty();
        AnalysisResults results = study.run(
                parts + "rate-factors: [{item: hose, factor: {distribution: lognormal, median: 1, error-factor: 3}}]",
                1000);
        assertLognormal(
                results.uncertainty().orElseThrow().receptors().get(0).band(),
                certain.riskAt("home").orElseThrow(),
                3,
                1);
        assertThat(results.warnings()).extracting(Warning::code).contains("rate-overridden");
    }

    @Test
    void anUncertainRadiusGivesTheDiscsOfItsPercentiles() throws StudyException {
        Uncertainty found = sampled(RADIUS + tank("2e-6 /yr") + """
                receptors: [{name: home, at: [120, 0]}]
                criteria: [{model: custom-criterion, unacceptable-above: 1e-6 /yr}]
                """, 40);
        assertThat(found.rerun()).isTrue();
        assertThat(found.inputs())
                .extracting(Uncertainty.Input::name)
                .containsExactly("fire: given-zone levels row 1 radius");
        // Each percentile lies in the stratum just above it, which is 2.5 m wide.
        for (int percentile : Uncertainty.PERCENTILES) {
            assertThat(Math.sqrt(area(found, percentile, 1e-6) / Math.PI))
                    .isCloseTo(50 + percentile + 1.25, within(1.6));
        }
        assertThat(found.criteria().get(0).anywhere().unacceptable()).isEqualTo(0.3);
        assertThat(found.receptors().get(0).band().mean()).isCloseTo(0.3 * 2e-6, withinPercentage(0.1));
    }

    @Test
    void peopleByPeriodAndPresenceCanBeUncertain() throws StudyException {
        Uncertainty found = sampled(FIRE + tank("2e-6 /yr") + """
                population: [{name: hall, at: [30, 0], people: {year: {distribution: uniform, min: 0, max: 100}}}]
                receptors: [{name: home, at: [50, 0], present: {distribution: uniform, min: 0, max: 1}}]
                criteria: [{model: custom-criterion, unacceptable-above: 1.5e-6 /yr}]
                """, 20);
        assertThat(found.inputs())
                .extracting(Uncertainty.Input::name)
                .containsExactly("hall: people (year)", "home: present");
        assertThat(found.expectedFatalities().band().mean()).isCloseTo(1e-4, withinPercentage(2));
        assertThat(found.criteria().get(0).anywhere().unacceptable()).isEqualTo(0.25);
        assertThat(found.receptors().get(0).influences()).isEmpty();
    }

    @Test
    void aWarningThatOnlySamplesRaiseIsGivenOnce() throws StudyException {
        AnalysisResults results =
                study.run(FIRE + tank("2e-6 /yr, hole: {distribution: uniform, min: 2 m, max: 6 m}"), 20);
        assertThat(results.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("unlikely-value");
            assertThat(warning.message()).endsWith("(in 5 of 20 samples, and not at the means)");
        });
    }

    @Test
    void anImpossibleSampleIsRefusedWithItsValues() {
        assertThatThrownBy(() -> study.run("""
                trees: [{name: fire, outcomes: [jet-fire]}]
                equipment:
                  - {name: tank, at: [0, 0], substance: methane, phase: gas, pressure: 2 barg, temperature: 15 C,
                     releases: [{name: a, tree: fire, frequency: 1e-6 /yr, duration: 1 min, pipe: {diameter: 50 mm},
                       hole: {distribution: uniform, min: 1 mm, max: 98 mm}}]}
                """, 20))
                .isInstanceOf(StudyException.class)
                .hasMessageMatching(
                        "(?s).*:\\d: tank/a: .* in sample \\d+ of 20, which has tank/a: hole [5-9][\\d.]+ mm.*");
    }

    @Test
    void theFilesAreTheSameOnAnyNumberOfThreadsAndDifferWithTheSeed() throws StudyException, IOException {
        for (String trees : List.of(FIRE, RADIUS)) {
            String body = trees + HOME + tanks(RATE, RATE, 60);
            List<String> files = files(study.run(body, 20, 1));
            assertThat(files.get(0)).contains("\"uncertainty\"");
            assertThat(files(study.run(body, 20, 3))).isEqualTo(files);
            assertThat(files(study.run(body + "settings: {seed: 2}", 20, 1))).isNotEqualTo(files);
        }
    }

    private static List<String> files(AnalysisResults results) throws IOException {
        List<String> texts = new ArrayList<>();
        for (ResultFile file : ResultFile.of(results)) {
            StringWriter text = new StringWriter();
            file.content().writeTo(text);
            texts.add(text.toString());
        }
        return texts;
    }

    @Test
    void theProgressCanEndTheSampling() throws StudyException {
        for (String trees : List.of(FIRE, RADIUS)) {
            PlannedStudy planned = UncertainStudy.ANALYSIS.plan(study.write(trees + tank(RATE)));
            assertThatThrownBy(() -> planned.run(2, (stage, done, total) -> {
                        if (stage.equals("samples") && done == 2) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void aGridThatClipsOnlyAPercentileContourWarns() throws StudyException {
        AnalysisResults results =
                study.run(FIRE + tank(RATE) + "site: {grid: {from: [0, -200], to: [200, 200], cell: 10 m}}", 100);
        assertThat(area(results.uncertainty().orElseThrow(), 95, 1e-5)).isCloseTo(DISC / 2, withinPercentage(1));
        assertThat(results.warnings())
                .extracting(Warning::message)
                .anyMatch(text -> text.contains("clips the 95 % contour of 1e-5"));
    }
}

package org.isopleth.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * By hand: a fifth of the leaks kill all within 50 m, and their frequency is uniform from 1e-4 to 6e-4 a year. So the
 * risk there is uniform from 2e-5 to 1.2e-4, and is above R2P2's 1e-4 in a fifth of the samples.
 */
class UncertaintyReportTest {
    private static final String FREQUENCY = "{distribution: uniform, min: 1e-4 /yr, max: 6e-4 /yr}";
    private static final String STUDY = """
            format: 1
            criteria: [uk-r2p2]
            weather:
              - {name: always, share: 1, classes: [{stability: D, speed: 5 m/s, from: [1]}]}
            trees:
              - name: leak
                branches:
                  - name: fire
                    probability: {distribution: uniform, min: 0.19999, max: 0.20001}
                    outcomes: [{model: given-zone, harm: flash-fire, levels: [{radius: 50 m, lethality: 1}]}]
                  - {name: safe}
            equipment:
              - name: tank <1>
                at: [0, 0]
                releases: [{name: hole, frequency: %s, tree: leak}]
            population: [{name: crew, at: [30, 0], people: 3, indoors: 0}]
            receptors:
              - {name: far, at: [300, 0]}
              - {name: gate, at: [30, 0]}
              - {name: visitor, at: [0, 30], present: 0.5}
            """.formatted(FREQUENCY);

    private static Written written;

    @BeforeAll
    static void run(@TempDir Path home) throws IOException {
        written = Written.of(home, STUDY, "--units", "us", "--export", "all");
    }

    private static void assertRow(String table, String name, Map<String, Double> figures) throws IOException {
        int row = written.table(table).stream()
                .map(cells -> cells.get(0))
                .toList()
                .indexOf(name);
        assertThat(row).as(name).isPositive();
        for (Map.Entry<String, Double> figure : figures.entrySet()) {
            assertThat(written.number(table, row, figure.getKey()))
                    .as(name + ", " + figure.getKey())
                    .isCloseTo(figure.getValue(), withinPercentage(2));
        }
    }

    @Test
    void theBandsAreThoseOfTheClosedForm() throws IOException {
        assertRow("bands", "Risk at gate", Map.of("5 %", 2.5e-5, "Median", 7e-5, "95 %", 1.15e-4, "Mean", 7e-5));
        assertRow("bands", "Expected deaths", Map.of("5 %", 7.5e-5, "95 %", 3.45e-4, "Plain run", 2.1e-4));
        assertRow("fn-band", "2", Map.of("5 %", 2.5e-5, "95 %", 1.15e-4));
        assertRow("uncertain-inputs", "tank <1>/hole: frequency", Map.of("5 %", 1.25e-4, "95 %", 5.75e-4));
    }

    @Test
    void onlyTheHighestPercentileReachesTheHighestLevel() throws IOException {
        assertThat(written.number("contour-bands", 1, "Contour (per year)")).isEqualTo(1e-4);
        assertThat(written.number("contour-bands", 1, "50 % (ft²)")).isZero();
        assertThat(written.number("contour-bands", 1, "95 % (ft²)"))
                .isCloseTo(Math.PI * Math.pow(50 / 0.3048, 2), withinPercentage(3));
    }

    @Test
    void theChanceStandsBesideEachVerdict() throws IOException {
        assertRow("chances", "Person at gate", Map.of("Unacceptable", 0.2, "Tolerable or worse", 1.0));
        assertRow("individual-verdicts", "gate", Map.of("Chance that it is unacceptable", 0.2));
        assertRow("individual-verdicts", "visitor", Map.of("Chance that it is unacceptable", 0.0));
        assertThat(Written.texts(written.report(), "td")).contains("< 0.1 %", "> 99.9 %");
        assertThat(Written.texts(written.report(), "li"))
                .anyMatch(finding -> finding.endsWith("unacceptable is 20 %."));
    }

    @Test
    void theFiguresShowTheRankingAndMarkWhatIsUncertain() throws IOException {
        assertThat(Written.texts(Written.xml(written.text("figure-influences.svg")), "text"))
                .contains("tank <1>/hole: frequency")
                .noneMatch(text -> text.contains("probability"));
        assertThat(Written.texts(Written.xml(written.text("figure-receptor-bands.svg")), "text"))
                .contains("gate", "visitor (50 % present)")
                .doesNotContain("far");
        assertThat(Written.texts(Written.xml(written.text("figure-event-tree.svg")), "text"))
                .contains("≈0.2", "≈0.8");
        assertThat(written.files(".png"))
                .map(file -> file.getFileName().toString())
                .contains("figure-fn-band.png", "figure-contours-percentiles.png");
    }

    @Test
    void theSettingsAreThoseThatTheRunUsed(@TempDir Path home) throws IOException {
        Written overruled =
                Written.of(home, STUDY + "settings: {samples: 50, seed: 2}\n", "--seed", "7", "--export", "csv");

        assertThat(overruled.table("settings"))
                .map(row -> row.subList(0, 3))
                .contains(List.of("samples", "50", "the study"), List.of("seed", "7", "this run"));
        assertThat(written.table("settings")).map(row -> row.subList(0, 2)).contains(List.of("samples", "1000"));
    }

    @Test
    void aStudyWithoutDistributionsSaysNothingOfSamples(@TempDir Path home) throws IOException {
        String certain = STUDY.replace(FREQUENCY, "1e-4 /yr").replaceFirst("\\{distribution.*}", "0.2");

        assertThat(Written.of(home, certain).text("report.html")).doesNotContain("Uncertainty", "samples", ">seed<");
    }

    @Test
    void aStudyThatIsNotSampledSaysSo(@TempDir Path home) throws IOException {
        assertThat(Written.of(home, STUDY, "--samples", "0").text("report.html"))
                .contains("carry no range of uncertainty")
                .doesNotContain("Latin hypercube");
    }
}

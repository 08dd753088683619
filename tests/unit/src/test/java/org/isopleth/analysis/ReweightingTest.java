package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopleth.analysis.UncertainStudy.area;
import static org.isopleth.analysis.UncertainStudy.disc;

import java.nio.file.Path;
import java.util.Comparator;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.risk.result.Contour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Re-weighting against a full run of each of the same samples, which a physical input without any effect forces. */
class ReweightingTest {
    private static final String IDLE =
            "ignition-sources: [{name: idle, at: [0, 0], in-one-minute: {distribution: uniform, min: 0, max: 1}}]\n";
    private static final String GRADED = "[{model: given-zone, harm: flash-fire, between: linear,"
            + " levels: [{lethality: 1, radius: 20 m}, {lethality: 0.01, radius: 120 m}]}]";

    @TempDir
    private Path folder;

    private static String spread(String mean) {
        return "{distribution: lognormal, mean: " + mean + ", error-factor: 4}";
    }

    /** @param tolerance as a share */
    private Uncertainty assertSameAsReruns(String body, double tolerance) throws StudyException {
        UncertainStudy study = new UncertainStudy(folder);
        Uncertainty quick = study.run(body, 20).uncertainty().orElseThrow();
        Uncertainty full = study.run(body + IDLE, 20).uncertainty().orElseThrow();
        assertThat(quick.rerun()).isFalse();
        assertThat(full.rerun()).isTrue();
        Comparator<Double> close = (one, other) -> Math.abs(one - other) <= tolerance * Math.abs(other) ? 0 : 1;
        assertThat(quick)
                .usingRecursiveComparison()
                .withComparatorForType(close, Double.class)
                .ignoringFieldsMatchingRegexes("rerun|inputs|contours|noise|.*influences|.*error")
                .isEqualTo(full);
        for (Uncertainty.Contours set : full.contours()) {
            assertThat(set.contours()).isNotEmpty();
            for (Contour contour : set.contours()) {
                assertThat(area(quick, set.percentile(), contour.level()))
                        .as("%d %% at %s", set.percentile(), contour.level())
                        .isCloseTo(contour.area(), withinPercentage(2));
            }
        }
        return quick;
    }

    @Test
    void forFaultTreesPartsBranchesAndShutdowns() throws StudyException {
        assertSameAsReruns(
                """
                criteria: [uk-r2p2, netherlands]
                failure-rates: [{item: seal, name: leak, value: %s, hole: 1 in, source: Assumed}]
                rate-factors: [{item: hose, name: rupture, factor: %s}, {item: hose, factor: %2$s}]
                fault-trees:
                  - {name: power lost, probability: {distribution: beta, mean: 0.05, sd: 0.03}}
                  - name: overfill
                    gate: and
                    inputs:
                      - {name: demand, gate: or,
                         inputs: [{name: filling, frequency: %s}, {name: surge, frequency: %3$s}]}
                      - {name: no trip, gate: or, inputs: [power lost, {name: gauge, probability: %s}]}
                  - {name: no foam, gate: or, inputs: [power lost, {name: pump fails, probability: %4$s}]}
                trees:
                  - name: spill
                    branches:
                      - {name: uncovered, when: no foam, outcomes: %s}
                      - name: covered
                        branches:
                          - {name: never, probability: 0, outcomes: %5$s}
                          - {name: some, probability: {distribution: uniform, min: 0, max: 0.3}, outcomes: %5$s}
                          - {name: more, probability: {distribution: triangular, min: 0, mode: 0.1, max: 0.7}}
                          - {name: rest, outcomes: %s}
                equipment:
                  - name: tank
                    at: [0, 0]
                    tree: spill
                    releases: [{name: overflow, caused-by: overfill}, {name: none, frequency: 0 /yr}]
                  - name: bay
                    at: [70, 0]
                    tree: spill
                    shutdown: {after: 30 s, fails: {distribution: beta, alpha: 2, beta: 8}}
                    parts:
                      - {item: hose, diameter: 2 in, in-use: {distribution: uniform, min: 1 h/yr, max: 3 h/yr}}
                      - {item: seal, count: {distribution: uniform, min: 1, max: 5}}
                population: [{name: hall, at: [30, 0], people: 20}, {name: inn, at: [90, 0], people: 5}]
                receptors: [{name: a, at: [-60, 0]},
                  {name: b, at: [100, 0], present: {distribution: beta, alpha: 1, beta: 9}}]
                """.formatted(
                        spread("1e-5 /yr"), spread("1"), spread("1e-4 /yr"), spread("0.02"), GRADED, disc("50 m")),
                1e-9);
    }

    @Test
    void forARouteWhoseWorstStretchMoves() throws StudyException {
        // The wide accident reaches the far crowd from 280 m of road, and the narrow one the near crowd from 80 m.
        Uncertainty found = assertSameAsReruns(
                """
                criteria: [netherlands]
                trees: [{name: wide, outcomes: %s}, {name: narrow, outcomes: %s}]
                routes:
                  - name: road
                    path: [[0, 0], [2500, 0]]
                    trips: {distribution: uniform, min: 50 /yr, max: 150 /yr}
                    releases: [{name: a, tree: wide, frequency: %s}]
                    accidents: [{name: b, tree: narrow, frequency: %s, cars: {distribution: uniform, min: 0.5, max: 1}}]
                population: [{name: near, at: [500, 30], people: 20}, {name: far, at: [2000, 140], people: 40}]
                """.formatted(disc("200 m"), disc("50 m"), spread("2e-7 /km"), spread("3e-6 /km")), 0.02);
        assertThat(found.criteria().get(0).curves().get(0).unacceptable()).isBetween(0.2, 0.8);
    }

    @Test
    void forFrequenciesThatStartChainsOfEscalation() throws StudyException {
        String body = """
                settings: {escalation: true, escalation-loads: screening-loads}
                trees: [{name: burst,
                  branches: [{name: lit, probability: 0.5, outcomes: [fireball, vessel-burst]}, {name: unlit}]}]
                equipment:
                """ + sphere("west", 0) + sphere("east", 25) + """
                population: [{name: hall, at: [90, 0], people: 20}]
                receptors: [{name: gate, at: [-70, 0]}]
                """;
        assertSameAsReruns(body, 1e-6);
        assertThat(new UncertainStudy(folder)
                        .run(body.replace("0.5", "{distribution: uniform, min: 0, max: 1}"), 20)
                        .uncertainty()
                        .orElseThrow()
                        .rerun())
                .isTrue();
    }

    private static String sphere(String name, int east) {
        return """
                  - {name: %s, at: [%d, 0], substance: propane, phase: liquid, temperature: 15 C, inventory: 10 t,
                     vessel: {kind: pressurised, diameter: 4 m, height: 4 m},
                     releases: [{name: a, instantaneous: true, tree: burst, frequency: %s}]}
                """.formatted(name, east, spread("1e-5 /yr"));
    }
}

package org.isopleth.benchmarks.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.benchmarks.studies.ClassPathModels;
import org.isopleth.risk.Progress;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskGrid;
import org.junit.jupiter.api.Test;

/** The baseline and the direct sum compute what the engine does, and what can be derived by hand. */
class ReferenceSumsTest {
    /** The north wind is the rarest, and the west wind the commonest. */
    private static final String STUDY = """
            format: 1
            site: {grid: {from: [-105, -105], to: [105, 105], cell: 10 m}}
            weather:
              - {name: year, share: 1, classes: [{stability: D, speed: 5 m/s, from: [0.1, 0.2, 0.3, 0.4]}]}
            trees:
              - {name: tree, %s}
            equipment:
              - {name: tank, at: [0, 0], releases: [{name: leak, frequency: 1e-4 /yr, tree: tree%s}]}
            """;

    private static AnalysisResults run(String tree, String conditions) throws StudyException {
        return new Analysis(ClassPathModels.catalog())
                .review(Path.of("study.qra"), STUDY.formatted(tree, conditions).getBytes(StandardCharsets.UTF_8))
                .planned()
                .orElseThrow()
                .run(2, Progress.NONE);
    }

    @Test
    void theDirectSumOfACircleThatTouchesTheReleaseIsTheShareOfWindsThatCoverThePoint() throws StudyException {
        AnalysisResults results = run(
                "outcomes: [{model: given-zone, harm: blast, levels: [{lethality: 1, downwind: 100 m, width: 100 m}]}]",
                "");
        // At 100 cos 30 m the circle covers 30 degrees each way: two thirds of the sector that is upwind.
        double distance = 100 * Math.cos(Math.toRadians(30));

        List<DirectSum.Estimate> risks =
                new DirectSum(results.plan()).at(List.of(new Point(distance, 0), new Point(0, -distance)), 2);

        assertThat(risks.get(0).risk()).isCloseTo(1e-4 * 0.4 * 2 / 3, withinPercentage(0.1));
        assertThat(risks.get(1).risk()).isCloseTo(1e-4 * 0.1 * 2 / 3, withinPercentage(0.1));
    }

    @Test
    void allThreeAgreeInEveryCellOfTwoSmoothZonesOnOneLeaf() throws StudyException {
        AnalysisResults results = run("""
                outcomes: [
                      {model: given-zone, harm: toxic, between: linear, levels: [
                        {lethality: 0.9, downwind: 40 m, upwind: 5 m, width: 30 m},
                        {lethality: 0.01, downwind: 300 m, upwind: 20 m, width: 200 m}]},
                      {model: given-zone, harm: blast, levels: [{lethality: 0.1, radius: 200 m}]}]""", "");
        RiskGrid engine = results.risk().grids().get(0);

        RiskGrid textbook = TextbookSum.of(results.plan(), 2);

        DirectSum direct = new DirectSum(results.plan());
        for (int row = 0; row < engine.grid().rows(); row++) {
            for (int column = 0; column < engine.grid().columns(); column++) {
                double risk = direct.at(List.of(engine.grid().centre(column, row)), 1)
                        .get(0)
                        .risk();
                assertThat(textbook.at(column, row)).isPositive().isCloseTo(risk, withinPercentage(1));
                assertThat(engine.at(column, row)).isCloseTo(risk, withinPercentage(2));
            }
        }
    }

    @Test
    void aCloudThatSeeksIgnitionIsRefusedAndNotSummedWrongly() throws StudyException {
        AnalysisResults results = run(
                "branches: [{name: late, probability: cloud-ignition, outcomes: [flash-fire]}, {name: never}]",
                ", cloud: {model: given-cloud, downwind: 50 m, width: 20 m, lasts: 60 s}");

        assertThatIllegalArgumentException().isThrownBy(() -> TextbookSum.of(results.plan(), 1));
    }
}

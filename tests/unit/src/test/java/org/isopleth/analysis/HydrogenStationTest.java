package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.ReleaseEffects;
import org.isopleth.analysis.result.Warning;
import org.isopleth.risk.Progress;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.Contribution;
import org.isopleth.testing.BuiltInModels;
import org.isopleth.testing.SharedFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The example of a hydrogen station. Expected values are derived by hand from its comments. */
class HydrogenStationTest {
    private static PlannedStudy study;
    private static AnalysisResults results;

    @BeforeAll
    static void run() throws StudyException {
        study = new Analysis(new ModelCatalog(BuiltInModels.all()))
                .plan(SharedFiles.projectRoot().resolve("examples/hydrogen-station.qra"));
        results = study.run(2, Progress.NONE);
    }

    @Test
    void itsGridHas160000PointsAndHoldsEveryContour() {
        Grid grid = results.risk().grids().get(0).grid();

        assertThat(grid.columns() * grid.rows()).isEqualTo(160_000);
        assertThat(results.risk().contours()).extracting(Contour::clipped).containsOnly(false);
        assertThat(results.warnings()).extracting(Warning::code).containsOnly("unverified-model");
    }

    @Test
    void rupturesExplodeAsOftenAsThePartsAndTheTreeSay() {
        // Each part's count in the whole station, times its rate of full-bore leaks.
        double ruptures =
                1.46e-5 + 2 * 2.33e-7 + 3 * 4.82e-5 + 6.17e-5 + 43 * 6.40e-6 + 30 * 1.47e-7 + 7 * 4.82e-6 + 5 * 3.68e-5;

        double explosions = results.risk().contributions().stream()
                .filter(path ->
                        path.release().equals("rupture") && path.outcomes().contains("baker-strehlow-tang"))
                .mapToDouble(Contribution::frequency)
                .sum();

        assertThat(explosions).isCloseTo(ruptures * 0.1 * 0.027, withinPercentage(0.5));
    }

    @Test
    void eachLeakFlowsAsAChokedGasAndHasTheTreeForItsFlow() throws StudyException {
        // An ideal gas at 35 MPa and 15 C passes p sqrt(k / RT) (2 / (k + 1))^((k + 1) / (2 (k - 1))), with k = 1.41.
        // Real hydrogen is a fifth less dense there and has a faster sound, which nearly cancel.
        double idealFlux = 35e6 * Math.sqrt(1.41 / (4124 * 288.15)) * Math.pow(2 / 2.41, 2.41 / 0.82);
        EffectsQuery storage = new EffectsQuery(List.of("storage"), List.of("D5"), List.of(), OptionalDouble.empty());

        List<ReleaseEffects> leaks = study.effects(storage, Progress.NONE).releases();

        assertThat(leaks).hasSize(5);
        for (int size = 0; size < leaks.size(); size++) {
            double area = Math.PI / 4 * 0.01 * 0.01 * Math.pow(10, size - 4);
            double rate = leaks.get(size).outflows().get(0).peakRate();
            assertThat(rate).isCloseTo(idealFlux * area, withinPercentage(6));
            assertThat(rate > 0.125).as("a large leak").isEqualTo(size >= 3);
        }
    }
}

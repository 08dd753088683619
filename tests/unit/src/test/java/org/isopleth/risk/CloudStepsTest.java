package org.isopleth.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.risk.internal.CloudSteps;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.CloudHistory.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps of strips 10 m wide, whose ends move by formulas. Expected values are by hand. */
class CloudStepsTest {
    private static final double LIFE = 100;

    private static Cloud strip(double life, DoubleUnaryOperator back, DoubleUnaryOperator front) {
        return Footprints.cloud(
                life,
                time -> new FlammableRegion(Stream.of(back, front)
                        .map(end -> new FlammableRegion.Slice(end.applyAsDouble(time), 5, 5, 0, 2, 1))
                        .toList()));
    }

    private static Cloud growing() {
        return strip(LIFE, time -> 0, time -> 2 * time);
    }

    private static double front(Step step) {
        return step.region().bounds().maxX();
    }

    private static double areaTimesTime(List<Step> steps) {
        return steps.stream()
                .mapToDouble(step -> step.region().area() * step.duration())
                .sum();
    }

    private static double furthest(List<Step> steps) {
        return steps.stream().mapToDouble(CloudStepsTest::front).max().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void stepsFillTheLifeAndAreReadAtTheirMiddles(double resolution) {
        CloudSteps rough = CloudSteps.rough(growing(), resolution);
        for (CloudSteps steps : List.of(rough, rough.refined(time -> time < 30), rough.refined(time -> true))) {
            double end = 0;
            for (Step step : steps.history().steps()) {
                assertThat(step.start()).isEqualTo(end).isLessThan(step.end());
                assertThat(front(step)).isCloseTo(step.start() + step.end(), withinPercentage(1e-9));
                end = step.end();
            }
            assertThat(end).isEqualTo(LIFE);
        }
    }

    /** The front moves evenly over its whole reach, so a share of the reach is that share of the life. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void noEdgeMovesFarInAFineStep(double resolution) {
        double share = 0.04 / resolution;
        List<Step> steps = CloudHistory.of(growing(), resolution).steps();

        assertThat(steps).allMatch(step -> step.duration() <= share * LIFE);
        assertThat(steps.size()).as("steps").isLessThan((int) (4 / share));
    }

    @Test
    void onlyTheWantedTimesAreRefinedAndTheRoughStepsStay() {
        CloudSteps rough = CloudSteps.rough(growing(), 1);
        int roughCount = rough.history().steps().size();
        List<Step> early = rough.refined(time -> time < 50).history().steps();

        assertThat(early).filteredOn(step -> step.end() < 40).allMatch(step -> step.duration() <= 4);
        assertThat(early).filteredOn(step -> step.start() > 50).anyMatch(step -> step.duration() > 4);
        assertThat(rough.history().steps()).hasSize(roughCount).allMatch(step -> step.duration() <= 3.5 * 4);
    }

    /** A front of 200 sin(pi t / T) sweeps 10 x 200 x 2 T / pi, and turns back at 200 m. */
    @Test
    void aCloudThatGrowsAndShrinks() {
        CloudSteps rough = CloudSteps.rough(strip(LIFE, time -> 0, time -> 200 * Math.sin(Math.PI * time / LIFE)), 1);

        assertThat(furthest(rough.history().steps())).isCloseTo(200, withinPercentage(2));
        assertThat(areaTimesTime(rough.refined(time -> true).history().steps()))
                .isCloseTo(4000 * LIFE / Math.PI, withinPercentage(0.5));
    }

    /** A puff 30 m long at 3 m/s covers any spot on its way for 10 s, and moves 13 m in the longest step. */
    @ParameterizedTest
    @ValueSource(doubles = {40, 111, 170, 290})
    void aPuffStepsOverNoSpot(double spot) {
        double covered = CloudHistory.of(strip(LIFE, time -> 3 * time, time -> 3 * time + 30), 1).steps().stream()
                .filter(step -> step.region().bounds().contains(spot, 0))
                .mapToDouble(Step::duration)
                .sum();

        assertThat(covered).isBetween(10 - 4.4, 10 + 4.4);
    }

    @Test
    void aJetThatIsSteadyWithinSecondsHasItsGrowthAndOneLongStep() {
        List<Step> steps = CloudHistory.of(strip(1800, time -> 0, time -> Math.min(50, 25 * time)), 1)
                .steps();

        assertThat(steps).filteredOn(step -> step.end() < 1.9).allMatch(step -> 25 * step.duration() <= 0.04 * 50);
        assertThat(steps).filteredOn(step -> step.start() < 1.9).hasSizeGreaterThan(20);
        assertThat(steps.get(steps.size() - 1).duration()).isGreaterThan(1795);
    }

    @Test
    void aCloudWithoutALifeHasNoSteps() {
        assertThat(CloudHistory.of(strip(0, time -> 0, time -> 1), 1).steps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void anImpossibleLifeIsRefused(double life) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CloudSteps.rough(strip(life, time -> 0, time -> 1), 1))
                .withMessageContaining("cannot be flammable until");
    }
}

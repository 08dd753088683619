package org.isopleth.analysis.internal.sampling;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.plan.Step;
import org.isopleth.analysis.internal.plan.UnrolledRelease;
import org.isopleth.frequency.Draws;
import org.isopleth.frequency.SampledFrequencies;
import org.isopleth.frequency.StudyLogic;
import org.isopleth.model.value.Quantity;

/**
 * How often each path happens in each sample, as a multiple of how often it does at the means. A path that never
 * happens at the means happens in no sample, since nothing here can be negative. Paths with the same multiples form a
 * group, so the work grows with what is uncertain and not with the size of the study.
 *
 * @param groupOf each contribution
 * @param factors by group and sample
 */
record Weights(int[] groupOf, double[][] factors) {

    static Weights of(Planned planned, Draws draws) {
        SampledFrequencies frequencies = new SampledFrequencies(planned.logic(), draws);
        Map<DoubleBuffer, Integer> groups = new LinkedHashMap<>();
        IntStream.Builder groupOf = IntStream.builder();
        for (Planned.Physics physics : planned.releases()) {
            UnrolledRelease release = physics.release();
            Map<List<StudyLogic.Outcome>, double[]> byOutcomes = new HashMap<>();
            for (UnrolledRelease.Path path : release.paths()) {
                double[] factors = byOutcomes
                        .computeIfAbsent(
                                path.steps().stream()
                                        .flatMap(step -> step.outcome().stream())
                                        .toList(),
                                outcomes -> frequencies.factors(release.leak(), outcomes))
                        .clone();
                path.steps().forEach(step -> multiply(factors, step, draws));
                groupOf.add(groups.computeIfAbsent(DoubleBuffer.wrap(factors), unused -> groups.size()));
            }
        }
        return new Weights(
                groupOf.build().toArray(),
                groups.keySet().stream().map(DoubleBuffer::array).toArray(double[][]::new));
    }

    private static void multiply(double[] factors, Step step, Draws draws) {
        if (step.uncertain().isEmpty() || step.share() == 0) {
            return;
        }
        double[] shares = new double[factors.length];
        Arrays.fill(shares, step.share());
        for (Quantity chance : step.uncertain()) {
            double[] drawn = draws.of(chance);
            Arrays.setAll(
                    shares,
                    sample -> step.takesTheRest() ? shares[sample] + chance.value() - drawn[sample] : drawn[sample]);
        }
        Arrays.setAll(factors, sample -> factors[sample] * (Math.max(0, shares[sample]) / step.share()));
    }
}

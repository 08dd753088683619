package org.isopleth.analysis.internal.sampling;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Some figures that add up over the contributions, in any sample. */
final class WeightedSum {
    private final Map<Integer, double[]> byGroup = new TreeMap<>();
    private final Weights weights;
    private final int length;

    /** @param figures of a contribution. Those that it lacks are zero */
    WeightedSum(Weights weights, int length, IntFunction<double[]> figures) {
        this.weights = weights;
        this.length = length;
        for (int path = 0; path < weights.groupOf().length; path++) {
            add(byGroup.computeIfAbsent(weights.groupOf()[path], unused -> new double[length]), 1, figures.apply(path));
        }
    }

    double[] in(int sample) {
        double[] sums = new double[length];
        byGroup.forEach((group, figures) -> add(sums, weights.factors()[group][sample], figures));
        return sums;
    }

    private static void add(double[] sums, double factor, double[] figures) {
        for (int i = 0; i < figures.length; i++) {
            sums[i] += factor * figures[i];
        }
    }
}

package org.isopleth.analysis.internal.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.analysis.result.Uncertainty.Band;

/** Sums up one result's samples. */
final class Statistics {
    /** The chance that any input without influence is listed for a result. */
    private static final double FALSE_ALARM = 0.05;
    /** A result that varies by less than this share of itself varies by rounding alone. */
    private static final double ROUNDING = 1e-9;

    private final int count;
    private final Map<String, double[]> inputScores = new LinkedHashMap<>();

    Statistics(LatinHypercube draws) {
        count = draws.count();
        draws.shares().forEach((name, shares) -> inputScores.put(name, scores(shares)));
    }

    /** From 0. A percentile that falls between two samples takes the higher, so as not to understate it. */
    static int rank(int percentile, int count) {
        return percentile * count / 100;
    }

    static Band band(double mean, IntToDoubleFunction atPercentile) {
        double[] figures = Uncertainty.PERCENTILES.stream()
                .mapToDouble(atPercentile::applyAsDouble)
                .toArray();
        return new Band(mean, figures[0], figures[1], figures[2]);
    }

    static Band band(double[] samples) {
        double[] sorted = sorted(samples);
        return band(StatUtils.mean(samples), percentile -> sorted[rank(percentile, sorted.length)]);
    }

    private static double[] sorted(double[] samples) {
        double[] sorted = samples.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    /** A rank correlation of unrelated samples is nearly normal, with a variance of 1 / (n - 1). */
    double noise() {
        return Math.sqrt(2) * Erf.erfcInv(FALSE_ALARM / inputScores.size()) / Math.sqrt(count - 1);
    }

    Uncertainty.Estimate estimate(double[] samples) {
        double[] sorted = sorted(samples);
        if (sorted[count - 1] - sorted[0] <= ROUNDING * sorted[count - 1]) {
            return new Uncertainty.Estimate(band(samples), new Band(0, 0, 0, 0), List.of());
        }
        return new Uncertainty.Estimate(
                band(samples),
                band(Math.sqrt(StatUtils.variance(samples) / count), percentile -> error(sorted, percentile)),
                influences(samples));
    }

    /** The number of samples below a percentile is binomial. Its deviation, in ranks, is read off the samples. */
    private double error(double[] sorted, int percentile) {
        double deviation = Math.sqrt(count * percentile * (100.0 - percentile)) / 100;
        int low = Math.max(0, rank(percentile, count) - (int) Math.ceil(deviation));
        int high = Math.min(count - 1, rank(percentile, count) + (int) Math.ceil(deviation));
        return (sorted[high] - sorted[low]) / (high - low) * deviation;
    }

    private List<Uncertainty.Influence> influences(double[] samples) {
        double[] scores = scores(samples);
        double noise = noise();
        return inputScores.entrySet().stream()
                .map(input -> new Uncertainty.Influence(input.getKey(), dot(input.getValue(), scores)))
                .filter(influence -> Math.abs(influence.correlation()) > noise)
                .sorted(Comparator.comparingDouble(influence -> -Math.abs(influence.correlation())))
                .toList();
    }

    /** Ranks about their mean and of length 1, so that the product of two is Spearman's correlation. */
    private static double[] scores(double[] samples) {
        double[] centred = Arrays.stream(new NaturalRanking().rank(samples))
                .map(rank -> rank - (samples.length + 1) / 2.0)
                .toArray();
        double length = Math.sqrt(dot(centred, centred));
        return Arrays.stream(centred).map(rank -> rank / length).toArray();
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}

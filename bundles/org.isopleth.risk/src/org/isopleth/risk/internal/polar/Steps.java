package org.isopleth.risk.internal.polar;

import java.util.Arrays;

/**
 * An amount in each bin of the circle, held as the rises from one bin to the next. A wind rose has few, and so have
 * the people in a thin band about a release, which is what makes a {@link Convolution} cheap. Safe to share.
 */
public final class Steps {
    /** A rise below this share of what it was worked out from is rounding error. */
    static final double ROUNDING = 1e-11;

    private static final int[] NOWHERE = {};
    private static final double[] NO_RISES = {};

    private final int bins;
    private final double total;
    private final int[] places;
    private final double[] rises;
    private volatile double[] inEveryBin;
    private volatile double[] runningSum;

    Steps(int bins, double total, int[] places, double[] rises) {
        this.bins = bins;
        this.total = total;
        this.places = places;
        this.rises = rises;
    }

    static Steps even(int bins, double total) {
        return new Steps(bins, total, NOWHERE, NO_RISES);
    }

    /** One in the first bin. */
    static Steps pulse(int bins) {
        return new Steps(bins, 1, new int[] {0, 1}, new double[] {1, -1});
    }

    static Steps of(double[] amounts, double total) {
        int[] places = new int[amounts.length];
        double[] rises = new double[amounts.length];
        double noise = ROUNDING * total / amounts.length;
        double level = amounts[amounts.length - 1];
        int count = 0;
        for (int bin = 0; bin < amounts.length; bin++) {
            if (Math.abs(amounts[bin] - level) > noise) {
                places[count] = bin;
                rises[count++] = amounts[bin] - level;
                level = amounts[bin];
            }
        }
        return new Steps(amounts.length, total, Arrays.copyOf(places, count), Arrays.copyOf(rises, count));
    }

    public double total() {
        return total;
    }

    /** The bins that differ from the one before. */
    int[] places() {
        return places;
    }

    /** At those places. */
    double[] rises() {
        return rises;
    }

    /** The rises with their zeros, for two turns. */
    double[] risesInEveryBin() {
        if (inEveryBin == null) {
            double[] all = new double[2 * bins];
            for (int i = 0; i < places.length; i++) {
                all[places[i]] = rises[i];
                all[places[i] + bins] = rises[i];
            }
            inEveryBin = all;
        }
        return inEveryBin;
    }

    /** The amount between two directions in radians, the second at most a turn beyond the first. */
    public double between(double from, double to) {
        if (places.length == 0) {
            return total * (to - from) * (1 / Angles.TURN);
        }
        double[] sums = runningSum();
        double start = Angles.withinTurn(from) * (bins / Angles.TURN);
        double end = start + (to - from) * (bins / Angles.TURN);
        double amount = (end <= bins ? upTo(sums, end) : total + upTo(sums, end - bins)) - upTo(sums, start);
        return amount > ROUNDING * total ? amount : 0;
    }

    private double upTo(double[] sums, double position) {
        int bin = Math.min((int) position, bins - 1);
        return sums[bin] + (position - bin) * (sums[bin + 1] - sums[bin]);
    }

    private double[] runningSum() {
        if (runningSum == null) {
            double amount = total / bins;
            for (int i = 0; i < places.length; i++) {
                amount -= rises[i] * (bins - places[i]) / bins;
            }
            double[] sums = new double[bins + 1];
            int next = 0;
            for (int bin = 0; bin < bins; bin++) {
                if (next < places.length && places[next] == bin) {
                    amount += rises[next++];
                }
                sums[bin + 1] = sums[bin] + amount;
            }
            runningSum = sums;
        }
        return runningSum;
    }
}

package org.isopleth.risk.internal.polar;

import java.util.Arrays;

/**
 * A sum of rings, each turned through every heading at once. Both factors are constant between jumps, so their
 * convolution bends only where a jump of one meets a jump of the other. It keeps just those bends and its total, which
 * add as the values do, and finds the values once at the end. It belongs to one thread.
 */
public final class Convolution {
    /** With more steps than this share of the bins, a loop over all bins is faster, since it vectorises. */
    private static final int SPARSE = 6;

    /** Below this share of the mean, a value is what integrating twice leaves of rounding errors. */
    private static final double ROUNDING = 1e-8;

    private final int bins;
    private final double binsPerRadian;

    /** In each bin, then in the first once more, and last the mean of the values. */
    private final double[] bends;

    private boolean even = true;
    private double[] lower;
    private double[] upper;

    public Convolution(int bins) {
        this.bins = bins;
        binsPerRadian = bins / Angles.TURN;
        bends = new double[width(bins)];
    }

    static int width(int bins) {
        return bins + 2;
    }

    public void clear() {
        if (!even) {
            Arrays.fill(bends, 0);
        }
        bends[bins + 1] = 0;
        even = true;
    }

    /** Whether it is the same in all directions. */
    public boolean isEven() {
        return even;
    }

    public double mean() {
        return bends[bins + 1];
    }

    /** Adds as much in every direction. */
    public void addEvenly(double value) {
        bends[bins + 1] += value;
    }

    /**
     * Adds the harm that the bearing at the start of each bin suffers, as the wind heads each way.
     *
     * @param turn of all the headings, in bins
     */
    void addHarmByBearing(Steps headings, double turn, Ring ring, double weight) {
        double mean = ring.mean().individual();
        addEvenly(weight * headings.total() * mean);
        if (headings.places().length == 0 || mean == 0) {
            return;
        }
        double before = ring.value(0, Ring.Channel.INDIVIDUAL);
        for (int arc = 0; arc < ring.arcs(); arc++) {
            double after = ring.value(arc + 1 < ring.arcs() ? arc + 1 : 0, Ring.Channel.INDIVIDUAL);
            if (after != before) {
                addShifted(headings, turn + ring.end(arc) * binsPerRadian, weight * (after - before));
            }
            before = after;
        }
    }

    /** Adds how much a band of a footprint takes of people or sources, when it heads for the middle of each bin. */
    void addTakenByHeading(Steps amounts, Banded.Layer harm, double weight) {
        addEvenly(weight * amounts.total() * harm.mean());
        for (int i = 0; i < harm.jumps().length && amounts.places().length > 0; i++) {
            addShifted(amounts, -0.5 - harm.angles()[i] * binsPerRadian, -weight * harm.jumps()[i]);
        }
    }

    static double mean(Ring ring, Ring.Channel channel) {
        return switch (channel) {
            case INDIVIDUAL -> ring.mean().individual();
            case INDOORS -> ring.mean().indoors();
            case OUTDOORS -> ring.mean().outdoors();
        };
    }

    /** @param by bins, less than a turn outside the first */
    private void addShifted(Steps steps, double by, double scale) {
        even = false;
        double shift = by < 0 ? by + bins : by >= bins ? by - bins : by;
        int whole = Math.min((int) shift, bins - 1);
        double ofNext = scale * (shift - whole);
        double ofWhole = scale - ofNext;
        int[] places = steps.places();
        if (places.length * SPARSE > bins) {
            addDense(steps.risesInEveryBin(), whole, ofWhole, ofNext);
            return;
        }
        double[] rises = steps.rises();
        double[] out = bends;
        for (int i = 0; i < places.length; i++) {
            int bin = places[i] + whole;
            bin -= bin >= bins ? bins : 0;
            out[bin] += ofWhole * rises[i];
            out[bin + 1] += ofNext * rises[i];
        }
    }

    private void addDense(double[] rises, int whole, double ofWhole, double ofNext) {
        if (lower == null) {
            lower = new double[bins];
            upper = new double[bins];
        }
        // The compiler vectorises the loop only if all its arrays share one index, hence the copies.
        double[] first = lower;
        double[] second = upper;
        double[] out = bends;
        System.arraycopy(rises, bins - whole, first, 0, bins);
        System.arraycopy(rises, bins - whole - 1, second, 0, bins);
        for (int i = 0; i < first.length; i++) {
            out[i] += ofWhole * first[i] + ofNext * second[i];
        }
    }

    /** Linear in the values, so they can be added and scaled. The array changes with the sum. */
    double[] bends() {
        return bends;
    }

    /** Writes the value in each bin. */
    public void values(double[] values) {
        values(bends, values);
    }

    static void values(double[] bends, double[] values) {
        int bins = values.length;
        double slope = bends[bins];
        double value = 0;
        double sum = 0;
        for (int bin = 0; bin < bins; bin++) {
            values[bin] = value;
            sum += value;
            slope += bends[bin];
            value += slope;
        }
        // The two constants of integration: it closes on itself, and has its mean.
        double drift = value / bins;
        double mean = bends[bins + 1];
        double level = mean - sum / bins + drift * (bins - 1) / 2;
        double least = ROUNDING * Math.abs(mean);
        double place = 0;
        for (int bin = 0; bin < bins; bin++) {
            double found = values[bin] + level - drift * place;
            values[bin] = found > least ? found : 0;
            place++;
        }
    }
}

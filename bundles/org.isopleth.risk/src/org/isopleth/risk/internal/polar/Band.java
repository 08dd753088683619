package org.isopleth.risk.internal.polar;

import java.util.Arrays;

/** Collects what lies in each bin between two radii. Bearings are in bins. */
final class Band {
    /** Bands are many and short-lived, so each thread uses one again and again. */
    private static final ThreadLocal<Band> SPARE = new ThreadLocal<>();

    private final int bins;
    private final double[] rises;

    /** A bit for each bin whose rise may not be zero. */
    private final long[] touched;

    private final int[] keptPlaces;
    private final double[] keptRises;
    private double total;

    /** Of the terms, whatever their signs. */
    private double size;

    private Band(int bins) {
        this.bins = bins;
        rises = new double[bins];
        touched = new long[bins / Long.SIZE + 1];
        keptPlaces = new int[bins];
        keptRises = new double[bins];
    }

    /** An empty one, to be used until it is finished. */
    static Band of(int bins) {
        Band spare = SPARE.get();
        if (spare == null || spare.bins != bins || spare.size != 0) {
            spare = new Band(bins);
            SPARE.set(spare);
        }
        return spare;
    }

    /** So much in every bin. */
    void addEvenly(double amount) {
        total += bins * amount;
        size += Math.abs(amount);
    }

    /** So much in each bin from the bearing to the end of the turn. An outline's other edges make up for that end. */
    void addFrom(double bearing, double amount) {
        rise(bearing, amount);
        total += (bins - bearing) * amount;
    }

    /** So much in all, about the bearing. */
    void addAt(double bearing, double amount) {
        rise(bearing - 0.5, amount);
        rise(bearing + 0.5, -amount);
        total += amount;
    }

    /** @param bearing less than a turn outside the first */
    private void rise(double bearing, double amount) {
        int whole = (int) (bearing + bins);
        double share = bearing + bins - whole;
        int bin = whole < bins ? whole : whole < 2 * bins ? whole - bins : whole - 2 * bins;
        int next = bin + 1 == bins ? 0 : bin + 1;
        rises[bin] += (1 - share) * amount;
        rises[next] += share * amount;
        touched[bin >> 6] |= 1L << bin;
        touched[next >> 6] |= 1L << next;
        size += Math.abs(amount);
    }

    Steps finish() {
        double noise = Steps.ROUNDING * size;
        int count = 0;
        double rise = 0;
        for (int word = 0; word < touched.length; word++) {
            for (long bits = touched[word]; bits != 0; bits &= bits - 1) {
                int bin = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                rise += rises[bin];
                rises[bin] = 0;
                if (Math.abs(rise) > noise) {
                    keptPlaces[count] = bin;
                    keptRises[count++] = rise;
                    rise = 0;
                }
            }
            touched[word] = 0;
        }
        Steps steps = total <= noise * bins
                ? Steps.even(bins, 0)
                : new Steps(bins, total, Arrays.copyOf(keptPlaces, count), Arrays.copyOf(keptRises, count));
        total = 0;
        size = 0;
        return steps;
    }
}

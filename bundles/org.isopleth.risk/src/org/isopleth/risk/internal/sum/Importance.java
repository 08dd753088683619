package org.isopleth.risk.internal.sum;

import java.util.Arrays;
import java.util.List;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Mesh;

/**
 * How much each accident of a path can count for anywhere: its share, in the wind direction where that is greatest, of
 * the accidents that reach about as far or further. It depends on nothing but the path's own accidents.
 */
final class Importance {
    private static final int SECTORS = 12;

    /** Accidents reach about as far as one that is this much larger. */
    private static final double ALIKE = 0.97;

    /** A direction with less than this share of the mean weight is judged as if it had that much. */
    private static final double FAINT = 0.02;

    private static final int COARSEST = 8;

    /** The share that an accident of each coarseness may have, times its square. */
    private static final double FINE_SHARE = 1;

    /** By accident and sector. */
    private final double[][] weights;

    private final double[][] ofAllAsFar;

    Importance(double[] reaches, List<Headings> headings) {
        weights = new double[reaches.length][];
        ofAllAsFar = new double[reaches.length][];
        long[] order = new long[reaches.length];
        for (int i = 0; i < reaches.length; i++) {
            weights[i] = bySector(headings.get(i));
            // The bits of a float that is not negative sort as its value does.
            order[i] = (long) Float.floatToIntBits((float) reaches[i]) << Integer.SIZE | i;
        }
        Arrays.sort(order);
        double[] sums = new double[SECTORS];
        double[] floored = sums;
        int counted = order.length;
        for (int place = order.length - 1; place >= 0; place--) {
            int accident = (int) order[place];
            int before = counted;
            while (counted > 0 && reaches[(int) order[counted - 1]] >= ALIKE * reaches[accident]) {
                add(sums, weights[(int) order[--counted]]);
            }
            floored = counted == before ? floored : floored(sums);
            ofAllAsFar[accident] = floored;
        }
    }

    private static double[] bySector(Headings headings) {
        double[] sectors = new double[SECTORS];
        for (int sector = 0; sector < SECTORS; sector++) {
            sectors[sector] =
                    headings.within(sector * headings.bins() / SECTORS, (sector + 1) * headings.bins() / SECTORS);
        }
        return sectors;
    }

    private static void add(double[] sums, double[] more) {
        for (int sector = 0; sector < SECTORS; sector++) {
            sums[sector] += more[sector];
        }
    }

    private static double[] floored(double[] sums) {
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        double[] floored = new double[SECTORS];
        for (int sector = 0; sector < SECTORS; sector++) {
            floored[sector] = Math.max(sums[sector], FAINT * total / SECTORS);
        }
        return floored;
    }

    /** Whether the accidents from one up to another are together within a share of those that reach as far as all. */
    boolean areWithin(double share, int from, int to) {
        for (int sector = 0; sector < SECTORS; sector++) {
            double weight = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int i = from; i < to; i++) {
                weight += weights[i][sector];
                least = ofAllAsFar[i][sector] < least ? ofAllAsFar[i][sector] : least;
            }
            if (weight > share * least) {
                return false;
            }
        }
        return true;
    }

    /** How many times the usual error the accident may have. Unrelated errors add as squares, hence the square. */
    int coarseness(int accident, Mesh mesh) {
        double share = FINE_SHARE * (mesh.swept() ? 4 : 1);
        int coarseness = 1;
        while (coarseness < COARSEST && areWithin(share / (coarseness * coarseness), accident, accident + 1)) {
            coarseness *= 2;
        }
        return coarseness;
    }
}

package org.isopleth.dispersion.internal;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The special functions of a cloud's profiles, from tables, since one footprint reads them thousands of times. */
final class Profiles {
    /** Standard deviations beyond which a profile is taken as zero. It leaves out 0.006 % of the mass. */
    static final double REACH = 4;

    private static final int PER_DEVIATION = 64;
    private static final int LAST_LINE = (int) (2 * REACH * PER_DEVIATION) + 1;
    /** Intercepts and slopes of the lines that make up the normal distribution. The first and last are level. */
    private static final double[] NORMAL = normalTable();

    private static final double LEAST_ORDER = 0.5;
    private static final double ORDERS_PER_UNIT = 10;
    private static final int ORDERS = 12;
    private static final int PER_ROOT = 16;
    private static final int LARGEST_ROOT = 4;
    private static final int ROOTS = PER_ROOT * LARGEST_ROOT + 1;
    private static final double[] MASS_WITHIN = massTable();

    private static final Octaves FACTORIAL = new Octaves(x -> Gamma.gamma(1 + x), -1, 1);

    private Profiles() {}

    /** At a distance from the middle of a level stretch of height one whose edges are blurred by a Gaussian. */
    static double blurred(double distance, double halfLength, double inverseDeviation) {
        return normal((halfLength - distance) * inverseDeviation) - normal(-(halfLength + distance) * inverseDeviation);
    }

    /**
     * The share of the mass of exp(-|y|^p - |z|^s) that lies where it exceeds exp(-root^2).
     *
     * @param order 1/p + 1/s, from 0.5 to 1.5
     */
    static double massWithin(double order, double root) {
        if (root >= LARGEST_ROOT) {
            return 1;
        }
        double row = (order - LEAST_ORDER) * ORDERS_PER_UNIT;
        int below = (int) row;
        double position = root * PER_ROOT;
        int column = (int) position;
        double lower = between(MASS_WITHIN, below * ROOTS + column, position - column);
        return lower + (row - below) * (between(MASS_WITHIN, (below + 1) * ROOTS + column, position - column) - lower);
    }

    /** The integral of exp(-z^s) from zero up. */
    static double depthPerScale(double inversePower) {
        return FACTORIAL.at(inversePower);
    }

    /** The root of the contour at which a profile has fallen by this ratio, which is one or more. */
    static double root(double ratio) {
        return Math.sqrt(Octaves.log(ratio));
    }

    /** Without a branch, since which side of an edge comes next cannot be foreseen. */
    private static double normal(double deviations) {
        int line = Math.max(0, Math.min(LAST_LINE, (int) (deviations * PER_DEVIATION + (REACH * PER_DEVIATION + 1))));
        return NORMAL[2 * line] + NORMAL[2 * line + 1] * deviations;
    }

    private static double between(double[] table, int below, double share) {
        return table[below] + share * (table[below + 1] - table[below]);
    }

    private static double[] normalTable() {
        double kept = Erf.erf(REACH / Math.sqrt(2));
        double[] table = new double[2 * (LAST_LINE + 1)];
        double last = 0;
        for (int line = 1; line < LAST_LINE; line++) {
            double end = (double) line / PER_DEVIATION - REACH;
            double value = (1 + Erf.erf(end / Math.sqrt(2)) / kept) / 2;
            table[2 * line + 1] = (value - last) * PER_DEVIATION;
            table[2 * line] = value - table[2 * line + 1] * end;
            last = value;
        }
        table[2 * LAST_LINE] = 1;
        return table;
    }

    private static double[] massTable() {
        double[] table = new double[ORDERS * ROOTS];
        Arrays.setAll(table, i -> {
            int row = i / ROOTS;
            double root = (double) (i % ROOTS) / PER_ROOT;
            return Gamma.regularizedGammaP(LEAST_ORDER + row / ORDERS_PER_UNIT, root * root);
        });
        return table;
    }
}

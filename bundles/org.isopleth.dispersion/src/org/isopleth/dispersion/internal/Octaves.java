package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of a positive number, tabulated in even steps within each power of two and linear between them. The
 * number's own bits give its place in the table.
 */
final class Octaves {
    private static final int FRACTION_BITS = 52;
    private static final int STEP_BITS = 6;
    private static final int SHIFT = FRACTION_BITS - STEP_BITS;
    private static final long WITHIN_STEP = (1L << SHIFT) - 1;
    private static final double PER_STEP = 1.0 / (1L << SHIFT);

    private static final Octaves LOGARITHM = new Octaves(Math::log, -8, 24);
    private static final Octaves CUBE_ROOT = new Octaves(Math::cbrt, -40, 64);

    private final DoubleUnaryOperator function;
    private final int first;
    private final double[] values;

    /** The table runs from two to the power {@code lowest} to two to the power {@code highest}. */
    Octaves(DoubleUnaryOperator function, int lowest, int highest) {
        this.function = function;
        first = (int) (Double.doubleToRawLongBits(Math.scalb(1.0, lowest)) >>> SHIFT);
        values = new double[((highest - lowest) << STEP_BITS) + 1];
        Arrays.setAll(values, i -> function.applyAsDouble(Double.longBitsToDouble((long) (first + i) << SHIFT)));
    }

    /** Beyond the table it is the function itself. */
    double at(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int below = (int) (bits >>> SHIFT) - first;
        if (below < 0 || below >= values.length - 1) {
            return function.applyAsDouble(x);
        }
        return values[below] + (bits & WITHIN_STEP) * PER_STEP * (values[below + 1] - values[below]);
    }

    /** To within 0.00003. */
    static double log(double x) {
        return LOGARITHM.at(x);
    }

    /** To within 0.001 %. */
    static double cbrt(double x) {
        return x == 0 ? 0 : CUBE_ROOT.at(x);
    }
}

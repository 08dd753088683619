package org.isopleth.source.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Root finding for functions that rise. */
final class Roots {
    private static final int MOST_EVALUATIONS = 200;

    private static final int MOST_SECANTS = 8;
    /** The first step from a guess, as a share of it. */
    private static final double PROBE = 1e-4;

    private Roots() {}

    /** As {@link #ofRising}, but by the secant method from a close guess, for as long as that stays in the bracket. */
    static double near(double guess, DoubleUnaryOperator function, double lowest, double highest, double accuracy) {
        double low = lowest;
        double high = highest;
        double x = Math.max(low, Math.min(high, guess));
        double lastX = 0;
        double lastValue = 0;
        for (int i = 0; i < MOST_SECANTS && low < high && x >= low && x <= high; i++) {
            double value = function.applyAsDouble(x);
            low = value <= 0 ? x : low;
            high = value >= 0 ? x : high;
            double step = i == 0 ? -Math.signum(value) * PROBE * x : value * (x - lastX) / (lastValue - value);
            lastX = x;
            lastValue = value;
            x += step;
            if (i > 0 && Math.abs(step) <= accuracy * x && x >= low && x <= high) {
                return x;
            }
        }
        return ofRising(function, low, high, accuracy);
    }

    /** Where the function passes zero, to that share of the upper end; the nearer end if it does not. */
    static double ofRising(DoubleUnaryOperator function, double low, double high, double accuracy) {
        double atHigh = low < high ? function.applyAsDouble(high) : 0;
        if (atHigh <= 0) {
            return high;
        }
        double atLow = function.applyAsDouble(low);
        if (atLow >= 0) {
            return low;
        }
        return new BrentSolver(0, accuracy * high, 0)
                .solve(
                        MOST_EVALUATIONS,
                        x -> x == low ? atLow : x == high ? atHigh : function.applyAsDouble(x),
                        low,
                        high);
    }
}

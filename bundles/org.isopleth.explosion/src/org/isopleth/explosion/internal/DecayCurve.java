package org.isopleth.explosion.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A quantity that never grows with scaled distance, tabulated in logarithms so that it is as cheap to invert as to
 * read. It is flat before the table and a power law beyond it. Blending and scaling share the tables, so
 * curves that are made alike are equal.
 */
record DecayCurve(double[] logs, double[] otherLogs, double otherWeight, double logFactor) {
    private static final double LOG_NEAREST = Math.log(1e-3);
    private static final double STEPS_PER_UNIT = 100;
    private static final int LAST = 1200;

    static DecayCurve of(DoubleUnaryOperator function) {
        double[] logs = new double[LAST + 1];
        for (int i = 0; i <= LAST; i++) {
            logs[i] = Math.log(function.applyAsDouble(distanceAt(i)));
        }
        return new DecayCurve(logs, logs, 0, 0);
    }

    /** The weighted geometric mean of two curves, each straight from {@link #of}. */
    static DecayCurve between(DecayCurve first, DecayCurve second, double secondWeight) {
        return new DecayCurve(first.logs, second.logs, secondWeight, 0);
    }

    DecayCurve times(double factor) {
        return new DecayCurve(logs, otherLogs, otherWeight, logFactor + Math.log(factor));
    }

    double at(double distance) {
        double position = Math.max(0, (Math.log(distance) - LOG_NEAREST) * STEPS_PER_UNIT);
        int i = Math.min((int) position, LAST - 1);
        double before = logAt(i);
        return Math.exp(before + (position - i) * (logAt(i + 1) - before));
    }

    /** The greatest distance at which the value is reached; zero if it never is. */
    double distanceTo(double value) {
        double target = Math.log(value);
        if (target > logAt(0)) {
            return 0;
        }
        int reached = 0;
        int beyond = LAST;
        while (beyond - reached > 1) {
            int middle = (reached + beyond) >>> 1;
            if (logAt(middle) >= target) {
                reached = middle;
            } else {
                beyond = middle;
            }
        }
        return distanceAt(reached + (target - logAt(reached)) / (logAt(beyond) - logAt(reached)));
    }

    private double logAt(int i) {
        return logFactor + (1 - otherWeight) * logs[i] + otherWeight * otherLogs[i];
    }

    private static double distanceAt(double position) {
        return Math.exp(LOG_NEAREST + position / STEPS_PER_UNIT);
    }
}

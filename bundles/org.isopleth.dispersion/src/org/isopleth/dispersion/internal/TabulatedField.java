package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;

/**
 * A field read from a table with a row across the wind at each station. A row is worked out when it is first needed,
 * and does not depend on the others. It holds the field's root by its exponent, which goes as a mole fraction and so is
 * far nearer to linear between points and between rows than a load is.
 */
final class TabulatedField implements GroundField {
    /** Points in a row. They lie at y / (y + scale) = k / POINTS, so that finding one takes no logarithm. */
    private static final int POINTS = 48;

    /** All that lies further upwind is the fringe of a cloud that is hundreds of kilometres off, m. */
    private static final double FURTHEST_UPWIND = 10_000;

    private static final double SCALE_PER_HALF_WIDTH = 2;
    /** Keeps rounding from leaving a sliver of the level outside its bounds, in stations or points. */
    private static final double MARGIN = 1e-6;

    private record Row(double scale, double[] fractions) {
        double at(double distance) {
            double position = POINTS * distance / (distance + scale);
            int below = (int) position;
            return below >= POINTS - 1
                    ? 0
                    : fractions[below] + (position - below) * (fractions[below + 1] - fractions[below]);
        }

        double halfWidthAbove(double fraction) {
            int last = POINTS - 1;
            while (last >= 0 && fractions[last] < fraction) {
                last--;
            }
            if (last < 0) {
                return 0;
            }
            return distance(
                    scale, last == POINTS - 1 ? last : last + crossing(fractions[last], fractions[last + 1], fraction));
        }
    }

    private final Stations stations;
    private final int firstStation;
    private final double exponent;
    private final Supplier<Passage> passages;
    private final DoubleConsumer reachCheck;
    /** Null where not yet worked out. A row is immutable, so reading one needs no lock. */
    private final Row[] rows;

    /** Far larger than the rows, so it is dropped once a level's rows are known, and made again if need be. */
    private Passage passage;

    /**
     * A field that is zero beyond its rows.
     *
     * @param passages makes the same passage each time
     * @param reachCheck is told how far downwind each level that is asked for reaches
     */
    TabulatedField(double stationGrowth, Supplier<Passage> passages, DoubleConsumer reachCheck) {
        this.passages = passages;
        this.reachCheck = reachCheck;
        passage = passages.get();
        stations = new Stations(Math.max(1, passage.nearField()), stationGrowth);
        exponent = passage.exponent();
        firstStation = stations.before(-FURTHEST_UPWIND);
        rows = new Row[stations.before(CloudConcentrations.FURTHEST) + 2 - firstStation];
    }

    private static double distance(double scale, double point) {
        return scale * point / (POINTS - point);
    }

    /** The share of the way from a fraction that reaches the level to one that does not. */
    private static double crossing(double inside, double outside, double level) {
        return outside < level && level <= inside ? (inside - level) / (inside - outside) + MARGIN : 1;
    }

    @Override
    public double at(double x, double y) {
        double position = stations.position(x) - firstStation;
        if (!(position > 0 && position < rows.length - 1)) {
            return 0;
        }
        int index = (int) position;
        double near = row(index).at(Math.abs(y));
        double fraction = near + (position - index) * (row(index + 1).at(Math.abs(y)) - near);
        return fraction > 0 ? Math.pow(fraction, exponent) : 0;
    }

    @Override
    public boolean isEven() {
        return true;
    }

    @Override
    public Bounds above(double level) {
        Bounds bounds = bounds(level);
        reachCheck.accept(bounds.maxX());
        return bounds;
    }

    private synchronized Bounds bounds(double level) {
        double fraction = Math.pow(level, 1 / exponent);
        DoublePredicate reaches = passage().reaching(level);
        int first = 0;
        while (first < rows.length && !reaches.test(x(first))) {
            first++;
        }
        int last = rows.length - 1;
        while (last > first && !reaches.test(x(last))) {
            last--;
        }
        double halfWidth = 0;
        for (int i = first; i <= last; i++) {
            halfWidth = Math.max(halfWidth, row(i).halfWidthAbove(fraction));
        }
        Bounds bounds =
                halfWidth > 0 ? new Bounds(end(first, -1, fraction), end(last, 1, fraction), halfWidth) : Bounds.EMPTY;
        passage = null;
        return bounds;
    }

    /** Where the axis falls to the fraction, between a row and the next one in a direction. */
    private double end(int index, int direction, double fraction) {
        int next = index + direction;
        if (next < 0 || next == rows.length) {
            return x(index);
        }
        return x(index
                + direction * crossing(row(index).fractions()[0], row(next).fractions()[0], fraction));
    }

    private double x(double index) {
        return stations.x(firstStation + index);
    }

    private Row row(int index) {
        Row known = rows[index];
        return known == null ? workOut(index) : known;
    }

    private synchronized Row workOut(int index) {
        if (rows[index] == null) {
            double halfWidth = passage().halfWidth(x(index));
            double scale = halfWidth > 0 ? SCALE_PER_HALF_WIDTH * halfWidth : 1;
            double[] distances = new double[POINTS / 2];
            Arrays.setAll(distances, k -> distance(scale, 2 * k));
            double[] values = passage().at(x(index), distances);
            Arrays.setAll(values, k -> values[k] > 0 ? Math.pow(values[k], 1 / exponent) : 0);
            rows[index] = new Row(scale, doubled(values));
        }
        return rows[index];
    }

    /** With a cubic's value between each two of the falling values, which are even about the first and end in zero. */
    private static double[] doubled(double[] values) {
        double[] padded = Arrays.copyOf(values, values.length + 2);
        double[] doubled = new double[2 * values.length];
        for (int k = 0; k < values.length; k++) {
            double middle = (9 * (padded[k] + padded[k + 1]) - padded[Math.abs(k - 1)] - padded[k + 2]) / 16;
            doubled[2 * k] = padded[k];
            doubled[2 * k + 1] = Math.min(padded[k], Math.max(padded[k + 1], middle));
        }
        return doubled;
    }

    private Passage passage() {
        if (passage == null) {
            passage = passages.get();
        }
        return passage;
    }
}

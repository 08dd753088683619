package org.isopleth.risk.internal.polar;

import java.util.List;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.harm.Harm;

/** The rings of a cloud's footprint, exactly, from where each circle cuts its outline. */
public final class CloudRings {
    /** The outline's left half, from the axis to the axis, with a corner wherever an edge is nearest. */
    private final double[] xs;

    private final double[] ys;
    private final double[] squares;
    private int corners;
    private double leastSquare = Double.POSITIVE_INFINITY;
    private double mostSquare;

    public CloudRings(FlammableRegion region) {
        List<FlammableRegion.Slice> slices = region.slices();
        int first = 0;
        int last = slices.size() - 1;
        while (first < last
                && slices.get(first).halfWidth() + slices.get(first + 1).halfWidth() == 0) {
            first++;
        }
        while (first < last
                && slices.get(last).halfWidth() + slices.get(last - 1).halfWidth() == 0) {
            last--;
        }
        xs = new double[2 * (last - first + 3)];
        ys = new double[xs.length];
        squares = new double[xs.length];
        if (first < last) {
            add(slices.get(first).x(), 0);
            for (int i = first; i <= last; i++) {
                lineTo(slices.get(i).x(), slices.get(i).halfWidth());
            }
            lineTo(slices.get(last).x(), 0);
            leastSquare = xs[0] <= 0 && xs[corners - 1] >= 0 ? 0 : leastSquare;
        }
    }

    private void lineTo(double x, double y) {
        double fromX = xs[corners - 1];
        double fromY = ys[corners - 1];
        double along = x - fromX;
        double across = y - fromY;
        double toFoot = -(fromX * along + fromY * across);
        double length = along * along + across * across;
        if (toFoot > 0 && toFoot < length) {
            add(fromX + along * toFoot / length, fromY + across * toFoot / length);
        }
        add(x, y);
    }

    private void add(double x, double y) {
        double square = x * x + y * y;
        xs[corners] = x;
        ys[corners] = y;
        squares[corners++] = square;
        leastSquare = square < leastSquare ? square : leastSquare;
        mostSquare = square > mostSquare ? square : mostSquare;
    }

    /** To its furthest point; zero if it is empty. */
    public double reach() {
        return Math.sqrt(mostSquare);
    }

    /** Nothing of it lies nearer. */
    double nearest() {
        return Math.sqrt(leastSquare);
    }

    public Ring at(double radius) {
        double square = radius * radius;
        if (square >= mostSquare || square < leastSquare) {
            return Ring.EMPTY;
        }
        // Downwind along the outline, each cut lies nearer to the wind's heading than the last.
        Ring.Builder ring = new Ring.Builder(3);
        boolean inside = xs[0] < -radius && xs[corners - 1] >= -radius;
        boolean beyond = squares[0] > square;
        for (int i = 1; i < corners; i++) {
            if (squares[i] > square != beyond) {
                beyond = !beyond;
                ring.extend(-cut(i - 1, square, beyond), inside ? Harm.CERTAIN : Harm.NONE);
                inside = !inside;
            }
        }
        ring.extend(0, inside ? Harm.CERTAIN : Harm.NONE);
        return ring.finishMirrored();
    }

    /** The angle at which the edge from the corner passes the circle. */
    private double cut(int corner, double square, boolean outward) {
        double along = xs[corner + 1] - xs[corner];
        double across = ys[corner + 1] - ys[corner];
        double length = along * along + across * across;
        double toFoot = -(xs[corner] * along + ys[corner] * across);
        double root = Math.sqrt(Math.abs(toFoot * toFoot + length * (square - squares[corner])));
        double share = (outward ? toFoot + root : toFoot - root) / length;
        return Angles.of(xs[corner] + share * along, Math.abs(ys[corner] + share * across));
    }
}

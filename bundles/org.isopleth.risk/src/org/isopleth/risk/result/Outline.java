package org.isopleth.risk.result;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/**
 * Where a quantity is at or above a level, along the wind: east is downwind of the release, and north to its left.
 * A hollow between the zone and the wind's axis, such as a raised flame leaves, is filled in.
 *
 * @param pieces in order downwind, each anticlockwise
 */
public record Outline(List<Extent.Area> pieces) {
    public Outline {
        pieces = List.copyOf(pieces);
    }

    /** @param bounds outside which the quantity is below the level */
    public static Outline of(Bounds bounds, DoubleBinaryOperator quantity, double level) {
        return new Outline(bounds.isEmpty() ? List.of() : new OutlineTracer(bounds, quantity, level).pieces());
    }

    /** Empty if the level is reached nowhere. */
    public Bounds bounds() {
        return points().isEmpty()
                ? Bounds.EMPTY
                : new Bounds(
                        points().stream().mapToDouble(Point::east).min().orElseThrow(),
                        points().stream().mapToDouble(Point::east).max().orElseThrow(),
                        points().stream()
                                .mapToDouble(point -> Math.abs(point.north()))
                                .max()
                                .orElseThrow());
    }

    /** From the release to the furthest point. */
    public double reach() {
        double square = 0;
        for (Extent.Area piece : pieces) {
            for (Point point : piece.points()) {
                square = Math.max(square, point.east() * point.east() + point.north() * point.north());
            }
        }
        return Math.sqrt(square);
    }

    private List<Point> points() {
        return pieces.stream().flatMap(piece -> piece.points().stream()).toList();
    }
}

package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** The points and edges that make one stretch of a route differ from the next, and the stations that they call for. */
final class Landmarks {
    /** Station spacing over reach, near a point and near an edge, where one footprint decides the result. */
    private static final double NEAR_SPOT = 1.0 / 300;

    private static final double NEAR_EDGE = 1.0 / 80;

    /** The errors of many different footprints average out, which allows wider spacing, up to this. */
    private static final double WIDEST = 1.0 / 4;

    /** The power of their variety by which it widens. */
    private static final double WIDENING = 0.8;

    /** Close to an edge the spacing is no finer than this share of what it is elsewhere. */
    private static final double AT_EDGE = 1.0 / 3;

    /** @param spot whether something stands there, and it is not an edge or the end of a line */
    private record Landmark(LineSegment place, boolean spot) {}

    private record Spacing(double reach, double widening) {}

    private final STRtree landmarks = new STRtree();
    private final double resolution;

    Landmarks(Stream<Extent> extents, double resolution) {
        this.resolution = resolution;
        extents.forEach(this::add);
        landmarks.build();
    }

    /** Stations for accidents of the given reach and variety. Stretches are halved, so other accidents share them. */
    List<Station> along(Extent.Line route, double reach, int variety) {
        List<Station> stations = new ArrayList<>();
        Spacing spacing = new Spacing(reach, Math.pow(variety, WIDENING));
        double distance = 0;
        for (int i = 1; i < route.points().size(); i++) {
            Cancellation.check();
            Point from = route.points().get(i - 1);
            Point to = route.points().get(i);
            if (from.distanceTo(to) > 0) {
                divide(from, to, distance, spacing, stations);
            }
            distance += from.distanceTo(to);
        }
        return stations;
    }

    private void divide(Point from, Point to, double distance, Spacing spacing, List<Station> stations) {
        double length = from.distanceTo(to);
        if (spacing.reach() == 0 || length <= longestStretch(from, to, spacing) / resolution) {
            stations.add(Station.between(from, to, distance));
        } else {
            Point middle = from.toward(to, 0.5);
            divide(from, middle, distance, spacing, stations);
            divide(middle, to, distance + length / 2, spacing, stations);
        }
    }

    private double longestStretch(Point from, Point to, Spacing spacing) {
        LineSegment stretch = new LineSegment(Shapes.coordinate(from), Shapes.coordinate(to));
        double reach = spacing.reach();
        double longest = Double.POSITIVE_INFINITY;
        for (Object found : landmarks.query(Shapes.envelope(List.of(from, to), reach))) {
            Landmark landmark = (Landmark) found;
            double distance = landmark.place().distance(stretch);
            if (distance <= reach) {
                double finest = reach * (landmark.spot() ? NEAR_SPOT : NEAR_EDGE);
                double widened = Math.min(finest * spacing.widening(), reach * WIDEST);
                double least = landmark.spot() ? finest : Math.max(finest, AT_EDGE * widened);
                double allowed = Math.max(least, Math.min(widened, distance / 2));
                longest = Math.min(longest, allowed / approach(landmark.place(), stretch));
            }
        }
        return longest;
    }

    /** How fast an edge can come nearer along the stretch. One that runs alongside looks the same from all of it. */
    private static double approach(LineSegment edge, LineSegment stretch) {
        double lengths = edge.getLength() * stretch.getLength();
        double cross = (edge.p1.x - edge.p0.x) * (stretch.p1.y - stretch.p0.y)
                - (edge.p1.y - edge.p0.y) * (stretch.p1.x - stretch.p0.x);
        return lengths == 0 ? 1 : Math.abs(cross) / lengths;
    }

    private void add(Extent extent) {
        List<Point> points = extent.points();
        if (extent instanceof Extent.Spot) {
            add(points.get(0), points.get(0), true);
            return;
        }
        for (int i = extent instanceof Extent.Line ? 1 : 0; i < points.size(); i++) {
            Point from = points.get(Math.floorMod(i - 1, points.size()));
            if (!from.equals(points.get(i))) {
                add(from, points.get(i), false);
            }
            // An area or a line that ends or doubles back changes there, however it lies.
            if (turnsSharply(from, points.get(i), points.get((i + 1) % points.size()))) {
                add(points.get(i), points.get(i), false);
            }
        }
        if (extent instanceof Extent.Line) {
            add(points.get(0), points.get(0), false);
            add(points.get(points.size() - 1), points.get(points.size() - 1), false);
        }
    }

    private static boolean turnsSharply(Point from, Point corner, Point to) {
        return (corner.east() - from.east()) * (to.east() - corner.east())
                        + (corner.north() - from.north()) * (to.north() - corner.north())
                <= 0;
    }

    private void add(Point from, Point to, boolean spot) {
        landmarks.insert(
                Shapes.envelope(List.of(from, to)),
                new Landmark(new LineSegment(Shapes.coordinate(from), Shapes.coordinate(to)), spot));
    }
}

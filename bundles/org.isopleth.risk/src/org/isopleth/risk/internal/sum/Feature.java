package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** An area or a line beside a route, and how far it keeps company with it. Safe to share between threads. */
final class Feature {
    /** It still runs alongside if it strays by this share of a step. */
    private static final double STRAY = 0.05;

    private final Optional<IndexedPointInAreaLocator> inside;
    private final IndexedFacetDistance outline;

    Feature(Extent extent) {
        boolean closed = extent instanceof Extent.Area;
        Coordinate[] points = Stream.concat(
                        extent.points().stream(), extent.points().stream().limit(closed ? 1 : 0))
                .map(Shapes::coordinate)
                .toArray(Coordinate[]::new);
        Geometry shape = closed ? Shapes.GEOMETRY.createPolygon(points) : Shapes.GEOMETRY.createLineString(points);
        inside = closed ? Optional.of(new IndexedPointInAreaLocator(shape)) : Optional.empty();
        outline = new IndexedFacetDistance(shape);
    }

    /** By how many steps, up to the most, points of it beside a leg can be moved along the route and stay on it. */
    int stepsAlongside(List<Point> points, Course course, Course.Leg leg, double step, int most) {
        int steps = 0;
        for (int way = -1; way <= 1; way += 2) {
            int taken = 1;
            while (steps < most && holds(points, course, leg, way * taken * step, STRAY * step)) {
                taken++;
                steps++;
            }
        }
        return steps;
    }

    private boolean holds(List<Point> points, Course course, Course.Leg leg, double moved, double stray) {
        for (Point point : points) {
            Optional<Point> there = course.at(leg.along(point) + moved, leg.left(point));
            if (there.isEmpty() || !isWithin(stray, Shapes.coordinate(there.get()))) {
                return false;
            }
        }
        return true;
    }

    private boolean isWithin(double distance, Coordinate point) {
        return inside.isPresent() && inside.get().locate(point) != Location.EXTERIOR
                || outline.isWithinDistance(Shapes.GEOMETRY.createPoint(point), distance);
    }
}

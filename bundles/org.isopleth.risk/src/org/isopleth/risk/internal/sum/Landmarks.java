package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Coordinate;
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

    /**
     * Deaths that rise to a long plateau need not be followed as closely as a peak, since a misplaced rise is a small
     * share of the route that kills so many. The spacing may be this share of the plateau, found in steps of a reach.
     */
    private static final double OF_PLATEAU = 0.035;

    /** The steps that the rise itself takes, and the most that count. */
    private static final double RISE = 1.5;

    private static final int LONGEST_PLATEAU = 5;

    /** @param owner empty if something stands there, and it is not an edge, a corner or the end of a line */
    private record Landmark(LineSegment place, Optional<Feature> owner) {}

    private record Spacing(Course course, double reach, double widening) {}

    /** What a landmark asks of the stretches of one leg: the least spacing close to it, and the most within reach. */
    private record Demand(LineSegment place, double least, double most, double approach) {}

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
        Spacing spacing = new Spacing(new Course(route), reach, Math.pow(variety, WIDENING));
        for (Course.Leg leg : spacing.course().legs()) {
            Cancellation.check();
            divide(leg, reach == 0 ? List.of() : demands(leg, spacing), reach, stations);
        }
        return stations;
    }

    private void divide(Course.Leg stretch, List<Demand> demands, double reach, List<Station> stations) {
        LineSegment line = segment(stretch.from(), stretch.to());
        List<Demand> unmet = new ArrayList<>();
        for (Demand demand : demands) {
            double distance = demand.place().distance(line);
            double allowed = Math.max(demand.least(), Math.min(demand.most(), distance / 2));
            if (distance <= reach && stretch.length() * demand.approach() > allowed / resolution) {
                unmet.add(demand);
            }
        }
        if (unmet.isEmpty()) {
            stations.add(Station.between(stretch.from(), stretch.to(), stretch.start()));
        } else {
            Point middle = stretch.from().toward(stretch.to(), 0.5);
            divide(new Course.Leg(stretch.from(), middle, stretch.start()), unmet, reach, stations);
            divide(
                    new Course.Leg(middle, stretch.to(), stretch.start() + stretch.length() / 2),
                    unmet,
                    reach,
                    stations);
        }
    }

    private List<Demand> demands(Course.Leg leg, Spacing spacing) {
        LineSegment line = segment(leg.from(), leg.to());
        double reach = spacing.reach();
        List<Demand> demands = new ArrayList<>();
        for (Object found : landmarks.query(Shapes.envelope(List.of(leg.from(), leg.to()), reach))) {
            Landmark landmark = (Landmark) found;
            double approach = approach(landmark.place(), line);
            double finest = reach * (landmark.owner().isEmpty() ? NEAR_SPOT : NEAR_EDGE);
            if (landmark.place().distance(line) <= reach && leg.length() * approach > finest / resolution) {
                double most = Math.min(finest * spacing.widening(), reach * WIDEST);
                double least = landmark.owner().isEmpty()
                        ? finest
                        : Math.max(Math.max(finest, AT_EDGE * most), OF_PLATEAU * plateau(landmark, leg, spacing));
                demands.add(new Demand(landmark.place(), least, most, approach));
            }
        }
        return demands;
    }

    /** How far the landmark's area or line goes on beside the route, less what the deaths take to rise. */
    private static double plateau(Landmark landmark, Course.Leg leg, Spacing spacing) {
        LineSegment place = landmark.place();
        Coordinate[] closest = place.closestPoints(segment(leg.from(), leg.to()));
        Point nearest = Shapes.point(closest[0]);
        double reach = spacing.reach();
        double depth = Math.max(0, reach - closest[0].distance(closest[1]));
        List<Point> points = Stream.of(closest[0], place.p0, place.p1)
                .map(Shapes::point)
                .map(end ->
                        nearest.distanceTo(end) > depth ? nearest.toward(end, depth / nearest.distanceTo(end)) : end)
                .distinct()
                .toList();
        int steps =
                landmark.owner().orElseThrow().stepsAlongside(points, spacing.course(), leg, reach, LONGEST_PLATEAU);
        return (steps - RISE) * reach;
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
            add(points.get(0), points.get(0), Optional.empty());
            return;
        }
        Optional<Feature> owner = Optional.of(new Feature(extent));
        for (int i = extent instanceof Extent.Line ? 1 : 0; i < points.size(); i++) {
            Point from = points.get(Math.floorMod(i - 1, points.size()));
            if (!from.equals(points.get(i))) {
                add(from, points.get(i), owner);
            }
            // An area or a line that ends or doubles back changes there, however it lies.
            if (turnsSharply(from, points.get(i), points.get((i + 1) % points.size()))) {
                add(points.get(i), points.get(i), owner);
            }
        }
        if (extent instanceof Extent.Line) {
            add(points.get(0), points.get(0), owner);
            add(points.get(points.size() - 1), points.get(points.size() - 1), owner);
        }
    }

    private static boolean turnsSharply(Point from, Point corner, Point to) {
        return (corner.east() - from.east()) * (to.east() - corner.east())
                        + (corner.north() - from.north()) * (to.north() - corner.north())
                <= 0;
    }

    private void add(Point from, Point to, Optional<Feature> owner) {
        landmarks.insert(Shapes.envelope(List.of(from, to)), new Landmark(segment(from, to), owner));
    }

    private static LineSegment segment(Point from, Point to) {
        return new LineSegment(Shapes.coordinate(from), Shapes.coordinate(to));
    }
}

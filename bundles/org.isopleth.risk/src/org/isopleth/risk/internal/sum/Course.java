package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/** A route as straight legs, with places given by how far along it and how far to its left they lie. */
final class Course {
    /** @param start the distance along the route to its first point */
    record Leg(Point from, Point to, double start) {
        double length() {
            return from.distanceTo(to);
        }

        double along(Point point) {
            return start
                    + ((point.east() - from.east()) * (to.east() - from.east())
                                    + (point.north() - from.north()) * (to.north() - from.north()))
                            / length();
        }

        double left(Point point) {
            return ((point.north() - from.north()) * (to.east() - from.east())
                            - (point.east() - from.east()) * (to.north() - from.north()))
                    / length();
        }

        private Point at(double along, double left) {
            Point on = from.toward(to, (along - start) / length());
            double share = left / length();
            return new Point(
                    on.east() - share * (to.north() - from.north()), on.north() + share * (to.east() - from.east()));
        }
    }

    private final List<Leg> legs = new ArrayList<>();
    private final double[] starts;
    private final double length;

    Course(Extent.Line route) {
        double distance = 0;
        for (int i = 1; i < route.points().size(); i++) {
            Leg leg = new Leg(route.points().get(i - 1), route.points().get(i), distance);
            if (leg.length() > 0) {
                legs.add(leg);
            }
            distance += leg.length();
        }
        length = distance;
        starts = legs.stream().mapToDouble(Leg::start).toArray();
    }

    /** Those that have any length. */
    List<Leg> legs() {
        return legs;
    }

    /** Empty beyond the route's ends. */
    Optional<Point> at(double along, double left) {
        if (along < 0 || along > length) {
            return Optional.empty();
        }
        int found = Arrays.binarySearch(starts, along);
        return Optional.of(
                legs.get(found >= 0 ? found : Math.max(0, -found - 2)).at(along, left));
    }
}

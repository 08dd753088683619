package org.isopleth.risk.internal.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The lines and points where the risk is higher than beside them, which even the narrowest contour holds. */
final class Ridges {
    /** A point if its ends are the same. */
    private record Ridge(int rank, Point from, Point to, double risk) {}

    private final List<Ridge> ridges = new ArrayList<>();
    private final STRtree index = new STRtree();

    /** @param sections of each route, in order along it */
    Ridges(List<List<Point>> routes, List<List<Section>> sections, List<Reading> peaks) {
        // Corners come first, or a strip would cut across them.
        routes.forEach(route -> route.forEach(corner -> add(corner, corner)));
        peaks.stream()
                .sorted(Comparator.comparingDouble(Reading::risk).reversed())
                .forEach(peak -> ridges.add(new Ridge(ridges.size(), peak.point(), peak.point(), peak.risk())));
        for (List<Point> route : routes) {
            for (int i = 1; i < route.size(); i++) {
                add(route.get(i - 1), route.get(i));
            }
        }
        for (List<Section> ofRoute : sections) {
            for (int i = 1; i < ofRoute.size(); i++) {
                addCrests(ofRoute.get(i - 1), ofRoute.get(i));
            }
        }
        ridges.forEach(ridge -> index.insert(Shapes.envelope(List.of(ridge.from(), ridge.to())), ridge));
        index.build();
    }

    private void addCrests(Section one, Section next) {
        if (!one.left().equals(one.middle()) || !next.left().equals(next.middle())) {
            add(one.left(), next.left());
        }
        if (!one.right().equals(one.middle()) || !next.right().equals(next.middle())) {
            add(one.right(), next.right());
        }
    }

    private void add(Point from, Point to) {
        ridges.add(new Ridge(ridges.size(), from, to, Double.POSITIVE_INFINITY));
    }

    /** A point of each ridge in the box that may reach the level, the best first. */
    List<Point> within(Envelope box, double level) {
        List<?> found = index.query(box);
        if (found.isEmpty()) {
            return List.of();
        }
        return found.stream()
                .map(Ridge.class::cast)
                .filter(ridge -> ridge.risk() >= level)
                .sorted(Comparator.comparingInt(Ridge::rank))
                .flatMap(ridge -> middleWithin(ridge, box).stream())
                .toList();
    }

    /** A point on the box's east or north side belongs to the next box, so that no two nodes share it. */
    private static Optional<Point> middleWithin(Ridge ridge, Envelope box) {
        double[] shares = {0, 1};
        clip(shares, ridge.from().east(), ridge.to().east(), box.getMinX(), box.getMaxX());
        clip(shares, ridge.from().north(), ridge.to().north(), box.getMinY(), box.getMaxY());
        return Optional.of(ridge.from().toward(ridge.to(), (shares[0] + shares[1]) / 2))
                .filter(middle ->
                        shares[0] < shares[1] && middle.east() < box.getMaxX() && middle.north() < box.getMaxY());
    }

    private static void clip(double[] shares, double from, double to, double least, double most) {
        if (from != to) {
            double one = (least - from) / (to - from);
            double other = (most - from) / (to - from);
            shares[0] = Math.max(shares[0], Math.min(one, other));
            shares[1] = Math.min(shares[1], Math.max(one, other));
        }
    }
}

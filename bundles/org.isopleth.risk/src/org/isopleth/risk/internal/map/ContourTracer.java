package org.isopleth.risk.internal.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.map.Nodes.Node;
import org.isopleth.risk.internal.map.Nodes.Place;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskMap;

/**
 * Follows one level's lines through a field, on a lattice finer than the grid. The survey only shows where to start, so
 * the field is read along the lines alone.
 */
final class ContourTracer {
    /** An edge whose ends differ by less than this factor is smooth enough to interpolate. */
    private static final double SMOOTH = 1.2;
    /** Any other is cut down to this share of the length that a smooth one may have. */
    private static final double AT_A_STEP = 1.0 / 32;
    /** Beside a ridge that length is this share of the distance to it, at most. */
    private static final double BESIDE_RIDGE = 1.0 / 4;

    private static final double SHORTEST_EDGE = 1e-4;

    /** Two neighbours that a line passes between. */
    private record Crossing(Node inside, Node outside) {
        Node aheadLeft() {
            return ahead(inside);
        }

        Node aheadRight() {
            return ahead(outside);
        }

        private Node ahead(Node node) {
            return node.plus(inside.row() - outside.row(), outside.column() - inside.column());
        }
    }

    private final RiskMap field;
    private final Nodes nodes;
    private final double level;
    private final double longestEdge;
    private final Set<Crossing> crossed = new HashSet<>();
    private final Map<Long, List<Crossing>> crossedInRow = new HashMap<>();
    private final List<Loop> loops = new ArrayList<>();

    /** @param longestEdge over which the risk may be interpolated */
    ContourTracer(Survey survey, double level, long nodesPerCell, double longestEdge) {
        field = survey.field();
        nodes = new Nodes(survey, level, nodesPerCell);
        this.level = level;
        this.longestEdge = longestEdge;
    }

    /** Traces lines until they have each seed on its own side, as far as the lattice can tell. */
    List<Loop> trace(List<Reading> seeds) {
        int known;
        // An island in a hole seems enclosed until the hole is found.
        do {
            known = loops.size();
            for (Reading seed : seeds) {
                Node node = nodes.nearest(seed.point());
                if (isEnclosed(node) != seed.risk() >= level) {
                    traceAround(node);
                }
            }
        } while (loops.size() > known);
        return loops;
    }

    private void traceAround(Node start) {
        boolean settled = isEnclosed(start) == nodes.isInside(start);
        for (Node node = start; !settled && node.column() <= nodes.lastColumn(); node = node.plus(1, 0)) {
            Cancellation.check();
            Node east = node.plus(1, 0);
            if (nodes.isInside(node) != nodes.isInside(east)) {
                follow(nodes.isInside(node) ? new Crossing(node, east) : new Crossing(east, node));
                settled = isEnclosed(start) == nodes.isInside(start);
            }
        }
    }

    /** Whether more of the lines east of it lead out than in. */
    private boolean isEnclosed(Node node) {
        long winding = 0;
        for (Crossing crossing : crossedInRow.getOrDefault(node.row(), List.of())) {
            if (Math.min(crossing.inside().column(), crossing.outside().column()) >= node.column()) {
                winding += crossing.outside().column() - crossing.inside().column();
            }
        }
        return winding > 0;
    }

    private void follow(Crossing start) {
        List<Loop.Vertex> vertices = new ArrayList<>();
        for (Crossing crossing = start; crossed.add(crossing); crossing = next(crossing)) {
            Cancellation.check();
            if (crossing.inside().row() == crossing.outside().row()) {
                crossedInRow
                        .computeIfAbsent(crossing.inside().row(), row -> new ArrayList<>())
                        .add(crossing);
            }
            vertices.add(locate(nodes.place(crossing.inside()), nodes.place(crossing.outside())));
            aroundCorner(crossing).ifPresent(vertices::add);
        }
        if (!vertices.isEmpty()) {
            vertices.add(vertices.get(0));
            loops.add(new Loop(vertices));
        }
    }

    private Crossing next(Crossing crossing) {
        Node left = crossing.aheadLeft();
        Node right = crossing.aheadRight();
        if (nodes.isInside(right)) {
            return new Crossing(right, crossing.outside());
        }
        return nodes.isInside(left) ? new Crossing(left, right) : new Crossing(crossing.inside(), left);
    }

    /** Where a ridge bends into the square ahead, a straight line through that square could cut it. */
    private Optional<Loop.Vertex> aroundCorner(Crossing crossing) {
        Place inside = nodes.place(crossing.inside());
        Place outside = nodes.place(crossing.outside());
        Place left = nodes.place(crossing.aheadLeft());
        Place right = nodes.place(crossing.aheadRight());
        if (inside.onRidge() && right.risk() < level && turnsRight(left, inside, outside)) {
            return Optional.of(locate(inside, right));
        }
        return left.onRidge() && turnsRight(right, left, inside)
                ? Optional.of(locate(left, outside))
                : Optional.empty();
    }

    private static boolean turnsRight(Place from, Place corner, Place to) {
        Point at = corner.point();
        return (at.east() - from.point().east()) * (to.point().north() - at.north())
                < (at.north() - from.point().north()) * (to.point().east() - at.east());
    }

    private Loop.Vertex locate(Place inside, Place outside) {
        double length = inside.point().distanceTo(outside.point());
        double near = 0;
        double far = length;
        double high = inside.risk();
        double low = outside.risk();
        while (far - near > allowed(length, inside.onRidge() ? near : Double.POSITIVE_INFINITY, high, low)) {
            double middle = (near + far) / 2;
            double risk = field.at(inside.point().toward(outside.point(), middle / length));
            if (risk >= level) {
                near = middle;
                high = risk;
            } else {
                far = middle;
                low = risk;
            }
        }
        double share = high > SMOOTH * low ? 0.5 : (high - level) / (high - low);
        // A vertex on a node could be shared by two loops, which would then touch.
        double distance = near + (far - near) * Math.max(0.001, Math.min(0.999, share));
        return new Loop.Vertex(
                Shapes.coordinate(inside.point().toward(outside.point(), distance / length)),
                inside.onRidge() ? distance : Double.POSITIVE_INFINITY);
    }

    /** The length to which an edge must be cut down around the line. */
    private double allowed(double length, double toRidge, double high, double low) {
        double smooth = 1.001 * Math.min(Math.min(length, longestEdge), BESIDE_RIDGE * toRidge);
        return Math.max(SHORTEST_EDGE, high > SMOOTH * low ? AT_A_STEP * smooth : smooth);
    }
}

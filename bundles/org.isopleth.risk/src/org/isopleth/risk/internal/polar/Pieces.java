package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The edges in one octave of radius, cut into pieces that each span little bearing. Going round any band, an area's
 * density rises at each edge that runs outward and falls at each that runs inward, by the share of the band that the
 * edge crosses. So a part-covered bin counts for its covered part.
 */
final class Pieces {
    /** The bearing that a piece of an area's edge may span, in bins. One of a line spans half as much. */
    private static final double WIDEST = 2;

    /** @param bearing at the inner end, in bins; it changes by {@code turn} times the fall in 1 / radius */
    private record Piece(double inner, double outer, double bearing, double turn, Outlines.Edge edge) {}

    private final int bins;
    private final Piece[] innermostFirst;

    Pieces(List<Outlines.Edge> edges, double inner, double outer, int bins) {
        this.bins = bins;
        List<Piece> pieces = new ArrayList<>();
        for (Outlines.Edge edge : edges) {
            if (edge.nearest() < outer && edge.furthest() > inner) {
                cut(edge, Math.max(inner, edge.nearest()), Math.min(outer, edge.furthest()), pieces);
            }
        }
        pieces.sort(Comparator.comparingDouble(Piece::inner));
        innermostFirst = pieces.toArray(Piece[]::new);
    }

    private void cut(Outlines.Edge edge, double inner, double outer, List<Piece> pieces) {
        Sightline line = edge.line();
        double offset = Math.abs(line.offset());
        double widest = (edge.sense() == 0 ? WIDEST / 2 : WIDEST) * Angles.TURN / bins;
        double position = along(line, inner);
        double end = along(line, outer);
        double radius = inner;
        double bearing = bearing(edge, position);
        while (radius < outer) {
            double next = Math.min(end, position + Math.min(radius, widest * radius * radius / offset));
            double nextRadius = next == end ? outer : line.radiusAt(next);
            double nextBearing = bearing(edge, next);
            if (nextRadius > radius) {
                double turn = (nextBearing - bearing) * radius * nextRadius / (nextRadius - radius);
                pieces.add(new Piece(radius, nextRadius, bearing, turn, edge));
                radius = nextRadius;
                bearing = nextBearing;
            }
            position = next;
        }
    }

    private static double along(Sightline line, double radius) {
        return Math.sqrt(Math.max(0, (radius - line.offset()) * (radius + line.offset())));
    }

    private double bearing(Outlines.Edge edge, double position) {
        double angle = Math.abs(edge.line().bearingAt(position)) * (bins / Angles.TURN);
        return edge.south() ? bins - angle : angle;
    }

    /** Adds the edges between two radii to a band. */
    void addTo(Band band, double inner, double outer, double[] densities) {
        for (Piece piece : innermostFirst) {
            if (piece.inner() >= outer) {
                return;
            }
            double density = piece.outer() > inner ? densities[piece.edge().owner()] : 0;
            if (density != 0) {
                double from = piece.inner() > inner ? piece.inner() : inner;
                double to = piece.outer() < outer ? piece.outer() : outer;
                double bearing = piece.bearing() + piece.turn() * (1 / piece.inner() - 2 / (from + to));
                int sense = piece.edge().sense();
                if (sense == 0) {
                    Sightline line = piece.edge().line();
                    band.addAt(bearing, density * (along(line, to) - along(line, from)));
                } else {
                    band.addFrom(bearing, sense * density * (to - from) * (to + from) * (Math.PI / bins));
                }
            }
        }
    }
}

package org.isopleth.risk.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** A closed line of a contour, with the higher risk on its left. Its last vertex is its first. */
record Loop(List<Vertex> vertices) {
    /** The share of a contour's local thickness by which thinning may move its line. */
    private static final double SLACK = 1.0 / 150;

    /** No more vertices than this give way to one edge, which keeps the thinning linear. */
    private static final int LONGEST_RUN = 64;

    /** A loop with no more vertices than this keeps them all. */
    private static final int FEW = 100;

    /** @param toRidge how far it lies from a ridge next to it, or else infinity */
    record Vertex(Coordinate at, double toRidge) {}

    Coordinate[] coordinates() {
        return vertices.stream().map(Vertex::at).toArray(Coordinate[]::new);
    }

    double length() {
        double length = 0;
        for (int i = 1; i < vertices.size(); i++) {
            length += vertices.get(i - 1).at().distance(vertices.get(i).at());
        }
        return length;
    }

    /**
     * Without the vertices that their neighbours give, after Douglas and Peucker.
     *
     * @param thickness the contour's area over its perimeter
     */
    Loop thinned(double thickness) {
        if (vertices.size() <= FEW) {
            return this;
        }
        List<Vertex> kept = new ArrayList<>(vertices.subList(0, 1));
        int last = vertices.size() - 1;
        int run = Math.min(LONGEST_RUN, last / 4);
        for (int first = 0; first < last; first += run) {
            thin(first, Math.min(last, first + run), thickness, kept);
        }
        return new Loop(kept);
    }

    private void thin(int first, int last, double thickness, List<Vertex> kept) {
        int worst = first;
        double most = SLACK;
        for (int i = first + 1; i < last; i++) {
            Vertex vertex = vertices.get(i);
            double off = Distance.pointToSegment(
                            vertex.at(),
                            vertices.get(first).at(),
                            vertices.get(last).at())
                    / Math.min(thickness, vertex.toRidge());
            if (off > most) {
                most = off;
                worst = i;
            }
        }
        if (worst == first) {
            kept.add(vertices.get(last));
        } else {
            thin(first, worst, thickness, kept);
            thin(worst, last, thickness, kept);
        }
    }
}

package org.isopleth.risk.internal.map;

import static org.isopleth.risk.internal.Shapes.GEOMETRY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * One level's polygons in one cluster, traced as finely as their own size needs.
 *
 * @param traced the vertices before any were thinned out, which lie evenly along the lines
 */
record ContourShapes(List<Polygon> polygons, List<Coordinate> traced) {
    private static final double LEAST_VERTICES = 500;
    /** Lattice steps in the ratio of area to perimeter, which is half the width of a strip. */
    private static final double STEPS_IN_THICKNESS = 3;

    /** So many vertices mean long strips. They follow ridges, and need no finer lattice than their bends do. */
    private static final double MANY_VERTICES = 40_000;

    private static final double SPACING_FOR_BENDS = 25;
    /** Contours with more vertices than this are thinned. */
    private static final int THINNED_ABOVE = 5000;

    private static final double FINEST_SPACING = 0.01;
    /** A lattice is made so much finer than the last one calls for, so that it seldom needs another after it. */
    private static final double MARGIN = 1.25;
    /** Tables hold floats, and a plateau that is exactly at the level belongs inside. */
    private static final double ROUNDING = 1e-6;

    private record Shell(LinearRing ring, IndexedPointInAreaLocator locator, List<LinearRing> holes) {
        boolean holds(Coordinate point) {
            return ring.getEnvelopeInternal().contains(point) && locator.locate(point) != Location.EXTERIOR;
        }
    }

    static ContourShapes of(Survey survey, double level, double resolution) {
        double threshold = level * (1 - ROUNDING);
        List<Reading> seeds = survey.seeds(threshold);
        double cell = survey.grid().grid().cell();
        long nodesPerCell = 1;
        double longestEdge = cell;
        while (true) {
            List<Loop> loops = new ContourTracer(survey, threshold, nodesPerCell, longestEdge)
                    .trace(seeds).stream()
                            .filter(loop -> loop.length() > 2 * FINEST_SPACING)
                            .toList();
            if (loops.isEmpty()) {
                return new ContourShapes(List.of(), List.of());
            }
            double perimeter = loops.stream().mapToDouble(Loop::length).sum();
            double thickness = -loops.stream()
                            .mapToDouble(loop -> Area.ofRingSigned(loop.coordinates()))
                            .sum()
                    / perimeter;
            double edge = Math.max(
                    FINEST_SPACING, Math.min(perimeter / LEAST_VERTICES, thickness / STEPS_IN_THICKNESS) / resolution);
            double spacing = spacing(loops, perimeter, edge, resolution);
            if (cell / nodesPerCell <= spacing && longestEdge <= edge) {
                return of(loops, thickness / resolution);
            }
            nodesPerCell = Math.max(nodesPerCell, (long) Math.ceil(MARGIN * cell / spacing));
            longestEdge = Math.min(longestEdge, Math.min(cell / nodesPerCell, edge / MARGIN));
        }
    }

    /** The lattice may be coarser than the edge over which risk is interpolated, where lines are long. */
    private static double spacing(List<Loop> loops, double perimeter, double edge, double resolution) {
        double usualLength = loops.stream()
                        .mapToDouble(Loop::length)
                        .map(length -> length * length)
                        .sum()
                / perimeter;
        double alongStrips = Math.min(2 * edge, usualLength / THINNED_ABOVE / resolution);
        double alongRidges = Math.min(perimeter / MANY_VERTICES, SPACING_FOR_BENDS / resolution);
        return Math.max(edge, Math.max(alongStrips, alongRidges));
    }

    private static ContourShapes of(List<Loop> loops, double thickness) {
        List<Coordinate> traced = loops.stream()
                .flatMap(loop -> loop.vertices().stream())
                .map(Loop.Vertex::at)
                .toList();
        List<LinearRing> rings = loops.stream()
                .map(loop -> traced.size() > THINNED_ABOVE ? loop.thinned(thickness) : loop)
                .map(loop -> GEOMETRY.createLinearRing(loop.coordinates()))
                .toList();
        return new ContourShapes(polygons(rings), traced);
    }

    private static List<Polygon> polygons(List<LinearRing> rings) {
        List<Shell> shells = rings.stream()
                .filter(ring -> Orientation.isCCWArea(ring.getCoordinates()))
                .map(GEOMETRY::createPolygon)
                .sorted(Comparator.comparingDouble(Polygon::getArea))
                .map(whole ->
                        new Shell(whole.getExteriorRing(), new IndexedPointInAreaLocator(whole), new ArrayList<>()))
                .toList();
        rings.stream()
                .filter(ring -> !Orientation.isCCWArea(ring.getCoordinates()))
                .forEach(hole -> shells.stream()
                        .filter(shell -> shell.holds(hole.getCoordinate()))
                        .findFirst()
                        .ifPresent(shell -> shell.holes().add(hole)));
        return shells.stream()
                .map(shell -> GEOMETRY.createPolygon(shell.ring(), shell.holes().toArray(LinearRing[]::new)))
                .flatMap(ContourShapes::valid)
                .toList();
    }

    /** Thinning can make two lines cross where they nearly touch. */
    private static Stream<Polygon> valid(Polygon polygon) {
        if (polygon.isValid()) {
            return Stream.of(polygon);
        }
        List<?> pieces = PolygonExtracter.getPolygons(GeometryFixer.fix(polygon));
        return pieces.stream().map(Polygon.class::cast).filter(piece -> !piece.isEmpty());
    }
}

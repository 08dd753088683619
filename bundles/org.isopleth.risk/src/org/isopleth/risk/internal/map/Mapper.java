package org.isopleth.risk.internal.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskGrid;
import org.isopleth.risk.result.TransectRisk;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Reads grids, contours and transects from a risk field. */
public final class Mapper {
    private static final List<Double> LEVELS = List.of(1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8, 1e-9);
    private static final int SHARE_POINTS = 96;
    private static final int TRANSECT_STEPS = 400;

    /** A contour without its shares, and the points at which to find them. */
    private record Line(Contour contour, List<Point> samples) {}

    private final Plan plan;
    private final Workers workers;
    private final List<Survey> surveys;
    private final List<Line> lines;

    /** Traces the contours. */
    public Mapper(Plan plan, List<RiskPatch> patches, Workers workers) {
        this.plan = plan;
        this.workers = workers;
        surveys = Cluster.of(patches, plan.settings().resolution()).stream()
                .map(cluster -> Survey.of(cluster, plan.origins(), workers))
                .toList();
        lines = workers.map("contours", LEVELS, this::line).stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** The contours without their shares. */
    public List<Contour> lines() {
        return lines.stream().map(Line::contour).toList();
    }

    /** @param field of the same patches, as in the methods below */
    public List<Contour> contours(RiskField field) {
        return workers.map("shares", lines, line -> {
            Contour bare = line.contour();
            return new Contour(
                    bare.level(), bare.zones(), bare.area(), bare.wholeArea(), field.meanShares(line.samples()));
        });
    }

    public List<RiskGrid> grids(RiskField field) {
        return plan.grid()
                .map(grid -> List.of(field.fill(grid, workers)))
                .orElseGet(() -> surveys.stream().map(Survey::grid).toList());
    }

    public List<TransectRisk> transects(RiskField field) {
        return workers.map("transects", plan.transects(), transect -> {
            double length = transect.from().distanceTo(transect.to());
            return new TransectRisk(
                    transect,
                    IntStream.rangeClosed(0, TRANSECT_STEPS)
                            .mapToDouble(step -> (double) step / TRANSECT_STEPS)
                            .mapToObj(share -> new TransectRisk.Sample(
                                    share * length, field.at(transect.from().toward(transect.to(), share))))
                            .toList());
        });
    }

    private Optional<Line> line(double level) {
        List<ContourShapes> shapes = surveys.stream()
                .map(survey -> ContourShapes.of(survey, level, plan.settings().resolution()))
                .toList();
        List<Polygon> whole =
                shapes.stream().flatMap(some -> some.polygons().stream()).toList();
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        List<Polygon> shown = plan.grid()
                .map(grid -> whole.stream()
                        .flatMap(polygon -> clip(polygon, grid).stream())
                        .toList())
                .orElse(whole);
        return Optional.of(new Line(
                new Contour(level, shown.stream().map(Shapes::zone).toList(), area(shown), area(whole), List.of()),
                evenlyAlong(shapes)));
    }

    private static List<Polygon> clip(Polygon polygon, Grid grid) {
        Envelope frame = Shapes.envelope(List.of(grid.from(), grid.to()));
        if (frame.covers(polygon.getEnvelopeInternal())) {
            return List.of(polygon);
        }
        Geometry inside = OverlayNGRobust.overlay(polygon, Shapes.GEOMETRY.toGeometry(frame), OverlayNG.INTERSECTION);
        List<?> pieces = PolygonExtracter.getPolygons(inside);
        return pieces.stream()
                .map(Polygon.class::cast)
                .filter(piece -> !piece.isEmpty())
                .toList();
    }

    private static double area(List<Polygon> polygons) {
        return polygons.stream().mapToDouble(Polygon::getArea).sum();
    }

    private static List<Point> evenlyAlong(List<ContourShapes> shapes) {
        List<Coordinate> vertices =
                shapes.stream().flatMap(some -> some.traced().stream()).toList();
        return IntStream.range(0, SHARE_POINTS)
                .mapToObj(i -> Shapes.point(vertices.get((int) ((long) i * vertices.size() / SHARE_POINTS))))
                .toList();
    }
}

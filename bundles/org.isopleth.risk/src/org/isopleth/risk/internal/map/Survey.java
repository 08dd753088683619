package org.isopleth.risk.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskGrid;
import org.locationtech.jts.geom.Envelope;

/**
 * A first look at a cluster, which shows where the contours of every level lie.
 *
 * @param readings at its peaks and across its routes
 */
record Survey(RiskField field, RiskGrid grid, List<Reading> readings, Ridges ridges) {
    private static final int IN_A_TASK = 64;

    static Survey of(Cluster cluster, List<Origin> origins, Workers workers) {
        RiskField field = cluster.field();
        Envelope land =
                Shapes.envelope(List.of(cluster.grid().from(), cluster.grid().to()));
        List<Point> tops = inTasks(field.patches(), RiskPatch::peaks, workers).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        List<Reading> peaks = inTasks(tops, point -> Reading.of(field, point), workers);
        List<List<Point>> routes = origins.stream()
                .map(Origin::extent)
                .filter(Extent.Line.class::isInstance)
                .flatMap(route -> partsOn(land, route.points()).stream())
                .toList();
        List<List<Section>> sections = routes.stream()
                .map(route -> inTasks(Section.along(route, cluster.reach()), cut -> Section.of(field, cut), workers))
                .toList();
        Stream<Reading> across = sections.stream().flatMap(List::stream).flatMap(one -> one.readings().stream());
        return new Survey(
                field,
                field.fill(cluster.grid(), workers),
                Stream.concat(peaks.stream(), across).toList(),
                new Ridges(routes, sections, peaks));
    }

    /** The runs of a route's legs that come near the land. */
    private static List<List<Point>> partsOn(Envelope land, List<Point> route) {
        List<List<Point>> parts = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= route.size(); end++) {
            if (end == route.size()
                    || !land.intersects(Shapes.coordinate(route.get(end - 1)), Shapes.coordinate(route.get(end)))) {
                if (end - first > 1) {
                    parts.add(route.subList(first, end));
                }
                first = end;
            }
        }
        return parts;
    }

    private static <T, R> List<R> inTasks(List<T> things, Function<T, R> work, Workers workers) {
        List<R> results = new ArrayList<>();
        workers.forEach(
                "grid",
                IntStream.iterate(0, first -> first < things.size(), first -> first + IN_A_TASK)
                        .mapToObj(first -> things.subList(first, Math.min(things.size(), first + IN_A_TASK)))
                        .toList(),
                some -> some.stream().map(work).toList(),
                results::addAll);
        return results;
    }

    /** The readings, after each cell that has the level between itself and its eastern neighbour. */
    List<Reading> seeds(double level) {
        Grid cells = grid.grid();
        int columns = cells.columns();
        List<Reading> seeds = new ArrayList<>();
        for (int row = 0; row < cells.rows(); row++) {
            boolean eastInside = false;
            for (int column = columns - 1; column >= 0; column--) {
                double risk = grid.at(column, row);
                if (risk >= level != eastInside) {
                    seeds.add(new Reading(cells.centre(column, row), risk));
                    eastInside = !eastInside;
                }
            }
        }
        seeds.addAll(readings);
        return seeds;
    }
}

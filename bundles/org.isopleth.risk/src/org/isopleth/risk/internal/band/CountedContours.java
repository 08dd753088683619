package org.isopleth.risk.internal.band;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.map.Mapper;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Contours of one order statistic of the risk, from the samples' own contours. The k-th highest risk at a point reaches
 * a level just where k samples' contours of that level hold the point, so no sample's map has to be kept.
 */
public final class CountedContours {
    private static final double LEVEL = 1e-9;

    private CountedContours() {}

    /**
     * @param samples the contours of each, not clipped
     * @param rank from 0, the least of the samples
     */
    public static List<Contour> of(Plan plan, List<List<Contour>> samples, int rank, Workers workers) {
        Map<Double, List<RiskPatch>> zones = new TreeMap<>(Comparator.reverseOrder());
        samples.stream()
                .flatMap(List::stream)
                .forEach(contour -> contour.zones()
                        .forEach(zone -> zones.computeIfAbsent(contour.level(), unused -> new ArrayList<>())
                                .add(one(zone))));
        List<Contour> contours = new ArrayList<>();
        zones.forEach((level, ofLevel) -> {
            List<RiskPatch> held = new RiskField(ofLevel, List.of(), 0)
                    .clusters().stream()
                            .map(counts -> heldBy(samples.size() - rank, counts))
                            .toList();
            new Mapper(plan, held, workers)
                    .lines()
                    .forEach(line ->
                            contours.add(new Contour(level, line.zones(), line.area(), line.wholeArea(), List.of())));
        });
        return contours;
    }

    /** The lowest level that is mapped where so many zones overlap, and zero elsewhere. */
    private static RiskPatch heldBy(int least, RiskField counts) {
        return DerivedPatch.over(counts, point -> counts.at(point) >= least ? LEVEL : 0);
    }

    /** One within the zone. */
    private static RiskPatch one(Contour.Zone zone) {
        Polygon polygon = Shapes.GEOMETRY.createPolygon(
                ring(zone.outline()),
                zone.holes().stream().map(CountedContours::ring).toArray(LinearRing[]::new));
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
        Envelope bounds = polygon.getEnvelopeInternal();
        return new DerivedPatch(
                bounds,
                // The width of a strip, or the radius of a disc.
                2 * polygon.getArea() / polygon.getLength(),
                List.of(Shapes.point(polygon.getInteriorPoint().getCoordinate())),
                point -> locator.locate(Shapes.coordinate(point)) == Location.EXTERIOR ? 0 : 1);
    }

    private static LinearRing ring(List<Point> closed) {
        return Shapes.GEOMETRY.createLinearRing(
                closed.stream().map(Shapes::coordinate).toArray(Coordinate[]::new));
    }
}

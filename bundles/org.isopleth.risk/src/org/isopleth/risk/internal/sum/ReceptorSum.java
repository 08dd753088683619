package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/** Sums one path's risk at some receptors. Each gets the same additions in the same order, whatever the others. */
final class ReceptorSum {
    private final Receptors receptors;
    private final Station station;
    private final double[] risks;

    /** From equipment a receptor has one distance, so it is summed by itself. A route is left to the table. */
    private final double[] distances;

    ReceptorSum(Receptors receptors, Station station) {
        this.receptors = receptors;
        this.station = station;
        risks = new double[receptors.points().size()];
        distances = station.extent() instanceof Extent.Spot
                ? receptors.points().stream()
                        .mapToDouble(station.centre()::distanceTo)
                        .toArray()
                : new double[0];
    }

    void addFootprints(Turning accident, PointRings rings) {

        List<Footprint> together = accident.impact().footprints();
        double reach = 0;
        for (Footprint footprint : together) {
            reach = Math.max(reach, footprint.bounds().reach());
        }
        for (int i = 0; i < distances.length; i++) {
            if (distances[i] <= reach) {
                Point point = receptors.points().get(i);
                double bearing = Math.atan2(
                        point.north() - station.centre().north(),
                        point.east() - station.centre().east());
                risks[i] +=
                        accident.frequencies().harmAt(rings.at(together, accident.coarseness(), distances[i]), bearing);
            }
        }
    }

    void addBlasts(Explosion explosion, double frequency) {
        for (int i = 0; i < explosion.blasts().size(); i++) {
            SiteBlast blast = explosion.blasts().get(i);
            double reach = blast.reachFrom(station.centre());
            for (int receptor = 0; receptor < distances.length; receptor++) {
                if (distances[receptor] <= reach) {
                    Point point = receptors.points().get(receptor);
                    double harm = blast.at(point).individual();
                    risks[receptor] += harm > 0
                            ? frequency * harm * (1 - explosion.before(i, point).individual())
                            : 0;
                }
            }
        }
    }

    Receptors.Risks finish(Optional<RiskTable> table) {
        if (station.extent() instanceof Extent.Line && table.isPresent()) {
            for (RiskPatch patch : station.patches(table.get())) {
                List<Point> points = receptors.points();
                for (int i = 0; i < risks.length; i++) {
                    risks[i] += patch.at(points.get(i));
                }
            }
        }
        return new Receptors.Risks(receptors, risks);
    }
}

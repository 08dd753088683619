package org.isopleth.risk.internal.map;

import java.util.List;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.internal.polar.Sightline;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;

/** The risk beside a straight stretch of route, each metre of which has the risk of the table around it. */
public record StretchPatch(Point from, Point to, RiskTable table) implements RiskPatch {
    private static final double PEAKS_IN_REACH = 4;

    @Override
    public Envelope envelope() {
        return Shapes.envelope(List.of(from, to), reach());
    }

    @Override
    public double reach() {
        return table.reach();
    }

    @Override
    public double at(Point point) {
        return table.along(Sightline.of(
                new Point(point.east() - from.east(), point.north() - from.north()),
                new Point(point.east() - to.east(), point.north() - to.north())));
    }

    /** Of many short stretches in a row, only those have one that pass a multiple of a share of their reach. */
    @Override
    public List<Point> peaks() {
        Sightline line = Sightline.of(from, to);
        double step = Math.scalb(1.0, Math.getExponent(reach() / PEAKS_IN_REACH));
        return Math.floor(line.start() / step) == Math.floor(line.end() / step)
                ? List.of()
                : List.of(from.toward(to, 0.5));
    }
}

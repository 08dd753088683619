package org.isopleth.risk.internal.band;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;

/** Any field over a piece of land, so that it can be mapped as risk is. */
record DerivedPatch(Envelope bounds, double reach, List<Point> peaks, ToDoubleFunction<Point> field)
        implements RiskPatch {

    /** Over the land of a cluster, with its peaks. */
    static RiskPatch over(RiskField cluster, ToDoubleFunction<Point> field) {
        Envelope bounds = new Envelope();
        cluster.patches().forEach(patch -> bounds.expandToInclude(patch.envelope()));
        return new DerivedPatch(
                bounds,
                cluster.patches().stream().mapToDouble(RiskPatch::reach).max().orElseThrow(),
                cluster.patches().stream()
                        .flatMap(patch -> patch.peaks().stream())
                        .toList(),
                field);
    }

    @Override
    public Envelope envelope() {
        return bounds.copy();
    }

    @Override
    public double at(Point point) {
        return field.applyAsDouble(point);
    }
}

package org.isopleth.risk.internal.band;

import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The rough risk of each group of contributions, at any point. */
final class GroupRisks {
    private final STRtree index = new STRtree();
    private final int groups;

    /** @param groupOf each contribution */
    GroupRisks(RiskField field, int[] groupOf, int groups) {
        this.groups = groups;
        for (RiskField.Share share : field.shares()) {
            index.insert(
                    share.patch().envelope(),
                    new RiskField.Share(groupOf[share.contribution()], share.weight(), share.patch()));
        }
        index.build();
    }

    double[] at(Point point) {
        double[] risks = new double[groups];
        index.query(new Envelope(point.east(), point.east(), point.north(), point.north()), found -> {
            RiskField.Share share = (RiskField.Share) found;
            risks[share.contribution()] += share.weight() * share.patch().at(point);
        });
        return risks;
    }
}

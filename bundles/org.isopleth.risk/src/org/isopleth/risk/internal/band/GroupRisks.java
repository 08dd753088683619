package org.isopleth.risk.internal.band;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.isopleth.risk.internal.map.BlastPatch;
import org.isopleth.risk.internal.map.BlastStack;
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
        Map<Integer, Map<BlastPatch.Blast, BlastPatch>> blasts = new TreeMap<>();
        for (RiskField.Share share : field.shares()) {
            int group = groupOf[share.contribution()];
            if (share.patch() instanceof BlastPatch patch) {
                blasts.computeIfAbsent(group, unused -> new LinkedHashMap<>())
                        .computeIfAbsent(patch.blast(), BlastPatch::new)
                        .add(patch, share.weight());
            } else {
                add(new RiskField.Share(group, share.weight(), share.patch()));
            }
        }
        blasts.forEach((group, merged) ->
                BlastStack.of(merged.values()).forEach(stack -> add(new RiskField.Share(group, 1, stack))));
        index.build();
    }

    private void add(RiskField.Share ofGroup) {
        index.insert(ofGroup.patch().envelope(), ofGroup);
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

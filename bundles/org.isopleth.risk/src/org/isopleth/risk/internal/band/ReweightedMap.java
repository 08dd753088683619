package org.isopleth.risk.internal.band;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.map.Mapper;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;

/**
 * One order statistic of the risk, point by point, over samples that weight the contributions anew. It is the exact
 * risk times a ratio that depends on the groups' shares alone, so the errors of the rough shares mostly cancel.
 */
public final class ReweightedMap {
    private final List<RiskField> clusters;
    private final GroupRisks groups;
    private final float[][] factors;

    /**
     * @param groupOf each contribution
     * @param factors by group and sample, on the weights of the field
     */
    public ReweightedMap(RiskField field, int[] groupOf, double[][] factors) {
        clusters = field.clusters();
        groups = new GroupRisks(field, groupOf, factors.length);
        this.factors = new float[factors.length][];
        Arrays.setAll(this.factors, group -> {
            float[] row = new float[factors[group].length];
            IntStream.range(0, row.length).forEach(sample -> row[sample] = (float) factors[group][sample]);
            return row;
        });
    }

    /** @param rank from 0, the least of the samples */
    public List<Contour> contours(Plan plan, int rank, Workers workers) {
        float[] alone = new float[factors.length];
        for (int group = 0; group < alone.length; group++) {
            alone[group] = Ranks.select(factors[group].clone(), rank);
        }
        List<RiskPatch> patches =
                clusters.stream().map(cluster -> patch(cluster, rank, alone)).toList();
        return new Mapper(plan, patches, workers).lines();
    }

    private RiskPatch patch(RiskField cluster, int rank, float[] alone) {
        return DerivedPatch.over(cluster, point -> {
            double risk = cluster.at(point);
            return risk == 0 ? 0 : risk * ratio(point, rank, alone);
        });
    }

    /** @param alone each group's own factor at that rank */
    private double ratio(Point point, int rank, float[] alone) {
        double[] risks = groups.at(point);
        double total = 0;
        int largest = 0;
        for (int group = 0; group < risks.length; group++) {
            total += risks[group];
            largest = risks[group] > risks[largest] ? group : largest;
        }
        if (total == 0) {
            // At the very rim of a footprint, where the rough tables have ended, any group may be the one.
            return IntStream.range(0, alone.length)
                    .mapToDouble(group -> alone[group])
                    .max()
                    .orElseThrow();
        }
        if (risks[largest] == total) {
            return alone[largest];
        }
        float[] ratios = new float[factors[0].length];
        for (int group = 0; group < risks.length; group++) {
            if (risks[group] > 0) {
                addTo(ratios, (float) (risks[group] / total), factors[group]);
            }
        }
        return Ranks.select(ratios, rank);
    }

    private static void addTo(float[] sums, float share, float[] factors) {
        for (int sample = 0; sample < sums.length; sample++) {
            sums[sample] += share * factors[sample];
        }
    }
}

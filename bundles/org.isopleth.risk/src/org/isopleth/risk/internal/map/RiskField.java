package org.isopleth.risk.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The sum of patches, at any point. */
public final class RiskField implements RiskMap {
    /** A patch that, times the weight, holds the risk of one contribution alone. */
    public record Share(int contribution, double weight, RiskPatch patch) {}

    private final List<RiskPatch> patches;
    private final List<Share> shares;
    private final STRtree patchIndex = new STRtree();
    private final STRtree shareIndex = new STRtree();
    private final int contributions;

    public RiskField(List<RiskPatch> patches, List<Share> shares, int contributions) {
        this.patches = List.copyOf(patches);
        this.shares = shares;
        this.contributions = contributions;
        patches.forEach(patch -> patchIndex.insert(patch.envelope(), patch));
        shares.forEach(share -> shareIndex.insert(share.patch().envelope(), share));
        patchIndex.build();
        shareIndex.build();
    }

    /** With more patches, and the shares of those. */
    public RiskField plus(List<RiskPatch> more, List<Share> moreShares) {
        return new RiskField(
                Stream.concat(patches.stream(), more.stream()).toList(),
                Stream.concat(shares.stream(), moreShares.stream()).toList(),
                contributions);
    }

    public List<RiskPatch> patches() {
        return patches;
    }

    /** Together they hold the same risk as the patches, more roughly. */
    public List<Share> shares() {
        return shares;
    }

    /** The patches in sets that lie apart from each other. */
    public List<RiskField> clusters() {
        return Cluster.of(patches, 1).stream().map(Cluster::field).toList();
    }

    @Override
    public double at(Point point) {
        double[] sum = new double[1];
        patchIndex.query(around(point), patch -> sum[0] += ((RiskPatch) patch).at(point));
        return sum[0];
    }

    @Override
    public List<Double> sharesAt(Point point) {
        return meanShares(List.of(point));
    }

    /** Over those of the points that have any risk. */
    List<Double> meanShares(List<Point> points) {
        double[] sums = new double[contributions];
        for (Point point : points) {
            double[] risks = new double[contributions];
            shareIndex.query(around(point), found -> {
                Share share = (Share) found;
                risks[share.contribution()] += share.weight() * share.patch().at(point);
            });
            double[] here = normalised(risks);
            Arrays.setAll(sums, i -> sums[i] + here[i]);
        }
        return Arrays.stream(normalised(sums)).boxed().toList();
    }

    private static double[] normalised(double[] values) {
        double total = Arrays.stream(values).sum();
        return total == 0
                ? values
                : Arrays.stream(values).map(value -> value / total).toArray();
    }

    private static Envelope around(Point point) {
        return new Envelope(point.east(), point.east(), point.north(), point.north());
    }
}

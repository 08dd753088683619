package org.isopleth.risk.internal.map;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskGrid;
import org.isopleth.risk.result.RiskMap;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The sum of patches, at any point. */
public final class RiskField implements RiskMap {
    /** A patch that, times the weight, holds the risk of one contribution alone. */
    public record Share(int contribution, double weight, RiskPatch patch) {}

    private static final int ROWS_IN_A_TASK = 16;

    private final List<RiskPatch> patches;
    private final List<Share> shares;
    private final STRtree patchIndex = new STRtree();
    private final int contributions;

    public RiskField(List<RiskPatch> patches, List<Share> shares, int contributions) {
        this.patches = List.copyOf(patches);
        this.shares = shares;
        this.contributions = contributions;
        patches.forEach(patch -> patchIndex.insert(patch.envelope(), patch));
        patchIndex.build();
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

    /** The very numbers of {@link #at}, but patch by patch, which keeps each table in the processor's cache. */
    RiskGrid fill(Grid grid, Workers workers) {
        double[] risks = new double[grid.rows() * grid.columns()];
        DoubleBuffer filled = DoubleBuffer.wrap(risks);
        workers.forEach(
                "grid",
                IntStream.iterate(0, row -> row < grid.rows(), row -> row + ROWS_IN_A_TASK)
                        .boxed()
                        .toList(),
                first -> {
                    GridRows rows = new GridRows(grid, first, Math.min(ROWS_IN_A_TASK, grid.rows() - first));
                    patchIndex.query(rows.envelope(), patch -> rows.add((RiskPatch) patch));
                    return rows.risks();
                },
                filled::put);
        return new RiskGrid(grid, risks);
    }

    /** Over those of the points that have any risk. */
    List<Double> meanShares(List<Point> points) {
        // Few contributions reach a contour, so only those get room for each point.
        double[][] risks = new double[contributions][];
        double[] totals = new double[points.size()];
        Point[] places = points.toArray(Point[]::new);
        for (Share share : shares) {
            Envelope land = share.patch().envelope();
            for (int i = 0; i < places.length; i++) {
                if (land.contains(places[i].east(), places[i].north())) {
                    if (risks[share.contribution()] == null) {
                        risks[share.contribution()] = new double[places.length];
                    }
                    double risk = share.weight() * share.patch().at(places[i]);
                    risks[share.contribution()][i] += risk;
                    totals[i] += risk;
                }
            }
        }
        long counted = Arrays.stream(totals).filter(total -> total > 0).count();
        return Arrays.stream(risks)
                .map(own -> own == null || counted == 0 ? 0 : sumOfShares(own, totals) / counted)
                .toList();
    }

    private static double sumOfShares(double[] risks, double[] totals) {
        double sum = 0;
        for (int i = 0; i < risks.length; i++) {
            sum += totals[i] > 0 ? risks[i] / totals[i] : 0;
        }
        return sum;
    }

    private static Envelope around(Point point) {
        return new Envelope(point.east(), point.east(), point.north(), point.north());
    }
}

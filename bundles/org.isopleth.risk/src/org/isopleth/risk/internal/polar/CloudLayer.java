package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.api.harm.Harm;

/**
 * What a burning cloud adds to the harm of the fires beside it, on as few rungs as its mesh allows. The fires are the
 * same for many times of ignition, so they are summed once and the cloud's steps need only this.
 */
public final class CloudLayer {
    /** Between the first rungs in the outermost octave. It doubles with each octave inward. */
    private static final int OUTER_STRIDE = 64;

    /** How far a ring's mean may lie from the line between its neighbours, over the cloud's own mean there. */
    private static final double MOST_BEND = 0.01;

    /** How much a ring's mean may change between rungs. The cloud's edges then move by four degrees. */
    private static final double MOST_CHANGE = 0.022;

    private static final double NEAREST = 0.25;
    private static final int LEAST_OCTAVES = 6;

    private record Probe(int rung, double underCloud, Ring ring) {}

    private final CloudRings cloud;
    private final PolarFootprint fires;
    private final double resolution;
    private final int leastStride;
    private final List<Probe> chosen = new ArrayList<>();

    private CloudLayer(CloudRings cloud, PolarFootprint fires, Mesh mesh) {
        this.cloud = cloud;
        this.fires = fires;
        resolution = mesh.resolution();
        leastStride = mesh.stride(1);
    }

    public static PolarFootprint of(CloudRings cloud, PolarFootprint fires, Mesh mesh) {
        if (cloud.reach() <= Ladder.radius(Ladder.LOWEST)) {
            return PolarFootprint.NONE;
        }
        List<Probe> probes = new CloudLayer(cloud, fires, mesh).choose();
        int harmful = 1;
        while (harmful < probes.size() && probes.get(harmful).ring().isEmpty()) {
            harmful++;
        }
        if (harmful == probes.size()) {
            return PolarFootprint.NONE;
        }
        int[] rungs = new int[probes.size() - harmful + 1];
        Ring[] rings = new Ring[rungs.length];
        for (int i = 0; i < rungs.length; i++) {
            rungs[i] = probes.get(harmful - 1 + i).rung();
            rings[i] = probes.get(harmful - 1 + i).ring();
        }
        return new PolarFootprint(rungs, rings, mesh);
    }

    private List<Probe> choose() {
        int top = Ladder.roundUp(Ladder.above(cloud.reach()), leastStride);
        int deepest =
                Ladder.roundUp(Math.min(top - LEAST_OCTAVES * Ladder.OCTAVE, Ladder.above(NEAREST)), Ladder.OCTAVE);
        int within = Ladder.roundUp(Ladder.above(cloud.nearest()), leastStride) - leastStride;
        int bottom = Math.max(Ladder.LOWEST, Math.max(deepest, within));
        int widest = Integer.highestOneBit(Math.max(leastStride, Math.min(Ladder.OCTAVE, (top - bottom) / 4)));
        Probe outer = new Probe(top, 0, Ring.EMPTY);
        chosen.add(outer);
        while (outer.rung() > bottom) {
            int stride = Math.min(widest, OUTER_STRIDE << Math.min(2, (top - outer.rung()) / Ladder.OCTAVE));
            Probe inner = probe(Math.max(bottom, Ladder.roundUp(outer.rung(), stride) - stride));
            refine(outer, inner);
            outer = inner;
        }
        return chosen;
    }

    private void refine(Probe outer, Probe inner) {
        if (outer.rung() - inner.rung() > leastStride) {
            // The roundest rung between them, which other footprints are likeliest to share.
            int stride = Integer.highestOneBit(outer.rung() - inner.rung() - 1);
            Probe middle = probe(Ladder.roundUp(inner.rung() + 1, stride));
            if (!isStraight(outer, middle, inner)) {
                refine(outer, middle);
                refine(middle, inner);
                return;
            }
        }
        chosen.add(inner);
    }

    private boolean isStraight(Probe outer, Probe middle, Probe inner) {
        double from = Ladder.radius(inner.rung());
        double share = (Ladder.radius(middle.rung()) - from) / (Ladder.radius(outer.rung()) - from);
        double allowed = MOST_BEND / resolution * middle.underCloud();
        Harm a = inner.ring().mean();
        Harm m = middle.ring().mean();
        Harm b = outer.ring().mean();
        return Math.abs(b.individual() - a.individual()) <= MOST_CHANGE / resolution
                && Math.abs(a.individual() + share * (b.individual() - a.individual()) - m.individual()) <= allowed
                && Math.abs(a.indoors() + share * (b.indoors() - a.indoors()) - m.indoors()) <= allowed;
    }

    private Probe probe(int rung) {
        Ring under = cloud.at(Ladder.radius(rung));
        return new Probe(rung, under.mean().individual(), under.isEmpty() ? under : under.after(fires.onRung(rung), 0));
    }
}

package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The harm of one or more footprints together, as rings from the outside in, and linear between them. */
public final class PolarFootprint {
    public static final PolarFootprint NONE = new PolarFootprint(new int[0], new Ring[0], new Mesh(Mesh.GROUP, 1));

    private final List<SampledFootprint> parts;
    private final int[] rungs;
    private final Ring[] rings;
    private final Mesh mesh;
    private final AtomicReferenceArray<Banded.Layer[]> banded =
            new AtomicReferenceArray<>(Ring.Channel.values().length);
    private volatile double area;

    /** Of rings that are known on these rungs alone. */
    PolarFootprint(int[] rungs, Ring[] rings, Mesh mesh) {
        parts = List.of();
        this.rungs = rungs;
        this.rings = rings;
        this.mesh = mesh;
    }

    public PolarFootprint(List<SampledFootprint> parts, Mesh mesh) {
        this.parts = parts;
        this.mesh = mesh;
        BitSet used = new BitSet();
        for (SampledFootprint part : parts) {
            for (int rung : part.rungs()) {
                used.set(Ladder.HIGHEST - rung);
            }
        }
        rungs = used.stream().map(bit -> Ladder.HIGHEST - bit).toArray();
        rings = new Ring[rungs.length];
        Arrays.fill(rings, Ring.EMPTY);
        for (SampledFootprint part : parts) {
            int[] own = part.rungs();
            for (int i = rungs.length - 1; own.length > 0 && rungs[i] < own[0]; i--) {
                rings[i] = rings[i].and(part.onRung(rungs[i]));
            }
        }
    }

    public int size() {
        return rungs.length;
    }

    public int rung(int index) {
        return rungs[index];
    }

    public Ring ring(int index) {
        return rings[index];
    }

    Mesh mesh() {
        return mesh;
    }

    Banded.Layer[] banded(Ring.Channel channel) {
        if (banded.get(channel.ordinal()) == null) {
            banded.set(channel.ordinal(), Banded.of(this, channel));
        }
        return banded.get(channel.ordinal());
    }

    /** The area that it harms, weighted by the chance of death. */
    public double area() {
        if (area == 0) {
            area = area(Ring.Channel.INDIVIDUAL);
        }
        return area;
    }

    double area(Ring.Channel channel) {
        double sum = 0;
        for (int i = 0; i < rungs.length; i++) {
            double outer = Ladder.radius(rungs[i]);
            double inner = i + 1 < rungs.length ? Ladder.radius(rungs[i + 1]) : 0;
            double inside = Convolution.mean(rings[Math.min(i + 1, rungs.length - 1)], channel);
            sum += (outer - inner)
                    * (Convolution.mean(rings[i], channel) * (2 * outer + inner) + inside * (outer + 2 * inner));
        }
        return Math.PI / 3 * sum;
    }

    public double reach() {
        return rungs.length == 0 ? 0 : Ladder.radius(rungs[0]);
    }

    /** To the last ring on which a person's chance of death is anywhere so high; zero if there is none. */
    public double reachOf(double lethality) {
        for (int i = 0; i < rings.length; i++) {
            for (int arc = 0; arc < rings[i].arcs(); arc++) {
                if (rings[i].value(arc, Ring.Channel.INDIVIDUAL) >= lethality) {
                    return Ladder.radius(rungs[i]);
                }
            }
        }
        return 0;
    }

    /** Its parts' ring on any rung. */
    public Ring onRung(int rung) {
        Ring ring = Ring.EMPTY;
        for (SampledFootprint part : parts) {
            int[] own = part.rungs();
            ring = own.length > 0 && rung < own[0] ? ring.and(part.onRung(rung)) : ring;
        }
        return ring;
    }
}

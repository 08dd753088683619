package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One channel of a footprint as its mean in each of the bands that a {@link PolarDensity} keeps, from the outside in.
 * Jumps that lie close together are one, at their mean angle, so each band keeps its harm exactly.
 */
final class Banded {
    /** The most rungs that a band spans in a fine footprint's outer octave, 4 %. It doubles with each octave inward. */
    private static final int OUTER_STRIDE = 16;

    private static final int WIDEST_OUTER_STRIDE = 64;

    /** The fewest, where the footprint has an edge. */
    private static final int LEAST_STRIDE = 2;

    private static final int WIDEST_LEAST_STRIDE = 16;

    /** Jumps are close within this angle and this share of their own. */
    private static final double CLOSE_ANGLE = 0.01;

    private static final double CLOSE_SHARE = 0.05;

    /** On a swept mesh all this is so many times as coarse. */
    private static final int SWEPT = 2;

    /**
     * @param stride a power of two that divides the rung; zero for all the land within it
     *
     */
    record Layer(int innerRung, int stride, double mean, double[] angles, double[] jumps) {
        double outerRadius() {
            return Ladder.radius(innerRung + stride);
        }

        double area() {
            double inner = stride == 0 ? 0 : Ladder.radius(innerRung);
            return Math.PI * (outerRadius() - inner) * (outerRadius() + inner);
        }
    }

    private final PolarFootprint footprint;
    private final Ring.Channel channel;
    private final Mesh mesh;
    private final List<Layer> layers = new ArrayList<>();
    private double[] angles = new double[32];
    private double[] jumps = new double[32];
    private int count;
    private double mean;

    private Banded(PolarFootprint footprint, Ring.Channel channel) {
        this.footprint = footprint;
        this.channel = channel;
        Mesh own = footprint.mesh();
        mesh = own.swept() ? own.coarser(SWEPT) : own;
    }

    /** Those with any harm. */
    static Layer[] of(PolarFootprint footprint, Ring.Channel channel) {
        Banded banded = new Banded(footprint, channel);
        if (footprint.size() > 0) {
            banded.cut();
        }
        return banded.layers.toArray(Layer[]::new);
    }

    private void cut() {
        int least = Math.min(WIDEST_LEAST_STRIDE, mesh.stride(LEAST_STRIDE));
        int outerStride = Math.min(WIDEST_OUTER_STRIDE, mesh.stride(OUTER_STRIDE));
        int last = footprint.size() - 1;
        int bottom = Ladder.roundUp(footprint.rung(last) + 1, least) - least;
        int rung = Ladder.roundUp(footprint.rung(0), least);
        for (int next = 0; rung > bottom; ) {
            while (next <= last && footprint.rung(next) >= rung) {
                next++;
            }
            int octavesIn = Math.min(4, Math.max(0, footprint.rung(0) - rung) / Ladder.OCTAVE);
            int widest = Math.min(Ladder.OCTAVE, outerStride << octavesIn);
            int gap = Integer.highestOneBit(rung - (next > last ? bottom : footprint.rung(next)));
            int stride = Math.max(least, Math.min(gap, Integer.lowestOneBit(rung | widest)));
            gather(rung, rung - stride, next);
            rung -= stride;
            finish(rung, stride);
        }
        add(footprint.ring(last), 1);
        finish(bottom, 0);
    }

    /** @param first the index of the first ring inside the band's outer edge */
    private void gather(int outerRung, int innerRung, int first) {
        double scale = 1 / squares(Ladder.radius(innerRung), Ladder.radius(outerRung));
        double ofOutside = 0;
        int i = Math.max(1, first);
        for (; i < footprint.size() && footprint.rung(i - 1) > innerRung; i++) {
            double inner = Ladder.radius(footprint.rung(i));
            double outer = Ladder.radius(footprint.rung(i - 1));
            double from = Math.max(inner, Ladder.radius(innerRung));
            double to = Math.min(outer, Ladder.radius(outerRung));
            double middle = 2 * (from * from + from * to + to * to) / (3 * (from + to));
            double outward = (middle - inner) / (outer - inner);
            add(footprint.ring(i - 1), ofOutside + scale * squares(from, to) * outward);
            ofOutside = scale * squares(from, to) * (1 - outward);
        }
        // The last ring holds all the way in.
        if (footprint.rung(i - 1) > innerRung) {
            ofOutside += scale
                    * squares(Ladder.radius(innerRung), Ladder.radius(Math.min(outerRung, footprint.rung(i - 1))));
        }
        add(footprint.ring(i - 1), ofOutside);
    }

    private static double squares(double inner, double outer) {
        return (outer - inner) * (outer + inner);
    }

    private void add(Ring ring, double weight) {
        if (weight <= 0) {
            return;
        }
        mean += weight * Convolution.mean(ring, channel);
        if (count + ring.arcs() > angles.length) {
            angles = Arrays.copyOf(angles, 2 * (count + ring.arcs()));
            jumps = Arrays.copyOf(jumps, angles.length);
        }
        for (int arc = 0; arc < ring.arcs(); arc++) {
            double jump = ring.value(arc + 1 < ring.arcs() ? arc + 1 : 0, channel) - ring.value(arc, channel);
            if (jump != 0) {
                int place = count++;
                for (; place > 0 && angles[place - 1] > ring.end(arc); place--) {
                    angles[place] = angles[place - 1];
                    jumps[place] = jumps[place - 1];
                }
                angles[place] = ring.end(arc);
                jumps[place] = weight * jump;
            }
        }
    }

    private void finish(int innerRung, int stride) {
        int kept = 0;
        for (int first = 0; first < count; ) {
            double close = (CLOSE_ANGLE + CLOSE_SHARE * Math.min(1, Math.abs(angles[first])))
                    / Math.max(0.25, mesh.resolution());
            double sum = 0;
            double moment = 0;
            int end = first;
            for (; end < count && angles[end] - angles[first] <= close && jumps[end] > 0 == jumps[first] > 0; end++) {
                sum += jumps[end];
                moment += jumps[end] * angles[end];
            }
            angles[kept] = moment / sum;
            jumps[kept++] = sum;
            first = end;
        }
        if (mean > 0) {
            layers.add(new Layer(innerRung, stride, mean, Arrays.copyOf(angles, kept), Arrays.copyOf(jumps, kept)));
        }
        count = 0;
        mean = 0;
    }
}

package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.polar.Ring.Channel;

/** Samples a footprint on a coarse ladder, and halves the steps wherever the rings' mean harm is not straight. */
final class RungChooser {
    /** Between the first rungs in the outermost octave, about 9 %. It doubles with each octave inward. */
    private static final int OUTER_STRIDE = 32;
    /** The same for an uneven footprint, of which nothing is known and which may have thin parts: about 2 %. */
    private static final int CAUTIOUS_STRIDE = 8;
    /** Two steps of about 2 %. Where the harm slopes smoothly, they are fine enough for counting people. */
    private static final int SHORT_STRIDE = 16;

    /** How far inward a ring may lie, for its individual risk to excuse an error further out. */
    private static final int NEIGHBOURHOOD = Ladder.OCTAVE / 2;

    private static final int LEAST_RUNGS_ACROSS = 6;
    private static final int CAUTIOUS_RUNGS_ACROSS = 16;
    private static final double CORE = 0.1;
    private static final double NEAREST = 0.25;
    private static final int LEAST_OCTAVES = 6;
    private static final double NEGLIGIBLE_MEAN = 1e-6;
    private static final Channel[] CHANNELS = Channel.values();

    /** How much a mean may change over a step without a look at its middle. */
    private static final Allowance SLIGHT_CHANGE = new Allowance(0.1, 0);

    private static final Allowance NO_CHANGE = new Allowance(0, 0);
    /** How much it may change over two steps. */
    private static final Allowance MOST_CHANGE = new Allowance(0.5, 0.03);
    /** How far it may lie from the straight line over two steps, which is four times the error that is left. */
    private static final Allowance MOST_BEND = new Allowance(0.024, 0);
    /** The same over steps of 1 %, since no step is fine enough where the mean rises from nothing. */
    private static final Allowance MOST_BEND_AT_RIM = new Allowance(0.024, 0.02);
    /** The same for people, who are counted over many rings. */
    private static final Allowance MOST_BEND_FOR_PEOPLE = new Allowance(0.05, 0.02);

    record Sample(int rung, Ring ring) {}

    /** A share of the mean, and of a floor that is itself a share of the highest mean. */
    private record Allowance(double share, double floor) {}

    private final Footprint footprint;
    private final DoubleFunction<Ring> rings;
    private final Mesh mesh;
    /** The rung within which a footprint is close to the release. */
    private final int core;

    private final List<Sample> kept = new ArrayList<>();
    private final double[] highest = new double[CHANNELS.length];

    RungChooser(Footprint footprint, DoubleFunction<Ring> rings, Mesh mesh) {
        this.footprint = footprint;
        this.rings = rings;
        this.mesh = mesh;
        core = Ladder.above(CORE * footprint.bounds().reach());
    }

    /** From the outside in. The first has an empty ring; there are none if all would. */
    List<Sample> choose() {
        if (footprint.bounds().isEmpty()) {
            return List.of();
        }
        List<Sample> coarse = coarse(footprint.bounds());
        kept.add(coarse.get(0));
        // People add up over all rings, but one person has only the risk at their radius, however faint a plume is
        // there.
        highest[Channel.INDIVIDUAL.ordinal()] = 0;
        for (int i = 1, near = 0; i < coarse.size(); i++) {
            Cancellation.check();
            for (;
                    near < coarse.size()
                            && coarse.get(near).rung() >= coarse.get(i).rung() - NEIGHBOURHOOD;
                    near++) {
                note(coarse.get(near).ring());
            }
            refine(coarse.get(i - 1), coarse.get(i));
        }
        return kept.size() > 1 ? kept : List.of();
    }

    private List<Sample> coarse(Bounds bounds) {
        int top = Ladder.above(bounds.reach());
        double nearest = Math.max(0, Math.max(bounds.minX(), -bounds.maxX()));
        int deepest = Math.min(top - LEAST_OCTAVES * Ladder.OCTAVE, Ladder.above(NEAREST));
        int bottom = Math.max(Ladder.LOWEST, Math.max(deepest, Ladder.above(nearest) - 2));
        int across = footprint.isEven() && nearest == 0 ? LEAST_RUNGS_ACROSS : CAUTIOUS_RUNGS_ACROSS;
        int widest = Integer.highestOneBit(Math.max(1, Math.min(Ladder.OCTAVE, (top - bottom) / across)));
        int outerStride = footprint.isEven() ? OUTER_STRIDE : CAUTIOUS_STRIDE;
        int rung = Ladder.roundUp(top, Math.min(widest, mesh.stride(outerStride)));
        List<Sample> coarse = new ArrayList<>(List.of(new Sample(rung, Ring.EMPTY)));
        while (rung > bottom) {
            Cancellation.check();
            int octavesIn = Math.min(LEAST_OCTAVES, Math.max(0, top - rung) / Ladder.OCTAVE);
            int stride = Math.min(widest, mesh.stride(outerStride << octavesIn));
            rung = Math.max(Ladder.LOWEST, Ladder.roundUp(rung, stride) - stride);
            coarse.add(sample(rung));
        }
        return coarse;
    }

    private Sample sample(int rung) {
        Ring ring = rings.apply(Ladder.radius(rung));
        note(ring);
        return new Sample(rung, ring);
    }

    private void note(Ring ring) {
        for (Channel channel : CHANNELS) {
            highest[channel.ordinal()] = Math.max(highest[channel.ordinal()], ring.mean(channel));
        }
    }

    private void refine(Sample outer, Sample inner) {
        if (outer.rung() - inner.rung() <= 1 || needsNoLook(outer, inner)) {
            keep(inner);
            return;
        }
        Sample middle = sample(Math.floorDiv(outer.rung() + inner.rung(), 2));
        if (isStraight(outer, middle, inner)) {
            keep(middle);
            keep(inner);
        } else {
            refine(outer, middle);
            refine(middle, inner);
        }
    }

    /** A long step may hide a peak between like ends, so they must be level, or close to the release. */
    private boolean needsNoLook(Sample outer, Sample inner) {
        boolean mayHidePeak = outer.rung() - inner.rung() > mesh.stride(SHORT_STRIDE) && outer.rung() > core;
        for (Channel channel : CHANNELS) {
            if (!isWithin(
                    mayHidePeak ? NO_CHANGE : SLIGHT_CHANGE,
                    channel,
                    outer.ring().mean(channel),
                    inner.ring().mean(channel))) {
                return false;
            }
        }
        return true;
    }

    private boolean isStraight(Sample outer, Sample middle, Sample inner) {
        int stride = outer.rung() - inner.rung();
        Allowance individualBend = 2 * stride <= mesh.stride(SHORT_STRIDE) ? MOST_BEND_AT_RIM : MOST_BEND;
        double innerRadius = Ladder.radius(inner.rung());
        double ofOuter = (Ladder.radius(middle.rung()) - innerRadius) / (Ladder.radius(outer.rung()) - innerRadius);
        for (Channel channel : CHANNELS) {
            double first = outer.ring().mean(channel);
            double between = middle.ring().mean(channel);
            double last = inner.ring().mean(channel);
            boolean individual = channel == Channel.INDIVIDUAL;
            Allowance bend = individual ? individualBend : MOST_BEND_FOR_PEOPLE;
            if (!isWithin(MOST_CHANGE, channel, first, last)
                    || !isWithin(bend, channel, between, last + ofOuter * (first - last))) {
                return false;
            }
            boolean sloping = first != between && between != last;
            if (individual && sloping && stride <= mesh.stride(SHORT_STRIDE)) {
                return true;
            }
        }
        return true;
    }

    private boolean isWithin(Allowance allowance, Channel channel, double first, double second) {
        double scale = Math.max(first, second) + allowance.floor() * highest[channel.ordinal()];
        return Math.abs(first - second) <= allowance.share() / mesh.resolution() * scale + NEGLIGIBLE_MEAN;
    }

    /** Of a run of equal rings only the ends are needed, and of the empty ones outside only the last. */
    private void keep(Sample sample) {
        int size = kept.size();
        Ring last = kept.get(size - 1).ring();
        if (last.isLike(sample.ring(), 0, 0)
                && (size == 1 || last.isLike(kept.get(size - 2).ring(), 0, 0))) {
            kept.set(size - 1, sample);
        } else {
            kept.add(sample);
        }
    }
}

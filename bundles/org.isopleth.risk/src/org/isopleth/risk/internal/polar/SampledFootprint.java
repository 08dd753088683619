package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;
import org.isopleth.risk.internal.Cancellation;

/** One footprint's rings, each sampled once, and the rungs that are needed to follow it outward. */
public final class SampledFootprint {
    /** Between the first rungs in the outermost octave, about 9 %. It doubles with each octave inward. */
    private static final int OUTER_STRIDE = 32;
    /** The same for a footprint of unknown shape, which may hold thin parts: about 2 %. */
    private static final int CAUTIOUS_STRIDE = 8;
    /** How much a ring's mean harm may change from one rung to the next without a look between them. */
    private static final double SLIGHT_CHANGE = 0.06;
    /** How much it may change over two steps, */
    private static final double MOST_CHANGE = 0.5;
    /** and how far it may then lie from a straight line between them, which is four times the error that is left. */
    private static final double MOST_BEND = 0.02;
    /** Harm that is below this share of the highest mean is followed no more closely than that would be. */
    private static final double FAINT = 0.02;

    private static final double NEGLIGIBLE_MEAN = 1e-6;
    private static final int LEAST_RUNGS_ACROSS = 12;
    private static final double NEAREST = 0.25;
    private static final int LEAST_OCTAVES = 6;

    private final DoubleFunction<Ring> forAreas;
    private final DoubleFunction<Ring> forPoints;
    private final Bounds bounds;
    private final Mesh mesh;
    private final int outerStride;
    private final Map<Integer, Ring> onOtherRungs = new ConcurrentHashMap<>();
    private final Map<Double, Ring> atRadii = new ConcurrentHashMap<>();
    private volatile Chosen chosen;

    /** From the outside in. */
    private record Chosen(int[] rungs, Ring[] rings) {}

    private record Sample(int rung, Ring ring) {}

    public SampledFootprint(Footprint footprint, Mesh mesh) {
        this.bounds = footprint.bounds();
        this.mesh = mesh;
        outerStride = footprint.isEven() ? OUTER_STRIDE : CAUTIOUS_STRIDE;
        if (footprint instanceof CloudFootprint cloud) {
            forAreas = new CloudRings(cloud.region())::at;
            forPoints = forAreas;
        } else {
            forAreas = radius -> RingSampler.sample(footprint, bounds, radius, RingSampler.Tolerance.forAreas(mesh));
            forPoints = radius -> RingSampler.sample(footprint, bounds, radius, RingSampler.Tolerance.forPoints(mesh));
        }
    }

    /** From the outside in. The first has an empty ring; there are none if the footprint is empty. */
    int[] rungs() {
        if (chosen == null) {
            chosen = bounds.isEmpty() ? new Chosen(new int[0], new Ring[0]) : new Chooser().choose();
        }
        return chosen.rungs();
    }

    Ring onRung(int rung) {
        Chosen known = chosen;
        int low = 0;
        int high = known == null ? 0 : known.rungs().length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (known.rungs()[middle] == rung) {
                return known.rings()[middle];
            } else if (known.rungs()[middle] > rung) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return onOtherRungs.computeIfAbsent(rung, key -> forAreas.apply(Ladder.radius(key)));
    }

    /** Finely, for something that stands at a point. */
    Ring atRadius(double radius) {
        if (radius > bounds.reach()) {
            return Ring.EMPTY;
        }
        // At the release itself there is no direction, so stand just beside it.
        return atRadii.computeIfAbsent(Math.max(radius, Ladder.radius(Ladder.LOWEST)), forPoints::apply);
    }

    /** Samples a coarse ladder, and then halves its steps wherever the mean harm is not straight along them. */
    private final class Chooser {
        private final List<Sample> kept = new ArrayList<>();
        private double mostIndividual;
        private double mostIndoors;
        private double mostOutdoors;

        Chosen choose() {
            List<Sample> coarse = coarse();
            kept.add(coarse.get(0));
            for (int i = 1; i < coarse.size(); i++) {
                Cancellation.check();
                refine(coarse.get(i - 1), coarse.get(i));
            }
            int count = kept.stream().allMatch(sample -> sample.ring().isEmpty()) ? 0 : kept.size();
            Chosen result = new Chosen(new int[count], new Ring[count]);
            for (int i = 0; i < count; i++) {
                result.rungs()[i] = kept.get(i).rung();
                result.rings()[i] = kept.get(i).ring();
            }
            return result;
        }

        private List<Sample> coarse() {
            int top = Ladder.above(bounds.reach());
            double nearest = Math.max(0, Math.max(bounds.minX(), -bounds.maxX()));
            int deepest = Math.min(top - LEAST_OCTAVES * Ladder.OCTAVE, Ladder.above(NEAREST));
            int bottom = Math.max(Ladder.LOWEST, Math.max(deepest, Ladder.above(nearest) - 2));
            int widest =
                    Integer.highestOneBit(Math.max(1, Math.min(Ladder.OCTAVE, (top - bottom) / LEAST_RUNGS_ACROSS)));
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
            Ring ring = forAreas.apply(Ladder.radius(rung));
            mostIndividual = Math.max(mostIndividual, ring.mean().individual());
            mostIndoors = Math.max(mostIndoors, ring.mean().indoors());
            mostOutdoors = Math.max(mostOutdoors, ring.mean().outdoors());
            return new Sample(rung, ring);
        }

        private void refine(Sample outer, Sample inner) {
            Harm a = outer.ring().mean();
            Harm b = inner.ring().mean();
            if (outer.rung() - inner.rung() <= 1 || differLittle(a, b, 0, b, SLIGHT_CHANGE, FAINT)) {
                keep(inner);
                return;
            }
            Sample middle = sample(Math.floorDiv(outer.rung() + inner.rung(), 2));
            double innerRadius = Ladder.radius(inner.rung());
            double share = (Ladder.radius(middle.rung()) - innerRadius) / (Ladder.radius(outer.rung()) - innerRadius);
            if (differLittle(a, b, 0, b, MOST_CHANGE, FAINT)
                    && differLittle(middle.ring().mean(), a, share, b, MOST_BEND, FAINT)) {
                keep(middle);
                keep(inner);
            } else {
                refine(outer, middle);
                refine(middle, inner);
            }
        }

        /** Of a run of like rings, only its ends are needed; and of the empty ones outside, only the last. */
        private void keep(Sample sample) {
            int size = kept.size();
            Ring last = kept.get(size - 1).ring();
            Ring before = size == 1 ? last : kept.get(size - 2).ring();
            if (last.isLike(sample.ring(), 0, 0) && before.isLike(last, 0, 0) && (size > 1 || last.isEmpty())) {
                kept.set(size - 1, sample);
            } else {
                kept.add(sample);
            }
        }

        /** Whether a mean is close to a blend of two others. */
        private boolean differLittle(Harm mean, Harm first, double ofFirst, Harm second, double share, double faint) {
            double ofSecond = 1 - ofFirst;
            return differLittle(
                            mean.individual(),
                            ofFirst * first.individual() + ofSecond * second.individual(),
                            share,
                            faint * mostIndividual)
                    && differLittle(
                            mean.indoors(),
                            ofFirst * first.indoors() + ofSecond * second.indoors(),
                            2 * share,
                            faint * mostIndoors)
                    && differLittle(
                            mean.outdoors(),
                            ofFirst * first.outdoors() + ofSecond * second.outdoors(),
                            2 * share,
                            faint * mostOutdoors);
        }

        private boolean differLittle(double first, double second, double share, double floor) {
            return Math.abs(first - second)
                    <= share / mesh.resolution() * (Math.max(first, second) + floor) + NEGLIGIBLE_MEAN;
        }
    }
}

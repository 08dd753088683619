package org.isopleth.risk.internal.polar;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;

/** One footprint's rings, each sampled once, and the rungs that are needed to follow it outward. */
public final class SampledFootprint {
    private final Footprint footprint;
    private final DoubleFunction<Ring> forAreas;
    private final DoubleFunction<Ring> forPoints;
    private final Bounds bounds;
    private final Mesh mesh;
    private final Map<Integer, Ring> onOtherRungs = new ConcurrentHashMap<>();

    private volatile Chosen chosen;

    /** From the outside in. */
    private record Chosen(int[] rungs, Ring[] rings) {}

    public SampledFootprint(Footprint footprint, Mesh mesh) {
        this.bounds = footprint.bounds();
        this.mesh = mesh;
        this.footprint = footprint;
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
            List<RungChooser.Sample> samples = new RungChooser(footprint, forAreas, mesh).choose();
            Chosen found = new Chosen(new int[samples.size()], new Ring[samples.size()]);
            for (int i = 0; i < samples.size(); i++) {
                found.rungs()[i] = samples.get(i).rung();
                found.rings()[i] = samples.get(i).ring();
            }
            chosen = found;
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
    public Ring atRadius(double radius) {
        if (radius > bounds.reach()) {
            return Ring.EMPTY;
        }
        // At the release itself there is no direction, so stand just beside it.
        return forPoints.apply(Math.max(radius, Ladder.radius(Ladder.LOWEST)));
    }
}

package org.isopleth.risk.internal.sum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.polar.Ladder;
import org.isopleth.risk.internal.polar.Ring;
import org.isopleth.risk.internal.polar.SampledFootprint;

/** Rings through receptors and people at points. They are kept for one place only, since the next has other radii. */
final class PointRings {
    private record Key(SampledFootprint footprint, double radius) {}

    private final FootprintCache footprints;
    private final Map<Key, Ring> known = new HashMap<>();

    PointRings(FootprintCache footprints) {
        this.footprints = footprints;
    }

    /** The harm of footprints together, finely, at any one radius. */
    Ring at(List<Footprint> together, int coarseness, double radius) {
        Ring ring = Ring.EMPTY;
        for (Footprint footprint : together) {
            if (radius <= footprint.bounds().reach()) {
                ring = ring.and(
                        footprint instanceof CloudFootprint cloud
                                ? footprints.rings(cloud.region()).at(Math.max(radius, Ladder.radius(Ladder.LOWEST)))
                                : known.computeIfAbsent(
                                        new Key(footprints.sampled(footprint, coarseness), radius),
                                        key -> key.footprint().atRadius(radius)));
            }
        }
        return ring;
    }
}

package org.isopleth.risk.internal.sum;

import java.util.Optional;
import org.isopleth.risk.internal.polar.CloudRings;
import org.isopleth.risk.internal.polar.Ladder;
import org.isopleth.risk.internal.polar.PolarFootprint;
import org.isopleth.risk.internal.polar.Ring;

/**
 * The harm of an accident's footprints, in two parts that add.
 *
 * @param shared the same object for many accidents, so that it is worth summing their frequencies first
 * @param own what the cloud adds to that
 */
record Layers(PolarFootprint shared, PolarFootprint own, Optional<CloudRings> cloud) {
    double reach() {
        return Math.max(shared.reach(), own.reach());
    }

    double reachOf(double lethality) {
        return Math.max(
                shared.reachOf(lethality), cloud.isPresent() ? cloud.get().reach() : 0);
    }

    /** Of both together. */
    Ring onRung(int rung) {
        Ring ring = shared.onRung(rung);
        return cloud.isPresent() ? cloud.get().at(Ladder.radius(rung)).and(ring) : ring;
    }
}

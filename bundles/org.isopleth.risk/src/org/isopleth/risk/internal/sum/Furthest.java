package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.result.Hazard;
import org.isopleth.risk.result.Outline;

/** The furthest-reaching accident seen so far, out to the footprint lethality. */
final class Furthest {
    private final double reach;
    private final Weather weather;

    /** Null once the outline is known, as they hold on to their physics. */
    private List<Footprint> footprints;

    private Outline outline;

    /** @param reach roughly, from the rings */
    Furthest(double reach, Weather weather, List<Footprint> footprints) {
        this.reach = reach;
        this.weather = weather;
        this.footprints = footprints;
    }

    Furthest(double reach, Weather weather, Outline outline) {
        this.reach = reach;
        this.weather = weather;
        this.outline = outline;
    }

    static Optional<Furthest> further(Optional<Furthest> first, Optional<Furthest> second) {
        return first.isEmpty() || second.isPresent() && second.get().reach > first.get().reach ? second : first;
    }

    double reach() {
        return reach;
    }

    Weather weather() {
        return weather;
    }

    /** Where the footprints together are so lethal. */
    static Outline outline(List<Footprint> footprints, double lethality) {
        return Outline.of(
                footprints.stream().map(Footprint::bounds).reduce(Bounds.EMPTY, Bounds::union),
                (x, y) -> lethalityAt(footprints, x, y),
                lethality * (1 - 1e-9));
    }

    private static double lethalityAt(List<Footprint> footprints, double x, double y) {
        Harm harm = Harm.NONE;
        for (Footprint footprint : footprints) {
            harm = footprint.bounds().contains(x, y) ? harm.and(footprint.at(x, y)) : harm;
        }
        return harm.individual();
    }

    /** Finds the outline now. */
    synchronized Outline settle(double lethality) {
        if (outline == null) {
            outline = outline(footprints, lethality);
            footprints = null;
        }
        return outline;
    }

    /**
     * Empty if nothing is so lethal.
     *
     * @param lethality the one that its reach was found for
     */
    Optional<Hazard> hazard(Origin origin, String release, List<String> branches, double lethality, double blastReach) {
        settle(lethality);
        // The outline is the more exact, unless it has missed a sliver that the rings saw.
        double furthest = Math.max(blastReach, outline.reach() > 0.9 * reach ? outline.reach() : reach);
        return furthest == 0
                ? Optional.empty()
                : Optional.of(new Hazard(
                        origin,
                        release,
                        branches,
                        weather,
                        outline,
                        furthest,
                        Shapes.around(origin.extent(), furthest)));
    }
}

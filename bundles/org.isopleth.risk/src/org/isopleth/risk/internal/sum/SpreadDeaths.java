package org.isopleth.risk.internal.sum;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.internal.polar.Convolution;
import org.isopleth.risk.internal.polar.PolarFootprint;
import org.isopleth.risk.internal.polar.Ring;

/** Finds the deaths among people over areas and along lines. It remembers, so it belongs to one thread. */
final class SpreadDeaths {
    /** @param byBin at the middle of each bin; empty if they are the mean in all */
    record Deaths(double mean, Optional<double[]> byBin) {
        static final Deaths NONE = new Deaths(0, Optional.empty());
    }

    private record Key(PolarFootprint footprint, int period) {}

    private final Workspace space;
    private final Map<Key, Deaths> known = new HashMap<>();

    SpreadDeaths(Workspace space) {
        this.space = space;
    }

    Deaths ofShared(PolarFootprint footprint, int period) {
        return footprint.size() == 0
                ? Deaths.NONE
                : known.computeIfAbsent(new Key(footprint, period), key -> of(footprint, period, false));
    }

    /** @param alike whether it harms people indoors as it does those outdoors */
    Deaths of(PolarFootprint footprint, int period, boolean alike) {
        if (footprint.size() == 0) {
            return Deaths.NONE;
        }
        Convolution deaths = space.scratch();
        deaths.clear();
        Surroundings around = space.surroundings();
        if (alike) {
            around.spreadPeople(Surroundings.People.EVERYONE, period)
                    .addTaken(footprint, Ring.Channel.OUTDOORS, 1, deaths);
        } else {
            around.spreadPeople(Surroundings.People.INDOORS, period)
                    .addTaken(footprint, Ring.Channel.INDOORS, 1, deaths);
            around.spreadPeople(Surroundings.People.OUTDOORS, period)
                    .addTaken(footprint, Ring.Channel.OUTDOORS, 1, deaths);
        }
        if (deaths.isEven()) {
            return new Deaths(deaths.mean(), Optional.empty());
        }
        double[] byBin = new double[space.mesh().bins()];
        deaths.values(byBin);
        return new Deaths(deaths.mean(), Optional.of(byBin));
    }
}

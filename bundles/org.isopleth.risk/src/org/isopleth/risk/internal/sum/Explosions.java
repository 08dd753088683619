package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isopleth.api.effect.Congestion;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.WindFrame;
import org.isopleth.risk.internal.polar.BlastProfile;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.RegionExplosion;

/** Finds which congested regions explode as the wind turns. It remembers, so it belongs to one thread. */
final class Explosions {
    /** The most groups of bins that a coarse accident takes as one. */
    private static final int WIDEST = 4;

    /** Hears of the accident in the headings from one bin up to another. */
    interface Listener {
        void exploded(Explosion explosion, double heading, int fromBin, int toBin, double frequency);
    }

    private record Charge(RegionExplosion.Blasts model, Congestion region, int step, int coarseness) {}

    private record Candidate(Charges.Region region, RegionExplosion.Blasts model) {}

    private final Workspace space;
    private final Map<Charge, Optional<BlastProfile>> profiles = new HashMap<>();

    Explosions(Workspace space) {
        this.space = space;
    }

    /** In each run of headings in which the accident happens and has a blast, at the run's mean heading. */
    void forEach(Turning accident, Listener listener) {
        List<Candidate> candidates = candidates(accident.impact());
        Headings frequencies = accident.frequencies();
        int bins = frequencies.bins();
        int width = space.mesh().group() * Math.min(WIDEST, accident.coarseness());
        // Seven shares no factor with any width, so successive accidents start at every offset in turn.
        int to = accident.coarseness() == 1 ? width : 1 + 7 * accident.place() % width;
        for (int from = 0; from < bins && !candidates.isEmpty(); from = to, to = Math.min(bins, to + width)) {
            double frequency = frequencies.within(from, to);
            if (frequency > 0) {
                double heading = frequencies.meanWithin(from, to);
                Explosion explosion = explode(accident.impact(), candidates, heading, accident.coarseness());
                if (!explosion.blasts().isEmpty()) {
                    listener.exploded(explosion, heading, from, to, frequency);
                }
            }
        }
    }

    /** By heading. */
    Function<Double, Explosion> turned(Impact impact) {
        List<Candidate> candidates = candidates(impact);
        return heading -> explode(impact, candidates, heading, 1);
    }

    private List<Candidate> candidates(Impact impact) {
        List<Candidate> candidates = new ArrayList<>();
        for (RegionExplosion explosion : impact.explosions()) {
            List<Surroundings.Sighted<CongestedRegion>> near = space.surroundings()
                    .regionsWithin(explosion.cloud().boundsAtAnyHeight().reach());
            if (!near.isEmpty()) {
                Charges charges =
                        new Charges(explosion.cloud(), space.surroundings().centre());
                near.forEach(region -> candidates.add(new Candidate(charges.in(region.thing()), explosion.blasts())));
            }
        }
        return candidates;
    }

    private Explosion explode(Impact impact, List<Candidate> candidates, double heading, int coarseness) {
        WindFrame wind = WindFrame.of(space.surroundings().centre(), heading);
        List<SiteBlast> blasts = new ArrayList<>(2);
        for (Candidate candidate : candidates) {
            Optional<Charges.Fuel> fuel = candidate.region().within(wind);
            if (fuel.isPresent()) {
                int step = Masses.step(fuel.get().mass(), space.mesh(), coarseness);
                profiles.computeIfAbsent(
                                new Charge(candidate.model(), candidate.region().congestion(), step, coarseness),
                                this::profile)
                        .ifPresent(profile ->
                                blasts.add(new SiteBlast(profile, fuel.get().centre())));
            }
        }
        return new Explosion(impact.footprints(), wind, blasts);
    }

    private Optional<BlastProfile> profile(Charge charge) {
        Footprint footprint = charge.model().of(Masses.of(charge.step(), space.mesh()), charge.region());
        return footprint.bounds().isEmpty()
                ? Optional.empty()
                : Optional.of(space.footprints().blast(footprint, charge.coarseness()));
    }
}

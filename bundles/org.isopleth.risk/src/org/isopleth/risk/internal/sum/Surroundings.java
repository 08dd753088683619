package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isopleth.risk.internal.polar.Outlines;
import org.isopleth.risk.internal.polar.PolarDensity;
import org.isopleth.risk.internal.polar.Spreads;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Population;

/** The people and ignition sources of a site, as seen from one point. Safe to share between threads. */
final class Surroundings {
    /** The part of a population that is counted. */
    enum People {
        INDOORS,
        OUTDOORS,
        EVERYONE;

        double of(Population.Occupancy occupancy) {
            return (this == OUTDOORS ? 0 : occupancy.indoors()) + (this == INDOORS ? 0 : occupancy.outdoors());
        }
    }

    /** Something with the distance and bearing of its nearest part. */
    record Sighted<T>(T thing, double distance, double bearing) {}

    /** Searches are for at least so far, and then for twice as far each time. */
    private static final double FIRST_SEARCH = 512;

    private final class Nearby<T> {
        private record Found<T>(double radius, List<Sighted<T>> nearestFirst) {}

        private final SiteIndex.Index<T> things;
        private volatile Found<T> found = new Found<>(-1, List.of());

        Nearby(SiteIndex.Index<T> things) {
            this.things = things;
        }

        List<Sighted<T>> within(double reach) {
            Found<T> known = found;
            if (known.radius() < reach) {
                double radius = Math.max(FIRST_SEARCH, 2 * reach);
                known = new Found<>(radius, things.near(centre, radius));
                found = known;
            }
            int count = 0;
            while (count < known.nearestFirst().size()
                    && known.nearestFirst().get(count).distance() <= reach) {
                count++;
            }
            return count == 0 ? List.of() : known.nearestFirst().subList(0, count);
        }
    }

    private final SiteIndex index;
    private final Point centre;
    private final Nearby<Population> peopleAtSpots;
    private final Nearby<IgnitionSource> singleSources;
    private final Nearby<CongestedRegion> regions;
    private final Outlines ofPeople;
    private final Outlines ofSources;
    private final Map<SiteIndex.Counted, PolarDensity> people = new ConcurrentHashMap<>();
    private final Map<Integer, PolarDensity> omegas = new ConcurrentHashMap<>();
    private final Map<Extent, PolarDensity> shares = new ConcurrentHashMap<>();

    Surroundings(SiteIndex index, Point centre) {
        this.index = index;
        this.centre = centre;
        peopleAtSpots = new Nearby<>(index.peopleAtSpots());
        singleSources = new Nearby<>(index.singleSources());
        regions = new Nearby<>(index.regions());
        ofPeople = outlines(index.spreadPeople());
        ofSources = outlines(index.steadySources());
    }

    private Outlines outlines(Spreads spreads) {
        return new Outlines(spreads, centre, index.site().mesh().bins());
    }

    SiteIndex index() {
        return index;
    }

    Point centre() {
        return centre;
    }

    /** All but the {@link #steadySources}. */
    List<Sighted<IgnitionSource>> singleSourcesWithin(double reach) {
        return singleSources.within(reach);
    }

    List<Sighted<Population>> peopleAtSpotsWithin(double reach) {
        return peopleAtSpots.within(reach);
    }

    List<Sighted<CongestedRegion>> regionsWithin(double reach) {
        return regions.within(reach);
    }

    /** Those over areas and along lines. */
    PolarDensity spreadPeople(People counted, int period) {
        return people.computeIfAbsent(
                new SiteIndex.Counted(counted, period), key -> new PolarDensity(ofPeople, index.densities(key)));
    }

    /** The rate of ignition by all lines and areas that are always there. */
    PolarDensity steadySources(int period) {
        return omegas.computeIfAbsent(period, key -> new PolarDensity(ofSources, index.omegas(key)));
    }

    /** A line or area source, as shares of its whole extent. */
    PolarDensity spreadSource(IgnitionSource source) {
        return shares.computeIfAbsent(source.extent(), extent -> {
            Spreads alone = new Spreads(List.of(extent));
            return new PolarDensity(outlines(alone), alone.densities(new double[] {1}));
        });
    }
}

package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.polar.Angles;
import org.isopleth.risk.internal.polar.CloudRings;
import org.isopleth.risk.internal.polar.Convolution;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Ladder;
import org.isopleth.risk.internal.polar.PolarDensity;
import org.isopleth.risk.internal.polar.PolarFootprint;
import org.isopleth.risk.internal.polar.Ring;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Population;
import org.isopleth.risk.plan.Settings;
import org.isopleth.risk.plan.WeatherClass;

/**
 * Follows one cloud through its steps in every heading, and finds where its first ignition falls. The cloud survives
 * each source with 1 - f (1 - exp(-sum of omega x time under the cloud)), and all of them with the product.
 */
final class DelayedIgnition {
    /** Of one person, per second. */
    private static final double PERSON_OMEGA = 1.68e-4;

    /** A step that is shorter than this share of the cloud's life is one of many, and its cover may be rougher. */
    private static final double BRIEF = 0.1;

    /** What is always there, and spread over areas and lines. */
    private record Steady(PolarDensity density, double omega) {}

    private final Workspace space;
    private final int bins;
    private final Survival survival;
    private final List<Steady> steady = new ArrayList<>();
    private final List<Igniter> igniters = new ArrayList<>();
    private final double life;
    private double[] exposures;

    private DelayedIgnition(WeatherClass weather, double reach, double life, Workspace space) {
        this.space = space;
        this.life = life;
        bins = space.mesh().bins();
        survival = new Survival(space.surroundings().index().wind(weather));
        addSources(weather.period(), reach);
        Settings.Igniters people = space.site().settings().igniters();
        if (people != Settings.Igniters.NOBODY) {
            addPeople(
                    people == Settings.Igniters.EVERYONE ? Surroundings.People.EVERYONE : Surroundings.People.OUTDOORS,
                    weather.period(),
                    reach);
        }
    }

    /** With every step in which it can ignite. */
    static Fates follow(CloudHistory cloud, WeatherClass weather, Workspace space) {
        double reach = 0;
        double life = 0;
        for (CloudHistory.Step step : cloud.steps()) {
            reach = Math.max(reach, step.region().bounds().reach());
            life += step.duration();
        }
        DelayedIgnition ignition = new DelayedIgnition(weather, reach, life, space);
        List<Ignition> ignitions = new ArrayList<>();
        for (CloudHistory.Step step : cloud.steps()) {
            Cancellation.check();
            if (!step.region().bounds().isEmpty()) {
                Headings ignited = ignition.expose(step);
                if (ignited.total() > 0) {
                    ignitions.add(new Ignition(step, ignited));
                }
            }
        }
        return new Fates(weather, ignitions, ignition.survival.unignited());
    }

    private Headings expose(CloudHistory.Step step) {
        double reach = step.region().bounds().reach();
        Convolution rates = space.scratch();
        rates.clear();
        for (Steady source : steady) {
            addCovered(source.density(), source.omega() * step.duration(), step, rates);
        }
        if (rates.isEven()) {
            survival.spareEverywhere(Math.exp(-rates.mean()));
        } else {
            double[] chances = chances(rates);
            double[] factors = survival.byBin();
            for (int bin = 0; bin < bins; bin++) {
                factors[bin] *= chances[bin];
            }
        }
        for (Igniter igniter : igniters) {
            if (igniter.distance <= reach) {
                igniter.expose(step);
            }
        }
        return survival.endStep();
    }

    private void addCovered(PolarDensity density, double weight, CloudHistory.Step step, Convolution covered) {
        FlammableRegion region = step.region();
        if (density.isEvenWithin(region.bounds().reach())) {
            covered.addEvenly(weight * density.central() * region.area());
            return;
        }
        PolarFootprint cover = space.footprints().under(region, step.duration() < BRIEF * life ? 8 : 1);
        if (cover.size() > 0) {
            // Rings miss a little of the area, or add a little.
            density.addTaken(cover, Ring.Channel.INDIVIDUAL, weight * region.area() / cover.area(), covered);
        }
    }

    /** Of surviving those exposures, in each bin. */
    private double[] chances(Convolution exposed) {
        exposures = exposures == null ? new double[bins] : exposures;
        double[] values = exposures;
        exposed.values(values);
        double last = 0;
        double chance = 1;
        for (int bin = 0; bin < bins; bin++) {
            // Most neighbours differ by rounding alone.
            if (Math.abs(values[bin] - last) > 1e-7 * last) {
                last = values[bin];
                chance = Math.exp(-last);
            }
            values[bin] = chance;
        }
        return values;
    }

    private void addSources(int period, double reach) {
        steady.add(new Steady(space.surroundings().steadySources(period), 1));
        for (Surroundings.Sighted<IgnitionSource> sighted : space.surroundings().singleSourcesWithin(reach)) {
            IgnitionSource.Activity activity = sighted.thing().byPeriod().get(period);
            double omega = SiteIndex.omega(activity);
            if (omega == 0 || activity.present() == 0) {
                continue;
            }
            if (sighted.thing().extent() instanceof Extent.Spot) {
                igniters.add(new SpotIgniter(sighted, omega, activity.present()));
            } else if (Double.isInfinite(omega)) {
                igniters.add(new CertainIgniter(sighted, activity.present(), reach));
            } else {
                igniters.add(new SpreadIgniter(sighted, omega, activity.present()));
            }
        }
    }

    private void addPeople(Surroundings.People people, int period, double reach) {
        steady.add(new Steady(space.surroundings().spreadPeople(people, period), PERSON_OMEGA));
        for (Surroundings.Sighted<Population> group : space.surroundings().peopleAtSpotsWithin(reach)) {
            double count = people.of(group.thing().byPeriod().get(period));
            if (count > 0) {
                igniters.add(new SpotIgniter(group, PERSON_OMEGA * count, 1));
            }
        }
    }

    /** A source that is followed by itself. */
    private abstract class Igniter {
        final double distance;
        final double omega;
        private final double present;

        /** By heading: the chance that the source, if it is there, has not yet ignited the cloud. */
        private double[] spared;

        Igniter(double distance, double omega, double present) {
            this.distance = distance;
            this.omega = omega;
            this.present = present;
        }

        abstract void expose(CloudHistory.Step step);

        /** As {@link #spare}, in every heading that puts a point with this ring and bearing under the cloud. */
        void spareUnder(Ring ring, double bearing, double chance) {
            for (int arc = 0; arc < ring.arcs(); arc++) {
                if (ring.value(arc, Ring.Channel.INDIVIDUAL) > 0) {
                    double[] factors = survival.byPart();
                    int first = firstHeadingPast(bearing, ring.end(arc));
                    int count = firstHeadingPast(bearing, ring.start(arc)) - first;
                    int heading = Math.floorMod(first, factors.length);
                    for (int i = 0; i < count; i++) {
                        spare(factors, heading, chance);
                        heading = heading + 1 == factors.length ? 0 : heading + 1;
                    }
                }
            }
        }

        /** The first part of a bin whose middle lies beyond the heading that puts the point at this angle. */
        private int firstHeadingPast(double bearing, double angle) {
            return (int) Math.floor((bearing / Angles.TURN - angle / Angles.TURN) * bins * Survival.DETAIL + 0.5);
        }

        /** The source, if it is there, spares the cloud in one more step with the given chance. */
        void spare(double[] factors, int heading, double chance) {
            if (present == 1) {
                factors[heading] *= chance;
                return;
            }
            spared = spared == null ? Survival.ones(factors.length) : spared;
            if (spared[heading] > 0) {
                double before = 1 - present + present * spared[heading];
                spared[heading] *= chance;
                factors[heading] *= (1 - present + present * spared[heading]) / before;
            }
        }
    }

    private final class SpotIgniter extends Igniter {
        private final double bearing;

        SpotIgniter(Surroundings.Sighted<?> spot, double omega, double present) {
            super(Math.max(spot.distance(), Ladder.radius(Ladder.LOWEST)), omega, present);
            bearing = spot.bearing();
        }

        @Override
        void expose(CloudHistory.Step step) {
            spareUnder(
                    space.footprints().rings(step.region()).at(distance), bearing, Math.exp(-omega * step.duration()));
        }
    }

    /**
     * A line or an area that ignites at the first touch. Its covered share is known only to a cell, and any of a cell
     * would do, so its rim is followed point by point instead.
     */
    private final class CertainIgniter extends Igniter {
        private final IgnitionSource source;
        private final Rim rim;

        CertainIgniter(Surroundings.Sighted<IgnitionSource> sighted, double present, double reach) {
            super(sighted.distance(), Double.POSITIVE_INFINITY, present);
            source = sighted.thing();
            rim = Rim.of(source.extent(), space.surroundings().centre(), reach);
        }

        @Override
        void expose(CloudHistory.Step step) {
            CloudRings cloud = space.footprints().rings(step.region());
            for (Rim.Sight sight : rim.sights()) {
                spareUnder(cloud.at(sight.distance()), sight.bearing(), 0);
            }
            if (source.extent() instanceof Extent.Area area) {
                // A cloud can also lie wholly inside, clear of the rim.
                space.scratch().clear();
                addCovered(
                        space.surroundings().spreadSource(source),
                        area.area() / step.region().area(),
                        step,
                        space.scratch());
                double[] inside = new double[bins];
                space.scratch().values(inside);
                for (int heading = 0; heading < bins * Survival.DETAIL; heading++) {
                    if (inside[heading / Survival.DETAIL] > 0.5) {
                        spare(survival.byPart(), heading, 0);
                    }
                }
            }
        }
    }

    /** A line or an area that is not always there. */
    private final class SpreadIgniter extends Igniter {
        private final PolarDensity shares;

        SpreadIgniter(Surroundings.Sighted<IgnitionSource> sighted, double omega, double present) {
            super(sighted.distance(), omega, present);
            shares = space.surroundings().spreadSource(sighted.thing());
        }

        @Override
        void expose(CloudHistory.Step step) {
            space.scratch().clear();
            addCovered(shares, omega * step.duration(), step, space.scratch());
            if (space.scratch().mean() > 0) {
                double[] chances = chances(space.scratch());
                double[] factors = survival.byBin();
                for (int bin = 0; bin < bins; bin++) {
                    spare(factors, bin, chances[bin]);
                }
            }
        }
    }
}

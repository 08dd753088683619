package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.api.harm.Harm;
import org.isopleth.risk.internal.polar.Canvas;
import org.isopleth.risk.internal.polar.Ladder;
import org.isopleth.risk.internal.polar.PolarDensity;
import org.isopleth.risk.internal.polar.Ring;
import org.isopleth.risk.internal.polar.Rows;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Population;

/**
 * Adds the explosions in congested regions to one path. They do not turn with the wind as footprints do, so they are
 * taken heading by heading. Each adds its harm to those whom the other outcomes spare.
 */
final class RegionBlasts {
    /** Rows in a blast's reach, and the fewest that a coarse accident gets. */
    private static final double ROWS = 32;

    private static final double FEWEST_ROWS = 6;

    private static final int REMEMBERED = 256;

    /** Takes what blasts add to individual risk. */
    record Risks(Canvas canvas, double perFrequency, ReceptorSum receptors) {}

    private final Workspace space;
    private final Explosions explosions;
    private final Point release;
    private double reach;
    private double lethalReach;

    RegionBlasts(Workspace space) {
        this.space = space;
        explosions = new Explosions(space);
        release = space.surroundings().centre();
    }

    /** Of any harm so far. */
    double reach() {
        return reach;
    }

    /** Of the footprint lethality so far. */
    double lethalReach() {
        return lethalReach;
    }

    void add(Turning accident, Layers layers, Optional<Risks> risks, Optional<DeathsByHeading> deaths) {
        if (!accident.impact().explosions().isEmpty()) {
            explosions.forEach(accident, new Laying(accident, layers, risks, deaths));
        }
    }

    /** Lays one accident's blasts over its footprints. */
    private final class Laying implements Explosions.Listener {
        private final Layers layers;
        private final int period;
        private final double rows;
        private final Optional<Risks> risks;
        private final Optional<DeathsByHeading> deaths;
        private final PolarDensity indoors;
        private final PolarDensity outdoors;

        /** The footprints' rings, each in the place that its rung picks. */
        private final Ring[] rings = new Ring[REMEMBERED];

        private final int[] rungs = new int[REMEMBERED];

        Laying(Turning accident, Layers layers, Optional<Risks> risks, Optional<DeathsByHeading> deaths) {
            this.layers = layers;
            this.risks = risks;
            this.deaths = deaths;
            period = accident.weather().period();
            rows = space.mesh().resolution() * Math.max(FEWEST_ROWS, ROWS / accident.coarseness());
            indoors = space.surroundings().spreadPeople(Surroundings.People.INDOORS, period);
            outdoors = space.surroundings().spreadPeople(Surroundings.People.OUTDOORS, period);
        }

        @Override
        public void exploded(Explosion explosion, double heading, int fromBin, int toBin, double frequency) {
            double killed = 0;
            for (int i = 0; i < explosion.blasts().size(); i++) {
                SiteBlast blast = explosion.blasts().get(i);
                reach = Math.max(reach, blast.reachFrom(release));
                lethalReach = Math.max(
                        lethalReach,
                        blast.reachFrom(release, space.site().settings().footprintLethality()));
                killed += inRows(explosion.blasts(), i, heading, frequency);
                killed += deaths.isPresent() ? atSpots(explosion, i) : 0;
            }
            if (deaths.isPresent()) {
                deaths.get().add(fromBin, toBin, killed);
            }
            risks.ifPresent(taker -> taker.receptors().addBlasts(explosion, frequency));
        }

        private double atSpots(Explosion explosion, int index) {
            SiteBlast blast = explosion.blasts().get(index);
            double killed = 0;
            for (Surroundings.Sighted<Population> group :
                    space.surroundings().peopleAtSpotsWithin(blast.reachFrom(release))) {
                Point point = group.thing().extent().points().get(0);
                Harm harm = blast.at(point);
                if (harm.indoors() + harm.outdoors() > 0) {
                    Harm before = explosion.before(index, point);
                    Population.Occupancy people = group.thing().byPeriod().get(period);
                    killed += people.indoors() * harm.indoors() * (1 - before.indoors())
                            + people.outdoors() * harm.outdoors() * (1 - before.outdoors());
                }
            }
            return killed;
        }

        /** Adds one blast's individual risk, and gives its deaths over areas and along lines. */
        private double inRows(List<SiteBlast> blasts, int index, double heading, double frequency) {
            SiteBlast blast = blasts.get(index);
            double distance = release.distanceTo(blast.centre());
            double bearing = blast.bearingFrom(release);
            double size = blast.profile().reach();
            boolean anyPeople = deaths.isPresent()
                    && !(indoors.isEmptyWithin(distance + size) && outdoors.isEmptyWithin(distance + size));
            Rows spacing = Rows.of(size / rows, distance + size);
            double within =
                    anyPeople ? size : risks.isPresent() ? blast.profile().reachOf(Double.MIN_VALUE) : 0;
            int end = within > 0 ? spacing.beyond(distance + within) : 0;
            double killed = 0;
            for (int row = spacing.beyond(distance - within); row < end; row++) {
                double radius = Ladder.radius(spacing.rung(row));
                Ring before = footprintsOn(spacing.rung(row));
                if (before.mean().indoors() == 1) {
                    continue;
                }
                Ring added = blast.profile().ring(radius, distance).after(before, heading - bearing);
                for (SiteBlast earlier : index == 0 ? List.<SiteBlast>of() : blasts.subList(0, index)) {
                    if (earlier.centre().distanceTo(blast.centre())
                            < size + earlier.profile().reach()) {
                        added = added.after(
                                earlier.profile().ring(radius, release.distanceTo(earlier.centre())),
                                earlier.bearingFrom(release) - bearing);
                    }
                }
                if (risks.isPresent()) {
                    risks.get()
                            .canvas()
                            .add(
                                    spacing,
                                    row,
                                    added,
                                    bearing,
                                    frequency * risks.get().perFrequency());
                }
                if (anyPeople) {
                    killed += indoors.takenBy(added, Ring.Channel.INDOORS, bearing, spacing, row)
                            + outdoors.takenBy(added, Ring.Channel.OUTDOORS, bearing, spacing, row);
                }
            }
            return killed;
        }

        private Ring footprintsOn(int rung) {
            int place = (rung + (rung >> 8) * 37) & REMEMBERED - 1;
            if (rings[place] == null || rungs[place] != rung) {
                rings[place] = layers.onRung(rung);
                rungs[place] = rung;
            }
            return rings[place];
        }
    }
}

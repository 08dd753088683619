package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isopleth.risk.internal.polar.Angles;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Ring;
import org.isopleth.risk.plan.Population;

/** The deaths of one accident as the wind turns: smooth from people over areas, and in steps from people at points. */
final class DeathsByHeading {
    /** In turns. Between jumps that differ only by rounding, the deaths are those of no real heading. */
    private static final double SLIVER = 1e-12;

    /** @param position in turns from east */
    private record Jump(double position, double change) {}

    private final int bins;

    /** At the middle of each bin; null while there are none. */
    private double[] smooth;

    private final List<Jump> jumps = new ArrayList<>();
    private double atEast;

    DeathsByHeading(Turning accident, Layers layers, SpreadDeaths spread, Workspace space) {
        bins = space.mesh().bins();
        int period = accident.weather().period();
        add(spread.ofShared(layers.shared(), period));
        add(spread.of(layers.own(), period, layers.shared().size() == 0));
        for (Surroundings.Sighted<Population> group : space.surroundings().peopleAtSpotsWithin(layers.reach())) {
            addSpot(
                    space.pointRings().at(accident.impact().footprints(), accident.coarseness(), group.distance()),
                    group.bearing(),
                    group.thing().byPeriod().get(period));
        }
    }

    /** Adds deaths in the headings of a run of bins. */
    void add(int fromBin, int toBin, double deaths) {
        if (deaths > 0) {
            smooth = smooth == null ? new double[bins] : smooth;
            for (int bin = fromBin; bin < toBin; bin++) {
                smooth[bin] += deaths;
            }
        }
    }

    private void add(SpreadDeaths.Deaths deaths) {
        if (deaths.byBin().isEmpty()) {
            atEast += deaths.mean();
        } else if (smooth == null) {
            smooth = deaths.byBin().get().clone();
        } else {
            double[] sum = smooth;
            double[] more = deaths.byBin().get();
            for (int bin = 0; bin < sum.length; bin++) {
                sum[bin] += more[bin];
            }
        }
    }

    private void addSpot(Ring ring, double bearing, Population.Occupancy people) {
        for (int arc = 0; arc < ring.arcs(); arc++) {
            double deaths = people.indoors() * ring.value(arc, Ring.Channel.INDOORS)
                    + people.outdoors() * ring.value(arc, Ring.Channel.OUTDOORS);
            if (deaths > 0 && ring.arcs() == 1) {
                atEast += deaths;
            } else if (deaths > 0) {
                double start = Angles.withinTurn(bearing - ring.end(arc)) / Angles.TURN;
                double end = Angles.withinTurn(bearing - ring.start(arc)) / Angles.TURN;
                jumps.add(new Jump(start, deaths));
                jumps.add(new Jump(end, -deaths));
                atEast += end < start ? deaths : 0;
            }
        }
    }

    /** Tallies the accident in every heading. */
    void tally(Headings frequencies, FnTally tally) {
        if (smooth == null && jumps.isEmpty()) {
            tally.add(frequencies.total(), atEast, atEast);
        } else if (jumps.isEmpty()) {
            tallySmooth(frequencies, tally);
        } else {
            inPieces(frequencies, (middle, frequency, some, other) -> tally.add(frequency, some, other));
        }
    }

    /** The same pieces as {@link #inPieces} gives, but those that cannot reach the F-N curve are taken together. */
    private void tallySmooth(Headings frequencies, FnTally tally) {
        double before = atEast + smooth[bins - 1];
        double weightBefore = frequencies.weight(bins - 1) / 2;
        double expected = 0;
        for (int bin = 0; bin < bins; bin++) {
            double deaths = atEast + smooth[bin];
            double weight = frequencies.weight(bin) / 2;
            if (before < FnTally.NEARLY_ONE && deaths < FnTally.NEARLY_ONE) {
                expected += weightBefore * (0.75 * before + 0.25 * deaths) + weight * (0.25 * before + 0.75 * deaths);
            } else {
                double edge = (before + deaths) / 2;
                tally.add(weightBefore, before, edge);
                tally.add(weight, edge, deaths);
            }
            before = deaths;
            weightBefore = weight;
        }
        tally.addExpected(expected);
    }

    /** Hears of a run of headings over which the deaths go evenly from one number to another. */
    interface Pieces {

        /** @param middle in turns from east */
        void add(double middle, double frequency, double someDeaths, double otherDeaths);
    }

    /** No piece crosses the edge of a bin. */
    void inPieces(Headings frequencies, Pieces listener) {
        jumps.sort(Comparator.comparingDouble(Jump::position));
        // Pieces end wherever the frequency or the slope of the smooth part changes.
        int pieces = smooth == null ? bins : 2 * bins;
        int piecesPerBin = pieces / frequencies.bins();
        double stepped = atEast;
        int next = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double perTurn = frequencies.weight(piece / piecesPerBin) * frequencies.bins();
            double position = (double) piece / pieces;
            double end = (piece + 1.0) / pieces;
            while (position < end) {
                while (next < jumps.size() && jumps.get(next).position() <= position) {
                    stepped += jumps.get(next++).change();
                }
                double until =
                        next < jumps.size() ? Math.min(end, jumps.get(next).position()) : end;
                if (perTurn > 0 && until - position > SLIVER) {
                    listener.add(
                            (position + until) / 2,
                            perTurn * (until - position),
                            stepped + smoothAt(position),
                            stepped + smoothAt(until));
                }
                position = until;
            }
        }
    }

    private double smoothAt(double position) {
        if (smooth == null) {
            return 0;
        }
        double shifted = position * smooth.length + 0.5;
        int after = (int) shifted;
        double before = smooth[after == 0 ? smooth.length - 1 : after - 1];
        return before + (shifted - after) * (smooth[after == smooth.length ? 0 : after] - before);
    }
}

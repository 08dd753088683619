package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import org.isopleth.api.harm.Harm;

/** The harm around one circle about the release, in arcs of constant harm from -pi to pi. */
public final class Ring {
    public static final Ring EMPTY = new Builder().finish();

    /** The ways that a person is counted. */
    public enum Channel {
        INDIVIDUAL,
        INDOORS,
        OUTDOORS
    }

    private static final int CHANNELS = 3;

    private final double[] ends;
    /** By arc and then by channel. */
    private final double[] values;

    private final Harm mean;

    private Ring(double[] ends, double[] values) {
        this.ends = ends;
        this.values = values;
        mean = findMean();
    }

    public int arcs() {
        return ends.length;
    }

    public double start(int arc) {
        return arc == 0 ? -Math.PI : ends[arc - 1];
    }

    public double end(int arc) {
        return ends[arc];
    }

    public double value(int arc, Channel channel) {
        return values[CHANNELS * arc + channel.ordinal()];
    }

    private Harm harm(int arc) {
        return new Harm(values[CHANNELS * arc], values[CHANNELS * arc + 1], values[CHANNELS * arc + 2]);
    }

    public boolean isEmpty() {
        return ends.length == 1 && values[0] == 0 && values[1] == 0 && values[2] == 0;
    }

    /** Around the whole circle. */
    public Harm mean() {
        return mean;
    }

    double mean(Channel channel) {
        return channel == Channel.INDIVIDUAL
                ? mean.individual()
                : channel == Channel.INDOORS ? mean.indoors() : mean.outdoors();
    }

    private Harm findMean() {
        double individual = 0;
        double indoors = 0;
        double outdoors = 0;
        for (int arc = 0; arc < ends.length; arc++) {
            double share = (end(arc) - start(arc)) * (1 / Angles.TURN);
            individual += share * harm(arc).individual();
            indoors += share * harm(arc).indoors();
            outdoors += share * harm(arc).outdoors();
        }
        return new Harm(individual, indoors, outdoors);
    }

    /** Whether it has the same harms, with no edge moved by more than the angle, or that share of its own angle. */
    boolean isLike(Ring other, double angle, double share) {
        if (ends.length != other.ends.length) {
            return false;
        }
        for (int arc = 0; arc < ends.length; arc++) {
            double allowed = Math.min(angle, share * Math.abs(ends[arc]));
            if (!same(harm(arc), other.harm(arc)) || Math.abs(ends[arc] - other.ends[arc]) > allowed) {
                return false;
            }
        }
        return true;
    }

    /** The harm when both act. */
    public Ring and(Ring other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Builder both = new Builder();
        int mine = 0;
        int theirs = 0;
        while (mine < ends.length && theirs < other.ends.length) {
            double end = Math.min(ends[mine], other.ends[theirs]);
            boolean certain = same(harm(mine), Harm.CERTAIN) || same(other.harm(theirs), Harm.CERTAIN);
            both.extend(end, certain ? Harm.CERTAIN : harm(mine).and(other.harm(theirs)));
            mine += ends[mine] == end ? 1 : 0;
            theirs += other.ends[theirs] == end ? 1 : 0;
        }
        return both.finish();
    }

    /**
     * The harm that this adds among those whom an earlier one has spared.
     *
     * @param angle by which the earlier ring is turned anticlockwise
     */
    public Ring after(Ring earlier, double angle) {
        if (isEmpty() || earlier.isEmpty()) {
            return this;
        }
        // The earlier ring is read from the arc that lies at this one's start, and round past its own end.
        double shift = -Angles.withinTurn(-angle);
        int theirs = 0;
        while (earlier.ends[theirs] + shift <= -Math.PI && theirs + 1 < earlier.ends.length) {
            theirs++;
        }
        Builder added = new Builder(ends.length + earlier.ends.length);
        for (int mine = 0; mine < ends.length; ) {
            double theirEnd = earlier.ends[theirs] + shift;
            added.extend(
                    theirEnd < ends[mine] ? theirEnd : ends[mine],
                    values[CHANNELS * mine] * (1 - earlier.values[CHANNELS * theirs]),
                    values[CHANNELS * mine + 1] * (1 - earlier.values[CHANNELS * theirs + 1]),
                    values[CHANNELS * mine + 2] * (1 - earlier.values[CHANNELS * theirs + 2]));
            if (theirEnd >= ends[mine]) {
                mine++;
            } else if (++theirs == earlier.ends.length) {
                theirs = 0;
                shift += Angles.TURN;
            }
        }
        return added.finish();
    }

    static boolean same(Harm first, Harm second) {
        return first.individual() == second.individual()
                && first.indoors() == second.indoors()
                && first.outdoors() == second.outdoors();
    }

    /** Lays arcs end to end, joining equal neighbours. */
    static final class Builder {
        private double[] ends;
        private double[] values;
        private int count;

        Builder() {
            this(16);
        }

        /** @param arcs how many are expected */
        Builder(int arcs) {
            ends = new double[arcs];
            values = new double[CHANNELS * arcs];
        }

        void extend(double end, Harm harm) {
            extend(end, harm.individual(), harm.indoors(), harm.outdoors());
        }

        void extend(double end, double individual, double indoors, double outdoors) {
            if (end <= (count == 0 ? -Math.PI : ends[count - 1])) {
                return;
            }
            int at = CHANNELS * count;
            if (count == 0 || values[at - 3] != individual || values[at - 2] != indoors || values[at - 1] != outdoors) {
                if (count == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * count);
                    values = Arrays.copyOf(values, 2 * at);
                }
                values[at] = individual;
                values[at + 1] = indoors;
                values[at + 2] = outdoors;
                count++;
            }
            ends[count - 1] = end < Math.PI ? end : Math.PI;
        }

        Ring finish() {
            extend(Math.PI, Harm.NONE);
            return count == ends.length
                    ? new Ring(ends, values)
                    : new Ring(Arrays.copyOf(ends, count), Arrays.copyOf(values, CHANNELS * count));
        }

        /** Takes the arcs so far as the half up to the wind's axis, and adds their mirror image. */
        Ring finishMirrored() {
            extend(0, Harm.NONE);
            for (int arc = count - 1; arc >= 0; arc--) {
                int at = CHANNELS * arc;
                extend(arc == 0 ? Math.PI : -ends[arc - 1], values[at], values[at + 1], values[at + 2]);
            }
            return finish();
        }
    }
}

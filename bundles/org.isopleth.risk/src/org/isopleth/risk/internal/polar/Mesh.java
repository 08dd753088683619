package org.isopleth.risk.internal.polar;

import java.math.BigInteger;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.WeatherClass;

/**
 * How finely a plan is summed.
 *
 * @param bins equal parts of the circle, a multiple of {@link #GROUP}
 * @param swept whether its sums are integrated along a route, which smooths out most of their errors
 */
public record Mesh(int bins, double resolution, boolean swept) {
    /** Bins are taken this many at a time where less detail will do. */
    public static final int GROUP = 4;

    private static final int BINS = 360;

    public Mesh(int bins, double resolution) {
        this(bins, resolution, false);
    }

    /** About a degree to a bin. */
    public static Mesh of(Plan plan) {
        return new Mesh(bins(plan, BINS), plan.settings().resolution());
    }

    /** With about a group of bins as one, for the stations of a route where accidents come in many sizes. */
    public static Mesh swept(Plan plan) {
        return new Mesh(bins(plan, BINS / GROUP), plan.settings().resolution(), true);
    }

    /** How many of its bins span about four degrees. */
    public int group() {
        return swept ? 1 : GROUP;
    }

    /** The bearings that the table of a short stretch of route keeps. */
    public int binsOfStretch() {
        return bins / (swept ? 2 : GROUP);
    }

    /** With the wind roses' sector edges on bin edges, wherever a modest count allows it. */
    private static int bins(Plan plan, int usual) {
        int least = (int) Math.ceil(usual * plan.settings().resolution());
        int multiple = GROUP;
        for (WeatherClass weather : plan.weather()) {
            int halves = 2 * weather.from().size();
            int common = halves
                    / BigInteger.valueOf(halves)
                            .gcd(BigInteger.valueOf(multiple))
                            .intValue()
                    * multiple;
            multiple = common <= 2 * least ? common : multiple;
        }
        return Ladder.roundUp(least, multiple);
    }

    /** For something whose errors may be so many times the usual. */
    public Mesh coarser(int coarseness) {
        return new Mesh(bins, resolution / coarseness, swept);
    }

    /** The power of two nearest below the stride at this resolution. */
    public int stride(int usual) {
        return Integer.highestOneBit(Math.max(1, (int) (usual / resolution)));
    }
}

package org.isopleth.risk.internal.polar;

import java.math.BigInteger;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.WeatherClass;

/**
 * How finely a plan is summed.
 *
 * @param bins equal parts of the circle, a multiple of {@link #GROUP}
 */
public record Mesh(int bins, double resolution) {
    /** Bins are taken this many at a time where less detail will do. */
    public static final int GROUP = 4;

    private static final int BINS = 360;

    /** About a degree to a bin, with the wind roses' sector edges on bin edges wherever a modest count allows it. */
    public static Mesh of(Plan plan) {
        double resolution = plan.settings().resolution();
        int least = (int) Math.ceil(BINS * resolution);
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
        return new Mesh(Ladder.roundUp(least, multiple), resolution);
    }

    /** For something whose errors may be so many times the usual. */
    public Mesh coarser(int coarseness) {
        return new Mesh(bins, resolution / coarseness);
    }

    /** The power of two nearest below the stride at this resolution. */
    public int stride(int usual) {
        return Integer.highestOneBit(Math.max(1, (int) (usual / resolution)));
    }
}

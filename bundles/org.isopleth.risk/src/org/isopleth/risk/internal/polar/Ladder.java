package org.isopleth.risk.internal.polar;

import java.util.stream.IntStream;

/** The radii on which footprints are sampled. All share them, so their rings can be combined, cached and added. */
public final class Ladder {
    /** Rungs to a doubling of the radius: they lie 0.27 % apart. */
    public static final int OCTAVE = 256;
    /** Sixteen millimetres. */
    public static final int LOWEST = -6 * OCTAVE;
    /** Over five hundred kilometres. */
    public static final int HIGHEST = 19 * OCTAVE;

    private static final double[] RADII = IntStream.rangeClosed(LOWEST, HIGHEST)
            .mapToDouble(rung -> Math.pow(2, (double) rung / OCTAVE))
            .toArray();

    private static final double HALF_A_RUNG = Math.pow(2, 0.5 / OCTAVE);

    private Ladder() {}

    public static double radius(int rung) {
        return RADII[rung - LOWEST];
    }

    /** The lowest rung beyond the radius. */
    public static int above(double radius) {
        if (!(radius < radius(HIGHEST - OCTAVE))) {
            throw new IllegalArgumentException("a footprint cannot reach " + radius + " m");
        }
        if (radius < RADII[0]) {
            return LOWEST;
        }
        int rung = (int) Math.floor(Math.log(radius) * (OCTAVE / Math.log(2)));
        // The logarithm may have been rounded across a rung.
        rung = Math.max(LOWEST, rung);
        while (radius(rung) <= radius) {
            rung++;
        }
        return rung;
    }

    public static int nearest(double radius) {
        return above(radius / HALF_A_RUNG);
    }

    /** The first multiple of the stride at or above the rung. */
    public static int roundUp(int rung, int stride) {
        return -Math.floorDiv(-rung, stride) * stride;
    }
}

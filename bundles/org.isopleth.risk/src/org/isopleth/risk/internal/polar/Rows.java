package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bands of one width about a release, each read on the rung at its middle. A blast is as large on its far side as on
 * its near side, so these suit it better than the ladder's own steps.
 */
public final class Rows {
    /** Any more, and neighbours could share a rung. */
    private static final int MOST = 256;

    private static final int NARROWEST = -4;
    private static final List<Rows> BY_WIDTH =
            IntStream.rangeClosed(NARROWEST, 9).mapToObj(Rows::new).toList();

    private final double width;
    private final int[] rungs = new int[MOST + 2];

    private Rows(int exponent) {
        width = Math.scalb(1.0, exponent);
        Arrays.setAll(rungs, row -> Ladder.nearest((row + 0.5) * width));
    }

    /** About so wide, unless they would then not reach so far. */
    public static Rows of(double width, double reach) {
        int exponent = Math.max(Math.getExponent(width * Math.sqrt(2)), Math.getExponent(reach / MOST) + 1);
        if (exponent - NARROWEST >= BY_WIDTH.size()) {
            throw new IllegalArgumentException("a blast cannot reach " + reach + " m");
        }
        return BY_WIDTH.get(Math.max(0, exponent - NARROWEST));
    }

    /** Among all the widths. */
    int place() {
        return Math.getExponent(width) - NARROWEST;
    }

    static int widths() {
        return BY_WIDTH.size();
    }

    int count() {
        return rungs.length;
    }

    /** The first whose middle lies beyond the radius. */
    public int beyond(double radius) {
        return Math.max(0, (int) Math.ceil(radius / width - 0.5));
    }

    public int rung(int row) {
        return rungs[row];
    }

    double inner(int row) {
        return row * width;
    }
}

package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import java.util.Optional;

/**
 * Adds up risks that are each linear between rungs of their own. It keeps only the changes of slope, so an addition
 * costs its own rungs and not those of the sum.
 */
public final class TableBuilder {
    /** Below this share of the highest risk further out, a value is rounding error. */
    private static final double ROUNDING = 1e-9;

    /** A ring is passed over if its edges move less than this from the ring before it to the one after. */
    private static final double LIKE_BINS = 1.5;

    private static final double LIKE_SHARE = 0.06;

    private final int bins;

    /** Present if its rows hold a convolution's bends, and not the risks themselves. */
    private final Optional<Convolution> turned;

    /** By octave, and by rung within it. */
    private final double[][][] bends = new double[Outlines.OCTAVES][][];

    private final double[] values;
    private final double[] slopes;
    private int rung;

    private TableBuilder(int bins, Optional<Convolution> turned) {
        this.bins = bins;
        this.turned = turned;
        values = new double[turned.isPresent() ? Convolution.width(bins) : bins];
        slopes = new double[values.length];
    }

    /** To which footprints and canvases are added. */
    public static TableBuilder ofFootprints(int bins) {
        return new TableBuilder(bins, Optional.of(new Convolution(bins)));
    }

    /** To which finished tables are added. */
    public static TableBuilder ofTables(int bins) {
        return new TableBuilder(bins, Optional.empty());
    }

    public int bins() {
        return bins;
    }

    /** Adds the individual risk of a footprint that heads each way with the given frequencies. */
    public void add(PolarFootprint footprint, Headings frequencies) {
        if (footprint.size() == 0) {
            return;
        }
        Convolution risks = turned.orElseThrow();
        startAt(footprint.rung(0));
        Ring kept = footprint.ring(0);
        double angle = LIKE_BINS * Angles.TURN / bins;
        for (int i = 1; i < footprint.size(); i++) {
            if (i + 1 < footprint.size()
                    && kept.isLike(footprint.ring(i), angle, LIKE_SHARE)
                    && kept.isLike(footprint.ring(i + 1), angle, LIKE_SHARE)) {
                continue;
            }
            kept = footprint.ring(i);
            risks.clear();
            frequencies.turn(kept, risks);
            inwardTo(footprint.rung(i), risks.bends());
        }
        finish();
    }

    /** Begins an addition that is zero from the rung outward. */
    void startAt(int outerRung) {
        rung = outerRung;
        Arrays.fill(values, 0);
        Arrays.fill(slopes, 0);
    }

    void inwardTo(int innerRung, double[] risks) {
        double perMetre = 1 / (Ladder.radius(rung) - Ladder.radius(innerRung));
        double[] bend = bend();
        double[] last = values;
        double[] lastSlopes = slopes;
        for (int bin = 0; bin < bend.length; bin++) {
            double slope = (risks[bin] - last[bin]) * perMetre;
            bend[bin] += slope - lastSlopes[bin];
            lastSlopes[bin] = slope;
        }
        System.arraycopy(risks, 0, last, 0, last.length);
        rung = innerRung;
    }

    /** Ends an addition, which stays level from its last rung inward. */
    void finish() {
        double[] bend = bend();
        for (int bin = 0; bin < bend.length; bin++) {
            bend[bin] -= slopes[bin];
        }
    }

    private double[] bend() {
        int octave = (rung - Ladder.LOWEST) / Ladder.OCTAVE;
        int within = (rung - Ladder.LOWEST) % Ladder.OCTAVE;
        if (bends[octave] == null) {
            bends[octave] = new double[Ladder.OCTAVE][];
        }
        if (bends[octave][within] == null) {
            bends[octave][within] = new double[values.length];
        }
        return bends[octave][within];
    }

    /**
     * The sum, without the rows that their neighbours give to within a relative tolerance. Empty if it is all zero.
     */
    public Optional<RiskTable> build(double tolerance) {
        Thinner thinner = new Thinner(bins, tolerance);
        double[] sum = new double[values.length];
        double[] slope = new double[values.length];
        double[] risks = turned.isPresent() ? new double[bins] : sum;
        double lastRadius = 0;
        double highest = 0;
        for (int octave = bends.length - 1; octave >= 0; octave--) {
            for (int within = Ladder.OCTAVE - 1; bends[octave] != null && within >= 0; within--) {
                if (bends[octave][within] != null) {
                    int at = Ladder.LOWEST + octave * Ladder.OCTAVE + within;
                    advance(sum, slope, lastRadius - Ladder.radius(at), bends[octave][within]);
                    if (turned.isPresent()) {
                        Convolution.values(sum, risks);
                    }
                    highest = Math.max(highest, thinner.offer(at, risks, ROUNDING * highest));
                    lastRadius = Ladder.radius(at);
                }
            }
        }
        return highest > 0 ? Optional.of(thinner.table()) : Optional.empty();
    }

    private static void advance(double[] sum, double[] slope, double distance, double[] bend) {
        for (int bin = 0; bin < sum.length; bin++) {
            sum[bin] += slope[bin] * distance;
            slope[bin] += bend[bin];
        }
    }
}

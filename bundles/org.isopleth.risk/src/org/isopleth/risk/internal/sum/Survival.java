package org.isopleth.risk.internal.sum;

import java.util.Arrays;
import org.isopleth.risk.internal.polar.Headings;

/** The chance, in each heading, that a cloud has not yet ignited. It stays one number for as long as it can. */
final class Survival {
    /** A source at a point is under the cloud or not, so its headings are cut this much finer. */
    static final int DETAIL = 4;

    private final Headings wind;
    private final int bins;

    /** Three factors: of every heading, by bin, and by part of a bin. */
    private double everywhere = 1;

    private double[] byBin;
    private double[] byPart;

    /** As of the last step's end, without the first factor. */
    private double[] remaining;

    private Headings alive;
    private double everywhereBefore = 1;
    private boolean changed;

    Survival(Headings wind) {
        this.wind = wind;
        bins = wind.bins();
        alive = wind;
    }

    void spareEverywhere(double chance) {
        everywhere *= chance;
    }

    /** The factors by bin, to be multiplied. */
    double[] byBin() {
        byBin = byBin == null ? ones(bins) : byBin;
        changed = true;
        return byBin;
    }

    /** The factors by part of a bin, to be multiplied. */
    double[] byPart() {
        byPart = byPart == null ? ones(bins * DETAIL) : byPart;
        byBin();
        return byPart;
    }

    static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Ends a step, and gives the weight of the headings in which the cloud has ignited during it. */
    Headings endStep() {
        double before = everywhereBefore;
        everywhereBefore = everywhere;
        if (!changed) {
            return before == everywhere ? wind.times(0) : alive().times(before - everywhere);
        }
        if (remaining == null) {
            remaining = new double[bins];
            Arrays.setAll(remaining, wind::weight);
        }
        double[] ignited = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            double now = wind.weight(bin) * byBin[bin];
            if (byPart != null) {
                int part = DETAIL * bin;
                now *= (byPart[part] + byPart[part + 1] + byPart[part + 2] + byPart[part + 3]) * (1.0 / DETAIL);
            }
            ignited[bin] = before * remaining[bin] - everywhere * now;
            remaining[bin] = now;
        }
        changed = false;
        alive = null;
        return new Headings(ignited);
    }

    /** The weight of the headings in which it has not ignited. */
    Headings unignited() {
        return alive().times(everywhere);
    }

    private Headings alive() {
        alive = alive == null ? new Headings(remaining.clone()) : alive;
        return alive;
    }
}

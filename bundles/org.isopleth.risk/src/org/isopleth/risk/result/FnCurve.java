package org.isopleth.risk.result;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;

/** An F-N curve in flat arrays that never change, since a long route has one for every few metres. */
final class FnCurve extends AbstractList<SocietalRisk.FnPoint> implements RandomAccess {
    /** The curves of a run all have the same steps, so a new curve takes these if its own are the first of them. */
    private static volatile double[] usualDeaths = {};

    /** Shared with other curves, and perhaps longer than this one. */
    private final double[] deaths;

    private final double[] frequencies;

    private FnCurve(double[] deaths, double[] frequencies) {
        this.deaths = deaths;
        this.frequencies = frequencies;
    }

    static FnCurve of(List<SocietalRisk.FnPoint> points) {
        if (points instanceof FnCurve curve) {
            return curve;
        }
        double[] deaths = new double[points.size()];
        double[] frequencies = new double[deaths.length];
        int i = 0;
        for (SocietalRisk.FnPoint point : points) {
            deaths[i] = point.n();
            frequencies[i++] = point.frequency();
        }
        return new FnCurve(shared(deaths), frequencies);
    }

    private static double[] shared(double[] deaths) {
        double[] usual = usualDeaths;
        if (deaths.length <= usual.length && Arrays.equals(deaths, 0, deaths.length, usual, 0, deaths.length)) {
            return usual;
        }
        usualDeaths = deaths;
        return deaths;
    }

    @Override
    public SocietalRisk.FnPoint get(int index) {
        return new SocietalRisk.FnPoint(deaths[index], frequencies[index]);
    }

    @Override
    public int size() {
        return frequencies.length;
    }

    double frequencyOfAtLeast(double n) {
        for (int i = 0; i < frequencies.length; i++) {
            if (deaths[i] >= n) {
                return deaths[i] == n || i == 0 || frequencies[i - 1] == 0 ? frequencies[i] : frequencies[i - 1];
            }
        }
        return 0;
    }

    FnCurve plus(FnCurve other) {
        if (size() < other.size()) {
            return other.plus(this);
        }
        double[] sums = frequencies.clone();
        for (int i = 0; i < other.frequencies.length; i++) {
            sums[i] += other.frequencies[i];
        }
        return new FnCurve(deaths, sums);
    }

    FnCurve times(double factor) {
        double[] products = new double[frequencies.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = frequencies[i] * factor;
        }
        return new FnCurve(deaths, products);
    }
}

package org.isopleth.risk.internal.polar;

/** Collects what lies in each bin between two radii. Bearings are in bins. */
final class Band {
    private final int bins;
    private double[] rises;
    private double total;

    /** Of the terms, whatever their signs. */
    private double size;

    Band(int bins) {
        this.bins = bins;
    }

    /** So much in every bin. */
    void addEvenly(double amount) {
        total += bins * amount;
        size += Math.abs(amount);
    }

    /** So much in each bin from the bearing to the end of the turn. An outline's other edges make up for that end. */
    void addFrom(double bearing, double amount) {
        rise(bearing, amount);
        total += (bins - bearing) * amount;
    }

    /** So much in all, about the bearing. */
    void addAt(double bearing, double amount) {
        rise(bearing - 0.5, amount);
        rise(bearing + 0.5, -amount);
        total += amount;
    }

    private void rise(double bearing, double amount) {
        if (rises == null) {
            rises = new double[bins];
        }
        int whole = (int) (bearing + bins);
        double share = bearing + bins - whole;
        int bin = whole % bins;
        rises[bin] += (1 - share) * amount;
        rises[bin + 1 == bins ? 0 : bin + 1] += share * amount;
        size += Math.abs(amount);
    }

    Steps finish() {
        double noise = Steps.ROUNDING * size;
        if (total <= noise * bins) {
            return Steps.even(bins, 0);
        }
        return rises == null ? Steps.even(bins, total) : Steps.ofRises(rises, total, noise);
    }
}

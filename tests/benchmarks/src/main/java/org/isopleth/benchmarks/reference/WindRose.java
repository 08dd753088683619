package org.isopleth.benchmarks.reference;

import java.util.List;

/** A weather class's share of the year, by the direction that the wind blows to: radians anticlockwise from east. */
final class WindRose {
    private final double[] shares;
    private final double[] before;

    WindRose(List<Double> from) {
        shares = from.stream().mapToDouble(Double::doubleValue).toArray();
        before = new double[shares.length + 1];
        for (int sector = 0; sector < shares.length; sector++) {
            before[sector + 1] = before[sector] + shares[sector];
        }
    }

    /** Of the headings within a width about the middle one. */
    double share(double heading, double width) {
        return upTo(heading - width / 2) - upTo(heading + width / 2);
    }

    /** Sectors count clockwise from the north wind, which heads south, so this falls as the heading grows. */
    private double upTo(double heading) {
        double sectors = (1.5 * Math.PI - heading) / (2 * Math.PI) * shares.length + 0.5;
        int whole = (int) Math.floor(sectors);
        int sector = Math.floorMod(whole, shares.length);
        return Math.floorDiv(whole, shares.length) * before[shares.length]
                + before[sector]
                + (sectors - whole) * shares[sector];
    }
}

package org.isopleth.dispersion.internal;

import java.util.Arrays;

/**
 * Places along the wind, evenly spaced within one scale of the release and ever wider apart beyond.
 *
 * @param growth of the spacing from one place to the next, far out
 */
record Stations(double scale, double growth) {

    /** The place at an index, or between two. */
    double x(double index) {
        double grown = Math.exp(index * growth);
        return scale * (grown - 1 / grown) / 2;
    }

    /** The inverse of {@link #x}. */
    double position(double x) {
        double scaled = Math.abs(x) / scale;
        return Math.copySign(Math.log(scaled + Math.sqrt(scaled * scaled + 1)), x) / growth;
    }

    /** The index of the last place that is not beyond x. */
    int before(double x) {
        return (int) Math.floor(position(x));
    }

    /** The places from the last one upwind of all the parcels to the first one downwind of them. */
    double[] covering(Parcels parcels) {
        int first = before(Math.min(0, parcels.minX()));
        double[] places = new double[before(Math.max(0, parcels.maxX())) + 2 - first];
        Arrays.setAll(places, i -> x(first + i));
        return places;
    }
}

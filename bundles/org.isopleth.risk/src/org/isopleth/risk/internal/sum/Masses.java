package org.isopleth.risk.internal.sum;

import org.isopleth.risk.internal.polar.Mesh;

/** The masses for which blasts are computed. Charges are rounded to them, so that they come down to few. */
final class Masses {
    /** Steps in a doubling. Rounding moves a blast's radius by up to 2 %. */
    private static final int STEPS = 6;

    /** The most steps that a coarse accident takes as one. */
    private static final int WIDEST = 3;

    private Masses() {}

    static int step(double mass, Mesh mesh, int coarseness) {
        int stride = Math.min(WIDEST, coarseness);
        return stride * (int) Math.rint(Math.log(mass) * perLogarithm(mesh) / stride);
    }

    static double of(int step, Mesh mesh) {
        return Math.exp(step / perLogarithm(mesh));
    }

    static double rounded(double mass, Mesh mesh) {
        return of(step(mass, mesh, 1), mesh);
    }

    private static double perLogarithm(Mesh mesh) {
        return STEPS * mesh.resolution() / Math.log(2);
    }
}

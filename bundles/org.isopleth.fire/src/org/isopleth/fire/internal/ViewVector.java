package org.isopleth.fire.internal;

import org.isopleth.api.field.Vector3;

/** Sums Lambert's integral around outlines. Its component along a gauge's normal is the flux on that gauge. */
final class ViewVector {
    /** The squared tangent of the widest angle that needs no halving. */
    private static final double NARROW = 0.17;
    /** Keeps the angle defined for an eye on an edge. */
    private static final double NOT_QUITE_IN_LINE = 1e-100;

    private final Vector3 eye;
    private double x;
    private double y;
    private double z;

    ViewVector(Vector3 eye) {
        this.eye = eye;
    }

    /** Adds an edge of an outline that runs anticlockwise, as the eye sees it, around a surface of that power. */
    void addEdge(Vector3 from, Vector3 to, double power) {
        if (power == 0) {
            return;
        }
        double ax = from.x() - eye.x();
        double ay = from.y() - eye.y();
        double az = from.z() - eye.z();
        double bx = to.x() - eye.x();
        double by = to.y() - eye.y();
        double bz = to.z() - eye.z();
        double crossX = by * az - bz * ay;
        double crossY = bz * ax - bx * az;
        double crossZ = bx * ay - by * ax;
        double weight = power
                * angleOverCross(ax * bx + ay * by + az * bz, crossX * crossX + crossY * crossY + crossZ * crossZ);
        x += weight * crossX;
        y += weight * crossY;
        z += weight * crossZ;
    }

    Vector3 sum() {
        return new Vector3(x, y, z).times(1 / (2 * Math.PI));
    }

    /**
     * The angle between two vectors over the length of their cross product. It halves the angle until Pade's form of
     * the arc tangent is good to 1e-4, which for most edges it is at once.
     */
    static double angleOverCross(double dot, double squaredCross) {
        double square = dot * dot;
        return dot > 0 && squaredCross < NARROW * square ? narrow(dot, square, squaredCross) : wide(dot, squaredCross);
    }

    private static double wide(double dot, double squaredCross) {
        double opposite = squaredCross + NOT_QUITE_IN_LINE;
        double adjacent = dot;
        double parts = 1;
        do {
            adjacent += Math.sqrt(opposite + adjacent * adjacent);
            parts *= 2;
        } while (opposite > NARROW * adjacent * adjacent);
        return parts * narrow(adjacent, adjacent * adjacent, opposite);
    }

    private static double narrow(double dot, double squaredDot, double squaredCross) {
        return (squaredDot + 4.0 / 15 * squaredCross) / ((squaredDot + 0.6 * squaredCross) * dot);
    }
}

package org.isopleth.fire.internal;

import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.Vector3;

/**
 * A flame's shape: a cut cone, perhaps sheared and stretched, that is even about the wind's vertical plane.
 *
 * @param base the centre of the first end
 * @param tip the centre of the other
 * @param across lies in the ends and in the wind's plane; its length is the ends' stretch that way
 */
record Frustum(Vector3 base, Vector3 tip, Vector3 across, double baseRadius, double tipRadius) {
    /** With round ends that are square to the axis. */
    static Frustum right(Vector3 base, Vector3 tip, double baseRadius, double tipRadius) {
        Vector3 axis = tip.minus(base);
        return new Frustum(
                base, tip, new Vector3(axis.z(), 0, -axis.x()).times(1 / axis.length()), baseRadius, tipRadius);
    }

    Vector3 axis() {
        return tip.minus(base);
    }

    /** @param along from zero at the base to one at the tip */
    Vector3 centre(double along) {
        return base.plus(axis().times(along));
    }

    double radius(double along) {
        return baseRadius + along * (tipRadius - baseRadius);
    }

    /** The rectangle on the ground that it stands over. */
    Bounds shadow() {
        double spread = Math.abs(across.x());
        return new Bounds(
                Math.min(base.x() - spread * baseRadius, tip.x() - spread * tipRadius),
                Math.max(base.x() + spread * baseRadius, tip.x() + spread * tipRadius),
                Math.max(baseRadius, tipRadius));
    }

    /** The height of its lowest point. */
    double lowest() {
        double dip = Math.abs(across.z());
        return Math.min(base.z() - dip * baseRadius, tip.z() - dip * tipRadius);
    }

    double highest() {
        double dip = Math.abs(across.z());
        return Math.max(base.z() + dip * baseRadius, tip.z() + dip * tipRadius);
    }

    /** An area that its outline exceeds from no side. */
    double greatestSilhouette() {
        double widest = Math.max(baseRadius, tipRadius);
        return across.length() * (Math.PI * widest * widest + axis().length() * (baseRadius + tipRadius));
    }

    /** Of side and ends, if the frustum is right. */
    double area() {
        double slant = Math.hypot(axis().length(), tipRadius - baseRadius);
        return Math.PI * (baseRadius * baseRadius + tipRadius * tipRadius + (baseRadius + tipRadius) * slant);
    }
}

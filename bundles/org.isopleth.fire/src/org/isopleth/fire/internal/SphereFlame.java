package org.isopleth.fire.internal;

import java.util.Optional;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.Radiator;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.field.Vector3;

/**
 * A radiating sphere above the release.
 *
 * @param height of its centre
 * @param power of its surface, W/m2
 */
record SphereFlame(double radius, double height, double power, Atmosphere air) implements Radiator, GroundField {
    Effect.Heat burningFor(double duration) {
        return new Effect.Heat(this, new Disc(radius), duration, Optional.of(this));
    }

    @Override
    public double at(double x, double y) {
        return greatestFlux(new Vector3(x, y, FlameFlux.HEIGHT));
    }

    @Override
    public boolean isEven() {
        return true;
    }

    @Override
    public Bounds above(double level) {
        if (at(0, 0) <= level) {
            return Bounds.EMPTY;
        }
        double tolerance = 1e-6 * radius;
        double beyond = 2 * radius * Math.sqrt(power / level);
        double reach = new BrentSolver(1e-12, tolerance, 0).solve(500, x -> at(x, 0) - level, 0, beyond);
        return Bounds.around(0, reach * (1 + 1e-9) + 2 * tolerance);
    }

    @Override
    public double greatestFlux(Vector3 point) {
        double distance = toCentre(point).length();
        return distance <= radius
                ? power
                : power * radius * radius / (distance * distance) * air.transmissivity(distance - radius);
    }

    @Override
    public double flux(Vector3 point, Vector3 normal) {
        double distance = toCentre(point).length();
        if (distance <= radius) {
            return power;
        }
        double cosine = toCentre(point).dot(normal) / (distance * normal.length());
        return power * viewFactor(radius / distance, cosine) * air.transmissivity(distance - radius);
    }

    private Vector3 toCentre(Vector3 point) {
        return new Vector3(0, 0, height).minus(point);
    }

    /**
     * @param size radius over distance
     * @param cosine of the angle between the gauge's normal and the way to the centre
     */
    private static double viewFactor(double size, double cosine) {
        if (Math.abs(cosine) >= size) {
            return size * size * Math.max(0, cosine);
        }
        // The gauge's plane cuts the sphere.
        double tangent = Math.sqrt(1 - size * size);
        double chord = Math.sqrt(size * size - cosine * cosine);
        double disc = size * size * cosine * Math.atan2(chord, -tangent * cosine);
        return Math.max(0, disc - tangent * chord + Math.atan2(chord, tangent)) / Math.PI;
    }

    /** The ground that the ball covers as it grows, before it lifts. */
    private record Disc(double radius) implements GroundField {
        @Override
        public double at(double x, double y) {
            return x * x + y * y <= radius * radius ? 1 : 0;
        }

        @Override
        public boolean isEven() {
            return true;
        }

        @Override
        public Bounds above(double level) {
            return level > 1 ? Bounds.EMPTY : Bounds.around(0, radius);
        }
    }
}

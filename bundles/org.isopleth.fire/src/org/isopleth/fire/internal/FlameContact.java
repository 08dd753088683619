package org.isopleth.fire.internal;

import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.field.Vector3;

/** One where some part of a standing person is inside a frustum. */
final class FlameContact implements GroundField {
    private static final double PERSON_HEIGHT = 1.8;

    private final Frustum shape;
    private final Vector3 axis;
    private final double determinant;
    private final Bounds bounds;

    FlameContact(Frustum shape) {
        this.shape = shape;
        axis = shape.axis();
        determinant = axis.z() * shape.across().x() - axis.x() * shape.across().z();
        bounds = lowPart();
    }

    @Override
    public double at(double x, double y) {
        if (!bounds.contains(x, y)) {
            return 0;
        }
        // The person is a line in the frustum's own coordinates: along = a0 + a1 z, across = c0 + c1 z.
        double dx = x - shape.base().x();
        double dz = -shape.base().z();
        double a1 = shape.across().x() / determinant;
        double a0 = a1 * dz - shape.across().z() * dx / determinant;
        double c1 = -axis.x() / determinant;
        double c0 = c1 * dz + axis.z() * dx / determinant;
        Span heights = new Span(0, PERSON_HEIGHT).whereNotNegative(a0, a1).whereNotNegative(1 - a0, -a1);
        if (heights.isEmpty()) {
            return 0;
        }
        double r0 = shape.radius(a0);
        double r1 = (shape.tipRadius() - shape.baseRadius()) * a1;
        // The section's half width, squared, is a parabola in z.
        double square = r1 * r1 - c1 * c1;
        double linear = 2 * (r0 * r1 - c0 * c1);
        double widest;
        if (square < 0) {
            widest = Math.max(heights.from(), Math.min(heights.to(), -linear / (2 * square)));
        } else {
            widest = square * (heights.from() + heights.to()) + linear > 0 ? heights.to() : heights.from();
        }
        return y * y <= (square * widest + linear) * widest + r0 * r0 - c0 * c0 ? 1 : 0;
    }

    @Override
    public Bounds above(double level) {
        return level > 1 ? Bounds.EMPTY : bounds;
    }

    @Override
    public boolean isEven() {
        return true;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FlameContact contact && shape.equals(contact.shape);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }

    private Bounds lowPart() {
        double dip = Math.abs(shape.across().z());
        double atBase = PERSON_HEIGHT - shape.base().z() + dip * shape.baseRadius();
        double atTip = PERSON_HEIGHT - shape.tip().z() + dip * shape.tipRadius();
        Span low = new Span(0, 1).whereNotNegative(atBase, atTip - atBase);
        if (low.isEmpty()) {
            return Bounds.EMPTY;
        }
        double first = shape.centre(low.from()).x();
        double last = shape.centre(low.to()).x();
        double firstRadius = shape.radius(low.from());
        double lastRadius = shape.radius(low.to());
        double spread = Math.abs(shape.across().x());
        return new Bounds(
                Math.min(first - spread * firstRadius, last - spread * lastRadius),
                Math.max(first + spread * firstRadius, last + spread * lastRadius),
                Math.max(firstRadius, lastRadius));
    }

    private record Span(double from, double to) {
        /** The part where a straight line is zero or more. */
        Span whereNotNegative(double intercept, double slope) {
            if (slope == 0) {
                return intercept >= 0 ? this : new Span(1, 0);
            }
            double root = -intercept / slope;
            return slope > 0 ? new Span(Math.max(from, root), to) : new Span(from, Math.min(to, root));
        }

        boolean isEmpty() {
            return from > to;
        }
    }
}

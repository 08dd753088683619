package org.isopleth.api.field;

/** A rectangle along the wind, even about its axis. */
public record Bounds(double minX, double maxX, double halfWidth) {
    public static final Bounds EMPTY = new Bounds(0, 0, 0);

    public static Bounds around(double x, double radius) {
        return new Bounds(x - radius, x + radius, radius);
    }

    public boolean isEmpty() {
        return maxX <= minX || halfWidth <= 0;
    }

    public boolean contains(double x, double y) {
        return x >= minX && x <= maxX && Math.abs(y) <= halfWidth && !isEmpty();
    }

    /** The distance from the release to the furthest corner. */
    public double reach() {
        double furthest = Math.max(-minX, maxX);
        return isEmpty() ? 0 : Math.sqrt(furthest * furthest + halfWidth * halfWidth);
    }

    public Bounds union(Bounds other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Bounds(Math.min(minX, other.minX), Math.max(maxX, other.maxX), Math.max(halfWidth, other.halfWidth));
    }
}

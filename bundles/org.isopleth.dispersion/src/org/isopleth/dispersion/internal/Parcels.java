package org.isopleth.dispersion.internal;

/** A cloud at one time, as a sum of parcels. Each is the mass of one emission that lies between two ages. */
final class Parcels {
    private final Shape[] shapes;
    private final double[] masses;
    private int count;
    private double minX = Double.POSITIVE_INFINITY;
    private double maxX = Double.NEGATIVE_INFINITY;

    Parcels(int most) {
        shapes = new Shape[most];
        masses = new double[most];
    }

    void add(Shape shape, double mass) {
        shapes[count] = shape;
        masses[count++] = mass;
        if (shape.minX() < minX) {
            minX = shape.minX();
        }
        if (shape.maxX() > maxX) {
            maxX = shape.maxX();
        }
    }

    int count() {
        return count;
    }

    Shape shape(int index) {
        return shapes[index];
    }

    double mass(int index) {
        return masses[index];
    }

    /** What the parcels' peaks would add up to if they all lay at one point. */
    double mostMoleFraction() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += masses[i] * shapes[i].mostAlong() * shapes[i].peak();
        }
        return sum;
    }

    /** Infinite if there are none. */
    double minX() {
        return minX;
    }

    double maxX() {
        return maxX;
    }
}

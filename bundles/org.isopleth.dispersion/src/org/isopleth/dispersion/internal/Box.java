package org.isopleth.dispersion.internal;

/**
 * The size and motion of the uniform box that stands for a cloud. One box serves plume and puff: its length blends
 * the distance covered while the source runs with its own spread.
 *
 * @param contact from zero, clear of the ground, to one, lying on it
 * @param meanHeight of its mass
 * @param wind that carries it
 * @param speed its own, along the wind
 * @param slumping how fast gravity pushes out its edge
 * @param spreading the same, with the push of a jet that has hit the ground
 * @param compactness from zero, for a steady plume, to one, for a puff
 * @param volume of the whole
 */
record Box(
        double halfWidth,
        double halfLength,
        double depth,
        double contact,
        double meanHeight,
        double wind,
        double speed,
        double slumping,
        double spreading,
        double compactness,
        double volume) {

    private static final double FRONT_FROUDE_NUMBER = 1.15;
    /** A cloud on the ground moves with the wind at this share of its mean height, after van Ulden. */
    private static final double ADVECTION_HEIGHT = 0.6;
    /** The axis's height, in depths, above which the ground reflects next to nothing. */
    private static final double CLEARANCE = 0.7;

    /**
     * All that sets a box but its depth.
     *
     * @param gravity reduced: positive if the cloud is denser than air
     * @param rise its vertical speed
     *
     * @param profilePower of height, in the profile that the cloud has on the ground
     */
    record Setting(Atmosphere air, Element element, double gravity, double rise, Inlet inlet, double profilePower) {

        /** Of the profile on the ground: exact for the powers 1 and 2, and within 1 % between them. */
        double depthPerMeanHeight() {
            return 1 + (Math.PI - 2) * (1 - 1 / profilePower);
        }

        Box withDepth(double depth) {
            double sunk = Math.max(0, 1 - element.height() / (CLEARANCE * depth));
            double contact = sunk * sunk * (3 - 2 * sunk);
            double meanHeight =
                    contact > 0 ? norm(element.height(), contact * depth / depthPerMeanHeight()) : element.height();
            double wind = air.windAt(meanHeight * (1 - contact * (1 - ADVECTION_HEIGHT)));
            // As in DEGADIS, the wind takes up a pool's vapour at its own speed.
            double carried = inlet.poolRadius() > 0 ? element.mass() : element.air();
            double speed = (wind * carried + element.forward()) / element.mass();

            double friction = air.frictionVelocity();
            double head = Math.max(0, gravity) * depth;
            // Eddies break up a front that is no faster than they are.
            double slumping = contact * FRONT_FROUDE_NUMBER * Math.sqrt(head) * head / (head + friction * friction);
            double outward = element.outward() / element.mass();
            double squared = slumping * slumping + outward * outward;
            double spreading = Math.sqrt(squared);

            // A front that outruns the wind carries the flow away on all four sides.
            double radial = spreading > 0 ? 4 * spreading * squared / (squared + speed * speed) : 0;
            double passage =
                    inlet.duration() * Math.sqrt(speed * speed + rise * rise + radial * radial + friction * friction);

            double halfWidth = Math.max(element.halfWidth(), depth / (2 - contact));
            double halfLength = norm(halfWidth, Math.sqrt(Math.PI / 2) * element.shearSpread());
            // The cubic norm follows the error function of a spreading slug within 3 %.
            double own = 8 * halfLength * halfLength * halfLength;
            double cubed = own + passage * passage * passage;
            return new Box(
                    halfWidth,
                    halfLength,
                    depth,
                    contact,
                    meanHeight,
                    wind,
                    speed,
                    slumping,
                    spreading,
                    own / cubed,
                    2 * halfWidth * depth * Octaves.cbrt(cubed));
        }
    }

    /** Several times as fast as {@link Math#hypot}, whose care for overflow is not needed. */
    static double norm(double a, double b) {
        return Math.sqrt(a * a + b * b);
    }
}

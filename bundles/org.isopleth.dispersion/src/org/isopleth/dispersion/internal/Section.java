package org.isopleth.dispersion.internal;

/**
 * A piece of cloud at one age. Sizes are those of the uniform box that has its peak concentration and its mass.
 *
 * @param height of its axis
 * @param flatHalfWidth the part of the half-width that is level: made by the pool, a burst or slumping
 * @param shearSpread the standard deviation along the wind that shear has added
 * @param depth before the ground reflects it
 * @param contact from zero, clear of the ground, to one, lying on it
 * @param profilePower s in its profile exp(-|z|^s)
 * @param moleFraction the peak
 * @param volume m3 per kilogram of the substance, at the peak
 */
record Section(
        double age,
        double x,
        double height,
        double halfWidth,
        double flatHalfWidth,
        double shearSpread,
        double depth,
        double contact,
        double profilePower,
        double moleFraction,
        double volume) {

    /** The section at an age between this one's and the next one's. */
    Section towards(Section next, double at) {
        double share = (at - age) / (next.age - age);
        return new Section(
                at,
                between(x, next.x, share),
                between(height, next.height, share),
                between(halfWidth, next.halfWidth, share),
                between(flatHalfWidth, next.flatHalfWidth, share),
                between(shearSpread, next.shearSpread, share),
                between(depth, next.depth, share),
                between(contact, next.contact, share),
                between(profilePower, next.profilePower, share),
                1 / between(1 / moleFraction, 1 / next.moleFraction, share),
                between(volume, next.volume, share));
    }

    /** The section on the way to the next one at which the peak falls to a mole fraction; this one if it is below. */
    Section dilutedTo(double lower, Section next) {
        if (moleFraction <= lower) {
            return this;
        }
        double share = (1 / lower - 1 / moleFraction) / (1 / next.moleFraction - 1 / moleFraction);
        return towards(next, between(age, next.age, share));
    }

    private static double between(double from, double to, double share) {
        return from + share * (to - from);
    }
}

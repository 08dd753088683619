package org.isopleth.api.field;

/**
 * A quantity where people stand, which fades with distance.
 *
 * <p>The summation reads each field at about a thousand points, so a value should cost well under a microsecond. A
 * costly model computes a table once and interpolates. Fields that are equal by value may be read only once.
 */
public interface GroundField {
    double at(double x, double y);

    /** A close-fitting rectangle outside which the quantity is below the level, which is above zero. */
    Bounds above(double level);

    /** Whether it is the same on both sides of the wind's axis, so that only one need be read. */
    default boolean isEven() {
        return false;
    }
}

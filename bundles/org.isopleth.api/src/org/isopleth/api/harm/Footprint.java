package org.isopleth.api.harm;

import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;

/** The harm that one effect does, in wind-aligned coordinates. As cheap to read as a {@link GroundField}. */
public interface Footprint {
    Footprint NONE = new Footprint() {
        @Override
        public Bounds bounds() {
            return Bounds.EMPTY;
        }

        @Override
        public Harm at(double x, double y) {
            return Harm.NONE;
        }
    };

    /** A close-fitting rectangle outside which nobody is harmed. */
    Bounds bounds();

    Harm at(double x, double y);

    /** Whether it is the same on both sides of the wind's axis, so that only one need be read. */
    default boolean isEven() {
        return false;
    }
}

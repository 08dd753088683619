package org.isopleth.frequency;

import org.isopleth.model.value.Quantity;

/** The samples of a study's uncertain values. */
public interface Draws {
    int count();

    /**
     * In SI units, and not to be changed.
     *
     * @param uncertain the very object that the study holds: two that are written alike are drawn apart
     */
    double[] of(Quantity uncertain);
}

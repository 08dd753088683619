package org.isopleth.analysis.internal.plan;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.analysis.internal.Place;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;

/**
 * A value that a study gives as a distribution.
 *
 * @param name unique in the study, such as "tank/rupture: frequency"
 */
public record UncertainValue(String name, Place place, EObject element, EAttribute feature, Quantity quantity) {
    public Distribution distribution() {
        return quantity.distribution().orElseThrow();
    }

    /** The name of its draw, which is its own unless it shares one. */
    public String draw() {
        return distribution().draw().orElse(name);
    }
}

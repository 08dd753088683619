package org.isopleth.risk.internal.sum;

import org.isopleth.risk.internal.polar.Convolution;
import org.isopleth.risk.internal.polar.Mesh;

/** What one thread needs in order to sum the accidents at one place. */
record Workspace(Surroundings surroundings, FootprintCache footprints, PointRings pointRings, Convolution scratch) {
    Workspace(Surroundings surroundings, FootprintCache footprints) {
        this(
                surroundings,
                footprints,
                new PointRings(footprints),
                new Convolution(surroundings.index().site().mesh().bins()));
    }

    Site site() {
        return surroundings.index().site();
    }

    Mesh mesh() {
        return site().mesh();
    }
}

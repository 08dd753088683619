package org.isopleth.benchmarks.targets;

import org.isopleth.benchmarks.studies.Railway;
import org.isopleth.benchmarks.studies.Refinery;

/**
 * The studies at a share of the sizes that the targets are set for.
 *
 * @param share of the places and of the line's length
 */
record Sizes(double share) {
    /** The targets are for two cores, however many there are. */
    static final int THREADS = 2;

    Refinery refinery() {
        return Refinery.FULL.withPlaces(scaled(Refinery.FULL.places()));
    }

    Railway railway() {
        return new Railway(scaled(Railway.FULL.kilometres()), Railway.FULL.seed());
    }

    Table table() {
        return new Table(share == 1);
    }

    /** A multiple of ten, so that it has a tenth. */
    private int scaled(int full) {
        return 10 * (int) Math.max(1, Math.round(share * full / 10));
    }
}

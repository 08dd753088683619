package org.isopleth.risk.rerun;

import java.util.Optional;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Consequence;

/** The physics of one path of a plan, for a summation that may reuse sums from earlier plans. */
public interface PathPhysics {
    /** Equal for two paths, of any plans, only if they give equal answers to all questions. It should hash quickly. */
    Object inputs();

    /** For the questions of one sum. */
    Reading open();

    /** Whether the study is too large to keep its physics, so that equipment should read it in passing. */
    default boolean isPassing() {
        return false;
    }

    /**
     * For the questions of one sum, with physics that lasts only as long as the reading.
     *
     * @param beside another such reading, whose physics it shares
     */
    default Reading openInPassing(Optional<Reading> beside) {
        return open();
    }

    /**
     * Hears that the results rest on a reading, or that it failed. Called from many threads.
     *
     * @param basis of this path, or of an earlier one with equal inputs
     */
    void restsOn(Basis basis);

    /** What a path remembers of the questions of one sum. It is kept for as long as that sum is. */
    interface Basis {
        /** Roughly, the memory that it has taken to remember. */
        long bytes();
    }

    /** Answers as the path does. */
    interface Reading extends Basis {
        Consequence consequence();

        /** Only for a path that asks whether a cloud ignites. */
        CloudIgnition.Clouds cloud();

        /** What is to be kept, once nothing more will be read of it or of its footprints. */
        default Basis settle() {
            return this;
        }
    }
}

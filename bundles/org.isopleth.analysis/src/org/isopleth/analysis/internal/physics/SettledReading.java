package org.isopleth.analysis.internal.physics;

import java.util.Map;
import org.isopleth.risk.rerun.PathPhysics;

/**
 * What a sum rests on, once its physics has been dropped.
 *
 * @param notes by the id of the model
 * @param asked whether the leaf's models were asked at all
 * @param acted whether they ever said that something happens
 */
record SettledReading(Leaf leaf, Map<String, Notes> notes, boolean asked, boolean acted) implements PathPhysics.Basis {
    private static final int BYTES_FOR_EACH_MODEL = 500;

    @Override
    public long bytes() {
        return BYTES_FOR_EACH_MODEL * (1L + notes.size());
    }
}

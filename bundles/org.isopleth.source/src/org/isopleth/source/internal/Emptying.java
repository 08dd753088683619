package org.isopleth.source.internal;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopleth.api.source.Release;

/**
 * The flows from a vessel at the stages of its emptying, each found on first use. Of the weather they need only the
 * air's pressure, so all classes can share them.
 */
final class Emptying {
    /** The vessel's progress. Close at the start, so that the first span keeps nearly the peak rate. */
    private static final double[] PROGRESS = {0, 0.04, 0.14, 0.28, 0.44, 0.6, 0.74, 0.86, 0.94, 0.985, 1};

    static final int LAST = PROGRESS.length - 1;

    /** @param releasedShare of the inventory, by then */
    record Stage(Outflow flow, double releasedShare) {}

    private final Release release;
    private final Outlet outlet;
    private final Vessel vessel;
    private final AtomicReferenceArray<Stage> stages = new AtomicReferenceArray<>(PROGRESS.length);

    Emptying(Release release, Outlet outlet) {
        this.release = release;
        this.outlet = outlet;
        vessel = Vessel.of(release, outlet.airPressure());
    }

    boolean isOf(Release otherRelease, Outlet otherOutlet) {
        return release.equals(otherRelease) && outlet.equals(otherOutlet);
    }

    Stage stage(int index) {
        Stage stage = stages.get(index);
        if (stage == null) {
            stage = new Stage(outlet.from(vessel.contents(PROGRESS[index])), vessel.releasedShare(PROGRESS[index]));
            stages.set(index, stage);
        }
        return stage;
    }
}

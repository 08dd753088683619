package org.isopleth.ui.results.internal;

import org.isopleth.ui.RunState;

/**
 * The content of a view of results.
 *
 * @param <T> what it makes of a run
 */
public interface ResultPane<T> {
    /** Off the UI thread. */
    T prepare(RunState.Run run);

    void show(T prepared);

    /** Whether it shows bands alone, so that it keeps the last ones until there are new ones. */
    default boolean showsBands() {
        return false;
    }

    /** Greys what it shows, and says why, unless that is current. */
    void mark(Standing standing);
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.function.Supplier;

/**
 * Work for one thread.
 *
 * @param surroundings made when the task starts, unless several tasks share them
 * @param passing whether its physics and its paths' fine tables are dropped when it ends
 */
record Task(
        int origin,
        Station station,
        List<Job> jobs,
        Supplier<Surroundings> surroundings,
        Supplier<FootprintCache> footprints,
        boolean passing) {}

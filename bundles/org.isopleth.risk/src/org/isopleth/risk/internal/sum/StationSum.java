package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.polar.RiskTable;

/**
 * All that one station adds to the totals.
 *
 * @param order its place among the stations of the whole plan
 * @param tasks the terms of each
 * @param table of all its terms together
 */
record StationSum(int order, int origin, Station station, List<List<Term>> tasks, Optional<RiskTable> table) {
    void addTo(Totals totals) {
        for (List<Term> terms : tasks) {
            totals.add(origin, station, terms);
            totals.addReceptors(terms);
        }
        table.ifPresent(whole -> totals.addTable(station, whole));
    }
}

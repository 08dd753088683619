package org.isopleth.risk.rerun;

import java.util.List;
import org.isopleth.risk.Progress;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.band.CountedContours;
import org.isopleth.risk.internal.band.ReweightedMap;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;

/**
 * Contours of order statistics of the risk over samples, taken point by point.
 *
 * @param ranks from 0, the least of the samples. Each method gives a list of contours for each
 */
public record RankedContours(Plan plan, List<Integer> ranks, int threads, Progress progress) {

    /**
     * For samples that only weight the contributions anew.
     *
     * @param groupOf each contribution
     * @param factors by group and sample, on the frequencies of the results
     */
    public List<List<Contour>> reweighted(RiskResults risk, int[] groupOf, double[][] factors) {
        ReweightedMap map = new ReweightedMap((RiskField) risk.map(), groupOf, factors);
        try (Workers workers = new Workers(threads, progress)) {
            return ranks.stream().map(rank -> map.contours(plan, rank, workers)).toList();
        }
    }

    /** @param samples the contours of each, which no grid has clipped */
    public List<List<Contour>> counted(List<List<Contour>> samples) {
        try (Workers workers = new Workers(threads, progress)) {
            return ranks.stream()
                    .map(rank -> CountedContours.of(plan, samples, rank, workers))
                    .toList();
        }
    }
}

package org.isopleth.analysis.internal.sampling;

import java.util.List;
import org.isopleth.analysis.result.Verdict;

/**
 * The results of one sample.
 *
 * @param fn the frequencies of its F-N curve, whose numbers of deaths are those of every other sample
 * @param criteria one for each of the study's
 */
record Sample(double[] receptorRisks, double expectedFatalities, double[] fn, List<Verdicts> criteria) {
    /** In the order of a judgement's. */
    record Verdicts(List<Verdict> receptors, List<Verdict> curves) {}
}

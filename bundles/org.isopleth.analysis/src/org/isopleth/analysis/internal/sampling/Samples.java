package org.isopleth.analysis.internal.sampling;

import java.util.List;
import org.isopleth.analysis.result.Warning;
import org.isopleth.risk.result.Contour;

/**
 * The results of all samples.
 *
 * @param deaths the numbers of the longest F-N curve
 * @param contours for each percentile
 * @param warnings those that the plain run did not raise
 */
record Samples(List<Sample> each, List<Double> deaths, List<List<Contour>> contours, List<Warning> warnings) {}

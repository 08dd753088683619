package org.isopleth.analysis.result;

import java.util.List;
import java.util.Optional;
import org.isopleth.risk.result.Contour;

/**
 * How sure a study's results are, from samples of its uncertain inputs.
 *
 * @param rerun whether each sample was a run of its own, and not the plain run with other weights
 * @param inputs in order of line
 * @param receptors the individual risk at each of the plan's receptors
 * @param fn at every number of deaths that any sample's curve has, rising
 * @param contours one set for each of the {@link #PERCENTILES}, in that order
 * @param criteria one for each of the assessment's judgements
 * @param noise the rank correlation that chance alone can give an input
 */
public record Uncertainty(
        int samples,
        int seed,
        boolean rerun,
        List<Input> inputs,
        List<Estimate> receptors,
        Estimate expectedFatalities,
        List<FnBand> fn,
        List<Contours> contours,
        List<Chances> criteria,
        double noise) {

    public static final List<Integer> PERCENTILES = List.of(5, 50, 95);

    public Uncertainty {
        inputs = List.copyOf(inputs);
        receptors = List.copyOf(receptors);
        fn = List.copyOf(fn);
        contours = List.copyOf(contours);
        criteria = List.copyOf(criteria);
    }

    /** A figure's mean and percentiles. */
    public record Band(double mean, double p5, double p50, double p95) {}

    /**
     * One value that a study gives as a distribution.
     *
     * @param name such as "tank/rupture: frequency"
     * @param distribution in words, such as "lognormal, median 3e-5 /yr, error-factor 3"
     * @param draw the name under which it shares its draw with others
     * @param unit as the study wrote it; empty for a plain number
     * @param band of the distribution itself, in that unit. The plain results use its mean
     */
    public record Input(String name, int line, String distribution, Optional<String> draw, String unit, Band band) {}

    /**
     * One result over all samples.
     *
     * @param error the standard error of each figure of the band, as plain random sampling would have it
     * @param influences those above the noise, strongest first
     */
    public record Estimate(Band band, Band error, List<Influence> influences) {
        public Estimate {
            influences = List.copyOf(influences);
        }
    }

    /**
     * How closely a result follows an input.
     *
     * @param input its name, or that of the draw which several share
     * @param correlation Spearman's, from -1 to 1. Its square is roughly the input's share of the spread
     */
    public record Influence(String input, double correlation) {}

    /** The frequency of {@code n} or more deaths. */
    public record FnBand(double n, Band frequency) {}

    /**
     * The land where that percentile of the risk, point by point, is at or above each level.
     *
     * @param contours highest level first, without shares
     */
    public record Contours(int percentile, List<Contour> contours) {
        public Contours {
            contours = List.copyOf(contours);
        }
    }

    /**
     * How likely one criterion is to be exceeded.
     *
     * @param receptors one for each of the judgement's receptors
     * @param curves one for each of the judgement's curves. On a route, each sample has its own worst stretch
     * @param anywhere for the worst of all those verdicts in each sample
     */
    public record Chances(String id, List<Chance> receptors, List<Chance> curves, Chance anywhere) {
        public Chances {
            receptors = List.copyOf(receptors);
            curves = List.copyOf(curves);
        }
    }

    /**
     * Shares of the samples.
     *
     * @param unacceptable those in which the verdict is that
     * @param notAcceptable those in which it is tolerable or unacceptable
     */
    public record Chance(double unacceptable, double notAcceptable) {}
}

package org.isopleth.risk.internal.polar;

import java.util.List;

/** A weight, such as a frequency, spread over the directions in which the wind can blow, in equal bins from east. */
public final class Headings {
    /** Weights that many headings share, each with a factor of its own. */
    private static final class Pattern {
        private final double[] weights;
        private final double[] runningSum;
        private volatile Steps steps;

        Pattern(double[] weights) {
            this.weights = weights;
            runningSum = new double[weights.length + 1];
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += weights[i];
                runningSum[i + 1] = sum;
            }
        }
    }

    private final Pattern pattern;
    private final double factor;

    /** Keeps the array. */
    public Headings(double[] weights) {
        this(new Pattern(weights), 1);
    }

    private Headings(Pattern pattern, double factor) {
        this.pattern = pattern;
        this.factor = factor;
    }

    /** @param from the weight of each sector that the wind blows from, clockwise, the first centred on north */
    public static Headings ofRose(List<Double> from, int bins) {
        double[] weights = new double[bins];
        double width = (double) bins / from.size();
        for (int sector = 0; sector < from.size(); sector++) {
            // A north wind heads south, three quarters of a turn from east. One more turn keeps the index positive.
            double start = Math.rint((1.75 * bins - (sector + 0.5) * width) * 1e6) / 1e6;
            double end = Math.rint((1.75 * bins - (sector - 0.5) * width) * 1e6) / 1e6;
            for (int bin = (int) start; bin < end; bin++) {
                double overlap = Math.min(end, bin + 1) - Math.max(start, bin);
                weights[bin % bins] += from.get(sector) * overlap / (end - start);
            }
        }
        return new Headings(weights);
    }

    public int bins() {
        return pattern.weights.length;
    }

    public double weight(int bin) {
        return factor * pattern.weights[bin];
    }

    /** The weight that a whole turn would have, were it all like this heading, which is within the first turn. */
    public double perTurn(double heading) {
        return bins() * weight(Math.min((int) (heading / Angles.TURN * bins()), bins() - 1));
    }

    public double total() {
        return factor * pattern.runningSum[bins()];
    }

    public Headings times(double multiple) {
        return new Headings(pattern, factor * multiple);
    }

    /** The other has as many bins. */
    public Headings plus(Headings other) {
        return sum(List.of(this, other));
    }

    /** Of at least one, all with as many bins. */
    public static Headings sum(List<Headings> terms) {
        double[] sum = null;
        Pattern last = terms.get(0).pattern;
        double ofLast = 0;
        for (Headings term : terms) {
            if (term.pattern != last) {
                sum = sum == null ? new double[term.bins()] : sum;
                addTo(sum, ofLast, last.weights);
                last = term.pattern;
                ofLast = 0;
            }
            ofLast += term.factor;
        }
        if (sum == null) {
            return new Headings(last, ofLast);
        }
        addTo(sum, ofLast, last.weights);
        return new Headings(sum);
    }

    private static void addTo(double[] sum, double factor, double[] weights) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * weights[i];
        }
    }

    /** At the edges of fewer, wider bins, whose count divides this one's. */
    public double[] runningSum(int bins) {
        int stride = bins() / bins;
        double[] sums = new double[bins + 1];
        for (int i = 0; i <= bins; i++) {
            sums[i] = factor * pattern.runningSum[i * stride];
        }
        return sums;
    }

    /** In the bins from one up to another. */
    public double within(int from, int to) {
        return factor * (pattern.runningSum[to] - pattern.runningSum[from]);
    }

    /** The mean heading in those bins, which have some weight. */
    public double meanWithin(int from, int to) {
        double moment = 0;
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            moment += pattern.weights[bin] * bin;
            sum += pattern.weights[bin];
        }
        return (moment / sum + 0.5) * (Angles.TURN / bins());
    }

    /** Adds the harm by bearing of a ring that heads each way so often. */
    void turn(Ring ring, Convolution harm) {
        if (pattern.steps == null) {
            pattern.steps = Steps.of(pattern.weights, pattern.runningSum[bins()]);
        }
        harm.addHarmByBearing(pattern.steps, 0, ring, factor);
    }

    /** The sum over all headings of the weight times the ring's harm to a person at the bearing. */
    public double harmAt(Ring ring, double bearing) {
        double sum = 0;
        for (int arc = 0; arc < ring.arcs(); arc++) {
            double harm = ring.value(arc, Ring.Channel.INDIVIDUAL);
            if (harm > 0) {
                sum += harm * between(bearing - ring.end(arc), bearing - ring.start(arc));
            }
        }
        return sum;
    }

    private double between(double from, double to) {
        double start = Angles.withinTurn(from);
        double end = start + (to - from);
        return end <= Angles.TURN ? upTo(end) - upTo(start) : total() - upTo(start) + upTo(end - Angles.TURN);
    }

    private double upTo(double heading) {
        double position = heading * (bins() / Angles.TURN);
        int bin = Math.min((int) position, bins() - 1);
        return factor * (pattern.runningSum[bin] + (position - bin) * pattern.weights[bin]);
    }
}

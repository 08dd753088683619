package org.isopleth.model.internal.distribution;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.special.Erf;

/** The arithmetic of one distribution, in SI units. */
public interface Shape {
    double low();

    double high();

    double mean();

    /** @param share above 0 and below 1 */
    double quantile(double share);

    /** Only a shape with tails can be cut; the ends of the others are checked as any value is. */
    default Shape within(double least, double most) {
        return this;
    }

    /** The share of the uncut shape that lies between its ends. */
    default double mass() {
        return 1;
    }

    /** Every value is as likely as any other. */
    record Uniform(double low, double high) implements Shape {
        @Override
        public double mean() {
            return (low + high) / 2;
        }

        @Override
        public double quantile(double share) {
            return low + share * (high - low);
        }
    }

    /** Every decade is as likely as any other. */
    record LogUniform(double low, double high) implements Shape {
        @Override
        public double mean() {
            return (high - low) / Math.log(high / low);
        }

        @Override
        public double quantile(double share) {
            return low * Math.pow(high / low, share);
        }
    }

    /** The density rises straight to the mode, and falls straight from it. */
    record Triangular(double low, double mode, double high) implements Shape {
        @Override
        public double mean() {
            return (low + mode + high) / 3;
        }

        @Override
        public double quantile(double share) {
            return new TriangularDistribution(null, low, mode, high).inverseCumulativeProbability(share);
        }
    }

    /** Stretched from one end to the other. */
    record Beta(double alpha, double beta, double low, double high) implements Shape {
        @Override
        public double mean() {
            return low + (high - low) * alpha / (alpha + beta);
        }

        @Override
        public double quantile(double share) {
            double accuracy = 1e-12 * alpha / (alpha + beta);
            return low
                    + (high - low)
                            * new BetaDistribution(null, alpha, beta, accuracy).inverseCumulativeProbability(share);
        }
    }

    /** Cut at its ends, and scaled up to a whole. */
    record Normal(double centre, double deviation, double low, double high) implements Shape {
        @Override
        public double mean() {
            return centre + deviation * (density(score(low)) - density(score(high))) / mass();
        }

        @Override
        public double quantile(double share) {
            double below = cumulative(score(low)) + share * mass();
            return Math.max(low, Math.min(high, centre + deviation * Math.sqrt(2) * Erf.erfInv(2 * below - 1)));
        }

        @Override
        public Normal within(double least, double most) {
            return new Normal(centre, deviation, Math.max(low, least), Math.min(high, most));
        }

        @Override
        public double mass() {
            return cumulative(score(high)) - cumulative(score(low));
        }

        private double score(double value) {
            return (value - centre) / deviation;
        }

        private static double cumulative(double score) {
            return Erf.erfc(-score / Math.sqrt(2)) / 2;
        }

        private static double density(double score) {
            return Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
        }
    }

    /**
     * Its logarithm is normal.
     *
     * @param wholeMean before it is cut
     * @param deviation of the logarithm
     */
    record Lognormal(double wholeMean, double deviation, double low, double high) implements Shape {
        @Override
        public double mean() {
            // Weighting by the value itself shifts the logarithm up by its variance.
            return wholeMean * logarithm(deviation * deviation).mass() / mass();
        }

        @Override
        public double quantile(double share) {
            return Math.max(low, Math.min(high, Math.exp(logarithm(0).quantile(share))));
        }

        @Override
        public Shape within(double least, double most) {
            return new Lognormal(wholeMean, deviation, Math.max(low, least), Math.min(high, most));
        }

        @Override
        public double mass() {
            return logarithm(0).mass();
        }

        private Normal logarithm(double shift) {
            return new Normal(
                    Math.log(wholeMean) - deviation * deviation / 2 + shift, deviation, Math.log(low), Math.log(high));
        }
    }
}

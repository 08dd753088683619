package org.isopleth.dispersion.internal;

/** What a field makes of the mole fractions that pass a point. */
sealed interface Measure {
    /** The power of the mole fraction that it goes as. */
    double exponent();

    /** @param fractions at each of the rising times */
    double of(double[] times, double[] fractions);

    /** The highest mole fraction. */
    record Peak() implements Measure {
        @Override
        public double exponent() {
            return 1;
        }

        @Override
        public double of(double[] times, double[] fractions) {
            double peak = 0;
            for (double fraction : fractions) {
                peak = Math.max(peak, fraction);
            }
            return peak;
        }
    }

    /** The largest integral of the mole fraction to a power over any span of the given length. */
    record Load(double exponent, double longestExposure, Octaves power) implements Measure {
        /** About a part in a billion. */
        private static final int LOWEST_OCTAVE = -30;

        Load(double exponent, double longestExposure) {
            this(exponent, longestExposure, new Octaves(fraction -> Math.pow(fraction, exponent), LOWEST_OCTAVE, 1));
        }

        @Override
        public double of(double[] times, double[] fractions) {
            double[] sums = new double[times.length];
            double last = 0;
            for (int i = 0; i < times.length; i++) {
                double powered = fractions[i] > 0 ? power.at(fractions[i]) : 0;
                if (i > 0) {
                    sums[i] = sums[i - 1] + (last + powered) / 2 * (times[i] - times[i - 1]);
                }
                last = powered;
            }
            return times[times.length - 1] - times[0] <= longestExposure ? sums[times.length - 1] : worst(times, sums);
        }

        /** The sum is linear between the times, so the worst span starts or ends at one of them. */
        private double worst(double[] times, double[] sums) {
            int last = times.length - 1;
            double worst = 0;
            int before = last - 1;
            for (int i = last; times[i] - longestExposure > times[0]; i--) {
                double start = times[i] - longestExposure;
                before = before(times, start, before);
                worst = Math.max(worst, sums[i] - sumAt(times, sums, start, before));
            }
            for (int i = 0; times[i] + longestExposure < times[last]; i++) {
                double end = times[i] + longestExposure;
                before = before(times, end, before);
                worst = Math.max(worst, sumAt(times, sums, end, before) - sums[i]);
            }
            // Rounding can leave no span on either side of one that just fits.
            return worst > 0 ? worst : sums[last];
        }

        /** The index of the step that holds the time, searched from one near it. */
        private static int before(double[] times, double time, int near) {
            int index = near;
            while (times[index] > time) {
                index--;
            }
            while (times[index + 1] < time) {
                index++;
            }
            return index;
        }

        private static double sumAt(double[] times, double[] sums, double time, int index) {
            double share = (time - times[index]) / (times[index + 1] - times[index]);
            return sums[index] + share * (sums[index + 1] - sums[index]);
        }
    }
}

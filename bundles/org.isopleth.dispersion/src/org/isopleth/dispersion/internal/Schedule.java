package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.List;

/** When mass enters the air: at steady rates over spans of time, or at once in a span of no length. */
final class Schedule {
    /** So much mass, evenly between two times. */
    record Span(double start, double end, double mass) {}

    /** A gap between spans of less than this share of its time is none. */
    private static final double ROUNDING = 1e-12;

    private final double[] times;
    private final double[] released;
    /** From each time to the next. */
    private final double[] rates;

    private final double peakRate;

    /** @param spans at least one, in order of time */
    Schedule(List<Span> spans) {
        double[] at = new double[2 * spans.size()];
        released = new double[at.length];
        rates = new double[at.length];
        int count = 0;
        double total = 0;
        double peak = 0;
        for (Span span : spans) {
            if (count == 0 || span.start() > at[count - 1] * (1 + ROUNDING)) {
                at[count] = span.start();
                released[count++] = total;
            }
            double rate = span.mass() / (span.end() - at[count - 1]);
            rates[count - 1] = span.end() > at[count - 1] ? rate : 0;
            peak = Math.max(peak, rate);
            total += span.mass();
            at[count] = span.end();
            released[count++] = total;
        }
        times = Arrays.copyOf(at, count);
        peakRate = peak;
    }

    double start() {
        return times[0];
    }

    double end() {
        return times[times.length - 1];
    }

    double duration() {
        return end() - start();
    }

    /** How long the mass would take to enter at the highest rate. */
    double durationAtPeak() {
        return mass() / peakRate;
    }

    double mass() {
        return released[times.length - 1];
    }

    /** At least the most that enters in any time of this length. */
    double mostWithin(double length) {
        return Math.min(mass(), peakRate * length);
    }

    /** How many times the rate changes, counting the start and the end. */
    int changes() {
        return times.length;
    }

    double change(int index) {
        return times[index];
    }

    /** @param change -1 for the time before the first */
    double rateAfter(int change) {
        return change < 0 ? 0 : rates[change];
    }

    /** The index of the last change up to and at the time, searched back from another; -1 before the first. */
    int changeBy(double time, int from) {
        int index = from;
        while (index >= 0 && times[index] > time) {
            index--;
        }
        return index;
    }

    /** The mass that has entered up to and at the time. */
    double releasedBy(double time) {
        return releasedBy(time, changeBy(time, times.length - 1));
    }

    /** The same, given the last change by then. */
    double releasedBy(double time, int change) {
        return change < 0 ? 0 : released[change] + rates[change] * (time - times[change]);
    }
}

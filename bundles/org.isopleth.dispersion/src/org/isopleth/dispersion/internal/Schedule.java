package org.isopleth.dispersion.internal;

import java.util.List;

/** When mass enters the air: at steady rates over spans of time, or at once in a span of no length. */
final class Schedule {
    /** So much mass, evenly between two times. */
    record Span(double start, double end, double mass) {}

    private final double[] times;
    private final double[] released;
    /** From each time to the next. */
    private final double[] rates;

    private final double peakRate;

    /** @param spans at least one, in order of time */
    Schedule(List<Span> spans) {
        times = new double[2 * spans.size()];
        released = new double[times.length];
        rates = new double[times.length];
        double total = 0;
        double peak = 0;
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            times[2 * i] = span.start();
            released[2 * i] = total;
            total += span.mass();
            times[2 * i + 1] = span.end();
            released[2 * i + 1] = total;
            double rate = span.mass() / (span.end() - span.start());
            rates[2 * i] = span.end() > span.start() ? rate : 0;
            peak = Math.max(peak, rate);
        }
        peakRate = peak;
    }

    double start() {
        return times[0];
    }

    double end() {
        return times[times.length - 1];
    }

    double mass() {
        return released[released.length - 1];
    }

    /** At least the most that enters in any time of this length. */
    double mostWithin(double length) {
        return Math.min(mass(), peakRate * length);
    }

    /** How many times the rate changes, counting each span's start and end. */
    int changes() {
        return times.length;
    }

    double change(int index) {
        return times[index];
    }

    /** The index of the last change up to and at the time, searched back from another; -1 before the first. */
    int changeBy(double time, int from) {
        int index = from;
        while (index >= 0 && times[index] > time) {
            index--;
        }
        return index;
    }

    /** The mass that has entered up to and at the time, given the last change by then. */
    double releasedBy(double time, int change) {
        return change < 0 ? 0 : released[change] + rates[change] * (time - times[change]);
    }
}

package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/** A whole cloud as it passes rows of points across the wind, and one measure of it there. It serves one thread. */
final class Passage {
    private static final double FIRST_WAIT = 0.02;
    /** The first wait's share of the briefest emission, if that is longer. */
    private static final double FIRST_SHARE = 0.003;

    private static final double WAIT_GROWTH = 1.08;
    private static final double PEAK_WAIT_GROWTH = 1.04;

    // The near field is at least this share of the distance to this mole fraction, for a cloud on the ground.
    private static final double NEAR_SHARE = 0.03;
    private static final double DILUTE = 0.01;

    /** Off the axis a load takes a time once the axis has changed by this ratio, or so many times have gone by. */
    private static final double NOTABLE_CHANGE = 1.15;

    private static final int LONGEST_STRIDE = 5;
    /** The share of a mole fraction below which a shape cannot help the others to reach it. */
    private static final double FAINT = 0.003;

    private final List<Train> trains;
    private final Measure measure;
    /** A sum forgives long steps of time, but a peak may lie within one. */
    private final boolean isPeak;

    private final Cut envelope;
    private final double[] times;
    /** Of each train at each time, once a row has needed them. */
    private final Snapshot[][] snapshots;

    Passage(List<Train> trains, Measure measure) {
        this.trains = trains;
        this.measure = measure;
        isPeak = measure instanceof Measure.Peak;
        envelope = new Cut(Train.envelope(trains), 0);
        double briefest = trains.stream()
                .mapToDouble(train -> train.schedule().durationAtPeak())
                .min()
                .orElse(0);
        times = Train.times(
                trains, Math.max(FIRST_WAIT, FIRST_SHARE * briefest), isPeak ? PEAK_WAIT_GROWTH : WAIT_GROWTH);
        snapshots = new Snapshot[trains.size()][times.length];
    }

    double exponent() {
        return measure.exponent();
    }

    /** The distance within which detail does not get finer towards the release. */
    double nearField() {
        double narrowest =
                trains.stream().mapToDouble(Train::sourceHalfWidth).min().orElse(0);
        double furthest = trains.stream()
                .map(train -> train.dilutedTo(DILUTE))
                .mapToDouble(section -> section.x() * section.contact())
                .max()
                .orElse(0);
        return Math.max(narrowest, NEAR_SHARE * furthest);
    }

    /** Whether the measure reaches the level on the axis at a place. Most need only a glance at the envelope. */
    DoublePredicate reaching(double level) {
        double ofPureGas = measure.of(new double[] {0, times[times.length - 1]}, new double[] {1, 1});
        // Half of what would do if it lasted for ever, since a part-filled parcel is more compact than the envelope's.
        double least = Math.pow(level / ofPureGas, 1 / measure.exponent()) / 2;
        Cut strong = new Cut(Train.envelope(trains), FAINT * least);
        return x -> strong.moveTo(x).seen() > least && at(x, new double[1])[0] >= level;
    }

    /** How wide the measure typically is at x; zero if the cloud never gets there. */
    double halfWidth(double x) {
        return envelope.moveTo(x).typicalHalfWidth() / Math.sqrt(measure.exponent());
    }

    /** The measure at distances from the axis that rise from zero. */
    double[] at(double x, double[] distances) {
        double most = envelope.moveTo(x).seen();
        Response[] responses = new Response[trains.size()];
        Arrays.setAll(responses, i -> Response.of(trains.get(i), x, distances, most));
        double[] values = new double[distances.length];
        int[] moments = moments(responses);
        if (moments.length > 1) {
            double[] axis = onAxis(responses, moments);
            values[0] = measure.of(timesOf(moments), axis);
            if (values[0] > 0 && values.length > 1) {
                fillAcross(responses, isPeak ? moments : notable(moments, axis), values);
            }
        }
        return values;
    }

    /** The other points take their ratio to the axis from the moments, which may be fewer than the axis took. */
    private void fillAcross(Response[] responses, int[] moments, double[] values) {
        double[][] histories = across(responses, moments, values.length);
        double[] at = timesOf(moments);
        double onAxis = measure.of(at, histories[0]);
        for (int k = 1; k < values.length && values[k - 1] > 0 && onAxis > 0; k++) {
            values[k] = values[0] * Math.min(1, measure.of(at, histories[k]) / onAxis);
        }
    }

    /** The indices of the times that resolve the responses, from before the first arrives until the last has gone. */
    private int[] moments(Response[] responses) {
        double arrival = Double.POSITIVE_INFINITY;
        for (Response response : responses) {
            arrival = Math.min(arrival, response.arrival());
        }
        int index = 0;
        while (index + 1 < times.length && times[index + 1] <= arrival) {
            index++;
        }
        int[] moments = new int[times.length - index];
        int count = 0;
        double next = 0;
        for (; index < times.length; index++) {
            if (times[index] >= next || isPeak && Double.isFinite(next)) {
                moments[count++] = index;
                next = Double.POSITIVE_INFINITY;
                for (Response response : responses) {
                    next = Math.min(next, response.nextAfter(times[index]));
                }
            }
        }
        return Arrays.copyOf(moments, count);
    }

    /** The moments that outline the history on the axis. */
    private static int[] notable(int[] moments, double[] axis) {
        int[] kept = new int[moments.length];
        int count = 0;
        int last = 0;
        for (int i = 0; i < moments.length; i++) {
            if (i == 0
                    || i == moments.length - 1
                    || i - last == LONGEST_STRIDE
                    || axis[i + 1] > NOTABLE_CHANGE * axis[last]
                    || axis[last] > NOTABLE_CHANGE * axis[i + 1]) {
                kept[count++] = moments[i];
                last = i;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private double[] timesOf(int[] moments) {
        double[] chosen = new double[moments.length];
        for (int i = 0; i < moments.length; i++) {
            chosen[i] = times[moments[i]];
        }
        return chosen;
    }

    private double[] onAxis(Response[] responses, int[] moments) {
        double[] fractions = new double[moments.length];
        for (int i = 0; i < moments.length; i++) {
            double sum = 0;
            for (int train = 0; train < responses.length; train++) {
                if (responses[train].isPassing(times[moments[i]])) {
                    sum += responses[train].onAxis(snapshot(train, moments[i]));
                }
            }
            fractions[i] = capped(sum);
        }
        return fractions;
    }

    /** The mole fraction at each point, at each moment. */
    private double[][] across(Response[] responses, int[] moments, int points) {
        double[][] histories = new double[points][];
        Arrays.setAll(histories, k -> new double[moments.length]);
        double[] sums = new double[points];
        for (int i = 0; i < moments.length; i++) {
            for (int train = 0; train < responses.length; train++) {
                if (responses[train].isPassing(times[moments[i]])) {
                    responses[train].add(snapshot(train, moments[i]), sums);
                }
            }
            for (int k = 0; k < points; k++) {
                histories[k][i] = capped(sums[k]);
                sums[k] = 0;
            }
        }
        return histories;
    }

    /** Close to a source the sum of the parcels can pass one. */
    private static double capped(double sum) {
        return sum > 1 ? 1 : sum;
    }

    private Snapshot snapshot(int train, int moment) {
        if (snapshots[train][moment] == null) {
            snapshots[train][moment] = Snapshot.of(trains.get(train), times[moment]);
        }
        return snapshots[train][moment];
    }
}

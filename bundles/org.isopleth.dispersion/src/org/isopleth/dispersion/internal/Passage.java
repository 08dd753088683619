package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A whole cloud through time. Most shapes recur from one time to the next, so each is worked out once for a place. */
final class Passage {
    private static final double FIRST_WAIT = 0.02;
    private static final double WAIT_GROWTH = 1.08;
    /** Spreading along the wind smooths out all that is briefer than this share of the time of travel. */
    private static final double BRIEFEST = 0.06;

    /** The mass in one shape at successive times. */
    private static final class Filling {
        private final Shape shape;
        private final int first;
        private double[] masses = new double[1];
        private int end;

        Filling(Shape shape, int first) {
            this.shape = shape;
            this.first = first;
        }

        void set(int time, double mass) {
            if (time - first >= masses.length) {
                masses = Arrays.copyOf(masses, 2 * (time - first));
            }
            masses[time - first] = mass;
            end = time + 1;
        }
    }

    private final double[] times;
    private final List<Filling> fillings;

    Passage(List<Train> trains) {
        times = Train.times(trains, FIRST_WAIT, WAIT_GROWTH);
        Map<Shape, Filling> byShape = new LinkedHashMap<>();
        for (int i = 0; i < times.length; i++) {
            int time = i;
            Parcels parcels = Train.parcelsAt(trains, times[i]);
            for (int k = 0; k < parcels.count(); k++) {
                byShape.computeIfAbsent(parcels.shape(k), shape -> new Filling(shape, time))
                        .set(time, parcels.mass(k));
            }
        }
        fillings = List.copyOf(byShape.values());
    }

    /**
     * The histories at rising distances from the axis, as far out as the cloud reaches.
     *
     * @param arrival the least time that the cloud takes to reach x
     */
    List<History> at(double x, double[] distances, double arrival) {
        int[] kept = new int[times.length];
        int[] keptBefore = thin(arrival, kept);
        int count = keptBefore[times.length];
        double[][] seen = new double[distances.length][count];
        double[] onAxis = new double[count];
        int reached = 0;
        int passed = 0;
        for (Filling filling : fillings) {
            int from = keptBefore[filling.first];
            int to = keptBefore[filling.end];
            Shape shape = filling.shape;
            if (from < to && x > shape.minX() && x < shape.maxX()) {
                double perMass = shape.along(x) * shape.seen();
                for (int i = from; i < to; i++) {
                    onAxis[i] = perMass * filling.masses[kept[i] - filling.first];
                }
                reached = Math.max(reached, spread(shape, distances, onAxis, from, to, seen));
                passed = Math.max(passed, to);
            }
        }
        // One time more, at which the cloud has gone.
        double[] keptTimes = new double[Math.min(count, passed + 1)];
        Arrays.setAll(keptTimes, i -> times[kept[i]]);
        List<History> histories = new ArrayList<>();
        for (int k = 0; k < reached; k++) {
            histories.add(new History(keptTimes, capped(seen[k], keptTimes.length)));
        }
        return histories;
    }

    /** Lists the times that matter where the cloud takes so long to arrive, and counts those before each time. */
    private int[] thin(double arrival, int[] kept) {
        int[] keptBefore = new int[times.length + 1];
        int count = 0;
        double next = arrival / WAIT_GROWTH;
        for (int i = 0; i < times.length; i++) {
            if (times[i] >= next) {
                kept[count++] = i;
                next = times[i] + BRIEFEST * arrival;
            }
            keptBefore[i + 1] = count;
        }
        return keptBefore;
    }

    /** Adds a shape to the mole fractions at each distance, and returns how many distances it reaches. */
    private static int spread(Shape shape, double[] distances, double[] onAxis, int from, int to, double[][] seen) {
        for (int k = 0; k < distances.length; k++) {
            double share = shape.across(distances[k]);
            if (share == 0) {
                return k;
            }
            double[] sums = seen[k];
            for (int i = from; i < to; i++) {
                sums[i] += share * onAxis[i];
            }
        }
        return distances.length;
    }

    /** Close to a source the sum of the parcels can pass one. */
    private static double[] capped(double[] sums, int count) {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = Math.min(1, sums[i]);
        }
        return values;
    }
}

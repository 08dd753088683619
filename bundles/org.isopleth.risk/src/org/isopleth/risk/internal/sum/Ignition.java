package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.plan.CloudHistory;

/** A cloud first ignites in a step of its life, with some weight in each heading. */
record Ignition(CloudHistory.Step step, Headings headings) {
    /** Steps merge only while together they are this share of the ignitions that reach at least as far. */
    private static final double SLIGHT = 0.03;

    private static final int MOST_MERGED = 6;

    /** Of the steps of one release's cloud, one weather class after another. */
    static Importance importance(List<List<Ignition>> byWeather) {
        List<Ignition> all = new ArrayList<>();
        byWeather.forEach(all::addAll);
        return new Importance(
                all.stream()
                        .mapToDouble(one -> one.step.region().bounds().reach())
                        .toArray(),
                all.stream().map(Ignition::headings).toList());
    }

    /**
     * Merges runs of steps that hardly count, as they cost as much as any other.
     *
     * @param byWeather the steps of one release's cloud in each weather class
     * @param slack how many times the usual share a run may have
     */
    static List<List<Ignition>> thinned(List<List<Ignition>> byWeather, double slack, double resolution) {
        List<Ignition> all = new ArrayList<>();
        byWeather.forEach(all::addAll);
        Importance importance = importance(byWeather);
        List<List<Ignition>> thinned = new ArrayList<>();
        int first = 0;
        for (List<Ignition> steps : byWeather) {
            List<Ignition> merged = new ArrayList<>();
            int last = first + steps.size();
            while (first < last) {
                int end = first + 1;
                while (end < last
                        && end - first < MOST_MERGED / resolution
                        && importance.areWithin(SLIGHT * slack, first, end + 1)) {
                    end++;
                }
                merged.add(merged(all.subList(first, end)));
                first = end;
            }
            thinned.add(merged);
        }
        return thinned;
    }

    /** Into the step whose area is nearest to their mean by weight. */
    private static Ignition merged(List<Ignition> run) {
        if (run.size() == 1) {
            return run.get(0);
        }
        List<Headings> terms = new ArrayList<>(run.size());
        double weighted = 0;
        for (Ignition one : run) {
            terms.add(one.headings);
            weighted += one.headings.total() * one.area();
        }
        Headings sum = Headings.sum(terms);
        double mean = weighted / sum.total();
        Ignition nearest = run.get(0);
        for (Ignition one : run) {
            nearest = Math.abs(one.area() - mean) < Math.abs(nearest.area() - mean) ? one : nearest;
        }
        return new Ignition(nearest.step, sum);
    }

    private double area() {
        return step.region().area();
    }
}

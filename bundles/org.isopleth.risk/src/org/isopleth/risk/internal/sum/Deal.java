package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/** Shares out a plan's stations, each as the list of its tasks, in the same way in every process. */
final class Deal {
    /** A path that asks whether a cloud ignites has an accident for each step of that cloud. */
    private static final int COST_OF_A_CLOUD = 10;

    private static final int PRIME = 1_000_003;

    private record Hand(int part, long cost) {}

    private Deal() {}

    /**
     * The costliest station goes first, each to the part that has least so far.
     *
     * @param part from 1
     * @return the indices of that part's stations, rising
     */
    static List<Integer> of(List<List<Task>> stations, int part, int parts) {
        long[] costs = stations.stream().mapToLong(Deal::cost).toArray();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, costs.length).boxed().toList());
        // Dealt in turn, a plant that repeats a pattern could give all its large vessels to one part.
        Collections.shuffle(order, new Random(0));
        order.sort(Comparator.comparingLong(station -> -costs[station]));
        PriorityQueue<Hand> hands =
                new PriorityQueue<>(Comparator.comparingLong(Hand::cost).thenComparingInt(Hand::part));
        IntStream.rangeClosed(1, Math.min(parts, costs.length)).forEach(each -> hands.add(new Hand(each, 0)));
        List<Integer> dealt = new ArrayList<>();
        for (int station : order) {
            Hand least = hands.remove();
            hands.add(new Hand(least.part(), least.cost() + costs[station]));
            if (least.part() == part) {
                dealt.add(station);
            }
        }
        Collections.sort(dealt);
        return dealt;
    }

    private static long cost(List<Task> station) {
        return station.stream()
                .flatMap(task -> task.jobs().stream())
                .mapToLong(job -> (long) job.weather().size()
                        * job.group().members().size()
                        * (job.group().cloud().isPresent() ? COST_OF_A_CLOUD : 1))
                .sum();
    }

    /** A hash of what is summed where. Physics places a route's stations, so two machines could disagree. */
    static long layout(List<List<Task>> stations) {
        long hash = 0;
        for (List<Task> station : stations) {
            hash = PRIME * hash
                    + Float.hashCode((float) station.get(0).station().distance());
            for (Task task : station) {
                for (Job job : task.jobs()) {
                    hash = PRIME * hash + job.group().members().get(0).index();
                    hash = PRIME * hash + job.weather().size();
                }
            }
        }
        return hash;
    }
}

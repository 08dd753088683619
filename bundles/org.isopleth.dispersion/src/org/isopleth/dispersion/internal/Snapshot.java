package org.isopleth.dispersion.internal;

import java.util.Arrays;

/**
 * One train at one time, as a sum of steady plumes. Each change of rate starts a plume, or takes one away, that has
 * grown to the age of that change. It is shared between the two that end at the nearest sections.
 *
 * @param sections at which the plumes end, rising
 * @param rates of the plumes, kg/s
 * @param ends the part-filled parcels at the head and the tail, which the plumes then leave out
 */
record Snapshot(int[] sections, double[] rates, Parcels ends) {
    /** An emission that lasts this many times its age is too long for the sharpness of its ends to add to a load. */
    private static final double LONG = 3;

    /** @param time no earlier than the emission's start */
    static Snapshot of(Train train, double time) {
        Schedule schedule = train.schedule();
        double head = time - schedule.start();
        double tail = time - schedule.end();
        Parcels ends = new Parcels(2);
        double youngest = 0;
        double oldest = train.age(train.length());
        if (schedule.duration() <= LONG * head) {
            int front = train.holding(head, 0);
            int back = train.holding(tail, 0);
            if (front < train.length()) {
                oldest = train.age(front);
                double mass = back == front && tail >= 0 ? schedule.mass() : schedule.releasedBy(time - oldest);
                ends.add(train.part(front, Math.max(oldest, tail), head), mass);
            }
            if (tail > 0 && back < front) {
                youngest = train.age(back + 1);
                ends.add(train.part(back, tail, youngest), schedule.mass() - schedule.releasedBy(time - youngest));
            }
        }
        Plumes plumes = new Plumes(train);
        if (youngest < oldest && tail < oldest) {
            int change = schedule.changeBy(time - youngest, schedule.changes() - 1);
            plumes.add(youngest, -schedule.rateAfter(change));
            for (; change >= 0 && time - schedule.change(change) < oldest; change--) {
                double step = schedule.rateAfter(change) - schedule.rateAfter(change - 1);
                plumes.add(time - schedule.change(change), step);
            }
            plumes.add(oldest, schedule.rateAfter(change));
        }
        return new Snapshot(
                Arrays.copyOf(plumes.sections, plumes.count), Arrays.copyOf(plumes.rates, plumes.count), ends);
    }

    /** Gathers plumes of rising age. */
    private static final class Plumes {
        private final Train train;
        private final int[] sections;
        private final double[] rates;
        private int count;
        private int shape;

        Plumes(Train train) {
            this.train = train;
            sections = new int[2 * (train.schedule().changes() + 2)];
            rates = new double[sections.length];
        }

        void add(double age, double rate) {
            shape = Math.min(train.length() - 1, train.holding(age, shape));
            double share = (age - train.age(shape)) / (train.age(shape + 1) - train.age(shape));
            addAt(shape, rate * (1 - share));
            addAt(shape + 1, rate * share);
        }

        private void addAt(int section, double rate) {
            if (rate == 0 || section == 0) {
                return;
            }
            int index = count;
            while (index > 0 && sections[index - 1] >= section) {
                index--;
            }
            if (index < count && sections[index] > section) {
                System.arraycopy(sections, index, sections, index + 1, count - index);
                System.arraycopy(rates, index, rates, index + 1, count++ - index);
                rates[index] = 0;
            }
            sections[index] = section;
            rates[index] += rate;
            count = Math.max(count, index + 1);
        }
    }
}

package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** One emission strung out along its trajectory, in one view. */
final class Train {
    private final Emission emission;

    private final Shape.View view;
    private final Section[] sections;
    /** Between each section and the next. */
    private final Shape[] shapes;
    /** At the index of its youngest shape, and otherwise null. */
    private final Bundle[] bundles;

    /** Successive shapes that stand as one while a steady rate fills them all. A pool's young vapour hardly moves. */
    private record Bundle(Shape shape, int end) {}

    Train(Emission emission, List<Section> trajectory, Shape.View view) {
        this.emission = emission;
        this.view = view;
        sections = trajectory.toArray(new Section[0]);
        shapes = new Shape[sections.length - 1];
        for (int i = 0; i < shapes.length; i++) {
            Section from = sections[i];
            Section to = sections[i + 1];
            shapes[i] = new Shape(emission, from, from.towards(to, (from.age() + to.age()) / 2), to, view);
        }
        bundles = new Bundle[shapes.length];
        int first = 0;
        for (int end = 1; end <= shapes.length && emission.origin() != Emission.Origin.PUFF; end++) {
            if (end == shapes.length || !shapes[first].isCloseTo(shapes[end])) {
                bundles[first] = end > first + 1 ? bundle(first, end) : null;
                first = end;
            }
        }
    }

    private Bundle bundle(int first, int end) {
        double[] shares = new double[end - first];
        Arrays.setAll(shares, i -> ages(first + i, first + i + 1) / ages(first, end));
        return new Bundle(new Shape(Arrays.copyOfRange(shapes, first, end), shares), end);
    }

    private double ages(int first, int end) {
        return sections[end].age() - sections[first].age();
    }

    private Train(Train whole, int length) {
        emission = whole.emission;
        view = whole.view;
        sections = Arrays.copyOf(whole.sections, length + 1);
        shapes = Arrays.copyOf(whole.shapes, length);
        bundles = new Bundle[length];
        Arrays.setAll(
                bundles, i -> whole.bundles[i] != null && whole.bundles[i].end() <= length ? whole.bundles[i] : null);
    }

    /** Without the oldest shapes, which can never add more than a negligible mole fraction up to x. */
    Train upTo(double x, double negligible) {
        int length = shapes.length;
        while (length > 1) {
            Shape last = shapes[length - 1];
            if (last.x() < x || heaviest(length - 1) * last.along(x) * last.peak() > negligible) {
                break;
            }
            length--;
        }
        // A part-filled parcel is younger than its full shape, so one more is kept.
        return length + 1 >= shapes.length ? this : new Train(this, length + 1);
    }

    /** The part of a shape between two ages. */
    Shape part(int index, double youngest, double oldest) {
        Section from = sections[index];
        Section to = sections[index + 1];
        return new Shape(
                emission,
                from.towards(to, youngest),
                from.towards(to, (youngest + oldest) / 2),
                from.towards(to, oldest),
                view);
    }

    Schedule schedule() {
        return emission.schedule();
    }

    double sourceHalfWidth() {
        return sections[0].halfWidth();
    }

    /** Where its peak first falls to a mole fraction, or else its end. */
    Section dilutedTo(double moleFraction) {
        for (int i = 1; i < sections.length; i++) {
            if (sections[i].moleFraction() <= moleFraction) {
                return sections[i - 1].dilutedTo(moleFraction, sections[i]);
            }
        }
        return sections[shapes.length];
    }

    /** In shapes. */
    int length() {
        return shapes.length;
    }

    Shape shape(int index) {
        return shapes[index];
    }

    /** At which a shape starts, and the one before it ends. */
    double age(int index) {
        return sections[index].age();
    }

    /** The most that a shape ever adds to the mole fraction in view at x. */
    double mostSeen(int index, double x) {
        Shape shape = shapes[index];
        return x > shape.minX() && x < shape.maxX() ? heaviest(index) * shape.along(x) * shape.seen() : 0;
    }

    /** The index of the shape that holds an age, searched from a younger one; their number if none does. */
    int holding(double age, int from) {
        int index = from;
        while (index < shapes.length && age(index + 1) <= age) {
            index++;
        }
        return index;
    }

    /** The cloud of all the trains at the time. */
    static Parcels parcelsAt(List<Train> trains, double time) {
        int most = 0;
        for (Train train : trains) {
            most += train.isOut(time) ? train.shapes.length : 0;
        }
        Parcels parcels = new Parcels(most);
        for (Train train : trains) {
            if (train.isOut(time)) {
                train.addParcels(time, parcels);
            }
        }
        return parcels;
    }

    private boolean isOut(double time) {
        return time >= emission.schedule().start()
                && time <= emission.schedule().end() + oldest();
    }

    private double oldest() {
        return sections[shapes.length].age();
    }

    private void addParcels(double time, Parcels parcels) {
        Schedule schedule = emission.schedule();
        double head = time - schedule.start();
        double tail = time - schedule.end();
        int change = schedule.changeBy(time, schedule.changes() - 1);
        double older = schedule.releasedBy(time, change);
        int index = 0;
        while (index < shapes.length && older > 0) {
            Bundle bundle = bundles[index];
            boolean bundled = bundle != null && time - sections[bundle.end()].age() >= schedule.change(change);
            int end = bundled ? bundle.end() : index + 1;
            double from = sections[index].age();
            double to = sections[end].age();
            change = schedule.changeBy(time - to, change);
            double remaining = schedule.releasedBy(time - to, change);
            if (older > remaining) {
                Shape shape = bundled ? bundle.shape() : shapes[index];
                boolean full = bundled || tail <= from && head >= to;
                parcels.add(full ? shape : part(index, Math.max(from, tail), Math.min(to, head)), older - remaining);
            }
            older = remaining;
            index = end;
        }
    }

    /** The time from which the trains stand steady until this one, or this one if they do not. */
    static double steadySince(List<Train> trains, double time) {
        double since = 0;
        for (Train train : trains) {
            Schedule schedule = train.emission.schedule();
            int change = schedule.changeBy(time, schedule.changes() - 1);
            if (change >= 0) {
                since = Math.max(since, schedule.change(change) + train.oldest());
            }
        }
        return Math.min(since, time);
    }

    /** Every parcel at its heaviest: a cloud that covers the real one at all times. */
    static Parcels envelope(List<Train> trains) {
        int most = 0;
        for (Train train : trains) {
            most += train.shapes.length;
        }
        Parcels parcels = new Parcels(most);
        for (Train train : trains) {
            for (int i = 0; i < train.shapes.length; i++) {
                parcels.add(train.shapes[i], train.heaviest(i));
            }
        }
        return parcels;
    }

    private double heaviest(int index) {
        return emission.schedule().mostWithin(ages(index, index + 1));
    }

    /**
     * Rising times that catch every passage of the cloud: each change of rate, and ever longer waits after each
     * emission's start and end.
     *
     * @param firstWait s
     * @param growth of each wait over the one before
     */
    static double[] times(List<Train> trains, double firstWait, double growth) {
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        double last = 0;
        Map<Emission.Origin, Schedule> latest = new EnumMap<>(Emission.Origin.class);
        for (Train train : trains) {
            Schedule schedule = train.emission.schedule();
            for (int i = 0; i < schedule.changes(); i++) {
                times.add(schedule.change(i));
            }
            last = Math.max(last, schedule.end() + train.oldest());
            latest.merge(train.emission.origin(), schedule, (a, b) -> a.end() > b.end() ? a : b);
        }
        for (double wait = firstWait; wait < last; wait *= growth) {
            times.add(wait);
            for (Schedule schedule : latest.values()) {
                // Past the source's own duration the waits from the start are close enough.
                if (wait < schedule.end() && wait > Math.min(1, schedule.end() / 100)) {
                    times.add(schedule.end() + wait);
                }
            }
        }
        return rising(times.add(last).build().toArray());
    }

    private static double[] rising(double[] times) {
        Arrays.sort(times);
        int count = 1;
        for (double time : times) {
            if (time > times[count - 1]) {
                times[count++] = time;
            }
        }
        return Arrays.copyOf(times, count);
    }
}

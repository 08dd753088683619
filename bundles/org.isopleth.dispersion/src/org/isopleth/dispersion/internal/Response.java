package org.isopleth.dispersion.internal;

/**
 * What one train brings to a row of points across the wind. It holds the mole fractions that a steady kilogram a second
 * builds up by each age, so a time costs one term for each recent change of rate, and a steady plume just one.
 */
final class Response {
    // The youngest and oldest shapes are left out below this mole fraction, if that is also a small share of the
    // train's
    // own or a far smaller one of the whole cloud's: a faint pool that lasts can outdo a strong puff.
    private static final double NEGLIGIBLE = 1e-6;
    private static final double SHARE_OF_OWN = 2e-4;
    private static final double SHARE_OF_ALL = 1e-7;

    // The steps of time that resolve it, as shares of the time that an element takes to pass and of the emission's.
    private static final double STEP_OF_PASSING = 0.07;
    private static final double STEP_OF_DURATION = 0.004;
    // So many times of passing after its strongest, what is left fades slowly, and steps grow by this share.
    private static final double FADING = 2;
    private static final double FADING_GROWTH = 0.25;

    private final double x;
    private final double[] distances;
    /** The sections between which lie the shapes that reach the row. */
    private final int first;

    private final int last;
    /** For each of those sections, at each distance. */
    private final double[] built;

    private final double step;
    private final double fading;
    private final double arrival;
    private final double departure;

    private Response(Train train, double x, double[] distances, int first, int last) {
        this.x = x;
        this.distances = distances;
        this.first = first;
        this.last = last;
        int points = distances.length;
        int spreadTo = train.schedule().duration() > 0 ? points : 1;
        built = new double[(last - first + 1) * points];
        double strongest = 0;
        double strongestAge = 0;
        for (int i = first; i < last; i++) {
            int offset = (i - first + 1) * points;
            System.arraycopy(built, offset - points, built, offset, spreadTo);
            double ages = train.age(i + 1) - train.age(i);
            double strength = spread(train.shape(i), ages, spreadTo, built, offset) / ages;
            if (strength > strongest) {
                strongest = strength;
                strongestAge = train.age(i + 1);
            }
        }
        double passing = built[built.length - points] / strongest;
        step = Math.max(
                STEP_OF_PASSING * passing, STEP_OF_DURATION * train.schedule().durationAtPeak());
        fading = train.schedule().end() + strongestAge + FADING * passing;
        arrival = first < last ? train.schedule().start() + train.age(first) : Double.POSITIVE_INFINITY;
        departure = first < last ? train.schedule().end() + train.age(last) : Double.NEGATIVE_INFINITY;
    }

    /**
     * @param distances from the axis, rising from zero
     * @param mostOfAll the most that all the trains together bring to the axis
     */
    static Response of(Train train, double x, double[] distances, double mostOfAll) {
        double[] most = new double[train.length()];
        double own = 0;
        for (int i = 0; i < most.length; i++) {
            most[i] = train.mostSeen(i, x);
            own += most[i];
        }
        double negligible = Math.min(NEGLIGIBLE, Math.max(SHARE_OF_OWN * own, SHARE_OF_ALL * mostOfAll));
        int first = 0;
        int last = most.length;
        while (first < last && most[first] <= negligible) {
            first++;
        }
        while (last > first && most[last - 1] <= negligible) {
            last--;
        }
        return new Response(train, x, distances, first, last);
    }

    /** The time before which it brings nothing; infinite if it never does. */
    double arrival() {
        return arrival;
    }

    boolean isPassing(double time) {
        return time >= arrival && time <= departure;
    }

    /** The earliest time that is worth a look after this one. */
    double nextAfter(double time) {
        if (time > departure) {
            return Double.POSITIVE_INFINITY;
        }
        return time < arrival ? arrival - step : time + Math.max(step, FADING_GROWTH * (time - fading));
    }

    /** The mole fraction on the axis. */
    double onAxis(Snapshot now) {
        double sum = 0;
        for (int i = 0; i < now.ends().count(); i++) {
            Shape shape = now.ends().shape(i);
            sum += now.ends().mass(i) * shape.along(x) * shape.seen();
        }
        int[] sections = now.sections();
        for (int i = 0; i < sections.length; i++) {
            sum += now.rates()[i] * built[(Math.max(first, Math.min(last, sections[i])) - first) * distances.length];
        }
        return sum;
    }

    /** Adds the mole fraction at each distance. */
    void add(Snapshot now, double[] sums) {
        for (int i = 0; i < now.ends().count(); i++) {
            spread(now.ends().shape(i), now.ends().mass(i), sums.length, sums, 0);
        }
        int[] sections = now.sections();
        double fullGrown = 0;
        for (int i = 0; i < sections.length; i++) {
            if (sections[i] >= last) {
                fullGrown += now.rates()[i];
            } else if (sections[i] > first) {
                addPlume(sections[i], now.rates()[i], sums);
            }
        }
        if (fullGrown != 0) {
            addPlume(last, fullGrown, sums);
        }
    }

    private void addPlume(int section, double rate, double[] sums) {
        int offset = (section - first) * sums.length;
        for (int k = 0; k < sums.length; k++) {
            sums[k] += rate * built[offset + k];
        }
    }

    /** Adds a parcel at the first so many points, and returns what it adds on the axis. */
    private double spread(Shape shape, double mass, int points, double[] sums, int offset) {
        double onAxis = mass * shape.along(x) * shape.seen();
        sums[offset] += onAxis;
        double edge = onAxis > 0 ? shape.maxY() : 0;
        for (int k = 1; k < points && distances[k] < edge; k++) {
            sums[offset + k] += onAxis * shape.across(distances[k]);
        }
        return onAxis;
    }
}

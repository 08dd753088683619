package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.cloud.FlammableRegion.Slice;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;

/** The part of a cloud above the lower flammable limit, through time. */
final class FlammableCloud {
    /** People and ignition sources stand between the ground and 2 m. */
    private static final Shape.View VIEW = new Shape.View(0, 2);
    /** The share of the limit below which an emission no longer adds to the others. */
    private static final double FAINT = 0.05;

    /** The share of the limit below which a parcel's fringe is left out. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final double STATION_GROWTH = 0.14;
    /** Stations are evenly spaced over this share of the cloud's size. */
    private static final double EVEN_SHARE = 0.15;

    /** How closely the end of the flammable life is placed, as a share of that life. */
    private static final double END_TOLERANCE = 1e-4;

    private static final int LEAST_PLACES = 16;
    private static final int ORIGINS = Emission.Origin.values().length;

    private final double limit;
    private final List<Train> trains = new ArrayList<>();
    private final double[] stations;
    private final double until;
    /** By the time from which each stands. */
    private final Map<Double, FlammableRegion> steady = new ConcurrentHashMap<>();

    FlammableCloud(Substance substance, double limit, List<Emission> emissions, Weather weather) {
        this.limit = limit;
        Atmosphere air = new Atmosphere(weather, Atmosphere.SHORT_AVERAGE);
        double size = 0;
        for (Emission emission : emissions) {
            List<Section> trajectory =
                    Trajectory.follow(substance, emission.inlet(), air, at -> at.moleFraction() < FAINT * limit);
            Train train = new Train(emission, trajectory, VIEW);
            trains.add(train);
            Section atLimit = train.dilutedTo(limit);
            size = Math.max(size, atLimit.x() + atLimit.halfWidth());
        }
        stations = emissions.isEmpty() ? new double[0] : stations(size);
        if (stations.length == 0) {
            trains.clear();
        }
        trains.replaceAll(train -> train.upTo(stations[stations.length - 1], NEGLIGIBLE * limit));
        until = stations.length == 0 ? 0 : lastFlammableTime();
    }

    /** The stations that can ever be flammable, and one more at each end. */
    private double[] stations(double size) {
        Parcels envelope = Train.envelope(trains);
        double[] all = new Stations(EVEN_SHARE * size, STATION_GROWTH).covering(envelope);
        Cut cut = new Cut(envelope, 0);
        // Half the limit, since a part-filled parcel is more compact than the envelope's.
        int first = 0;
        while (first < all.length && cut.moveTo(all[first]).peak() <= limit / 2) {
            first++;
        }
        if (first == all.length) {
            return new double[0];
        }
        int last = all.length - 1;
        while (cut.moveTo(all[last]).peak() <= limit / 2) {
            last--;
        }
        return Arrays.copyOfRange(all, Math.max(0, first - 1), Math.min(all.length, last + 2));
    }

    private double lastFlammableTime() {
        double[] times = Train.times(trains, 0.01, 2);
        int last = times.length - 2;
        while (last >= 0 && !isFlammable(times[last])) {
            last--;
        }
        if (last < 0) {
            return 0;
        }
        double flammable = times[last];
        double clear = times[last + 1];
        for (int halving = 0; halving < 10 && clear - flammable > END_TOLERANCE * clear; halving++) {
            double middle = (flammable + clear) / 2;
            if (isFlammable(middle)) {
                flammable = middle;
            } else {
                clear = middle;
            }
        }
        return clear;
    }

    /** The stations within the cloud, or more closely spaced places where it is too small for them to resolve. */
    private double[] places(Parcels parcels) {
        double from = Math.max(parcels.minX(), stations[0]);
        double to = Math.min(parcels.maxX(), stations[stations.length - 1]);
        if (from >= to) {
            return stations;
        }
        int within = 0;
        for (double x : stations) {
            within += x > from && x < to ? 1 : 0;
        }
        if (within >= LEAST_PLACES) {
            return stations;
        }
        double[] places = new double[2 * LEAST_PLACES + 1];
        for (int i = 0; i < places.length; i++) {
            places[i] = from + (to - from) * i / (2 * LEAST_PLACES);
        }
        return places;
    }

    private boolean isFlammable(double time) {
        Parcels parcels = Train.parcelsAt(trains, time);
        if (parcels.mostMoleFraction() <= limit) {
            return false;
        }
        Cut cut = new Cut(parcels, NEGLIGIBLE * limit);
        for (double x : places(parcels)) {
            if (cut.moveTo(x).peak() > limit && slice(cut, x).widestHalfWidth() > 0) {
                return true;
            }
        }
        return false;
    }

    double until() {
        return until;
    }

    /** A distance downwind that nothing flammable passes. */
    double reach() {
        return until > 0 ? stations[stations.length - 1] : 0;
    }

    FlammableRegion at(double time) {
        if (time < 0 || time >= until) {
            return FlammableRegion.NONE;
        }
        double since = Train.steadySince(trains, time);
        return since < time ? steady.computeIfAbsent(since, this::region) : region(time);
    }

    private FlammableRegion region(double time) {
        Parcels parcels = Train.parcelsAt(trains, time);
        Cut cut = new Cut(parcels, NEGLIGIBLE * limit);
        double[] places = places(parcels);
        List<Slice> slices = new ArrayList<>(places.length + 4);
        Probe last = probe(cut, places[0]);
        if (last.flammable()) {
            slices.add(last.slice());
        }
        for (int i = 1; i < places.length; i++) {
            Probe next = probe(cut, places[i]);
            if (last.onGround() != next.onGround() || last.flammable() != next.flammable()) {
                addEnds(cut, last, next, slices);
            }
            if (next.flammable()) {
                slices.add(next.slice());
            }
            last = next;
        }
        return slices.isEmpty() ? FlammableRegion.NONE : new FlammableRegion(slices);
    }

    /** A slice, with the mole fractions that tell where the cloud ends between it and its neighbour. */
    private record Probe(Slice slice, double seen, double peak) {
        boolean onGround() {
            return slice.halfWidth() > 0;
        }

        boolean flammable() {
            return slice.widestHalfWidth() > 0;
        }
    }

    private Probe probe(Cut cut, double x) {
        cut.moveTo(x);
        return new Probe(cut.peak() > limit ? slice(cut, x) : new Slice(x, 0, 0, 0, 0, 0), cut.seen(), cut.peak());
    }

    /** Adds the tips of the footprint and of the cloud that lie between two stations. */
    private void addEnds(Cut cut, Probe from, Probe to, List<Slice> slices) {
        List<Slice> ends = new ArrayList<>();
        double start = from.slice().x();
        double length = to.slice().x() - start;
        double groundTip = Double.NaN;
        if (from.onGround() != to.onGround()) {
            groundTip = start + length * crossing(from.seen(), to.seen());
            Slice tip = probe(cut, groundTip).slice();
            ends.add(new Slice(groundTip, 0, tip.widestHalfWidth(), tip.bottom(), tip.top(), tip.massPerLength()));
            // A tip is blunt: one more slice close behind it keeps its area.
            double inner = (from.onGround() ? from : to).slice().x();
            ends.add(probe(cut, groundTip + 0.3 * (inner - groundTip)).slice());
        }
        if (from.flammable() != to.flammable()) {
            double tip = start + length * crossing(from.peak(), to.peak());
            Slice inner = (from.flammable() ? from : to).slice();
            if (Double.isNaN(groundTip) || Math.abs(tip - inner.x()) > Math.abs(groundTip - inner.x())) {
                ends.add(new Slice(tip, 0, 0, inner.bottom(), inner.bottom(), 0));
            }
        }
        ends.sort(Comparator.comparingDouble(Slice::x));
        slices.addAll(ends);
    }

    /** The share of the way from one mole fraction to another at which the limit lies, in logarithms. */
    private double crossing(double from, double to) {
        double start = Math.max(from, FAINT * limit);
        double share = Math.log(limit / start) / Math.log(Math.max(to, FAINT * limit) / start);
        return share > 0 ? Math.min(1, share) : 0;
    }

    /**
     * The peaks of a steep jet's parcels lie above each other and do not add. So each parcel is taken to lie in no more
     * than its own emission's concentration, plus what other sources put on the ground.
     */
    private Slice slice(Cut cut, double x) {
        double[] grounded = new double[ORIGINS];
        double allGrounded = 0;
        if (cut.mixesOrigins()) {
            for (int i = 0; i < cut.count(); i++) {
                double lineDensity = cut.lineDensity(i) * cut.shape(i).contact();
                grounded[cut.shape(i).origin().ordinal()] += lineDensity;
                allGrounded += lineDensity;
            }
        }
        double halfWidth = cut.halfWidthAbove(limit);
        double widest = halfWidth;
        double bottom = Double.POSITIVE_INFINITY;
        double top = 0;
        double mass = 0;
        double perLimit = 1 / limit;
        double wholeRoot = Profiles.root(cut.peak() / limit);
        for (int i = 0; i < cut.count(); i++) {
            Shape shape = cut.shape(i);
            double others = (allGrounded - grounded[shape.origin().ordinal()]) * shape.contact() * shape.peak();
            double local = shape.ownMoleFraction() + others;
            if (local * perLimit > 1) {
                double root = local >= cut.peak() ? wholeRoot : Profiles.root(local * perLimit);
                mass += cut.lineDensity(i) * shape.massWithin(root);
                widest = Math.max(widest, shape.widthWithin(root) * (1 - shape.contact()));
                double halfDepth = shape.heightWithin(root);
                bottom = Math.min(bottom, shape.height() - halfDepth);
                top = Math.max(top, shape.height() + halfDepth);
            }
        }
        if (mass > 0 && widest == 0) {
            widest = cut.typicalHalfWidth() * wholeRoot;
        }
        return new Slice(x, halfWidth, widest, Math.max(0, Math.min(bottom, top)), top, mass);
    }
}

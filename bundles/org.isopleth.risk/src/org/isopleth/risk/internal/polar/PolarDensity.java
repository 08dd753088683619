package org.isopleth.risk.internal.polar;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * How much of something, spread over areas and along lines, lies at each radius and bearing from a centre. Its bands
 * are found as they are asked for, and all footprints share them. Safe to share between threads.
 */
public final class PolarDensity {

    private final Outlines outlines;
    private final double[] densities;

    /** By octave: its own band, then its halves, their halves, and so on. */
    private final AtomicReferenceArray<AtomicReferenceArray<Steps>> halvings =
            new AtomicReferenceArray<>(Outlines.OCTAVES);

    /** By the width of the rows, and by row. */
    private final AtomicReferenceArray<AtomicReferenceArray<Steps>> inRows = new AtomicReferenceArray<>(Rows.widths());

    /** All that lies within a rung. */
    private final Map<Integer, Steps> discs = new ConcurrentHashMap<>();

    /** Nearer than this there is no edge, nor perhaps for some way beyond. */
    private final double nearlyClear;

    /** On a square metre at the centre. */
    private final double central;

    /** @param densities as {@link Spreads#densities} gives them */
    public PolarDensity(Outlines outlines, double[] densities) {
        this.outlines = outlines;
        this.densities = densities;
        double sum = 0;
        double size = 0;
        for (Outlines.Crossing crossing : outlines.search(0).crossings()) {
            sum += crossing.sense() * densities[crossing.owner()];
            size += Math.abs(densities[crossing.owner()]);
        }
        nearlyClear = outlines.search(0).clear();
        central = sum > Steps.ROUNDING * size ? sum : 0;
    }

    /** Whether there is no edge so near, so that every square metre holds the {@link #central} amount. */
    public boolean isEvenWithin(double radius) {
        return radius <= nearlyClear
                || radius <= outlines.search(Outlines.octaveOf(radius)).clear();
    }

    public double central() {
        return central;
    }

    /** Whether nothing at all lies so near. It may say no although that is so. */
    public boolean isEmptyWithin(double radius) {
        return central == 0 && isEvenWithin(radius);
    }

    /** What a ring takes in one row, when its angles count from the bearing. */
    public double takenBy(Ring ring, Ring.Channel channel, double bearing, Rows rows, int row) {
        double mean = Convolution.mean(ring, channel);
        if (mean == 0 || rows.inner(row + 1) <= nearlyClear) {
            return mean * central * area(rows.inner(row), rows.inner(row + 1));
        }
        AtomicReferenceArray<Steps> bands = shelf(inRows, rows.place(), rows.count());
        if (bands.get(row) == null) {
            bands.set(row, band(rows.inner(row), rows.inner(row + 1)));
        }
        Steps band = bands.get(row);
        if (band.places().length == 0) {
            return mean * band.total();
        }
        double taken = 0;
        for (int arc = 0; arc < ring.arcs(); arc++) {
            double harm = ring.value(arc, channel);
            taken += harm > 0 ? harm * band.between(bearing + ring.start(arc), bearing + ring.end(arc)) : 0;
        }
        return taken;
    }

    private static AtomicReferenceArray<Steps> shelf(
            AtomicReferenceArray<AtomicReferenceArray<Steps>> shelves, int place, int size) {
        if (shelves.get(place) == null) {
            shelves.set(place, new AtomicReferenceArray<>(size));
        }
        return shelves.get(place);
    }

    /** Adds a multiple of what the footprint takes when it heads for the middle of each bin. */
    public void addTaken(PolarFootprint footprint, Ring.Channel channel, double weight, Convolution taken) {
        if (isEvenWithin(footprint.reach())) {
            taken.addEvenly(central == 0 ? 0 : weight * central * footprint.area(channel));
            return;
        }
        for (Banded.Layer layer : footprint.banded(channel)) {
            if (layer.outerRadius() <= nearlyClear) {
                taken.addEvenly(weight * central * layer.area() * layer.mean());
            } else {
                Steps band = layer.stride() > 0
                        ? halving(layer.innerRung(), layer.stride())
                        : discs.computeIfAbsent(layer.innerRung(), rung -> band(0, Ladder.radius(rung)));
                taken.addTakenByHeading(band, layer, weight);
            }
        }
    }

    private static double area(double inner, double outer) {
        return Math.PI * (outer - inner) * (outer + inner);
    }

    /** @param stride a power of two that divides the rung */
    private Steps halving(int innerRung, int stride) {
        AtomicReferenceArray<Steps> bands =
                shelf(halvings, (innerRung - Ladder.LOWEST) / Ladder.OCTAVE, 2 * Ladder.OCTAVE);
        int place = (Ladder.OCTAVE + (innerRung & Ladder.OCTAVE - 1)) >> Integer.numberOfTrailingZeros(stride);
        Steps band = bands.get(place);
        if (band == null) {
            band = band(Ladder.radius(innerRung), Ladder.radius(innerRung + stride));
            bands.lazySet(place, band);
        }
        return band;
    }

    private Steps band(double inner, double outer) {
        Band band = Band.of(outlines.bins());
        for (int octave = Outlines.octaveOf(inner); Outlines.innerRadius(octave) < outer; octave++) {
            double from = Math.max(inner, Outlines.innerRadius(octave));
            double to = Math.min(outer, Outlines.innerRadius(octave + 1));
            Outlines.Search search = outlines.search(octave);
            for (Outlines.Crossing crossing : search.crossings()) {
                if (crossing.distance() > from) {
                    band.addEvenly(crossing.sense()
                            * densities[crossing.owner()]
                            * area(from, Math.min(to, crossing.distance()))
                            / outlines.bins());
                }
            }
            if (to > search.clear()) {
                outlines.pieces(octave).addTo(band, from, to, densities);
            }
        }
        return band.finish();
    }
}

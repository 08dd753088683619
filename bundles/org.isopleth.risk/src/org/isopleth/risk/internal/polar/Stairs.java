package org.isopleth.risk.internal.polar;

import org.isopleth.api.harm.Harm;

/** Joins neighbouring pieces of a slope into one arc of their mean harm, for as long as they differ little. */
final class Stairs {
    private final Ring.Builder ring = new Ring.Builder();
    private double start = -Math.PI;
    private double end = -Math.PI;
    private Harm first;
    /** The mean of its one piece, which needs no averaging; null if it has more. */
    private Harm only;

    private double individual;
    private double indoors;
    private double outdoors;

    /** The harm at the start of the arc that is still growing; null if none is. */
    Harm first() {
        return first;
    }

    /** Adds a piece of a slope to the growing arc. */
    void add(Harm atStart, double to, Harm mean) {
        double width = to - end;
        individual += width * mean.individual();
        indoors += width * mean.indoors();
        outdoors += width * mean.outdoors();
        only = first == null ? mean : null;
        first = first == null ? atStart : first;
        end = to;
    }

    /** Ends the growing arc. */
    void step() {
        if (only != null) {
            ring.extend(end, only);
        } else if (first != null) {
            double width = end - start;
            ring.extend(
                    end, Math.min(1, individual / width), Math.min(1, indoors / width), Math.min(1, outdoors / width));
        }
        start = end;
        first = null;
        only = null;
        individual = 0;
        indoors = 0;
        outdoors = 0;
    }

    /** Adds an arc of level harm, which keeps its exact value. */
    void level(double to, Harm harm) {
        step();
        ring.extend(to, harm);
        start = to;
        end = to;
    }

    Ring finish(boolean mirrored) {
        step();
        return mirrored ? ring.finishMirrored() : ring.finish();
    }
}

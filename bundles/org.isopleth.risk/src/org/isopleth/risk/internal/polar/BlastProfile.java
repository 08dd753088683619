package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;

/** A round footprint as nested discs, each with the harm between it and the one inside. */
public final class BlastProfile {
    private static final int FIRST_PROBES = 6;

    /** How much the harm may vary between two discs, over its own value and the floor. */
    private static final double SPREAD = 0.04;

    private static final double FLOOR = 0.02;

    /** How closely a jump is placed, over the reach. */
    private static final double EDGE = 1e-3;

    /** @param level whether the harm is the same all through, and not a mean */
    private record Disc(double radius, Harm harm, boolean level) {}

    private final Footprint footprint;
    private final double resolution;
    private final Disc[] discs;

    /** @param footprint round about its origin, and not empty */
    public BlastProfile(Footprint footprint, Mesh mesh) {
        this.footprint = footprint;
        resolution = mesh.resolution();
        double reach = footprint.bounds().maxX() * (1 - 1e-9);
        List<Disc> found = new ArrayList<>();
        Harm inside = footprint.at(0, 0);
        for (int i = 0; i < FIRST_PROBES; i++) {
            double outer = reach * (i + 1) / FIRST_PROBES;
            Harm outside = footprint.at(outer, 0);
            refine(reach * i / FIRST_PROBES, inside, outer, outside, found);
            inside = outside;
        }
        discs = found.toArray(Disc[]::new);
    }

    private void refine(double inner, Harm inside, double outer, Harm outside, List<Disc> found) {
        double middle = (inner + outer) / 2;
        if (Ring.same(inside, outside)) {
            add(outer, inside, found);
        } else if (outer - inner < EDGE / resolution * footprint.bounds().maxX()) {
            add(middle, inside, found);
            add(outer, outside, found);
        } else {
            Harm between = footprint.at(middle, 0);
            if (isAlike(inside.individual(), between.individual(), outside.individual())
                    && isAlike(inside.indoors(), between.indoors(), outside.indoors())
                    && isAlike(inside.outdoors(), between.outdoors(), outside.outdoors())) {
                // Simpson's rule over the band's area.
                double ofInside = inner / (6 * middle);
                double ofOutside = outer / (6 * middle);
                found.add(new Disc(
                        outer,
                        new Harm(
                                ofInside * inside.individual()
                                        + 2 * between.individual() / 3
                                        + ofOutside * outside.individual(),
                                ofInside * inside.indoors() + 2 * between.indoors() / 3 + ofOutside * outside.indoors(),
                                ofInside * inside.outdoors()
                                        + 2 * between.outdoors() / 3
                                        + ofOutside * outside.outdoors()),
                        false));
            } else {
                refine(inner, inside, middle, between, found);
                refine(middle, between, outer, outside, found);
            }
        }
    }

    private boolean isAlike(double inside, double between, double outside) {
        boolean jumps = inside != outside && (between == inside || between == outside);
        return !jumps && Math.abs(inside - outside) <= SPREAD / resolution * (between + FLOOR);
    }

    private static void add(double radius, Harm harm, List<Disc> found) {
        int last = found.size() - 1;
        if (last >= 0 && found.get(last).level() && Ring.same(found.get(last).harm(), harm)) {
            found.remove(last);
        }
        found.add(new Disc(radius, harm, true));
    }

    public double reach() {
        return discs[discs.length - 1].radius();
    }

    /** As far as a person's chance of death is so high; zero if it is nowhere. */
    public double reachOf(double lethality) {
        for (int i = discs.length - 1; i >= 0; i--) {
            if (discs[i].harm().individual() >= lethality) {
                return discs[i].radius();
            }
        }
        return 0;
    }

    public Harm at(double distance) {
        for (int i = 0; i < discs.length && distance < reach(); i++) {
            if (distance < discs[i].radius()) {
                return discs[i].level() ? discs[i].harm() : footprint.at(distance, 0);
            }
        }
        return Harm.NONE;
    }

    /** Around a circle about a point that lies so far away. Its angles count from the blast's bearing. */
    public Ring ring(double radius, double distance) {
        Ring.Builder ring = new Ring.Builder(2 * discs.length + 1);
        double squares = radius * radius + distance * distance;
        double scale = 1 / (2 * radius * distance + Double.MIN_NORMAL);
        Harm outside = Harm.NONE;
        for (int i = discs.length - 1; i >= 0; i--) {
            ring.extend(-Angles.ofCosine((squares - discs[i].radius() * discs[i].radius()) * scale), outside);
            outside = discs[i].harm();
        }
        ring.extend(0, outside);
        return ring.finishMirrored();
    }
}

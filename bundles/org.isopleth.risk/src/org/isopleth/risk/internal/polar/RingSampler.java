package org.isopleth.risk.internal.polar;

import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;

/** Reads a footprint around one circle, closing in on its edges and wherever else it bends. */
final class RingSampler {
    /** Between the first readings, each with another halfway. */
    private static final double WIDEST_PANEL = Math.toRadians(48);
    /** Edges near the wind's axis are placed as finely as they would be at this angle. */
    private static final double LEAST_ANGLE = 0.01;
    /** An arc is straight if its width and its change are under this many spreads of its angle and of its harm. */
    private static final double SHORT = 0.75;
    /** An edge at the foot or the top of a slope bounds only part of the harm, so it may be this much looser. */
    private static final double BESIDE_SLOPE = 4;
    /** A jump in individual risk counts this many times, since its rings are read singly and a slope's foot is long. */
    private static final double INDIVIDUAL_WEIGHT = 6;

    /**
     * When an arc may stand as one value.
     *
     * @param spread how much the harm may vary within it, as a share of its own harm and the floor
     * @param floor as a share of the ring's highest harm
     * @param bend how far the middle of two such arcs may lie from the mean of their ends, as a share of the same
     * @param edge how closely a jump by the ring's highest harm is placed, as a share of its angle from the wind's axis
     */
    record Tolerance(double spread, double floor, double bend, double edge) {
        /** For the rings that are summed over an area, whose errors average out. */
        static Tolerance forAreas(Mesh mesh) {
            return new Tolerance(0.2 / mesh.resolution(), 1, 0.048 / mesh.resolution(), 0.008 / mesh.resolution());
        }

        /** A crowd at a point reaches a number of deaths at some low harm, so faint harm is followed closely too. */
        static Tolerance forPoints(Mesh mesh) {
            return new Tolerance(0.06 / mesh.resolution(), 0.03, 0.004 / mesh.resolution(), 0.001 / mesh.resolution());
        }
    }

    private record Probe(double angle, double cos, double sin, Harm harm) {}

    private final Footprint footprint;
    private final double radius;
    private final Tolerance tolerance;
    private final Stairs stairs = new Stairs();
    /** Whether the window in hand lies behind the release, so that its angles count from upwind. */
    private boolean behind;

    private double mostIndividual;
    private double mostIndoors;
    private double mostOutdoors;

    private RingSampler(Footprint footprint, double radius, Tolerance tolerance) {
        this.footprint = footprint;
        this.radius = radius;
        this.tolerance = tolerance;
    }

    static Ring sample(Footprint footprint, Bounds bounds, double radius, Tolerance tolerance) {
        return bounds.isEmpty() || bounds.minX() > radius || bounds.maxX() < -radius
                ? Ring.EMPTY
                : new RingSampler(footprint, radius, tolerance).within(bounds);
    }

    private Ring within(Bounds bounds) {
        double first = acos(bounds.maxX() / radius);
        double last = acos(bounds.minX() / radius);
        double side = Math.PI / 2 - acos(bounds.halfWidth() / radius);
        double frontEnd = Math.min(last, side);
        double backStart = Math.max(first, Math.PI - side);
        boolean even = footprint.isEven();
        Probe[][] windows = bounds.halfWidth() >= radius
                ? new Probe[][] {window(-last, -first), window(first, even ? first : last)}
                : new Probe[][] {
                    window(-last, -backStart),
                    window(-frontEnd, -first),
                    window(first, even ? first : frontEnd),
                    window(backStart, even ? backStart : last)
                };
        for (Probe[] window : windows) {
            if (window.length > 0) {
                stairs.level(window[0].angle(), Harm.NONE);
                behind = window[0].cos() < 0 && window[window.length - 1].cos() < 0;
            }
            for (int i = 2; i < window.length; i += 2) {
                refine(window[i - 2], window[i - 1], window[i], 0);
            }
        }
        return stairs.finish(even);
    }

    private static double acos(double cosine) {
        return cosine >= 1 ? 0 : cosine <= -1 ? Math.PI : Angles.of(cosine, Math.sqrt(1 - cosine * cosine));
    }

    private Probe[] window(double from, double to) {
        if (to <= from) {
            return new Probe[0];
        }
        // An even footprint peaks on the axis or smoothly beside it; of another, nothing is known.
        int arcs = 2 * Math.max(footprint.isEven() ? 1 : 2, (int) Math.ceil((to - from) / WIDEST_PANEL));
        double step = (to - from) / arcs;
        double stepCos = Math.cos(step);
        double stepSin = Math.sin(step);
        Probe[] probes = new Probe[arcs + 1];
        probes[arcs] = probe(to, Math.cos(to), Math.sin(to));
        for (int i = arcs - 1; i >= 0; i--) {
            Probe next = probes[i + 1];
            probes[i] = probe(
                    from + i * step,
                    next.cos() * stepCos + next.sin() * stepSin,
                    next.sin() * stepCos - next.cos() * stepSin);
        }
        return probes;
    }

    /** @param slopes how many halvings on the way here found a harm unlike that at either end */
    private void refine(Probe from, Probe to, int slopes) {
        Harm a = from.harm();
        Harm b = to.harm();
        if (Ring.same(a, b)) {
            stairs.level(to.angle(), a);
            return;
        }
        double angle = (from.angle() + to.angle()) / 2;
        double fromAxis = behind ? Math.PI - Math.abs(angle) : Math.abs(angle);
        double width = (to.angle() - from.angle()) / Math.max(fromAxis, LEAST_ANGLE);
        boolean sloping = slopes > 1;
        if (sloping && width < SHORT * tolerance.spread() && isStraight(a, b)) {
            slope(a, b, to.angle(), blend(a, 0.5, b, 0.5, b, 0));
        } else if (width < tolerance.edge()
                || sloping && !isAlike(a, b) && width * jump(a, b) < BESIDE_SLOPE * tolerance.edge()) {
            slope(a, a, angle, a);
            stairs.step();
            slope(b, b, to.angle(), b);
        } else {
            double cos = from.cos() + to.cos();
            double sin = from.sin() + to.sin();
            double scale = 1 / Math.sqrt(cos * cos + sin * sin);
            refine(from, probe(angle, cos * scale, sin * scale), to, slopes);
        }
    }

    private void refine(Probe from, Probe middle, Probe to, int slopes) {
        Harm a = from.harm();
        Harm m = middle.harm();
        Harm b = to.harm();
        boolean sloping = !Ring.same(a, m) && !Ring.same(m, b);
        if (sloping && isAlike(a, m) && isAlike(m, b) && isLittleBent(a, m, b) && isNear(a, m) && isNear(m, b)) {
            // Each half gets its mean under the parabola through all three.
            slope(a, m, middle.angle(), blend(a, 5.0 / 12, m, 8.0 / 12, b, -1.0 / 12));
            slope(m, b, to.angle(), blend(b, 5.0 / 12, m, 8.0 / 12, a, -1.0 / 12));
        } else {
            refine(from, middle, sloping ? slopes + 1 : slopes);
            refine(middle, to, sloping ? slopes + 1 : slopes);
        }
    }

    private void slope(Harm atStart, Harm atEnd, double end, Harm mean) {
        Harm first = stairs.first();
        if (first != null && !(isAlike(first, atEnd) && isNear(first, atEnd))) {
            stairs.step();
        }
        stairs.add(atStart, end, mean);
    }

    /** Whether they harm the same people. Where that changes, there is an edge. */
    private static boolean isAlike(Harm a, Harm b) {
        return a.individual() > 0 == b.individual() > 0
                && a.indoors() > 0 == b.indoors() > 0
                && a.outdoors() > 0 == b.outdoors() > 0;
    }

    private boolean isNear(Harm a, Harm b) {
        return differLittle(a, b, tolerance.spread(), tolerance.floor());
    }

    private boolean isStraight(Harm a, Harm b) {
        return differLittle(a, b, SHORT * tolerance.spread(), 0);
    }

    private boolean differLittle(Harm a, Harm b, double share, double floor) {
        return differLittle(a.individual(), b.individual(), share, floor * mostIndividual)
                && differLittle(a.indoors(), b.indoors(), share, floor * mostIndoors)
                && differLittle(a.outdoors(), b.outdoors(), share, floor * mostOutdoors);
    }

    private static boolean differLittle(double a, double b, double share, double floor) {
        return Math.abs(a - b) <= share * ((a + b) / 2 + floor);
    }

    private boolean isLittleBent(Harm a, Harm m, Harm b) {
        double bend = 2 * tolerance.bend();
        return Math.abs(a.individual() + b.individual() - 2 * m.individual()) <= bend * mostIndividual
                && Math.abs(a.indoors() + b.indoors() - 2 * m.indoors()) <= bend * mostIndoors
                && Math.abs(a.outdoors() + b.outdoors() - 2 * m.outdoors()) <= bend * mostOutdoors;
    }

    /** The greatest difference, as a share of the ring's highest harm. */
    private double jump(Harm a, Harm b) {
        double individual = Math.abs(a.individual() - b.individual()) / (mostIndividual + Double.MIN_NORMAL);
        double indoors = Math.abs(a.indoors() - b.indoors()) / (mostIndoors + Double.MIN_NORMAL);
        double outdoors = Math.abs(a.outdoors() - b.outdoors()) / (mostOutdoors + Double.MIN_NORMAL);
        return Math.max(INDIVIDUAL_WEIGHT * individual, Math.max(indoors, outdoors));
    }

    private static Harm blend(Harm a, double ofA, Harm b, double ofB, Harm c, double ofC) {
        return new Harm(
                chance(ofA * a.individual() + ofB * b.individual() + ofC * c.individual()),
                chance(ofA * a.indoors() + ofB * b.indoors() + ofC * c.indoors()),
                chance(ofA * a.outdoors() + ofB * b.outdoors() + ofC * c.outdoors()));
    }

    private static double chance(double value) {
        return value < 0 ? 0 : value > 1 ? 1 : value;
    }

    private Probe probe(double angle, double cos, double sin) {
        Harm harm = footprint.at(radius * cos, radius * sin);
        if (!isChance(harm.individual()) || !isChance(harm.indoors()) || !isChance(harm.outdoors())) {
            throw new IllegalStateException("a footprint gave " + harm + " at " + radius + " m from its release");
        }
        mostIndividual = Math.max(mostIndividual, harm.individual());
        mostIndoors = Math.max(mostIndoors, harm.indoors());
        mostOutdoors = Math.max(mostOutdoors, harm.outdoors());
        return new Probe(angle, cos, sin, harm);
    }

    private static boolean isChance(double value) {
        return value >= 0 && value <= 1;
    }
}

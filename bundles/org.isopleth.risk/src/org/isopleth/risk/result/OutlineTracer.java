package org.isopleth.risk.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/** Finds an {@link Outline}: its pieces along the wind's axis, and then their width at cuts across it. */
final class OutlineTracer {
    private static final int AXIS_STEPS = 256;
    /** Steps taken at once inside a piece, where that can only fill a narrow gap, and between rows of probes. */
    private static final int STRIDE = 4;

    private static final int CUTS = 48;
    private static final int PROBES = 24;
    private static final int HALVINGS = 24;
    /** The end of a horn is found only as well as a row of probes sees it. */
    private static final int HOLLOW_HALVINGS = 10;
    /** How closely a width is found, and how closely the last cuts usually foretell it, as shares of it. */
    private static final double ACCURACY = 5e-4;

    private static final double FORESIGHT = 7e-3;

    private final Bounds bounds;
    private final DoubleBinaryOperator quantity;
    private final double level;
    private final double probeStep;
    private final boolean hollow;

    private record Bracket(double inside, double outside) {}

    OutlineTracer(Bounds bounds, DoubleBinaryOperator quantity, double level) {
        this.bounds = bounds;
        this.quantity = quantity;
        this.level = level;
        probeStep = bounds.halfWidth() / PROBES;
        hollow = hasHollow();
    }

    List<Extent.Area> pieces() {
        List<Extent.Area> pieces = new ArrayList<>();
        double start = Double.NaN;
        double before = bounds.minX();
        int step = 0;
        while (step < AXIS_STEPS || !Double.isNaN(start)) {
            double x =
                    step < AXIS_STEPS ? spaced(bounds.minX(), bounds.maxX(), (step + 0.5) / AXIS_STEPS) : bounds.maxX();
            if (hollow && Double.isNaN(start) && step % STRIDE != 0 && !isInside(x, 0)) {
                step++;
                continue;
            }
            boolean inside = step < AXIS_STEPS && isReached(x);
            if (inside && Double.isNaN(start)) {
                start = end(x, before);
            } else if (!inside && !Double.isNaN(start)) {
                pieces.add(piece(start, end(before, x)));
                start = Double.NaN;
            }
            before = x;
            step += inside ? STRIDE : 1;
        }
        return pieces;
    }

    /** Filling costs many readings, and most zones have no hollow. Neighbouring rows probe between each other. */
    private boolean hasHollow() {
        for (int row = 0; row < 2 * PROBES; row++) {
            double x = bounds.minX() + (row + 0.5) / (2 * PROBES) * (bounds.maxX() - bounds.minX());
            if (!isInside(x, 0)) {
                for (int probe = 1 + row % 2; probe < PROBES; probe += 2) {
                    if (isInside(x, probe * probeStep)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean isInside(double x, double y) {
        return quantity.applyAsDouble(x, y) >= level;
    }

    private boolean isReached(double x) {
        return isInside(x, 0) || hollow && outermost(x) > 0;
    }

    /** The furthest of a row of probes that is inside; zero if none is. */
    private double outermost(double x) {
        int probe = PROBES - 1;
        while (probe > 0 && !isInside(x, probe * probeStep)) {
            probe--;
        }
        return probe * probeStep;
    }

    private double end(double inside, double outside) {
        // An end on the axis is found exactly, unless the zone goes on beside it.
        if (isInside(inside, 0)) {
            Bracket onAxis = halved(x -> isInside(x, 0), new Bracket(inside, outside), HALVINGS, 0);
            if (!hollow || !isReached(onAxis.outside())) {
                return onAxis.inside();
            }
        }
        return halved(this::isReached, new Bracket(inside, outside), HOLLOW_HALVINGS, 0)
                .inside();
    }

    private Extent.Area piece(double start, double end) {
        Point[] ring = new Point[2 * CUTS + 2];
        double last = 0;
        double rise = 0;
        double bend = 0;
        for (int cut = 0; cut <= CUTS; cut++) {
            double x = spaced(start, end, (double) cut / CUTS);
            double from = hollow ? outermost(x) : 0;
            Bracket whole = new Bracket(from, hollow ? from + probeStep : bounds.halfWidth());
            double guess = last + rise + bend;
            Bracket left =
                    side(y -> isInside(x, y), whole, new Bracket(guess * (1 - FORESIGHT), guess * (1 + FORESIGHT)));
            // Most zones are even, and then two readings confirm the other side.
            Bracket right = side(y -> isInside(x, -y), new Bracket(from, bounds.halfWidth()), left);
            ring[CUTS - cut] = new Point(x, left.inside());
            ring[CUTS + 1 + cut] = new Point(x, -right.inside());
            bend = left.inside() - last - rise;
            rise = left.inside() - last;
            last = left.inside();
        }
        return new Extent.Area(List.of(ring));
    }

    private static Bracket side(DoublePredicate isInside, Bracket whole, Bracket likely) {
        Bracket known = narrowed(isInside, narrowed(isInside, whole, likely.inside()), likely.outside());
        return halved(isInside, known, HALVINGS, ACCURACY);
    }

    private static Bracket halved(DoublePredicate isInside, Bracket first, int halvings, double accuracy) {
        Bracket known = first;
        for (int i = 0; i < halvings && Math.abs(known.outside() - known.inside()) > accuracy * known.inside(); i++) {
            known = narrowed(isInside, known, (known.inside() + known.outside()) / 2);
        }
        return known;
    }

    private static Bracket narrowed(DoublePredicate isInside, Bracket known, double trial) {
        if ((trial - known.inside()) * (known.outside() - trial) <= 0) {
            return known;
        }
        return isInside.test(trial) ? new Bracket(trial, known.outside()) : new Bracket(known.inside(), trial);
    }

    /** Closer together toward both ends, where an outline turns. */
    private static double spaced(double from, double to, double share) {
        return from + (to - from) * (1 - Math.cos(Math.PI * share)) / 2;
    }
}

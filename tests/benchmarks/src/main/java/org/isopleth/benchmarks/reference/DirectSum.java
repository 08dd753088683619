package org.isopleth.benchmarks.reference;

import java.util.Arrays;
import java.util.List;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;

/**
 * The reference for accuracy: the risk at a point, with every footprint read at that very point in ever more wind
 * directions until the sum stands still. It shares nothing with the engine, and interpolates nothing.
 */
public final class DirectSum {
    /** A sum has converged when two doublings in a row each change it by less than this share. */
    public static final double TOLERANCE = 0.002;

    private static final int FIRST_DIRECTIONS = 8;
    private static final int MOST_DIRECTIONS = 1 << 14;

    /** A plume's tip is far narrower than its bounds, so this share of them has directions of its own. */
    private static final double TIP = 1.0 / 16;

    private final List<Accident> accidents;

    /** @param change by the last doubling of the directions, as a share of the risk */
    public record Estimate(double risk, double change) {}

    public DirectSum(Plan plan) {
        accidents = Accident.of(plan);
    }

    public List<Estimate> at(List<Point> points, int threads) {
        Estimate[] estimates = new Estimate[points.size()];
        Team.work(threads, points.size(), () -> estimates, (all, i) -> all[i] = converged(points.get(i)));
        return List.of(estimates);
    }

    private Estimate converged(Point point) {
        Estimate last = new Estimate(sum(point, FIRST_DIRECTIONS), Double.POSITIVE_INFINITY);
        // One more than twice as many, or half of all doublings would leave a sharp edge just where it was.
        for (int directions = 2 * FIRST_DIRECTIONS + 1;
                directions <= MOST_DIRECTIONS;
                directions = 2 * directions + 1) {
            double risk = sum(point, directions);
            double change = risk == last.risk() ? 0 : Math.abs(risk - last.risk()) / Math.max(risk, last.risk());
            boolean still = Math.max(change, last.change()) < TOLERANCE;
            last = new Estimate(risk, change);
            if (still) {
                break;
            }
        }
        return last;
    }

    private double sum(Point point, int directions) {
        double risk = 0;
        for (Accident accident : accidents) {
            double distance = accident.at.distanceTo(point);
            if (distance <= Math.max(-accident.bounds.minX(), accident.bounds.maxX()) + accident.bounds.halfWidth()) {
                risk += accident.frequency * chanceOfDeath(accident, point, distance, directions);
            }
        }
        return risk;
    }

    /**
     * The directions are spent only where the point lies within a footprint's bounds, so a narrow plume gets as many as
     * a round blast.
     *
     * @param directions on each side of the wind, in each span of angles between the crossings of bounds
     */
    private static double chanceOfDeath(Accident accident, Point point, double distance, int directions) {
        double bearing = Math.atan2(point.north() - accident.at.north(), point.east() - accident.at.east());
        double[] cuts = crossings(accident, distance);
        double chance = 0;
        for (int span = 1; span < cuts.length; span++) {
            double width = (cuts[span] - cuts[span - 1]) / directions;
            if (width > 0 && isWithinAny(accident, distance, (cuts[span - 1] + cuts[span]) / 2)) {
                for (int i = 0; i < directions; i++) {
                    double off = cuts[span - 1] + (i + 0.5) * width;
                    double x = distance * Math.cos(off);
                    double y = distance * Math.sin(off);
                    chance += accident.rose.share(bearing - off, width) * accident.lethality(x, y)
                            + accident.rose.share(bearing + off, width) * accident.lethality(x, -y);
                }
            }
        }
        return chance;
    }

    /** The angles off the wind, from 0 to pi, at which a circle about the release meets the sides of any bounds. */
    private static double[] crossings(Accident accident, double distance) {
        double[] cuts = new double[2 + 5 * accident.boundsOfEach.length];
        int count = 0;
        cuts[count++] = Math.PI;
        for (Bounds bounds : accident.boundsOfEach) {
            if (Math.abs(bounds.minX()) < distance) {
                cuts[count++] = Math.acos(bounds.minX() / distance);
            }
            if (Math.abs(bounds.maxX()) < distance) {
                cuts[count++] = Math.acos(bounds.maxX() / distance);
            }
            if (bounds.halfWidth() < distance) {
                double side = Math.asin(bounds.halfWidth() / distance);
                cuts[count++] = side;
                cuts[count++] = side * TIP;
                cuts[count++] = Math.PI - side;
            }
        }
        double[] withZero = Arrays.copyOf(cuts, count + 1);
        Arrays.sort(withZero);
        return withZero;
    }

    private static boolean isWithinAny(Accident accident, double distance, double off) {
        double x = distance * Math.cos(off);
        double y = distance * Math.sin(off);
        for (Bounds bounds : accident.boundsOfEach) {
            if (bounds.contains(x, y)) {
                return true;
            }
        }
        return false;
    }
}

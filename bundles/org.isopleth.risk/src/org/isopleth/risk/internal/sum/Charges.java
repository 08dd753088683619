package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.effect.Congestion;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.WindFrame;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Point;

/** Finds how much of a cloud's fuel lies in a congested region, and where, as the wind turns. */
final class Charges {
    private static final int CUTS = 16;
    private static final double LEAST_MASS = 1e-3;

    /** Fuel, with its centre on the site. */
    record Fuel(double mass, Point centre) {}

    private final List<FlammableRegion.Slice> slices;
    private final double[] positions;
    private final double[] halfWidths;
    private final Bounds bounds;
    private final Point release;

    Charges(FlammableRegion cloud, Point release) {
        this.release = release;
        slices = cloud.slices();
        bounds = cloud.boundsAtAnyHeight();
        positions = new double[slices.size()];
        halfWidths = new double[slices.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = slices.get(i).x();
            halfWidths[i] = slices.get(i).widestHalfWidth();
        }
    }

    boolean canReach(CongestedRegion region) {
        return !bounds.isEmpty()
                && Shapes.envelope(region.area().points(), bounds.reach()).contains(release.east(), release.north());
    }

    Region in(CongestedRegion region) {
        return new Region(region);
    }

    /** The cloud and one region. Safe to share between threads. */
    final class Region {
        private final CongestedRegion region;

        /** On each metre along the wind, below the region's top. */
        private final double[] fuels = new double[positions.length];

        private Region(CongestedRegion region) {
            this.region = region;
            for (int i = 0; i < fuels.length; i++) {
                fuels[i] = lowEnough(slices.get(i), region.height());
            }
        }

        Congestion congestion() {
            return region.congestion();
        }

        /** Empty if there is next to none. */
        Optional<Fuel> within(WindFrame wind) {
            List<Point> corners = region.area().points();
            double[] xs = new double[corners.size()];
            double[] ys = new double[corners.size()];
            double from = Double.POSITIVE_INFINITY;
            double to = Double.NEGATIVE_INFINITY;
            int aside = 0;
            for (int i = 0; i < xs.length; i++) {
                xs[i] = wind.downwind(corners.get(i));
                ys[i] = wind.left(corners.get(i));
                from = xs[i] < from ? xs[i] : from;
                to = xs[i] > to ? xs[i] : to;
                aside += ys[i] >= bounds.halfWidth() ? 1 : ys[i] <= -bounds.halfWidth() ? -1 : 0;
            }
            from = Math.max(from, bounds.minX());
            double length = (Math.min(to, bounds.maxX()) - from) / CUTS;
            return length <= 0 || Math.abs(aside) == xs.length ? Optional.empty() : cut(xs, ys, from, length, wind);
        }

        /** Across a slice the fuel falls off as a parabola, and it is even from the slice's bottom to its top. */
        private Optional<Fuel> cut(double[] xs, double[] ys, double from, double length, WindFrame wind) {
            double mass = 0;
            double momentX = 0;
            double momentY = 0;
            int after = 1;
            for (int cut = 0; cut < CUTS; cut++) {
                double x = from + (cut + 0.5) * length;
                while (after < positions.length - 1 && positions[after] < x) {
                    after++;
                }
                double share = (x - positions[after - 1]) / (positions[after] - positions[after - 1]);
                double halfWidth = halfWidths[after - 1] + share * (halfWidths[after] - halfWidths[after - 1]);
                double fuel = length * (fuels[after - 1] + share * (fuels[after] - fuels[after - 1]));
                for (int i = 0, j = xs.length - 1; halfWidth > 0 && i < xs.length; j = i++) {
                    if (xs[i] > x != xs[j] > x) {
                        double y = ys[j] + (x - xs[j]) / (xs[i] - xs[j]) * (ys[i] - ys[j]);
                        double u = y >= halfWidth ? 1 : y <= -halfWidth ? -1 : y / halfWidth;
                        double signed = xs[i] < xs[j] ? fuel : -fuel;
                        double part = signed * u * (0.75 - 0.25 * u * u);
                        mass += part;
                        momentX += part * x;
                        momentY += signed * halfWidth * u * u * (0.375 - 0.1875 * u * u);
                    }
                }
            }
            // The sums all change sign with the order of the corners.
            return Math.abs(mass) >= LEAST_MASS
                    ? Optional.of(new Fuel(Math.abs(mass), wind.site(momentX / mass, momentY / mass)))
                    : Optional.empty();
        }
    }

    private static double lowEnough(FlammableRegion.Slice slice, double height) {
        if (slice.top() <= height) {
            return slice.massPerLength();
        }
        return slice.bottom() >= height
                ? 0
                : slice.massPerLength() * (height - slice.bottom()) / (slice.top() - slice.bottom());
    }
}

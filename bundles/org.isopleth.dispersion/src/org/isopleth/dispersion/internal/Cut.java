package org.isopleth.dispersion.internal;

/** The parcels that one plane across the wind passes through. It is moved from plane to plane, by one thread. */
final class Cut {
    private static final double WIDTH_TOLERANCE = 0.01;
    private static final int MOST_TRIALS = 40;

    private final double negligible;
    private final Shape[] all;
    private final double[] masses;
    private final double[] from;
    private final double[] to;
    private final int size;
    /** The indices of the parcels that are cut. */
    private final int[] cut;
    /** Of each shape that is cut, kg/m. */
    private final double[] lineDensities;

    private int count;
    private double seen;
    private double peak;

    /** @param negligible the mole fraction up to which a parcel is left out */
    Cut(Parcels parcels, double negligible) {
        this.negligible = negligible;
        int most = parcels.count();
        all = new Shape[most];
        masses = new double[most];
        from = new double[most];
        to = new double[most];
        int kept = 0;
        for (int i = 0; i < most; i++) {
            Shape shape = parcels.shape(i);
            if (parcels.mass(i) * shape.mostAlong() * shape.peak() > negligible) {
                all[kept] = shape;
                masses[kept] = parcels.mass(i);
                from[kept] = shape.minX();
                to[kept++] = shape.maxX();
            }
        }
        size = kept;
        cut = new int[kept];
        lineDensities = new double[kept];
    }

    Cut moveTo(double x) {
        int found = 0;
        double seenSum = 0;
        double peakSum = 0;
        for (int i = 0; i < size; i++) {
            if (x < to[i] && x > from[i]) {
                Shape shape = all[i];
                double lineDensity = masses[i] * shape.along(x);
                if (lineDensity * shape.peak() > negligible) {
                    cut[found] = i;
                    lineDensities[found++] = lineDensity;
                    seenSum += lineDensity * shape.seen();
                    peakSum += lineDensity * shape.peak();
                }
            }
        }
        count = found;
        seen = seenSum;
        peak = peakSum;
        return this;
    }

    int count() {
        return count;
    }

    Shape shape(int index) {
        return all[cut[index]];
    }

    /** Whether more than one kind of source adds to the plane. Each kind's parcels follow each other. */
    boolean mixesOrigins() {
        return count > 1 && shape(0).origin() != shape(count - 1).origin();
    }

    /** In kg/m. */
    double lineDensity(int index) {
        return lineDensities[index];
    }

    /** The mole fraction on the axis at the heights in view. Close to a source the sum can pass one. */
    double seen() {
        return seen;
    }

    /** The sum of the parcels' peaks, which no mole fraction in the plane exceeds. */
    double peak() {
        return peak;
    }

    /** The mole fraction so far from the axis. */
    double seenAt(double distance) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            Shape shape = shape(i);
            sum += lineDensities[i] * shape.seen() * shape.across(distance);
        }
        return sum;
    }

    /** The parcels' half-width, weighted by what they add in view; zero if they add nothing. */
    double typicalHalfWidth() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += lineDensities[i] * shape(i).seen() * shape(i).halfWidth();
        }
        return seen > 0 ? sum / seen : 0;
    }

    /** How far from the axis the mole fraction in view falls to the level. */
    double halfWidthAbove(double level) {
        if (seen <= level) {
            return 0;
        }
        // Along a Gaussian edge, distance is linear in this root, so the secant method needs few trials.
        double wanted = Profiles.root(seen / level);
        double inside = 0;
        double outside = Double.POSITIVE_INFINITY;
        double last = 0;
        double lastRoot = 0;
        double distance = 0;
        for (int i = 0; i < count; i++) {
            Shape shape = shape(i);
            double weight = lineDensities[i] * shape.seen();
            last += weight * shape.widthWithin(0);
            distance += weight * shape.widthWithin(wanted);
        }
        last /= seen;
        distance /= seen;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            // Beyond the cloud the root is infinite, and a secant through that point would never move.
            double there = seenAt(distance);
            double root = there >= seen ? 0 : Math.min(wanted + 2, Profiles.root(seen / there));
            if (root < wanted) {
                inside = distance;
            } else {
                outside = distance;
            }
            double next = distance + (wanted - root) * (distance - last) / (root - lastRoot);
            if (!(next >= inside && next <= outside && next > 0 && next <= 4 * distance)) {
                next = Math.min(2 * distance, (inside + outside) / 2);
            }
            boolean near = Math.abs(root - wanted) < wanted / 4 || outside - inside < WIDTH_TOLERANCE * distance;
            if (near && Math.abs(next - distance) < WIDTH_TOLERANCE * distance) {
                return next;
            }
            last = distance;
            lastRoot = root;
            distance = next;
        }
        return distance;
    }
}

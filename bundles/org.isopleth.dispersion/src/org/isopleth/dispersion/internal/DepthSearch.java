package org.isopleth.dispersion.internal;

/**
 * Finds the box that has a volume, by the secant method in logarithms. It serves one trajectory, whose last steps
 * foretell the next so well that two trials are mostly enough.
 */
final class DepthSearch {
    private static final double TOLERANCE = 3e-4;
    private static final int MOST_TRIALS = 100;
    /** Within this of one, a ratio and its logarithm give each other by a short series. */
    private static final double NEAR = 0.05;

    private static final double MOST_GROWTH = 1.2;

    private double depth = 1;
    private double growth = 1;
    /** Of the volume against the depth, which it grows with. */
    private double slope = 2;

    /** Of the last box that was found. */
    double depth() {
        return depth;
    }

    Box holding(Box.Setting setting, double volume) {
        Box box = setting.withDepth(depth * growth);
        double error = log(box.volume() / volume);
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            if (Math.abs(error) < TOLERANCE) {
                double grown = box.depth() / depth;
                growth = grown < MOST_GROWTH && grown > 1 / MOST_GROWTH ? grown : 1;
                depth = box.depth();
                return box;
            }
            double move = -error / (slope * (1 + trial / 10));
            box = setting.withDepth(box.depth() * exp(move));
            double next = log(box.volume() / volume);
            slope = Math.max(0.5, (next - error) / move);
            error = next;
        }
        throw new IllegalStateException(
                "no depth gives the cloud its volume of " + volume + " m3: " + setting.element());
    }

    private static double log(double ratio) {
        double excess = ratio - 1;
        return Math.abs(excess) < NEAR ? excess * (1 - 0.5 * excess) : Math.log(ratio);
    }

    private static double exp(double move) {
        return Math.abs(move) < NEAR ? 1 + move * (1 + 0.5 * move) : Math.exp(move);
    }
}

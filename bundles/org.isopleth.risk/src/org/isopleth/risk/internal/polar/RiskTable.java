package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import org.isopleth.risk.plan.Point;

/** Individual risk around a release, at rising radii and equal steps of bearing, and linear between them. */
public final class RiskTable {
    private static final double WIDEST_ANGLE = Math.toRadians(2);
    private static final double MOST_GROWTH = 0.25;

    private final int[] rungs;
    private final double[] radii;
    private final int bins;

    /** The last row is zero. Within the first radius the first row holds. */
    private final Cells cells;

    /** Found on first use. Threads that race find the same. */
    private Point peak;

    RiskTable(int[] rungs, int bins, Cells cells) {
        this.rungs = rungs;
        this.bins = bins;
        this.cells = cells;
        radii = Arrays.stream(rungs).mapToDouble(Ladder::radius).toArray();
    }

    int[] rungs() {
        return rungs;
    }

    int bins() {
        return bins;
    }

    Cells cells() {
        return cells;
    }

    /** The same in half the room, for tables that there are very many of. */
    public RiskTable packed() {
        return cells instanceof Cells.Full full
                ? new RiskTable(rungs, bins, Cells.Packed.of(full.risks(), bins))
                : this;
    }

    public double reach() {
        return radii[radii.length - 1];
    }

    public double at(double east, double north) {
        double radius = Math.sqrt(east * east + north * north);
        return radius >= reach() ? 0 : inRow(rowBeyond(radius), radius, Angles.of(east, north));
    }

    /** The integral along a segment, cut at the table's own radii so that no edge of a footprint is stepped over. */
    public double along(Sightline line) {
        double sum = line.end() > 0 ? outward(line, 1, line.start(), line.end()) : 0;
        return line.start() < 0 ? sum + outward(line, -1, -line.end(), -line.start()) : sum;
    }

    /** The highest risk's place, from the release. */
    public Point peak() {
        Point known = peak;
        if (known == null) {
            known = findPeak();
            peak = known;
        }
        return known;
    }

    private Point findPeak() {
        int bestRow = 0;
        int bestBin = 0;
        double most = 0;
        for (int row = 0; row < radii.length; row++) {
            for (int bin = 0; bin < bins; bin++) {
                if (cell(row, bin) > most) {
                    most = cell(row, bin);
                    bestRow = row;
                    bestBin = bin;
                }
            }
        }
        double bearing = Angles.TURN * bestBin / bins;
        return new Point(radii[bestRow] * Math.cos(bearing), radii[bestRow] * Math.sin(bearing));
    }

    public long bytes() {
        return cells.bytes();
    }

    /** Adds a multiple of this table, reading every so many bearings if the builder has fewer. */
    public void addTo(TableBuilder builder, double weight) {
        int stride = bins / builder.bins();
        double[] values = new double[builder.bins()];
        builder.startAt(rungs[rungs.length - 1]);
        for (int row = rungs.length - 2; row >= 0; row--) {
            for (int bin = 0; bin < values.length; bin++) {
                values[bin] = weight * cell(row, bin * stride);
            }
            builder.inwardTo(rungs[row], values);
        }
        builder.finish();
    }

    /** @param sense 1 for the part beyond the line's nearest point, and -1 for the part before it, run backward */
    private double outward(Sightline line, int sense, double start, double end) {
        double position = start > 0 ? start : 0;
        double squared = line.offset() * line.offset();
        if (squared + position * position >= reach() * reach()) {
            return 0;
        }
        double radius = Math.sqrt(squared + position * position);
        double widest = WIDEST_ANGLE / Math.abs(line.offset());
        double sum = 0;
        for (int row = rowBeyond(radius); row < radii.length && position < end; row++) {
            double room = radii[row] * radii[row] - squared;
            double rowEnd = room >= end * end ? end : room > 0 ? Math.sqrt(room) : 0;
            while (position < rowEnd) {
                double scale = row == 0 ? radii[0] : radius;
                double growth = widest * scale;
                double next = position + scale * (growth < MOST_GROWTH ? growth : MOST_GROWTH);
                next = next < rowEnd ? next : rowEnd;
                double middle = (position + next) / 2;
                sum += (next - position) * inRow(row, line.radiusAt(middle), line.bearingAt(sense * middle));
                position = next;
                radius = next == rowEnd ? radii[row] : line.radiusAt(next);
            }
        }
        return sum;
    }

    /** A binary search without branches, which no processor could predict. The radius must be within the reach. */
    private int rowBeyond(double radius) {
        int row = 0;
        for (int left = radii.length; left > 1; left -= left >> 1) {
            int half = left >> 1;
            row += half & ~(int) (Double.doubleToRawLongBits(radius - radii[row + half - 1]) >> (Long.SIZE - 1));
        }
        return row;
    }

    private double inRow(int row, double radius, double bearing) {
        double position = (bearing < 0 ? bearing + Angles.TURN : bearing) * (bins / Angles.TURN);
        int bin = Math.min((int) position, bins - 1);
        int nextBin = bin + 1 == bins ? 0 : bin + 1;
        double turn = position - bin;
        double outer = between(row, bin, nextBin, turn);
        if (row == 0) {
            return outer;
        }
        double inner = between(row - 1, bin, nextBin, turn);
        return inner + (outer - inner) * (radius - radii[row - 1]) / (radii[row] - radii[row - 1]);
    }

    private double between(int row, int bin, int nextBin, double share) {
        double first = cell(row, bin);
        return first + share * (cell(row, nextBin) - first);
    }

    private double cell(int row, int bin) {
        return cells.at(row, row * bins + bin);
    }
}

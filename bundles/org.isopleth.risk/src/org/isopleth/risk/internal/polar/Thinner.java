package org.isopleth.risk.internal.polar;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Keeps the rows of a table that its neighbours do not give. For each bearing it holds the fan of slopes, from the last
 * kept row, that pass close to every row since.
 */
final class Thinner {
    /** Risks below this share of their row's highest are kept no more exactly than that one would be. */
    private static final double FAINT = 1e-4;

    /** Below this share of its row's highest, a risk is rounding error. */
    private static final double ROUNDING = 1e-10;

    private record Row(int rung, float[] risks) {}

    private final double tolerance;
    private final List<Row> kept = new ArrayList<>();
    private final double[] anchor;
    private final double[] least;
    private final double[] most;
    private double[] pending;
    private double[] offered;
    private int pendingRung;

    Thinner(int bins, double tolerance) {
        this.tolerance = tolerance;
        anchor = new double[bins];
        least = new double[bins];
        most = new double[bins];
        pending = new double[bins];
        offered = new double[bins];
    }

    /**
     * Takes the next row inward.
     *
     * @param noise the risk that counts as none
     * @return its highest risk
     */
    double offer(int rung, double[] risks, double noise) {
        double highest = 0;
        for (double risk : risks) {
            if (risk > highest) {
                highest = risk;
            }
        }
        double zero = Math.max(noise, ROUNDING * highest);
        double[] row = offered;
        for (int bin = 0; bin < row.length; bin++) {
            row[bin] = risks[bin] > zero ? risks[bin] : 0;
        }
        if (kept.isEmpty()) {
            keep(rung, row);
        } else {
            if (!withinFan(rung, row)) {
                keep(pendingRung, pending);
            }
            narrowFan(rung, row, FAINT * highest);
        }
        offered = pending;
        pending = row;
        pendingRung = rung;
        return highest;
    }

    private boolean withinFan(int rung, double[] row) {
        double perMetre = perMetre(rung);
        for (int bin = 0; bin < row.length; bin++) {
            double slope = (row[bin] - anchor[bin]) * perMetre;
            if (slope < least[bin] || slope > most[bin]) {
                return false;
            }
        }
        return true;
    }

    private void narrowFan(int rung, double[] row, double floor) {
        double perMetre = perMetre(rung);
        double slack = tolerance * perMetre;
        for (int bin = 0; bin < row.length; bin++) {
            least[bin] = Math.max(least[bin], (row[bin] - anchor[bin]) * perMetre - slack * (row[bin] + floor));
        }
        for (int bin = 0; bin < row.length; bin++) {
            most[bin] = Math.min(most[bin], (row[bin] - anchor[bin]) * perMetre + slack * (row[bin] + floor));
        }
    }

    private double perMetre(int rung) {
        return 1 / (Ladder.radius(kept.get(kept.size() - 1).rung()) - Ladder.radius(rung));
    }

    private void keep(int rung, double[] row) {
        float[] risks = new float[row.length];
        for (int bin = 0; bin < row.length; bin++) {
            risks[bin] = (float) row[bin];
        }
        kept.add(new Row(rung, risks));
        System.arraycopy(row, 0, anchor, 0, row.length);
        Arrays.fill(least, Double.NEGATIVE_INFINITY);
        Arrays.fill(most, Double.POSITIVE_INFINITY);
    }

    RiskTable table() {
        keep(pendingRung, pending);
        // A footprint that harms nobody outdoors leaves zero rows far beyond the last risk.
        while (kept.size() > 2 && Arrays.equals(kept.get(0).risks(), kept.get(1).risks())) {
            kept.remove(0);
        }
        Collections.reverse(kept);
        FloatBuffer cells = FloatBuffer.allocate(kept.size() * anchor.length);
        kept.forEach(row -> cells.put(row.risks()));
        return new RiskTable(kept.stream().mapToInt(Row::rung).toArray(), anchor.length, new Cells.Full(cells.array()));
    }
}

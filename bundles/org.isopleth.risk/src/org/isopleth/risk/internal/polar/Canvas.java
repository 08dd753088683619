package org.isopleth.risk.internal.polar;

import java.util.LinkedHashMap;
import java.util.Map;

/** Collects the individual risk of rings that each lie one way, row by row, and then adds it to a table at once. */
public final class Canvas {
    private final int bins;
    private final Steps oneWay;
    private final Map<Rows, Convolution[]> sheets = new LinkedHashMap<>();

    public Canvas(int bins) {
        this.bins = bins;
        oneWay = Steps.pulse(bins);
    }

    /** @param bearing from which the ring's angles count, within the first turn */
    public void add(Rows rows, int row, Ring ring, double bearing, double frequency) {
        if (ring.mean().individual() > 0) {
            Convolution[] sheet = sheets.computeIfAbsent(rows, key -> new Convolution[key.count()]);
            if (sheet[row] == null) {
                sheet[row] = new Convolution(bins);
            }
            sheet[row].addHarmByBearing(oneWay, bearing * (bins / Angles.TURN) - 0.5, ring, frequency);
        }
    }

    public void addTo(TableBuilder table) {
        double[] nothing = new Convolution(bins).bends();
        sheets.forEach((rows, sheet) -> {
            int top = sheet.length - 1;
            while (sheet[top - 1] == null) {
                top--;
            }
            table.startAt(rows.rung(top));
            for (int row = top - 1; row >= 0; row--) {
                if (sheet[row] != null) {
                    table.inwardTo(rows.rung(row), sheet[row].bends());
                } else if (sheet[row + 1] != null || row > 0 && sheet[row - 1] != null) {
                    table.inwardTo(rows.rung(row), nothing);
                }
            }
            table.finish();
        });
    }
}

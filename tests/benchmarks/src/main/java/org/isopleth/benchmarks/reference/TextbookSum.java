package org.isopleth.benchmarks.reference;

import java.util.List;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.RiskGrid;

/** The baseline for speed: each accident, in each of 64 wind directions, over the cells of its bounding box. */
public final class TextbookSum {
    private static final int DIRECTIONS = 64;

    private final Grid grid;
    private final int columns;
    private final int rows;
    private final double[] risks;

    private TextbookSum(Grid grid) {
        this.grid = grid;
        columns = grid.columns();
        rows = grid.rows();
        risks = new double[columns * rows];
    }

    /** On the plan's own grid. */
    public static RiskGrid of(Plan plan, int threads) {
        Grid grid = plan.grid().orElseThrow();
        List<Accident> accidents = Accident.of(plan);
        double[] total = new double[grid.columns() * grid.rows()];
        for (TextbookSum part : Team.work(
                threads, accidents.size(), () -> new TextbookSum(grid), (sum, i) -> sum.add(accidents.get(i)))) {
            for (int cell = 0; cell < total.length; cell++) {
                total[cell] += part.risks[cell];
            }
        }
        return new RiskGrid(grid, total);
    }

    private void add(Accident accident) {
        double width = 2 * Math.PI / DIRECTIONS;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double heading = direction * width;
            double frequency = accident.frequency * accident.rose.share(heading, width);
            if (frequency > 0) {
                add(accident, Math.cos(heading), Math.sin(heading), frequency);
            }
        }
    }

    private void add(Accident accident, double cos, double sin, double frequency) {
        Bounds bounds = accident.bounds;
        double cell = grid.cell();
        // From the release to the centre of the south-west cell.
        double west = grid.from().east() + cell / 2 - accident.at.east();
        double south = grid.from().north() + cell / 2 - accident.at.north();
        double middle = (bounds.minX() + bounds.maxX()) / 2;
        double halfLength = bounds.maxX() - middle;
        double halfAcross = halfLength * Math.abs(cos) + bounds.halfWidth() * Math.abs(sin);
        double halfUp = halfLength * Math.abs(sin) + bounds.halfWidth() * Math.abs(cos);
        int firstColumn = (int) Math.max(0, Math.ceil((middle * cos - halfAcross - west) / cell));
        int lastColumn = (int) Math.min(columns - 1, Math.floor((middle * cos + halfAcross - west) / cell));
        int firstRow = (int) Math.max(0, Math.ceil((middle * sin - halfUp - south) / cell));
        int lastRow = (int) Math.min(rows - 1, Math.floor((middle * sin + halfUp - south) / cell));
        for (int row = firstRow; row <= lastRow; row++) {
            double north = south + row * cell;
            for (int column = firstColumn; column <= lastColumn; column++) {
                double east = west + column * cell;
                double x = east * cos + north * sin;
                double y = north * cos - east * sin;
                if (bounds.contains(x, y)) {
                    risks[row * columns + column] += frequency * accident.lethality(x, y);
                }
            }
        }
    }
}

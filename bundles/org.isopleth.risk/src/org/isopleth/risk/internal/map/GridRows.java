package org.isopleth.risk.internal.map;

import java.util.Arrays;
import java.util.List;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;

/** Some neighbouring rows of a grid, to which patches are added. */
final class GridRows {
    private final Grid grid;
    private final int rows;
    private final int columns;
    private final Point[] centres;
    private final double[] risks;

    GridRows(Grid grid, int first, int rows) {
        this.grid = grid;
        this.rows = rows;
        columns = grid.columns();
        centres = new Point[rows * columns];
        Arrays.setAll(centres, cell -> grid.centre(cell % columns, first + cell / columns));
        risks = new double[rows * columns];
    }

    /** Of the cells' centres. */
    Envelope envelope() {
        return Shapes.envelope(List.of(centres[0], centres[centres.length - 1]));
    }

    void add(RiskPatch patch) {
        Envelope land = patch.envelope();
        int west = (int) Math.max(0, (land.getMinX() - grid.from().east()) / grid.cell());
        int east = (int) Math.min(columns - 1, (land.getMaxX() - grid.from().east()) / grid.cell());
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            for (int column = west; column <= east; column++) {
                Point centre = centres[row * columns + column];
                if (land.contains(centre.east(), centre.north())) {
                    risks[row * columns + column] += patch.at(centre);
                }
            }
        }
    }

    /** Row by row, from the south-west. */
    double[] risks() {
        return risks;
    }
}

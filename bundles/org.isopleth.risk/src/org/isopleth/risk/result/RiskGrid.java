package org.isopleth.risk.result;

import org.isopleth.risk.plan.Grid;

/** Individual risk at the centre of each cell. */
public final class RiskGrid {
    private final Grid grid;
    private final int columns;
    private final double[] risks;

    /** @param risks row by row, from the south-west */
    public RiskGrid(Grid grid, double[] risks) {
        this.grid = grid;
        columns = grid.columns();
        this.risks = risks.clone();
    }

    public Grid grid() {
        return grid;
    }

    public double at(int column, int row) {
        return risks[row * columns + column];
    }
}

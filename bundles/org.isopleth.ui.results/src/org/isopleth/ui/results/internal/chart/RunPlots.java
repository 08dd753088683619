package org.isopleth.ui.results.internal.chart;

import java.util.List;
import java.util.function.Function;
import org.isopleth.report.internal.study.Plot;
import org.isopleth.ui.RunState;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.Standing;

/** Plots that are made from a run. */
record RunPlots(PlotPane pane, Function<RunState.Run, List<Plot>> plots) implements ResultPane<List<Plot>> {
    @Override
    public List<Plot> prepare(RunState.Run run) {
        return plots.apply(run);
    }

    @Override
    public void show(List<Plot> prepared) {
        pane.show(prepared);
    }

    @Override
    public void mark(Standing standing) {
        pane.mark(standing);
    }
}

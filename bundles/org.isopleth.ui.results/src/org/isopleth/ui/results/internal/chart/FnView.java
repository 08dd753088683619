package org.isopleth.ui.results.internal.chart;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.isopleth.report.internal.study.Bands;
import org.isopleth.report.internal.study.Plot;
import org.isopleth.report.internal.study.Plots;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.ResultView;

/** The F-N curves, first those that the study's criteria judge, and last their bands. */
public final class FnView extends ResultView {
    @Override
    protected ResultPane<?> createPane(Composite parent, StudySession session) {
        return new RunPlots(new PlotPane(parent, session, "F-N"), FnView::plots);
    }

    /** The bands keep their places in the list while they are sampled, so that the user's choice stays. */
    private static List<Plot> plots(RunState.Run run) {
        return Stream.concat(
                        Plots.societal(run.results()).stream(),
                        run.planned().isUncertain() ? Bands.societal(run.results()).stream() : Stream.empty())
                .toList();
    }
}

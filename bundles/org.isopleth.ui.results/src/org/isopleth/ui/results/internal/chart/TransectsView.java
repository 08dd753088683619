package org.isopleth.ui.results.internal.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.model.Transect;
import org.isopleth.report.internal.study.Plot;
import org.isopleth.report.internal.study.Plots;
import org.isopleth.report.internal.study.SiteUnits;
import org.isopleth.risk.plan.Point;
import org.isopleth.ui.Focus;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.ResultView;

/** Individual risk along each transect. It follows the selection, and a click asks for the risk at that point. */
public final class TransectsView extends ResultView {
    @Override
    protected ResultPane<?> createPane(Composite parent, StudySession session) {
        PlotPane pane = new PlotPane(parent, session, "Transect");
        Runnable follow = () -> session.selection().stream()
                .filter(Transect.class::isInstance)
                .map(Transect.class::cast)
                .flatMap(transect -> Stream.ofNullable(transect.getName()))
                .findFirst()
                .ifPresent(pane::choose);
        session.listen(pane.control(), follow, StudySession.Change.SELECTION);
        follow.run();
        // A reading's first line names its series, and so its transect.
        pane.onPick(reading -> session.runState()
                .last()
                .flatMap(run -> place(run.results(), reading.lines().get(0), reading.position()))
                .ifPresent(spot -> session.setFocus(Focus.at(spot))));
        return new RunPlots(pane, run -> plots(run.results()));
    }

    private static List<Plot> plots(AnalysisResults results) {
        if (results.risk().transects().isEmpty()) {
            return List.of(Plot.empty(
                    "No transects", "The study has no transect. Draw one on the layout to see the risk along it."));
        }
        return Stream.concat(
                        results.risk().transects().stream()
                                .map(transect -> Plots.transect(
                                        transect, SiteUnits.of(results.study().coordinateUnit()))),
                        Plots.allTransects(results).stream())
                .toList();
    }

    /** @param distance in the site's unit */
    private static Optional<Point> place(AnalysisResults results, String transect, double distance) {
        double metres = distance * results.study().coordinateUnit().metres();
        return results.plan().transects().stream()
                .filter(line -> line.name().equals(transect))
                .findFirst()
                .map(line -> line.from().toward(line.to(), metres / line.from().distanceTo(line.to())));
    }
}

package org.isopleth.ui;

import java.util.List;
import java.util.Optional;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.risk.result.Contour;

/**
 * What is known of a study's risk.
 *
 * @param last the last run that finished
 * @param stale whether the study has been edited since that run
 * @param contours the newest, which may come before the rest of their run
 * @param contoursStale whether the study has been edited since those
 * @param activity present while a run goes on
 * @param obstacle why there are no current results, if it is for a fault, a failure or a cancelled run
 * @param sampled the last run whose samples were drawn, while the study has distributions
 */
public record RunState(
        Optional<Run> last,
        boolean stale,
        List<Contour> contours,
        boolean contoursStale,
        Optional<Activity> activity,
        Optional<String> obstacle,
        Optional<Run> sampled) {
    public static final RunState NONE =
            new RunState(Optional.empty(), true, List.of(), true, Optional.empty(), Optional.empty());

    /** Without samples. */
    public RunState(
            Optional<Run> last,
            boolean stale,
            List<Contour> contours,
            boolean contoursStale,
            Optional<Activity> activity,
            Optional<String> obstacle) {
        this(last, stale, contours, contoursStale, activity, obstacle, Optional.empty());
    }

    /** A finished run. Its geometry is in metres, whatever the site's unit. */
    public record Run(PlannedStudy planned, AnalysisResults results) {
        /** Whether its study has distributions, of which no samples have been drawn yet. */
        public boolean lacksBands() {
            return planned.isUncertain() && results.uncertainty().isEmpty();
        }
    }

    /** How far a run has come. */
    public record Activity(String stage, int done, int total) {}

    /** Whether the results are those of the study as it now is, with their bands if it has any. */
    public boolean isComplete() {
        return !stale && last.filter(run -> !run.lacksBands()).isPresent();
    }

    /** The results of the study as it now is. Their bands may be still to come. */
    public Optional<AnalysisResults> current() {
        return last.filter(unused -> !stale).map(Run::results);
    }
}

package org.isopleth.ui.results.internal;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.widgets.Label;
import org.isopleth.ui.RunState;
import org.isopleth.ui.Theme;

/**
 * How the results on show stand to the study, in words.
 *
 * @param brief for a badge; empty if they are current
 * @param full with the reason
 */
public record Standing(boolean current, String brief, String full) {
    public static final Standing CURRENT = new Standing(true, "", "These results are up to date.");

    private static final String STALE = "Out of date";

    /** @param shown the run that a view shows, which may lag behind the last */
    public static Standing of(RunState state, Optional<RunState.Run> shown) {
        if (shown.isEmpty()) {
            return new Standing(false, "No results", "No results yet. " + reason(state, "The study has not been run."));
        }
        if (state.current().isPresent() && state.last().orElseThrow() == shown.get()) {
            return CURRENT;
        }
        return new Standing(
                false,
                state.activity().isPresent() ? STALE + ": running" : STALE,
                STALE + ". " + reason(state, "The study has changed since this run."));
    }

    /** As {@link #of}, for a view that stays current while only the bands are added to the run that it shows. */
    static Standing ofPlain(RunState state, Optional<RunState.Run> shown) {
        return of(
                state,
                shown.map(run -> state.last()
                        .filter(last -> last.planned() == run.planned() && run.lacksBands())
                        .orElse(run)));
    }

    private static String reason(RunState state, String otherwise) {
        return state.activity()
                .map(Standing::progress)
                .or(() -> state.obstacle().map(Standing::sentence))
                .orElse(state.current().isPresent() ? "The run has finished, and is being drawn." : otherwise);
    }

    /** Without its count, which the tool bar shows, so that the words seldom change. */
    public static String progress(RunState.Activity activity) {
        return "Running: " + activity.stage().toLowerCase(Locale.ROOT) + "…";
    }

    public static String carrying(int warnings) {
        return "They carry " + warnings + (warnings == 1 ? " warning" : " warnings");
    }

    public static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    /** Shows the badge in a label of a grid, or nothing if the results are current. */
    public void showIn(Label label) {
        label.setToolTipText(current ? null : full);
        if (!label.getText().equals(brief)) {
            label.setText(brief);
            Theme.colour(label, Theme.current().warning());
            label.requestLayout();
        }
    }
}

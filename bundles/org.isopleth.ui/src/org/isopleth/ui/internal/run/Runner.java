package org.isopleth.ui.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.LocatedProblem;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.format.StudyDraft;
import org.isopleth.risk.result.Contour;
import org.isopleth.ui.RunState;
import org.isopleth.ui.RunState.Activity;
import org.isopleth.ui.StudySession.Change;
import org.isopleth.ui.internal.UserSettings;

/**
 * Has a study checked and run in the background, and knows which of what comes back is current: only what comes of the
 * latest request. It is called, and it reports, on the UI thread.
 */
public final class Runner {
    private static final Activity CHECKING = new Activity("checking", 0, 0);

    private static final Activity SAMPLING = new Activity("sampling", 0, 0);

    private final Backroom backroom;
    private final Consumer<Change> listener;
    private Request latest;
    /** Null while nothing runs. It is not the latest after an edit that asked for no run of its own. */
    private Request running;

    private List<LocatedProblem> problems = List.of();
    private RunState state = RunState.NONE;

    /** @param ui runs tasks on the UI thread, in order */
    public Runner(ModelCatalog catalog, Executor ui, Consumer<Change> listener) {
        this.listener = listener;
        backroom = new Backroom(new Analysis(catalog), ui, new News());
    }

    public List<LocatedProblem> problems() {
        return problems;
    }

    public RunState state() {
        return state;
    }

    /**
     * Makes the results stale, and checks the draft.
     *
     * @param run whether to run it too. If not, a run that is under way goes on, and gives stale results
     */
    public void edited(Path file, StudyDraft draft, boolean run) {
        Optional.ofNullable(latest).ifPresent(Request::supersede);
        latest = new Request(file, draft, run);
        if (run) {
            stopRun();
            running = latest;
        }
        backroom.take(latest);
        show(new RunState(
                state.last(),
                true,
                state.contours(),
                true,
                run ? Optional.of(CHECKING) : state.activity(),
                Optional.empty(),
                state.sampled()));
    }

    /** The check goes on, since the problems must follow the study. */
    public void cancel() {
        if (running != null) {
            endRun(state.stale() ? "The run was cancelled." : "The sampling was cancelled. F5 draws the bands.");
        }
    }

    public void dispose() {
        stopRun();
        latest = null;
        backroom.close();
    }

    private void stopRun() {
        Optional.ofNullable(running).ifPresent(Request::stopRun);
        running = null;
    }

    private void endRun(String obstacle) {
        stopRun();
        show(with(Optional.empty(), Optional.of(obstacle)));
    }

    private void show(List<LocatedProblem> found) {
        if (!found.equals(problems)) {
            problems = found;
            listener.accept(Change.PROBLEMS);
        }
    }

    private void show(RunState next) {
        RunState before = state;
        state = next;
        // Results are large, and are compared by identity.
        if (next.last().orElse(null) != before.last().orElse(null)
                || next.contours() != before.contours()
                || next.stale() != before.stale()
                || next.contoursStale() != before.contoursStale()
                || !next.obstacle().equals(before.obstacle())) {
            listener.accept(Change.RESULTS);
        }
        listener.accept(Change.PROGRESS);
    }

    /** A listener may edit the study, so after telling one this looks again at what is current. */
    private final class News implements Backroom.Listener {
        @Override
        public void checked(Request request, List<LocatedProblem> found) {
            if (request == latest) {
                show(found);
            }
        }

        @Override
        public void advanced(Request request, Activity activity) {
            if (request == running) {
                show(with(Optional.of(activity), state.obstacle()));
            }
        }

        @Override
        public void traced(Request request, List<Contour> contours) {
            if (request == running) {
                show(new RunState(
                        state.last(),
                        true,
                        contours,
                        request != latest,
                        state.activity(),
                        state.obstacle(),
                        state.sampled()));
            }
        }

        @Override
        public void finished(Request request, RunState.Run run, List<LocatedProblem> warnings) {
            if (request == running) {
                checked(request, warnings);
            }
            if (request == running) {
                running = run.lacksBands() ? request : null;
                boolean stale = request != latest;
                show(new RunState(
                        Optional.of(run),
                        stale,
                        run.results().risk().contours(),
                        stale,
                        Optional.of(SAMPLING).filter(unused -> run.lacksBands()),
                        state.obstacle(),
                        run.lacksBands()
                                ? state.sampled()
                                : Optional.of(run)
                                        .filter(whole -> whole.planned().isUncertain())));
            }
        }

        @Override
        public void failed(Request request, String reason, List<LocatedProblem> found) {
            checked(request, found);
            if (request == running) {
                endRun(reason);
            } else if (request == latest) {
                show(with(state.activity(), Optional.of(reason)));
            }
        }

        @Override
        public void outdated(Request request) {
            if (request == latest) {
                edited(request.file(), request.draft(), UserSettings.runsAfterEachEdit());
            }
        }
    }

    private RunState with(Optional<Activity> activity, Optional<String> obstacle) {
        return new RunState(
                state.last(),
                state.stale(),
                state.contours(),
                state.contoursStale(),
                activity,
                obstacle,
                state.sampled());
    }
}

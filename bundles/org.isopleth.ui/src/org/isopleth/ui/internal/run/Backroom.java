package org.isopleth.ui.internal.run;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.LocatedProblem;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.PluginException;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.Review;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.risk.Progress;
import org.isopleth.risk.result.Contour;
import org.isopleth.ui.RunState;

/**
 * Checks requests on one thread and runs them on another, so that problems never wait for a run. A run starts straight
 * from its check, as the UI thread is then busy drawing the edit.
 */
final class Backroom {
    private static final long PROGRESS_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int WATCH_PAUSE_SECONDS = 1;

    /** Leaves the processors to the drawing of the plain results, and to an edit that follows at once. */
    private static final int SAMPLING_PAUSE_MILLISECONDS = 400;

    /** Told on the UI thread, perhaps of a request that is no longer wanted. */
    interface Listener {
        void checked(Request request, List<LocatedProblem> problems);

        void advanced(Request request, RunState.Activity activity);

        void traced(Request request, List<Contour> contours);

        /** For a study with distributions, first without its bands and then with them. */
        void finished(Request request, RunState.Run run, List<LocatedProblem> warnings);

        void failed(Request request, String reason, List<LocatedProblem> problems);

        /** Another file that the study names has changed. */
        void outdated(Request request);
    }

    private final ScheduledExecutorService checks =
            Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "Study check"));
    private final ExecutorService runs = Executors.newSingleThreadExecutor(task -> daemon(task, "Study run"));
    private final Analysis analysis;
    private final Executor ui;
    private final Listener listener;
    /** Null if there is nothing to watch. Only the thread of the checks uses it. */
    private Checked watched;

    private record Checked(Request request, Review review) {}

    private interface Work {
        RunState.Run get() throws StudyException;
    }

    Backroom(Analysis analysis, Executor ui, Listener listener) {
        this.analysis = analysis;
        this.ui = ui;
        this.listener = listener;
        checks.scheduleWithFixedDelay(this::watch, WATCH_PAUSE_SECONDS, WATCH_PAUSE_SECONDS, TimeUnit.SECONDS);
    }

    void take(Request request) {
        checks.execute(() -> check(request));
    }

    void close() {
        checks.shutdownNow();
        runs.shutdownNow();
    }

    private void check(Request request) {
        if (!request.isLatest() && !request.isRunWanted()) {
            return;
        }
        try {
            Review review = analysis.review(request.file(), request.draft().bytes());
            watched = new Checked(request, review);
            if (review.planned().isEmpty()) {
                tell(() -> listener.failed(request, "The study has errors: see Problems.", review.problems()));
            } else {
                tell(() -> listener.checked(request, review.problems()));
                runs.execute(() -> attempt(
                        request, review, review.problems(), "A model refuses the study", () -> run(request, review)));
            }
        } catch (IOException | RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
            broke(request, failure, List.of());
        }
    }

    private void watch() {
        if (watched != null && watched.request().isLatest() && watched.review().isOutdated()) {
            Request request = watched.request();
            watched = null;
            tell(() -> listener.outdated(request));
        }
    }

    private RunState.Run run(Request request, Review review) throws StudyException {
        PlannedStudy planned = review.planned().orElseThrow();
        AnalysisResults results = planned.runPlain(
                Runtime.getRuntime().availableProcessors(),
                new Pace(request),
                contours -> tell(() -> listener.traced(request, contours)));
        // It is made on first use, which would else be on the UI thread.
        planned.trace();
        return new RunState.Run(planned, results);
    }

    private RunState.Run sample(Request request, RunState.Run plain) throws StudyException {
        return new RunState.Run(
                plain.planned(),
                plain.planned().sample(plain.results(), Runtime.getRuntime().availableProcessors(), new Pace(request)));
    }

    /** @param known the problems that still stand if the work fails */
    private void attempt(Request request, Review review, List<LocatedProblem> known, String refusal, Work work) {
        if (!request.isRunWanted()) {
            return;
        }
        try {
            RunState.Run run = work.get();
            List<LocatedProblem> warnings = run.results().warnings().stream()
                    .map(warning -> review.locate(Problem.of(request.file().toString(), warning)))
                    .toList();
            tell(() -> listener.finished(request, run, warnings));
            if (run.lacksBands()) {
                Runnable sampling =
                        () -> attempt(request, review, warnings, "A sample cannot be run", () -> sample(request, run));
                checks.schedule(() -> runs.execute(sampling), SAMPLING_PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        } catch (StudyException refused) {
            List<LocatedProblem> problems =
                    inOrder(known, refused.problems().stream().map(review::locate));
            tell(() -> listener.failed(request, refusal + ": see Problems.", problems));
        } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError failure) {
            if (!(failure instanceof CancellationException) || request.isRunWanted()) {
                broke(request, failure, known);
            }
        }
    }

    /** A failure that is not the study's is listed with its problems too, where all of it can be read. */
    private void broke(Request request, Throwable failure, List<LocatedProblem> known) {
        if (checks.isShutdown()) {
            return;
        }
        String reason = reason(failure);
        ILog.of(Backroom.class).warn(reason, failure);
        Problem problem = new Problem(request.file().toString(), 0, Optional.empty(), reason);
        List<LocatedProblem> problems =
                inOrder(known, Stream.of(new LocatedProblem(problem, Optional.empty(), Optional.empty())));
        tell(() -> listener.failed(request, reason, problems));
    }

    private static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this study. Lower its resolution, or close other studies.";
        }
        return failure instanceof PluginException || failure instanceof IOException
                ? failure.getMessage()
                : "The calculation failed: " + failure;
    }

    private static List<LocatedProblem> inOrder(List<LocatedProblem> known, Stream<LocatedProblem> added) {
        return Stream.concat(known.stream(), added)
                .sorted(Comparator.comparingInt(located -> located.problem().line()))
                .toList();
    }

    private void tell(Runnable news) {
        if (!checks.isShutdown()) {
            ui.execute(news);
        }
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    /** Ends a run that is no longer wanted, and passes on no more progress than an eye can follow. */
    private final class Pace implements Progress {
        private final Request request;
        private long told = System.nanoTime();

        Pace(Request request) {
            this.request = request;
        }

        @Override
        public void advanced(String stage, int done, int total) {
            if (!request.isRunWanted()) {
                throw new CancellationException();
            }
            if (System.nanoTime() - told >= PROGRESS_PAUSE_NANOS) {
                told = System.nanoTime();
                tell(() -> listener.advanced(request, new RunState.Activity(stage, done, total)));
            }
        }
    }
}

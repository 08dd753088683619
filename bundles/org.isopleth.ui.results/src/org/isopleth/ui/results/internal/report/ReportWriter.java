package org.isopleth.ui.results.internal.report;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Control;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.results.internal.Backstage;
import org.isopleth.ui.results.internal.Standing;

/** Writes a study's results in the background, once they are those of the study as it stands. */
final class ReportWriter {
    /** How far it has come. */
    enum Stage {
        WAITING,
        WRITING,
        WRITTEN,
        FAILED
    }

    private final StudySession session;
    private final Backstage backstage;
    private final BiConsumer<Stage, String> listener;
    /** Present while the run is awaited. */
    private Optional<ReportFiles.Request> awaited = Optional.empty();

    /** @param owner whose end stops the waiting, but not a writing that has begun */
    ReportWriter(StudySession session, Control owner, BiConsumer<Stage, String> listener) {
        this.session = session;
        this.listener = listener;
        backstage = new Backstage(owner, "Writing the report", why -> listener.accept(Stage.FAILED, why));
        session.listen(owner, this::advance, StudySession.Change.RESULTS, StudySession.Change.PROGRESS);
    }

    void start(ReportFiles.Request target) {
        listener.accept(Stage.WAITING, "Checking the folder…");
        backstage.submit(
                () -> ReportFiles.obstacle(target.folder()),
                obstacle -> obstacle.ifPresentOrElse(why -> listener.accept(Stage.FAILED, why), () -> await(target)));
    }

    private void await(ReportFiles.Request target) {
        if (!session.runState().isComplete() && session.runState().activity().isEmpty()) {
            session.run();
        }
        awaited = Optional.of(target);
        advance();
    }

    private void advance() {
        if (awaited.isEmpty()) {
            return;
        }
        RunState state = session.runState();
        if (!state.isComplete() && state.activity().isPresent()) {
            listener.accept(
                    Stage.WAITING,
                    "The report waits for the run. "
                            + Standing.progress(state.activity().get()));
            return;
        }
        ReportFiles.Request target = awaited.get();
        awaited = Optional.empty();
        state.last()
                .filter(unused -> state.isComplete())
                .ifPresentOrElse(
                        run -> write(run, target),
                        () -> listener.accept(
                                Stage.FAILED,
                                "Nothing was written. "
                                        + Standing.sentence(
                                                state.obstacle().orElse("The study changed during the run"))));
    }

    private void write(RunState.Run run, ReportFiles.Request target) {
        listener.accept(Stage.WRITING, "Writing the files…");
        backstage.submit(
                () -> ReportFiles.write(run, target),
                outcome -> listener.accept(outcome.written() ? Stage.WRITTEN : Stage.FAILED, outcome.words()));
    }
}

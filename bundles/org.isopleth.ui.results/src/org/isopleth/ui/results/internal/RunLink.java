package org.isopleth.ui.results.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudyProblem;
import org.isopleth.ui.StudySession;

/** The next step toward current results: to see the faults, to run, or to cancel the run. */
public final class RunLink {
    private final StudySession session;
    private final Link link;
    private Runnable step;

    public RunLink(Composite parent, StudySession session) {
        this.session = session;
        link = Links.create(parent, "", () -> step.run());
        session.listen(link, this::update, StudySession.Change.PROBLEMS, StudySession.Change.RESULTS);
    }

    public Control control() {
        return link;
    }

    public void update() {
        RunState state = session.runState();
        Optional<StudyProblem> fault = session.problems().stream()
                .filter(problem -> problem.isFault() && problem.element().isPresent())
                .findFirst();
        if (state.isComplete()) {
            Links.word(link, "");
        } else if (state.activity().isPresent()) {
            offer(state.stale() ? "Cancel the run" : "Cancel the sampling", session::cancelRun);
        } else if (fault.isPresent()) {
            String fragment = session.fragment(fault.get().element().orElseThrow());
            offer("Go to the first fault", () -> session.element(fragment).ifPresent(session::reveal));
        } else if (session.problems().stream().anyMatch(StudyProblem::isFault)) {
            Links.word(link, "");
        } else {
            offer("Run now", session::run);
        }
    }

    private void offer(String words, Runnable action) {
        step = action;
        Links.word(link, words);
    }
}

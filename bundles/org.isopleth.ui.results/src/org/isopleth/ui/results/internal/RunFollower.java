package org.isopleth.ui.results.internal;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isopleth.ui.Notices;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudySession;

/** Keeps a pane up with the last run, or shows in its place why there is nothing to show. */
final class RunFollower<T> {
    private final StudySession session;
    private final Composite content;
    private final ResultPane<T> pane;
    private final Label notice;
    private final RunLink runLink;
    private final Backstage backstage;
    private RunState.Run asked;
    private Standing marked;
    private Optional<RunState.Run> shown = Optional.empty();
    private Optional<String> failure = Optional.empty();

    /** @param content holds the pane, in a parent with a stack layout */
    RunFollower(StudySession session, Composite content, ResultPane<T> pane) {
        this.session = session;
        this.content = content;
        this.pane = pane;
        notice = Notices.centred(content.getParent(), "");
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.END).grab(true, true).applyTo(notice);
        runLink = new RunLink(notice.getParent(), session);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.BEGINNING)
                .grab(true, true)
                .applyTo(runLink.control());
        backstage = new Backstage(content, "Showing the results", message -> {
            failure = Optional.of(message);
            mark();
        });
    }

    void catchUp() {
        RunState state = session.runState();
        state.last()
                .map(run ->
                        pane.showsBands() && run.lacksBands() ? state.sampled().orElse(run) : run)
                .filter(run -> run != asked)
                .ifPresent(run -> {
                    asked = run;
                    backstage.submit(() -> pane.prepare(run), prepared -> {
                        shown = Optional.of(run);
                        failure = Optional.empty();
                        pane.show(prepared);
                        mark();
                    });
                });
        if (!standing().equals(marked)) {
            mark();
        }
    }

    private Standing standing() {
        RunState state = session.runState();
        if (pane.showsBands()) {
            return Standing.of(state, shown.filter(run -> !run.lacksBands()));
        }
        return Standing.ofPlain(state, shown);
    }

    private void mark() {
        Standing standing = standing();
        marked = standing;
        boolean hasContent =
                shown.filter(run -> !pane.showsBands() || !run.lacksBands()).isPresent() && failure.isEmpty();
        if (hasContent) {
            pane.mark(standing);
        } else {
            notice.setText(LegacyActionTools.escapeMnemonics(failure.orElse(standing.full())));
            runLink.update();
            notice.requestLayout();
        }
        StackLayout stack = (StackLayout) content.getParent().getLayout();
        Control top = hasContent ? content : notice.getParent();
        if (stack.topControl != top) {
            stack.topControl = top;
            content.getParent().layout();
        }
    }
}

package org.isopleth.ui.internal.editor;

import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.isopleth.ui.RunState;
import org.isopleth.ui.Sessions;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.StudySession.Change;
import org.isopleth.ui.Theme;

/** In the tool bar: whether the results of the study in front are current, and how far a run has come. */
public final class RunStatus extends WorkbenchWindowControlContribution {
    private static final int WIDTH_IN_CHARACTERS = 72;
    private static final int BAR_HEIGHT = 3;

    private Canvas canvas;
    private Optional<StudySession> session = Optional.empty();
    private final Set<StudySession> heard = Collections.newSetFromMap(new WeakHashMap<>());

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 0).applyTo(holder);
        canvas = new Canvas(holder, SWT.NO_FOCUS);
        GC gc = new GC(canvas);
        FontMetrics font = gc.getFontMetrics();
        gc.dispose();
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(false, true)
                .hint((int) (WIDTH_IN_CHARACTERS * font.getAverageCharacterWidth()), font.getHeight() + 2 * BAR_HEIGHT)
                .applyTo(canvas);
        canvas.addPaintListener(event -> session.ifPresent(open -> paint(event.gc, open)));
        // The window has no page until its trim has been made.
        parent.getDisplay()
                .asyncExec(() -> Optional.ofNullable(getWorkbenchWindow())
                        .filter(window -> !canvas.isDisposed())
                        .map(IWorkbenchWindow::getActivePage)
                        .ifPresent(page -> {
                            Runnable stop = Sessions.whenFrontChanges(page, () -> follow(page));
                            canvas.addListener(SWT.Dispose, event -> stop.run());
                            follow(page);
                        }));
        return holder;
    }

    private void follow(IWorkbenchPage page) {
        if (!canvas.isDisposed()) {
            session = Sessions.inFront(page);
            session.filter(heard::add)
                    .ifPresent(open ->
                            open.listen(canvas, this::refresh, Change.RESULTS, Change.PROGRESS, Change.PROBLEMS));
            refresh();
        }
    }

    private void refresh() {
        canvas.setToolTipText(
                session.flatMap(open -> open.runState().obstacle()).orElse(null));
        canvas.redraw();
    }

    private void paint(GC gc, StudySession open) {
        RunState state = open.runState();
        Theme theme = Theme.current();
        Point size = canvas.getSize();
        gc.setForeground(!state.isComplete() && state.activity().isEmpty() ? theme.warning() : theme.muted());
        gc.drawString(Dialog.shortenText(words(state) + warnings(open), canvas), 0, BAR_HEIGHT, true);
        state.activity().ifPresent(activity -> {
            gc.setBackground(theme.rule());
            gc.fillRectangle(0, size.y - BAR_HEIGHT, size.x / 2, BAR_HEIGHT);
            gc.setBackground(theme.accent());
            gc.fillRectangle(
                    0,
                    size.y - BAR_HEIGHT,
                    (int) (size.x / 2.0 * activity.done() / Math.max(1, activity.total())),
                    BAR_HEIGHT);
        });
    }

    private static String warnings(StudySession open) {
        int count = !open.runState().isComplete() ? 0 : open.problems().size();
        return count == 0
                ? ""
                : " Read " + (count == 1 ? "the warning" : "the " + count + " warnings") + " in Problems.";
    }

    private static String words(RunState state) {
        return state.activity()
                .map(activity -> (state.stale() ? "Running: " : "The bands follow: ")
                        + activity.stage().toLowerCase(Locale.ROOT) + "…")
                .or(() -> state.obstacle().flatMap(text -> text.lines().findFirst()))
                .orElse(
                        state.stale()
                                ? "The results are out of date. F5 runs the study."
                                : "The results are up to date.");
    }
}

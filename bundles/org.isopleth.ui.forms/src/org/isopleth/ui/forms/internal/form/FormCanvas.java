package org.isopleth.ui.forms.internal.form;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.StudySession.Change;
import org.isopleth.ui.Theme;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.Remarks;
import org.isopleth.ui.forms.internal.field.Vocabulary;
import org.isopleth.ui.forms.internal.field.Wording;
import org.isopleth.ui.forms.internal.form.Line.Entry;
import org.isopleth.ui.forms.internal.form.Line.Section;
import org.isopleth.ui.forms.internal.widget.FieldEditor;
import org.isopleth.ui.forms.internal.widget.Pen;

/** A form that draws its fields, with one real text box over the current one, so that it is made anew in an instant. */
public final class FormCanvas extends Canvas {
    private final StudySession session;
    private final Form form;
    private final FormLayout layout;
    private final FormTyping typing;
    private final Consumer<Remark> help;
    private Subject subject = Subject.NONE;
    private List<Line> lines = List.of();
    private Remarks remarks;
    private String current = "";

    FormCanvas(Composite parent, StudySession session, Consumer<Remark> help) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.session = session;
        this.help = help;
        setScrollbarsMode(SWT.NONE);
        getVerticalBar().setVisible(false);
        form = new Form(new Vocabulary(session.catalog()));
        layout = new FormLayout(this);
        typing = new FormTyping(this, session, this::keyPressed, this::place);
        remarks = new Remarks(session);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> place());
        addListener(SWT.MouseDown, this::pressed);
        addListener(SWT.MouseMove, this::hover);
        addListener(SWT.Traverse, FieldEditor::keepKey);
        addListener(SWT.KeyDown, event -> event.doit = !keyPressed(event));
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> scrolled());
        session.listen(this, this::refresh, Change.MODEL, Change.SELECTION);
        session.listen(this, this::review, Change.PROBLEMS);
        session.listen(this, this::finishTyping, Change.FINISH_TYPING);
    }

    void refresh() {
        if (!Subject.of(session).continues(subject)) {
            // The edit calls back here, by when there is nothing left to commit.
            if (subject.elements().stream().allMatch(element -> element.eResource() != null)) {
                typing.commit();
            }
            typing.leave();
            layout.forgetElement();
            if (!Subject.of(session).kind().equals(subject.kind())) {
                getVerticalBar().setSelection(0);
            }
            current = "";
        }
        subject = Subject.of(session);
        lines = subject.elements().isEmpty()
                ? List.of(new Line.Note("none", Remark.plain("The source is not valid YAML. Mend it on its page.")))
                : form.of(subject.elements());
        review();
    }

    private void review() {
        remarks = new Remarks(session);
        place();
        help.accept(
                Remark.plain(layout.row(current).map(row -> row.line().help()).orElse("")));
    }

    private void finishTyping() {
        typing.commit();
        typing.tellRefused();
    }

    private void place() {
        Rectangle area = getClientArea();
        layout.place(subject, lines, remarks, typing::reason, area.width);
        int height = layout.height() + FormLayout.MARGIN;
        int page = Math.max(1, area.height);
        getVerticalBar()
                .setValues(Math.min(scroll(), Math.max(0, height - page)), 0, height, page, layout.side(), page);
        getVerticalBar().setVisible(height > page && page > 2 * layout.side());
        scrolled();
    }

    private int scroll() {
        return getVerticalBar().getSelection();
    }

    private void scrolled() {
        typing.follow(layout, scroll());
        redraw();
    }

    private void paint(Event event) {
        if (layout.width() != getClientArea().width) {
            place(); // The scroll bar has come or gone.
        }
        new Pen(event.gc).fill(getClientArea(), Theme.current().paper());
        FormPainter painter = new FormPainter(event.gc, layout, scroll());
        for (Row row : layout.rows()) {
            if (row.bottom() >= scroll() + event.y && row.head().y <= scroll() + event.y + event.height) {
                painter.paint(
                        row, row.path().equals(current) && (isFocusControl() || typing.isOpen()), typing.typed(row));
            }
        }
    }

    private Optional<Row> rowAt(Event mouse) {
        int y = mouse.y + scroll();
        return layout.rows().stream()
                .filter(row -> row.takesFocus() && y >= row.head().y && y < row.head().y + row.head().height)
                .findFirst();
    }

    private Optional<Line.Button> buttonAt(Row row, Event mouse) {
        return IntStream.range(0, row.line().buttons().size())
                .filter(i -> row.button(i, layout.side()).contains(mouse.x, mouse.y + scroll()))
                .mapToObj(row.line().buttons()::get)
                .findFirst();
    }

    private void hover(Event mouse) {
        Optional<Row> row = rowAt(mouse);
        Optional<Line.Button> button = row.flatMap(found -> buttonAt(found, mouse));
        boolean typed = button.isEmpty()
                && row.filter(found -> found.line() instanceof Entry).isPresent();
        boolean inBox = typed && row.get().typingArea().contains(mouse.x, mouse.y + scroll());
        setCursor(getDisplay()
                .getSystemCursor(
                        inBox ? SWT.CURSOR_IBEAM : typed || row.isEmpty() ? SWT.CURSOR_ARROW : SWT.CURSOR_HAND));
        String tip = button.map(found -> Wording.label(found.label()))
                .or(() -> row.filter(unused -> typed && !inBox)
                        .map(found -> found.line().label()))
                .orElse(null);
        if (!Objects.equals(tip, getToolTipText())) {
            setToolTipText(tip);
        }
    }

    private void pressed(Event mouse) {
        Optional<Row> hit = rowAt(mouse).filter(unused -> mouse.button == 1);
        Optional<Line.Button> button = hit.flatMap(row -> buttonAt(row, mouse));
        boolean arrow = hit.filter(row -> row.arrow().contains(mouse.x, mouse.y + scroll()))
                .isPresent();
        typing.commit();
        hit.flatMap(row -> layout.row(row.path())).ifPresent(row -> {
            if (button.isPresent()) {
                // The second click of a double one would remove whatever has moved under the pointer.
                if (mouse.count == 1 || button.get().adds()) {
                    press(row, button.get());
                }
                return;
            }
            turnTo(row);
            if (arrow || !(row.line() instanceof Entry) && (mouse.count == 1 || row.line() instanceof Section)) {
                activate(row);
            }
        });
    }

    private void press(Row row, Line.Button button) {
        typing.close();
        forceFocus();
        if (button.adds() && row.line() instanceof Section) {
            layout.fold(row.path(), true);
        }
        session.edit(button.edit().get());
    }

    private void activate(Row row) {
        if (row.line() instanceof Section) {
            layout.fold(row.path(), !row.open());
            place();
        } else if (row.line() instanceof Line.Link link) {
            session.select(List.of(link.element()));
        } else if (row.line() instanceof Entry entry && entry.field().hasOptions()) {
            Rectangle box = onScreen(layout.row(row.path()).orElse(row).box());
            FieldEditor.offer(this, box, entry.field(), text -> typing.submit(row, text));
        }
    }

    private void turnTo(Row row) {
        current = row.path();
        help.accept(Remark.plain(row.line().help()));
        Row placed = layout.row(current).orElse(row);
        reveal(placed);
        if (placed.line() instanceof Entry) {
            typing.open(placed, scroll());
        } else {
            typing.close();
            forceFocus();
        }
        redraw();
    }

    private void reveal(Row row) {
        getVerticalBar()
                .setSelection(
                        Math.min(row.head().y - 2, Math.max(scroll(), row.bottom() + 2 - getClientArea().height)));
        scrolled();
    }

    private boolean keyPressed(Event key) {
        Optional<Row> row = layout.row(current).filter(Row::takesFocus);
        boolean back = FieldEditor.isTab(key) ? FieldEditor.isShifted(key) : key.keyCode == SWT.ARROW_UP;
        boolean arrow = (key.keyCode == SWT.ARROW_UP || key.keyCode == SWT.ARROW_DOWN) && !typing.isProse();
        if (FieldEditor.asksForOptions(key)) {
            row.ifPresent(this::activate);
        } else if (key.keyCode == 'u' && key.stateMask == SWT.MOD1) {
            typing.commit();
            layout.row(current)
                    .ifPresent(found -> found.line().buttons().stream()
                            .filter(Line.Button::isOfUncertainty)
                            .forEach(button -> press(found, button)));
        } else if (FieldEditor.isTab(key) || arrow) {
            typing.commit();
            step(back ? -1 : 1);
        } else if (!typing.isOpen()) {
            return row.filter(found -> keyPressed(found, key)).isPresent();
        } else if (FieldEditor.isEnter(key) && !(typing.isProse() && FieldEditor.isShifted(key))) {
            typing.commit();
            layout.row(current).filter(Row::takesFocus).ifPresent(this::turnTo);
        } else if (key.keyCode == SWT.DEL) {
            return typing.clearMixed();
        } else if (key.keyCode == SWT.ESC) {
            typing.revert();
        } else {
            return false;
        }
        return true;
    }

    private boolean keyPressed(Row row, Event key) {
        boolean adds = key.keyCode == SWT.INSERT || key.character == '+';
        if (row.line() instanceof Entry) {
            turnTo(row);
            if (FieldEditor.isPrintable(key)) {
                typing.type(key);
            }
        } else if (adds || key.keyCode == SWT.DEL) {
            row.line().buttons().stream()
                    .filter(button -> button.adds() == adds)
                    .forEach(button -> press(row, button));
        } else if (FieldEditor.isEnter(key)
                || key.character == ' '
                || key.keyCode == (row.open() ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT)) {
            activate(row);
        } else {
            return false;
        }
        return true;
    }

    private void step(int by) {
        List<Row> stops = layout.rows().stream().filter(Row::takesFocus).toList();
        int index = stops.stream().map(Row::path).toList().indexOf(current);
        if (!stops.isEmpty()) {
            turnTo(stops.get(Math.max(0, Math.min(stops.size() - 1, index + by))));
        }
    }

    private Rectangle onScreen(Rectangle bounds) {
        return new Rectangle(bounds.x, bounds.y - scroll(), bounds.width, bounds.height);
    }

    /**
     * Unfolds and scrolls to a line, and gives the bounds of its box.
     *
     * @param labels of the line, after those of as many sections around it as tell it from others
     */
    public Rectangle reveal(String... labels) {
        String path = LineSearch.find(subject.kind(), lines, List.of(labels))
                .orElseThrow(() -> new NoSuchElementException("the form has no " + String.join(" > ", labels)));
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            layout.fold(path.substring(0, slash), true);
        }
        place();
        Row row = layout.row(path).orElseThrow();
        reveal(row);
        return onScreen(row.box());
    }

    /** The faults, warnings and notes that are unfolded, from the top. */
    public List<String> remarks() {
        return layout.rows().stream()
                .flatMap(row -> row.remarks().stream())
                .map(paragraph -> paragraph.remark().text())
                .toList();
    }
}

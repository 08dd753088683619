package org.isopleth.ui.forms.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Edits;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.StudySession.Change;
import org.isopleth.ui.Theme;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.Remarks;
import org.isopleth.ui.forms.internal.field.Spread;
import org.isopleth.ui.forms.internal.field.Wording;
import org.isopleth.ui.forms.internal.widget.HelpLine;
import org.isopleth.ui.forms.internal.widget.Pen;

/**
 * Shows a sheet, and keeps its selected cells in step with the study and its selection. {@link SheetInput} has the
 * gestures.
 */
public final class SheetView extends Canvas {
    final StudySession session;
    final SheetGeometry geometry;
    final SheetTyping typing;
    final SheetInput input;
    private final Supplier<Optional<Sheet>> source;
    private final HelpLine help;

    private Optional<Sheet> sheet = Optional.empty();
    private Cells selected = Cells.at(0, 0);
    private Remarks remarks;
    private boolean stale = true;
    private boolean missedSelection = true;

    /**
     * @param source gives the sheet as the study now is
     * @param sort is told of a click on a column's heading
     */
    public SheetView(
            Composite parent, StudySession session, HelpLine help, Supplier<Optional<Sheet>> source, IntConsumer sort) {
        super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.session = session;
        this.help = help;
        this.source = source;
        setScrollbarsMode(SWT.NONE);
        geometry = new SheetGeometry(this);
        remarks = new Remarks(session);
        input = new SheetInput(this, sort);
        typing = new SheetTyping(this);
        addListener(SWT.Paint, this::paint);
        addListener(SWT.Resize, event -> sheet.ifPresent(unused -> geometry.followRoom()));
        addListener(SWT.FocusIn, event -> explain());
        addListener(SWT.FocusOut, event -> redraw());
        Stream.of(getVerticalBar(), getHorizontalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> scrolled()));
        session.listen(this, this::refresh, Change.MODEL);
        session.listen(this, this::followSelection, Change.SELECTION);
        session.listen(this, this::review, Change.PROBLEMS);
        session.listen(this, typing::finish, Change.FINISH_TYPING);
    }

    /** Takes the sheet anew: at once if it is showing, and else when it is next needed. */
    public void refresh() {
        stale = true;
        if (isVisible()) {
            sheet();
        }
        redraw();
    }

    public Optional<Sheet> sheet() {
        if (stale) {
            stale = false;
            Optional<Sheet> old = sheet;
            sheet = source.get();
            sheet.ifPresentOrElse(now -> load(old, now), this::unload);
        }
        return sheet;
    }

    private void unload() {
        typing.abandon();
        geometry.showBars(false, false);
    }

    /** The cursor stays with its element, wherever that has moved. */
    private void load(Optional<Sheet> old, Sheet now) {
        List<? extends EObject> before = old.map(Sheet::rows).orElse(List.of());
        int row = rowOf(before, selected.row(), now);
        if (row < 0) {
            typing.abandon();
            selected = Cells.at(selected.row(), selected.column());
        } else {
            int far = rowOf(before, selected.farRow(), now);
            boolean together = far - row == selected.farRow() - selected.row();
            selected = new Cells(row, selected.column(), together ? far : row, selected.farColumn());
        }
        selected = selected.within(now);
        geometry.measure(now, selected.row());
        scrolled();
    }

    private static int rowOf(List<? extends EObject> before, int row, Sheet now) {
        if (row < before.size()) {
            return now.rows().indexOf(before.get(row));
        }
        return before.isEmpty() ? 0 : now.rows().size();
    }

    private void review() {
        remarks = new Remarks(session);
        if (isFocusControl()) {
            explain();
        }
        redraw();
    }

    private void followSelection() {
        missedSelection = !isVisible();
        if (!missedSelection) {
            show(session.selection());
        }
    }

    /** Moves the selection to those of the elements that it has, as far as their rows adjoin. */
    public void show(List<EObject> elements) {
        sheet().ifPresent(now -> {
            Set<EObject> wanted = new HashSet<>(elements);
            if (wanted.equals(new HashSet<>(selected.elements(now))) || Collections.disjoint(wanted, now.rows())) {
                return;
            }
            typing.leave();
            List<? extends EObject> rows = sheet().orElse(now).rows();
            IntPredicate isWanted = row -> row < rows.size() && wanted.contains(rows.get(row));
            IntStream.range(0, rows.size()).filter(isWanted).findFirst().ifPresent(first -> {
                int count =
                        (int) IntStream.iterate(first, isWanted, row -> row + 1).count();
                select(Cells.at(first, selected.column()).to(first + count - 1, selected.column()));
            });
        });
    }

    private void scrolled() {
        typing.place();
        redraw();
    }

    private void paint(Event event) {
        if (missedSelection) {
            followSelection();
        }
        sheet().ifPresent(unused -> geometry.followRoom());
        boolean focused = isFocusControl() || typing.isOpen();
        sheet().ifPresentOrElse(
                        now -> new SheetPainter(event.gc, now, geometry, selected, remarks)
                                .paint(getClientArea(), focused),
                        () -> new Pen(event.gc)
                                .fill(getClientArea(), Theme.current().paper()));
    }

    public Cells selected() {
        return selected;
    }

    /** The elements of the selected rows. */
    public List<EObject> selectedRows() {
        return sheet().map(selected::elements).orElse(List.of());
    }

    /** Scrolls to the far corner, unless whole rows are selected. */
    void select(Cells cells) {
        sheet().ifPresent(now -> {
            selected = cells.within(now);
            boolean whole = selected.isWholeRows(now);
            geometry.reveal(selected.farRow(), whole ? 0 : selected.farColumn());
            explain();
        });
    }

    /** Makes the selected rows the study's selection. */
    void publish() {
        List<EObject> rows = selectedRows();
        if (!rows.isEmpty() && !rows.equals(session.selection())) {
            session.select(rows);
        }
    }

    /** Says what is wrong with the cursor's cell, or else what it takes. */
    void explain() {
        redraw();
        sheet().ifPresent(now -> {
            Field field = now.cell(selected.row(), selected.column());
            List<Remark> problems = new ArrayList<>(remarks.at(field.spots()));
            if (problems.isEmpty() && selected.row() < now.rows().size() && selected.isWholeRows(now)) {
                EObject row = now.rows().get(selected.row());
                problems.addAll(remarks.elsewhere(element -> EcoreUtil.isAncestor(row, element), Set.of()));
            }
            String said = problems.stream().limit(2).map(Remark::text).collect(Collectors.joining(" "));
            say(new Remark(Remark.worst(problems), said.isEmpty() ? about(field) : said));
        });
    }

    private String about(Field field) {
        if (!selected.isSingle()) {
            return "Type a value and press Enter to put it in all the selected cells.";
        }
        String value = field.text().isEmpty()
                ? field.fallback()
                        .map(given -> given.text() + " (" + given.origin() + ")")
                        .orElse("")
                : Spread.of(field)
                        .map(spread -> "uncertain: "
                                + spread.value().distribution().orElseThrow().words())
                        .orElseGet(() -> field.aside().isEmpty() ? "" : field.text() + " " + field.aside());
        return Wording.sentences(value.isEmpty() ? "" : "It is " + value, field.help());
    }

    void say(Remark remark) {
        help.show(remark);
    }

    /** Makes an edit of the sheet, once what is being typed has been taken. */
    public void edit(Function<Sheet, Edit> edit) {
        if (typing.commit()) {
            sheet().ifPresent(now -> session.edit(edit.apply(now)));
            setFocus();
        }
    }

    public void addRow() {
        edit(now -> selectedRows().stream().findFirst().map(now::addBeside).orElseGet(now::add));
    }

    public void duplicateRows() {
        editRows("duplicate", Edits::duplicate);
    }

    public void deleteRows() {
        editRows("delete", Edits::delete);
    }

    private void editRows(String verb, Function<List<EObject>, Edit> edit) {
        if (selectedRows().isEmpty()) {
            session.tell("Select the rows to " + verb + " first.");
        } else {
            edit(unused -> edit.apply(selectedRows()));
        }
    }

    public void copy() {
        sheet().ifPresent(now -> SheetClipboard.copy(
                this,
                selected.isWholeRows(now) && selectedRows().size() == now.rows().size()));
    }

    public void cut() {
        copy();
        input.delete();
    }

    public void paste() {
        SheetClipboard.paste(this);
    }

    public void selectAll() {
        sheet().ifPresent(now -> {
            selected =
                    Cells.at(0, 0).to(now.rows().size() - 1, Integer.MAX_VALUE).within(now);
            explain();
            publish();
        });
    }

    /** With no scrolling. */
    public int fullWidth() {
        return sheet().isPresent() ? geometry.fullWidth() + getSize().x - getClientArea().width : 0;
    }

    /** Scrolls to a cell, and gives its bounds. Row -1 is the heading. */
    public Rectangle reveal(int row, String title) {
        int column = sheet().orElseThrow().titles().indexOf(title);
        geometry.reveal(Math.max(0, row), column);
        scrolled();
        return geometry.cell(row, column);
    }
}

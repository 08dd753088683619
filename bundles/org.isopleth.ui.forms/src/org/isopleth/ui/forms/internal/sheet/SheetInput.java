package org.isopleth.ui.forms.internal.sheet;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.isopleth.ui.forms.internal.widget.Actions;
import org.isopleth.ui.forms.internal.widget.FieldEditor;

/** A sheet's mouse gestures, keys and context menu. */
final class SheetInput {
    private static final int FAR = 1_000_000;

    private final SheetView view;
    private final IntConsumer sort;
    private boolean dragging;
    private boolean byRows;
    /** Where a run of tabs has ended, and the column where it began, to which Enter returns. */
    private Optional<Cells> tabbedTo = Optional.empty();

    private int tabbedFrom;

    SheetInput(SheetView view, IntConsumer sort) {
        this.view = view;
        this.sort = sort;
        view.addListener(SWT.MouseDown, event -> view.sheet().ifPresent(sheet -> pressed(sheet, event)));
        view.addListener(SWT.MouseMove, this::dragged);
        view.addListener(SWT.MouseUp, this::released);
        view.addListener(SWT.Traverse, FieldEditor::keepKey);
        view.addListener(SWT.KeyDown, event -> event.doit = view.sheet().isEmpty() || !keyPressed(event));
        Actions.contextMenu(view, menu -> view.sheet().ifPresent(sheet -> fill(menu, sheet)));
    }

    private void pressed(Sheet sheet, Event mouse) {
        SheetGeometry geometry = view.geometry;
        int row = geometry.rowAt(mouse.y);
        int column = geometry.columnAt(mouse.x);
        if (!view.typing.commit()) {
            return;
        }
        view.forceFocus();
        Cells was = view.selected();
        byRows = mouse.x < geometry.body().x;
        if (mouse.y < geometry.rowHeight) {
            pressedHeading(sheet, column, mouse);
            return;
        }
        if (mouse.button != 1 && was.hasRow(row) && was.hasColumn(column)) {
            return;
        }
        boolean again = was.row() == row && was.column() == column && !byRows;
        Rectangle cell = geometry.cell(was.row(), was.column());
        if (again
                && mouse.x >= cell.x + cell.width - cell.height
                && sheet.cell(row, column).hasOptions()) {
            view.typing.offer();
        } else if (again && mouse.count > 1) {
            view.typing.begin(Optional.empty());
        } else {
            Cells from = FieldEditor.isShifted(mouse) ? was : Cells.at(row, column);
            view.select(byRows ? new Cells(from.row(), 0, row, FAR) : from.to(row, column));
            dragging = mouse.button == 1;
            if (!dragging) {
                view.publish();
            }
        }
    }

    private void pressedHeading(Sheet sheet, int column, Event mouse) {
        if (byRows) {
            view.selectAll();
        } else if (column < sheet.titles().size() && mouse.button == 1 && mouse.stateMask == 0) {
            sort.accept(column);
        } else {
            selectColumn(sheet, column);
        }
    }

    private void selectColumn(Sheet sheet, int column) {
        view.select(new Cells(sheet.rows().size() - 1, column, 0, column));
        view.publish();
    }

    private void dragged(Event mouse) {
        if (dragging && (mouse.stateMask & SWT.BUTTON1) != 0) {
            Cells cells =
                    view.selected().to(view.geometry.rowAt(mouse.y), byRows ? FAR : view.geometry.columnAt(mouse.x));
            if (!cells.equals(view.selected())) {
                view.select(cells);
            }
        }
    }

    private void released(Event mouse) {
        if (dragging) {
            dragging = false;
            view.publish();
        }
    }

    private boolean keyPressed(Event key) {
        boolean command = (key.stateMask & SWT.MOD1) != 0;
        if (key.keyCode == ' ' && command) {
            selectColumn(view.sheet().orElseThrow(), view.selected().column());
        } else if (key.keyCode == ' ' && FieldEditor.isShifted(key)) {
            view.select(new Cells(view.selected().row(), 0, view.selected().farRow(), FAR));
        } else if (FieldEditor.asksForOptions(key)) {
            view.typing.offer();
        } else if (key.keyCode == SWT.F2) {
            view.typing.begin(Optional.empty());
        } else if (key.keyCode == SWT.DEL || key.keyCode == SWT.BS) {
            delete();
        } else if (key.keyCode == SWT.INSERT && key.stateMask == 0) {
            view.addRow();
        } else if (key.keyCode == 'd' && command) {
            fillDownOrDuplicate();
        } else if (FieldEditor.isPrintable(key)) {
            view.typing.begin(Optional.of(key));
        } else {
            return move(key);
        }
        return true;
    }

    private void fillDownOrDuplicate() {
        if (view.selected().isWholeRows(view.sheet().orElseThrow())) {
            view.duplicateRows();
        } else {
            view.edit(sheet -> SheetEdits.fillDown(sheet, view.selected()));
        }
    }

    /** Whole rows go; other cells are cleared. */
    void delete() {
        if (view.sheet().filter(view.selected()::isWholeRows).isPresent()) {
            view.deleteRows();
        } else {
            view.edit(sheet -> SheetEdits.fill(sheet, view.selected(), ""));
        }
    }

    /** Returns whether the key is one that moves. */
    boolean move(Event key) {
        boolean command = (key.stateMask & SWT.MOD1) != 0;
        boolean shifted = FieldEditor.isShifted(key);
        Cells cells = view.selected();
        if (FieldEditor.isEnter(key) || FieldEditor.isTab(key)) {
            int by = shifted ? -1 : 1;
            boolean down = FieldEditor.isEnter(key);
            tabbedFrom = tabbedTo.equals(Optional.of(cells)) ? tabbedFrom : cells.column();
            view.select(down ? Cells.at(cells.row() + by, tabbedFrom) : Cells.at(cells.row(), cells.column() + by));
            tabbedTo = Optional.of(view.selected()).filter(unused -> !down);
            view.publish();
            return true;
        }
        int row = shifted ? cells.farRow() : cells.row();
        int column = shifted ? cells.farColumn() : cells.column();
        int lastRow = view.sheet().orElseThrow().rows().size() - 1;
        switch (key.keyCode) {
            case SWT.ARROW_UP -> row = command ? 0 : row - 1;
            case SWT.ARROW_DOWN -> row = command ? lastRow : row + 1;
            case SWT.ARROW_LEFT -> column = command ? 0 : column - 1;
            case SWT.ARROW_RIGHT -> column = command ? FAR : column + 1;
            case SWT.PAGE_UP -> row -= view.geometry.visibleRows();
            case SWT.PAGE_DOWN -> row += view.geometry.visibleRows();
            case SWT.HOME, SWT.END -> {
                column = key.keyCode == SWT.HOME ? 0 : FAR;
                row = !command ? row : key.keyCode == SWT.HOME ? 0 : lastRow;
            }
            default -> {
                return false;
            }
        }
        view.select(shifted ? cells.to(row, column) : Cells.at(row, column));
        view.publish();
        return true;
    }

    private void fill(IMenuManager menu, Sheet sheet) {
        Actions.add(menu, "Copy", view::copy);
        Actions.add(menu, "Copy with Headings", () -> SheetClipboard.copy(view, true));
        Actions.add(menu, "Paste", view::paste);
        menu.add(new Separator());
        Actions.add(menu, "Fill Down", () -> view.edit(now -> SheetEdits.fillDown(now, view.selected())));
        Actions.add(menu, "Clear Cells", () -> view.edit(now -> SheetEdits.fill(now, view.selected(), "")));
        Actions.add(menu, "Make Uncertain", () -> view.edit(now -> SheetEdits.spread(now, view.selected(), true)));
        Actions.add(menu, "Make Certain", () -> view.edit(now -> SheetEdits.spread(now, view.selected(), false)));
        Actions.add(
                menu, "Select Column", () -> selectColumn(sheet, view.selected().column()));
        menu.add(new Separator());
        Actions.add(menu, "Add Row", view::addRow);
        Actions.add(menu, "Duplicate Rows", view::duplicateRows);
        Actions.add(menu, "Delete Rows", view::deleteRows);
    }
}

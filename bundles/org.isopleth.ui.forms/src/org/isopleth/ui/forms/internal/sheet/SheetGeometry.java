package org.isopleth.ui.forms.internal.sheet;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.widget.Pen;

/** Where a sheet's cells lie in its canvas. It scrolls by whole rows and columns. */
final class SheetGeometry {
    static final int PAD = 5;
    private static final int ROWS_MEASURED = 40;

    final int rowHeight;
    private final Canvas canvas;
    private Sheet sheet;
    private int[] widths = {};
    private List<String> measuredTitles = List.of();
    private int gutter;
    private int margin;
    private Rectangle fitted;

    SheetGeometry(Canvas canvas) {
        this.canvas = canvas;
        rowHeight = Pen.lineHeight(canvas) + 6;
        showBars(false, false);
    }

    /** Columns grow to hold a sample of the rows, and never shrink under the user's hand. */
    void measure(Sheet shown, int cursorRow) {
        sheet = shown;
        if (!sheet.titles().equals(measuredTitles)) {
            measuredTitles = sheet.titles();
            widths = new int[measuredTitles.size()];
        }
        GC gc = new GC(canvas);
        Pen pen = new Pen(gc);
        int rows = sheet.rows().size();
        int[] sample = IntStream.concat(
                        IntStream.iterate(0, row -> row < rows, row -> row + 1 + rows / ROWS_MEASURED),
                        IntStream.of(cursorRow))
                .toArray();
        for (int column = 0; column < widths.length; column++) {
            String longest = "0.00";
            for (int row : sample) {
                Field field = sheet.cell(row, column);
                String text = field.brief(field.applied());
                longest = text.length() > longest.length() ? text : longest;
            }
            int arrow = sheet.cell(cursorRow, column).hasOptions() ? rowHeight - PAD : 0;
            int sum = pen.width(sheet.sums().isPresent() ? "0.0000" : "");
            int needed = Math.max(pen.width(longest) + arrow, pen.width(measuredTitles.get(column)) + 2 * PAD);
            widths[column] = Math.max(widths[column], Math.min(Math.max(needed, sum) + 2 * PAD + 2, 9 * rowHeight));
        }
        gutter = pen.width("0" + rows) + 2 * PAD;
        margin = sheet.sums().filter(sums -> !sums.byRow().isEmpty()).isPresent() ? pen.width("0.00000") + 2 * PAD : 0;
        gc.dispose();
        updateBars();
    }

    /** A bar that comes or goes changes the room, and no event tells of that. */
    void followRoom() {
        if (!canvas.getClientArea().equals(fitted)) {
            updateBars();
        }
    }

    private void updateBars() {
        fitted = canvas.getClientArea();
        int rows = sheet.rows().size() + 1;
        int page = visibleRows();
        canvas.getVerticalBar().setValues(Math.min(topRow(), Math.max(0, rows - page)), 0, rows, page, 1, page);
        int last = firstShowing(widths.length - 1) - sheet.frozen();
        int thumb = widths.length - sheet.frozen() - last;
        ScrollBar across = canvas.getHorizontalBar();
        across.setValues(Math.min(across.getSelection(), last), 0, last + thumb, thumb, 1, thumb);
        showBars(rows > page, last > 0);
    }

    /** GTK complains of a bar in a control that has no room for it. */
    void showBars(boolean down, boolean across) {
        boolean room = Math.min(canvas.getSize().x, canvas.getSize().y) > 3 * rowHeight;
        canvas.getVerticalBar().setVisible(down && room);
        canvas.getHorizontalBar().setVisible(across && room);
    }

    /** The furthest left that scrolling can start from, and still show all of the column. */
    private int firstShowing(int column) {
        int room = body().width - IntStream.of(widths).limit(sheet.frozen()).sum() - widths[column];
        int first = column;
        while (first > sheet.frozen() && room >= widths[first - 1]) {
            room -= widths[--first];
        }
        return first;
    }

    /** With no scrolling. */
    int fullWidth() {
        return gutter + IntStream.of(widths).sum() + margin;
    }

    /** Within the headings, the gutter and the sums. */
    Rectangle body() {
        Rectangle area = canvas.getClientArea();
        int footer = sheet.sums().isPresent() ? rowHeight : 0;
        return new Rectangle(gutter, rowHeight, area.width - gutter - margin, area.height - rowHeight - footer);
    }

    int margin() {
        return margin;
    }

    int topRow() {
        return canvas.getVerticalBar().getSelection();
    }

    int visibleRows() {
        return Math.max(1, body().height / rowHeight);
    }

    /** The frozen ones, and then those from where it is scrolled to, as far as there is room. */
    int[] visibleColumns() {
        int end = body().x + body().width;
        return IntStream.concat(IntStream.range(0, sheet.frozen()), IntStream.range(firstScrolled(), widths.length))
                .takeWhile(column -> x(column) < end)
                .toArray();
    }

    private int firstScrolled() {
        return sheet.frozen() + canvas.getHorizontalBar().getSelection();
    }

    private int x(int column) {
        int first = firstScrolled();
        return gutter
                + IntStream.range(0, column)
                        .filter(before -> before < sheet.frozen() || before >= first)
                        .map(before -> widths[before])
                        .sum();
    }

    /** @param row -1 for the heading */
    Rectangle cell(int row, int column) {
        return new Rectangle(x(column), row < 0 ? 0 : (row - topRow() + 1) * rowHeight, widths[column], rowHeight);
    }

    boolean isVisible(int row, int column) {
        return row >= topRow()
                && row < topRow() + visibleRows()
                && IntStream.of(visibleColumns()).anyMatch(shown -> shown == column);
    }

    /** It may lie outside the sheet. */
    int rowAt(int y) {
        return topRow() + Math.floorDiv(y, rowHeight) - 1;
    }

    /** Beyond the edges, the next column out. */
    int columnAt(int x) {
        int[] columns = visibleColumns();
        return IntStream.of(columns)
                .filter(column -> x < x(column) + widths[column])
                .findFirst()
                .orElse(columns.length == 0 ? 0 : columns[columns.length - 1] + 1);
    }

    void reveal(int row, int column) {
        canvas.getVerticalBar().setSelection(Math.min(row, Math.max(topRow(), row - visibleRows() + 1)));
        if (column >= sheet.frozen()) {
            int first = Math.min(column, Math.max(firstScrolled(), firstShowing(column)));
            canvas.getHorizontalBar().setSelection(first - sheet.frozen());
        }
    }
}

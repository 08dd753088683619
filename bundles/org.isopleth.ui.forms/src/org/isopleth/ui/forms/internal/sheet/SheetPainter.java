package org.isopleth.ui.forms.internal.sheet;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.isopleth.ui.Theme;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.Remark.Tone;
import org.isopleth.ui.forms.internal.field.Remarks;
import org.isopleth.ui.forms.internal.widget.Pen;

/** Draws the part of a sheet that is in view. */
final class SheetPainter {
    private static final int PAD = SheetGeometry.PAD;

    private final Pen pen;
    private final Sheet sheet;
    private final SheetGeometry geometry;
    private final Cells selected;
    private final Remarks remarks;
    private final Theme theme = Theme.current();
    private final int[] columns;
    private final int endRow;

    SheetPainter(GC gc, Sheet sheet, SheetGeometry geometry, Cells selected, Remarks remarks) {
        pen = new Pen(gc);
        this.sheet = sheet;
        this.geometry = geometry;
        this.selected = selected;
        this.remarks = remarks;
        columns = geometry.visibleColumns();
        endRow = Math.min(sheet.rows().size() + 1, geometry.topRow() + geometry.visibleRows() + 1);
    }

    void paint(Rectangle area, boolean focused) {
        pen.fill(area, theme.paper());
        for (int column : columns) {
            Rectangle box = cut(geometry.cell(geometry.topRow(), column));
            for (int row = geometry.topRow(); row < endRow; row++, box.y += box.height) {
                cell(row, column, box, focused);
            }
            heading(column);
        }
        int gutter = geometry.body().x;
        head(new Rectangle(0, 0, gutter, geometry.rowHeight), "", theme.muted(), false);
        for (int row = geometry.topRow(); row < endRow; row++) {
            Rectangle box = new Rectangle(0, geometry.cell(row, 0).y, gutter, geometry.rowHeight);
            boolean spare = row == sheet.rows().size();
            Tone tone = spare ? Tone.PLAIN : remarks.worstWithin(sheet.rows().get(row));
            head(box, spare ? "+" : "" + (row + 1), Pen.colour(tone, theme.muted()), selected.hasRow(row));
            pen.dot(new Rectangle(0, box.y, 2 * PAD, box.height), tone);
        }
        sheet.sums().ifPresent(this::sums);
    }

    private void cell(int row, int column, Rectangle box, boolean focused) {
        Field field = sheet.cell(row, column);
        boolean cursor = row == selected.row() && column == selected.column();
        if (selected.hasRow(row) && selected.hasColumn(column) && !selected.isSingle()) {
            pen.fill(box, theme.highlight());
        } else if (field.lock().isPresent()) {
            pen.fill(box, theme.panel());
        }
        rules(box);
        int arrow = cursor && field.hasOptions() ? box.height - PAD : 0;
        Rectangle words = new Rectangle(box.x + PAD, box.y, box.width - 2 * PAD - arrow, box.height);
        if (row == sheet.rows().size() && column == columns[0]) {
            pen.text("add…", words, theme.muted(), false);
        }
        pen.text(field.brief(field.applied()), words, field.text().isEmpty() ? theme.muted() : theme.ink(), false);
        Tone tone = Remark.worst(remarks.at(field.spots()));
        if (tone != Tone.PLAIN) {
            pen.frame(box, Pen.colour(tone, theme.rule()), 1);
        }
        if (arrow > 0) {
            pen.chevron(
                    new Rectangle(box.x + box.width - box.height, box.y, box.height, box.height),
                    SWT.DOWN,
                    theme.muted());
        }
        if (cursor) {
            pen.frame(box, focused ? theme.accent() : theme.muted(), focused ? 2 : 1);
        }
    }

    private void heading(int column) {
        Rectangle box = geometry.cell(-1, column);
        pen.fill(box, selected.hasColumn(column) ? theme.highlight() : theme.panel());
        rules(box);
        pen.text(sheet.titles().get(column), inside(box), theme.ink(), false);
        sheet.order()
                .filter(order -> order.column() == column)
                .ifPresent(order -> pen.chevron(
                        new Rectangle(box.x + box.width - 3 * PAD - 1, 0, 3 * PAD, box.height),
                        order.ascending() ? SWT.UP : SWT.DOWN,
                        theme.accent()));
    }

    private void sums(Sheet.Sums sums) {
        Rectangle body = geometry.body();
        int height = geometry.rowHeight;
        int x = Math.min(body.x + body.width, geometry.fullWidth() - geometry.margin());
        int y = Math.min(body.y + body.height, geometry.cell(endRow, 0).y);
        Color verdict = Pen.colour(sums.total().tone(), theme.ink());
        boolean hasMargin = geometry.margin() > 0;
        head(new Rectangle(0, y, body.x, height), "Σ", theme.muted(), false);
        for (int column : columns) {
            Rectangle box = cut(geometry.cell(-1, column));
            box.y = y;
            pen.fill(box, theme.panel());
            rules(box);
            pen.text(sums.byColumn().get(column), inside(box), hasMargin ? theme.muted() : verdict, false);
        }
        if (hasMargin) {
            for (int row = geometry.topRow(); row < endRow; row++) {
                String sum = row < sums.byRow().size() ? sums.byRow().get(row) : "";
                head(new Rectangle(x, geometry.cell(row, 0).y, geometry.margin(), height), sum, theme.muted(), false);
            }
            head(new Rectangle(x, 0, geometry.margin(), height), "Sum", theme.ink(), false);
            head(new Rectangle(x, y, geometry.margin(), height), sums.total().text(), verdict, false);
        }
    }

    private void head(Rectangle box, String text, Color colour, boolean marked) {
        pen.fill(box, marked ? theme.highlight() : theme.panel());
        rules(box);
        pen.fill(new Rectangle(box.x - 1, box.y, 1, box.height), theme.rule());
        pen.text(text, inside(box), colour, true);
    }

    /** A number that runs over the edge must end in dots, or it would read as a shorter one. */
    private Rectangle cut(Rectangle box) {
        Rectangle body = geometry.body();
        box.width = Math.min(box.width, body.x + body.width - box.x);
        return box;
    }

    private static Rectangle inside(Rectangle box) {
        return new Rectangle(box.x + PAD, box.y, box.width - 2 * PAD, box.height);
    }

    private void rules(Rectangle box) {
        pen.fill(new Rectangle(box.x, box.y + box.height - 1, box.width, 1), theme.rule());
        pen.fill(new Rectangle(box.x + box.width - 1, box.y, 1, box.height), theme.rule());
    }
}

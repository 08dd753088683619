package org.isopleth.ui.forms.internal.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.isopleth.model.edit.Fallback;
import org.isopleth.ui.Icons;
import org.isopleth.ui.Theme;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Remark.Tone;
import org.isopleth.ui.forms.internal.form.Line.Entry;
import org.isopleth.ui.forms.internal.form.Line.Section;
import org.isopleth.ui.forms.internal.widget.Pen;

/** Draws the rows of a form. */
final class FormPainter {
    private static final int PAD = 5;

    private final GC gc;
    private final Pen pen;
    private final FormLayout layout;
    private final int scroll;
    private final Theme theme = Theme.current();

    FormPainter(GC gc, FormLayout layout, int scroll) {
        this.gc = gc;
        this.layout = layout;
        this.scroll = scroll;
        pen = new Pen(gc);
    }

    /** @param refused what was typed in it and not taken */
    void paint(Row row, boolean current, Optional<String> refused) {
        Rectangle head = shifted(row.head());
        if (row.line() instanceof Entry entry) {
            entry(row, entry, current, refused);
        } else if (row.takesFocus()) {
            boolean banded = row.line() instanceof Section section && !section.minor();
            if (current || banded) {
                pen.fill(head, current ? theme.highlight() : theme.panel());
            }
            heading(row, head, banded);
        }
        for (int i = 0; i < row.line().buttons().size(); i++) {
            Line.Button button = row.line().buttons().get(i);
            Rectangle box = shifted(row.button(i, layout.side()));
            if (button.sign() == Line.Sign.UNCERTAIN) {
                pen.fill(new Rectangle(box.x + 2, box.y + 2, box.width - 4, box.height - 4), theme.highlight());
            }
            if (button.isOfUncertainty()) {
                pen.bell(box, button.sign() == Line.Sign.UNCERTAIN ? theme.accent() : theme.muted());
            } else {
                pen.sign(box, button.adds(), button.adds() ? theme.accent() : theme.muted());
            }
        }
        for (Row.Paragraph paragraph : row.remarks()) {
            Rectangle bounds = shifted(paragraph.bounds());
            Color colour = Pen.colour(paragraph.remark().tone(), theme.muted());
            if (paragraph.remark().tone() != Tone.PLAIN) {
                pen.fill(new Rectangle(bounds.x - PAD - 2, bounds.y + 2, 2, bounds.height - 5), colour);
            }
            gc.setForeground(colour);
            layout.wrapped(paragraph.remark().text(), bounds.width).draw(gc, bounds.x, bounds.y + 1);
        }
    }

    private void heading(Row row, Rectangle head, boolean banded) {
        int side = layout.side();
        Rectangle sign = new Rectangle(head.x, head.y, side - 4, side);
        int marks = row.line().buttons().size() + (row.mark() == Tone.PLAIN ? 0 : 1);
        Rectangle words = new Rectangle(sign.x + sign.width, head.y, head.width - sign.width - marks * side - 2, side);
        pen.dot(new Rectangle(words.x + words.width, head.y, side, side), row.mark());
        if (row.line() instanceof Line.Link link) {
            Image icon = Icons.of(link.element().eClass());
            gc.drawImage(icon, head.x + 2, head.y + (side - icon.getBounds().height) / 2);
            words.x += 3;
            pen.text(link.label(), words, theme.accent(), false);
            return;
        }
        Section section = (Section) row.line();
        if (!section.lines().isEmpty()) {
            pen.chevron(sign, row.open() ? SWT.DOWN : SWT.RIGHT, theme.muted());
        }
        int used = pen.text(section.label(), words, banded ? theme.ink() : theme.muted(), false) + 2 * PAD;
        if (!row.open() || section.lines().isEmpty()) {
            pen.text(
                    section.summary(),
                    new Rectangle(words.x + used, words.y, words.width - used, side),
                    theme.muted(),
                    false);
        }
    }

    private void entry(Row row, Entry entry, boolean current, Optional<String> refused) {
        Field field = entry.field();
        Rectangle head = shifted(row.head());
        Rectangle box = shifted(row.box());
        int labelWidth = field.isProse() ? head.width : box.x - head.x - PAD;
        pen.text(entry.label(), new Rectangle(head.x + 2, head.y, labelWidth, layout.side()), theme.ink(), false);
        Tone tone = refused.isPresent() ? Tone.FAULT : row.mark();
        pen.frame(box, Pen.colour(tone, current ? theme.accent() : theme.rule()), 1);
        if (field.hasOptions()) {
            pen.chevron(shifted(row.arrow()), SWT.DOWN, theme.muted());
        }
        Rectangle area = shifted(row.typingArea());
        area = new Rectangle(area.x + PAD, area.y, area.width - PAD - (field.hasOptions() ? 0 : PAD), area.height);
        String text = refused.orElseGet(field::text);
        if (field.isProse()) {
            Rectangle clipping = gc.getClipping();
            gc.setClipping(area.intersection(clipping));
            gc.setForeground(theme.ink());
            layout.wrapped(text, area.width).draw(gc, area.x, area.y + 3);
            gc.setClipping(clipping);
        } else if (refused.isPresent()) {
            pen.text(text, area, theme.fault(), false);
        } else if (!text.isEmpty()) {
            value(area, field.brief(text), theme.ink(), List.of(field.aside()));
        } else {
            unset(area, field);
        }
    }

    private void unset(Rectangle area, Field field) {
        Optional<Fallback> fallback = field.fallback();
        if (fallback.isPresent()) {
            String brief = fallback.get().giver().isPresent() ? "inherited" : "";
            value(
                    area,
                    field.brief(fallback.get().text()),
                    theme.muted(),
                    List.of(fallback.get().origin(), brief));
        } else {
            boolean required = field.isRequired();
            pen.text(
                    required ? "required" : field.placeholder(), area, required ? theme.fault() : theme.muted(), false);
        }
    }

    /** @param asides of which the first that fits is drawn */
    private void value(Rectangle area, String text, Color colour, List<String> asides) {
        int room = area.width - pen.text(text, area, colour, false) - 2 * PAD;
        asides.stream()
                .filter(aside -> pen.width(aside) <= room)
                .findFirst()
                .ifPresent(aside -> pen.text(aside, area, theme.muted(), true));
    }

    private Rectangle shifted(Rectangle bounds) {
        return new Rectangle(bounds.x, bounds.y - scroll, bounds.width, bounds.height);
    }
}

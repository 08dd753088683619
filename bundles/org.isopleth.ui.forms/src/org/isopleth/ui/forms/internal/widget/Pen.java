package org.isopleth.ui.forms.internal.widget;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.isopleth.ui.Theme;
import org.isopleth.ui.forms.internal.field.Remark.Tone;

/** Draws cut-off text and small signs, in sizes that follow the font. */
public final class Pen {
    private final GC gc;
    private final int unit;

    public Pen(GC gc) {
        this.gc = gc;
        unit = Math.max(3, gc.getFontMetrics().getHeight() / 4);
        gc.setAntialias(SWT.ON);
    }

    public static int lineHeight(Control control) {
        GC gc = new GC(control);
        int height = gc.getFontMetrics().getHeight();
        gc.dispose();
        return height;
    }

    /** @param plain for what is neither a fault nor a warning */
    public static Color colour(Tone tone, Color plain) {
        return switch (tone) {
            case FAULT -> Theme.current().fault();
            case WARNING -> Theme.current().warning();
            case PLAIN -> plain;
        };
    }

    public int width(String text) {
        return text.isEmpty() ? 0 : gc.stringExtent(text).x;
    }

    /** From the left of the box and halfway down it, ending in dots if it is too long. Returns its width. */
    public int text(String text, Rectangle box, Color colour, boolean right) {
        if (text.isEmpty() || box.width <= 0) {
            return 0;
        }
        String shown = text.substring(0, Math.min(text.length(), box.width)).replace('\n', ' ');
        Point extent = gc.stringExtent(shown);
        for (int length = shown.length(); extent.x > box.width && length > 0; ) {
            length = Math.min(length - 1, length * box.width / extent.x);
            shown = shown.substring(0, length) + "…";
            extent = gc.stringExtent(shown);
        }
        gc.setForeground(colour);
        gc.drawString(shown, right ? box.x + box.width - extent.x : box.x, box.y + (box.height - extent.y) / 2, true);
        return extent.x;
    }

    public void fill(Rectangle box, Color colour) {
        gc.setBackground(colour);
        gc.fillRectangle(box);
    }

    /** Just inside the box. */
    public void frame(Rectangle box, Color colour, int thickness) {
        fill(new Rectangle(box.x, box.y, box.width, thickness), colour);
        fill(new Rectangle(box.x, box.y + box.height - thickness, box.width, thickness), colour);
        fill(new Rectangle(box.x, box.y, thickness, box.height), colour);
        fill(new Rectangle(box.x + box.width - thickness, box.y, thickness, box.height), colour);
    }

    /** @param direction {@code SWT.DOWN}, {@code SWT.UP} or {@code SWT.RIGHT} */
    public void chevron(Rectangle box, int direction, Color colour) {
        int x = box.x + box.width / 2;
        int y = box.y + box.height / 2;
        int tip = direction == SWT.UP ? -unit / 2 : unit / 2;
        gc.setForeground(colour);
        gc.drawPolyline(
                direction == SWT.RIGHT
                        ? new int[] {x - tip, y - unit, x + tip, y, x - tip, y + unit}
                        : new int[] {x - unit, y - tip, x, y + tip, x + unit, y - tip});
    }

    /** A plus, or else a cross. */
    public void sign(Rectangle box, boolean plus, Color colour) {
        int x = box.x + box.width / 2;
        int y = box.y + box.height / 2;
        int arm = plus ? unit + 1 : unit;
        int slant = plus ? 0 : arm;
        gc.setForeground(colour);
        gc.drawLine(x - arm, y - slant, x + arm, y + slant);
        gc.drawLine(x + slant, y - arm, x - slant, y + arm);
    }

    /** A bell curve. */
    public void bell(Rectangle box, Color colour) {
        int reach = 2 * unit - 1;
        int[] points = new int[4 * reach + 2];
        for (int x = -reach; x <= reach; x++) {
            points[2 * (x + reach)] = box.x + box.width / 2 + x;
            points[2 * (x + reach) + 1] = box.y
                    + box.height / 2
                    + unit
                    - (int) Math.round(2.2 * unit * Math.exp(-4.0 * x * x / (reach * reach)));
        }
        gc.setForeground(colour);
        gc.drawPolyline(points);
    }

    /** Marks a fault or a warning. */
    public void dot(Rectangle box, Tone tone) {
        if (tone != Tone.PLAIN) {
            gc.setBackground(colour(tone, Theme.current().muted()));
            gc.fillOval(box.x + box.width / 2 - unit, box.y + box.height / 2 - unit, 2 * unit, 2 * unit);
        }
    }
}

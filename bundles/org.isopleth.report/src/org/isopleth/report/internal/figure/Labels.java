package org.isopleth.report.internal.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts labels beside their things where they cover nothing else, and drops those that find no room. */
final class Labels {
    private static final double HEIGHT = 14;
    private static final double GAP = 7;
    /** Right, left, above, below and the four corners, in half widths and half heights. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    private final Graphics2D graphics;
    private final Rectangle2D frame;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Graphics2D graphics, Rectangle2D frame) {
        this.graphics = graphics;
        this.frame = frame;
    }

    /** @param alignment 0 starts the text at x, and 1 ends it there */
    static void write(Graphics2D graphics, String text, double x, double baseline, double alignment) {
        write(graphics, Style.INK, text, x, baseline, alignment);
    }

    static void write(Graphics2D graphics, Color ink, String text, double x, double baseline, double alignment) {
        graphics.setColor(ink);
        graphics.drawString(
                text, (float) (x - alignment * graphics.getFontMetrics().stringWidth(text)), (float) baseline);
    }

    void reserve(Rectangle2D space) {
        taken.add(space);
    }

    /** Of all that has been placed or reserved. */
    List<Point2D> centres() {
        return taken.stream()
                .<Point2D>map(box -> new Point2D.Double(box.getCenterX(), box.getCenterY()))
                .toList();
    }

    double width(String text) {
        return graphics.getFontMetrics().stringWidth(text) + 4;
    }

    void place(String text, Color colour, List<Point2D> anchors) {
        double width = width(text);
        for (Point2D anchor : anchors) {
            for (int[] side : SIDES) {
                Rectangle2D box = box(
                        anchor.getX() + side[0] * (width / 2 + GAP),
                        anchor.getY() + side[1] * (HEIGHT / 2 + GAP),
                        width);
                if (frame.contains(anchor) && isFree(box)) {
                    take(box, text, colour, 0.7);
                    return;
                }
            }
        }
    }

    /** Centres the text on the first of the points that has room, and returns that point. */
    Optional<Point2D> placeOn(String text, Color colour, List<Point2D> points) {
        double width = width(text);
        Optional<Point2D> chosen = points.stream()
                .filter(point -> isFree(box(point.getX(), point.getY(), width)))
                .findFirst();
        chosen.ifPresent(point -> take(box(point.getX(), point.getY(), width), text, colour, 0.92));
        return chosen;
    }

    private static Rectangle2D box(double x, double y, double width) {
        return new Rectangle2D.Double(x - width / 2, y - HEIGHT / 2, width, HEIGHT);
    }

    private boolean isFree(Rectangle2D box) {
        for (Rectangle2D other : taken) {
            if (box.intersects(other)) {
                return false;
            }
        }
        return frame.contains(box);
    }

    private void take(Rectangle2D box, String text, Color colour, double opacity) {
        taken.add(box);
        graphics.setColor(Style.faint(Color.WHITE, opacity));
        graphics.fill(box);
        graphics.setColor(colour);
        graphics.drawString(text, (float) box.getX() + 2, (float) box.getMaxY() - 3);
    }
}

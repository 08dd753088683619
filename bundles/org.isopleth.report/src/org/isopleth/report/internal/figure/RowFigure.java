package org.isopleth.report.internal.figure;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Words;

/**
 * A bar for each of several named things, on one axis. Where the height is too small it shows the first, and says so.
 *
 * @param legend says what a bar and its marks are
 */
public record RowFigure(XyFigure.Axis axis, List<Row> rows, List<Rule> rules, String legend) implements Chart {
    private static final int WIDTH = 760;
    private static final int ROW_HEIGHT = 22;
    private static final double MOST_NAME_SHARE = 0.45;

    /**
     * A value beyond the axis is drawn at its end.
     *
     * @param tick a line across the bar
     * @param dot a point on its middle line
     * @param reading the values in words
     */
    public record Row(
            String name, double from, double to, OptionalDouble tick, OptionalDouble dot, List<String> reading) {
        public Row {
            name = Words.label(name);
        }
    }

    /** A dashed line across all rows. One without a name is not in the legend. */
    public record Rule(String name, double value, Color colour) {
        public Rule {
            name = Words.label(name);
        }
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public int height() {
        return ROW_HEIGHT * rows.size() + 17 * (4 + named().size());
    }

    private List<Rule> named() {
        return rules.stream().filter(rule -> !rule.name().isEmpty()).toList();
    }

    @Override
    public Probe draw(Graphics2D graphics, int width, int height, Palette palette) {
        graphics.setFont(palette.font());
        FontMetrics type = graphics.getFontMetrics();
        double line = 1.3 * palette.font().getSize2D();
        double room = height - (3.6 + named().size()) * line;
        int shown = (int) Math.max(1, Math.min(rows.size(), room / line));
        double left = line
                + Math.min(
                        MOST_NAME_SHARE * width,
                        rows.stream()
                                .limit(shown)
                                .mapToInt(row -> type.stringWidth(row.name()))
                                .max()
                                .orElse(0));
        Rectangle2D area = new Rectangle2D.Double(
                left, 0.3 * line, width - left - 1.3 * line, Math.max(line, Math.min(room, 2.5 * line * shown)));
        double pitch = area.getHeight() / shown;
        drawAxis(graphics, area, line, palette);
        for (int i = 0; i < shown; i++) {
            double y = area.getY() + (i + 0.5) * pitch;
            String name = fitted(rows.get(i).name(), type, left - line);
            Labels.write(graphics, palette.ink(), name, left - line / 2, y + 0.27 * line, 1);
            drawBar(graphics, rows.get(i), area, y, Math.min(0.36 * pitch, line / 2), palette);
        }
        drawLegend(graphics, area, line, palette, shown);
        return (x, y) -> Optional.of((int) ((y - area.getY()) / pitch))
                .filter(index -> area.contains(x, y))
                .map(index -> reading(rows.get(index), area, area.getY() + (index + 0.5) * pitch));
    }

    private Reading reading(Row row, Rectangle2D area, double y) {
        double value = row.tick().orElse(row.to());
        return new Reading(
                across(area, value),
                y,
                value,
                Stream.concat(Stream.of(row.name()), row.reading().stream()).toList());
    }

    private double across(Rectangle2D area, double value) {
        return area.getX() + area.getWidth() * axis.shareOf(Math.max(axis.min(), Math.min(axis.max(), value)));
    }

    private void drawAxis(Graphics2D graphics, Rectangle2D area, double line, Palette palette) {
        graphics.setStroke(Style.THIN);
        int steps = axis.logarithmic() ? (int) Math.round(Math.log10(axis.max() / axis.min())) : 4;
        int every = (int) Math.ceil(2.4 * line * steps / Math.max(1, area.getWidth()));
        for (int step = 0; step <= steps; step++) {
            double value = axis.between(axis.min(), axis.max(), (double) step / steps);
            double x = across(area, value);
            graphics.setColor(palette.rule());
            graphics.draw(new Line2D.Double(x, area.getY(), x, area.getMaxY()));
            if (step % every == 0) {
                String text = axis.logarithmic() ? Numbers.decade(value) : Numbers.plain(value);
                Labels.write(graphics, palette.ink(), text, x, area.getMaxY() + line, 0.5);
            }
        }
        graphics.setColor(palette.muted());
        graphics.draw(area);
        String label =
                graphics.getFontMetrics().stringWidth(axis.label()) <= area.getWidth() ? axis.label() : axis.brief();
        Labels.write(graphics, palette.ink(), label, area.getCenterX(), area.getMaxY() + 2 * line, 0.5);
    }

    private void drawBar(Graphics2D graphics, Row row, Rectangle2D area, double y, double half, Palette palette) {
        double from = across(area, Math.min(row.from(), row.to()));
        double to = across(area, Math.max(row.from(), row.to()));
        graphics.setColor(Style.faint(palette.adapt(Style.series(0)), 0.55));
        graphics.fill(new Rectangle2D.Double(from, y - half, Math.max(1, to - from), 2 * half));
        graphics.setColor(palette.ink());
        graphics.setStroke(Style.THICK);
        row.tick()
                .ifPresent(value ->
                        graphics.draw(new Line2D.Double(across(area, value), y - half, across(area, value), y + half)));
        row.dot().ifPresent(value -> graphics.fill(new Ellipse2D.Double(across(area, value) - 3, y - 3, 6, 6)));
    }

    private void drawLegend(Graphics2D graphics, Rectangle2D area, double line, Palette palette, int shown) {
        double baseline = area.getMaxY() + 3 * line;
        String words = (shown < rows.size() ? "The first " + shown + " of " + rows.size() + ". " : "") + legend;
        Labels.write(
                graphics,
                palette.muted(),
                fitted(words, graphics.getFontMetrics(), area.getMaxX()),
                line / 2,
                baseline,
                0);
        graphics.setStroke(Style.DASHED);
        for (Rule rule : rules) {
            double x = across(area, rule.value());
            graphics.setColor(palette.adapt(rule.colour()));
            graphics.draw(new Line2D.Double(x, area.getY(), x, area.getMaxY()));
            if (!rule.name().isEmpty()) {
                baseline += line;
                graphics.draw(new Line2D.Double(line / 2, baseline - 0.27 * line, 2 * line, baseline - 0.27 * line));
                String name = fitted(rule.name(), graphics.getFontMetrics(), area.getMaxX() - 1.3 * line);
                Labels.write(graphics, palette.ink(), name, 2.3 * line, baseline, 0);
            }
        }
    }

    /** Shortened in the middle, since the names of inputs differ at both ends. */
    private static String fitted(String text, FontMetrics type, double width) {
        String shown = text;
        for (int kept = text.codePointCount(0, text.length()) / 2;
                kept > 0 && type.stringWidth(shown) > width + 1;
                kept--) {
            shown = text.substring(0, text.offsetByCodePoints(0, kept)) + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), -kept));
        }
        return shown;
    }
}

package org.isopleth.report.internal.figure;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Words;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Lines and points between two axes, with a legend of the series that have names. */
public record XyFigure(Axis x, Axis y, List<Series> series, int width, int height) implements Chart {
    /** As wide as a page. */
    public XyFigure(Axis x, Axis y, List<Series> series) {
        this(x, y, series, 760, 420);
    }

    /**
     * An axis. A logarithmic one runs over whole decades.
     *
     * @param brief stands for the label where that has no room
     */
    public record Axis(String label, String brief, boolean logarithmic, double min, double max) {
        public static Axis linear(String label, double min, double max) {
            return new Axis(label, label, false, min, max);
        }

        /** At least one decade, around the two values. */
        public static Axis logarithmic(String label, double min, double max) {
            double low = Math.floor(Math.log10(min) + 1e-9);
            return new Axis(
                    label, label, true, Math.pow(10, low), Math.pow(10, Math.max(low + 1, Math.ceil(Math.log10(max)))));
        }

        public Axis briefly(String text) {
            return new Axis(label, text, logarithmic, min, max);
        }

        /** How far along it the value lies, from 0 to 1. */
        double shareOf(double value) {
            return logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
        }

        /** The value that is drawn that share of the way between two others. */
        double between(double from, double to, double share) {
            return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
        }
    }

    /** One pair of values. */
    public record Sample(double x, double y) {}

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DASHES,
        POINTS,
        /** A tint inside the outline that the samples trace. It is not read off. */
        AREA
    }

    /** A line that falls to zero leaves a logarithmic plot at its foot. One without a name is not in the legend. */
    public record Series(String name, Mark mark, Color colour, List<Sample> samples) {
        public Series {
            name = Words.label(name);
        }
    }

    @Override
    public Probe draw(Graphics2D graphics, int across, int up, Palette palette) {
        FontMetrics type = graphics.getFontMetrics(palette.font());
        boolean small = across < 36 * type.getHeight() || up < 20 * type.getHeight();
        boolean hasLegend = series.stream().anyMatch(one -> !one.name().isEmpty());
        int plotWidth = across - 5 * type.getHeight();
        int plotHeight = up - (hasLegend ? 6 : 4) * type.getHeight();
        XYPlot plot = plot(palette);
        plot.setDomainAxis(axis(x, type, palette, plotWidth, 3 * type.getHeight()));
        plot.setRangeAxis(axis(y, type, palette, plotHeight, type.getHeight()));
        plot.setInsets(small ? new RectangleInsets(8, 0, 0, 22) : new RectangleInsets(10, 4, 4, 32));
        JFreeChart chart = new JFreeChart(null, palette.font(), plot, hasLegend);
        chart.setBackgroundPaint(palette.paper());
        if (hasLegend) {
            chart.getLegend().setItemFont(palette.font());
            chart.getLegend().setItemPaint(palette.ink());
            chart.getLegend().setBackgroundPaint(palette.paper());
            if (small) {
                chart.getLegend().setItemLabelPadding(new RectangleInsets(0, 1, 0, 4));
            }
        }
        ChartRenderingInfo drawn = new ChartRenderingInfo(null);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, across, up), drawn);
        return new XyProbe(this, drawn.getPlotInfo().getDataArea());
    }

    private XYPlot plot(Palette palette) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDrawOutlines(false);
        renderer.setLegendItemLabelGenerator(
                (dataset, index) -> series.get(index).name());
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            XYSeries values = new XYSeries(i, false, true);
            double floor = y.logarithmic() ? y.min() / 10 : Double.NEGATIVE_INFINITY;
            one.samples().forEach(sample -> values.add(sample.x(), Math.max(sample.y(), floor), false));
            data.addSeries(values);
            if (one.mark() == Mark.AREA) {
                double[] outline = one.samples().stream()
                        .flatMapToDouble(sample -> DoubleStream.of(sample.x(), Math.max(sample.y(), floor)))
                        .toArray();
                Color tint = Style.faint(palette.adapt(one.colour()), 0.18);
                renderer.addAnnotation(new XYPolygonAnnotation(outline, null, null, tint), Layer.BACKGROUND);
            }
            renderer.setSeriesVisibleInLegend(i, !one.name().isEmpty());
            renderer.setSeriesPaint(i, palette.adapt(one.colour()));
            renderer.setSeriesStroke(i, one.mark() == Mark.DASHES ? Style.DASHED : Style.THICK);
            renderer.setSeriesLinesVisible(i, one.mark() == Mark.LINE || one.mark() == Mark.DASHES);
            renderer.setSeriesShapesVisible(i, one.mark() == Mark.POINTS);
            renderer.setSeriesShape(i, new Ellipse2D.Double(-2.5, -2.5, 5, 5));
        }
        XYPlot plot = new XYPlot(data, null, null, renderer);
        plot.setBackgroundPaint(palette.paper());
        plot.setDomainGridlinePaint(palette.rule());
        plot.setRangeGridlinePaint(palette.rule());
        plot.setDomainGridlineStroke(Style.THIN);
        plot.setRangeGridlineStroke(Style.THIN);
        return plot;
    }

    /**
     * @param length of the axis in pixels, roughly
     * @param tickRoom the pixels that the label of one decade needs
     */
    private static ValueAxis axis(Axis spec, FontMetrics type, Palette palette, int length, int tickRoom) {
        String label = type.stringWidth(spec.label()) <= length ? spec.label() : spec.brief();
        ValueAxis axis;
        if (spec.logarithmic()) {
            LogAxis decades = new LogAxis(label);
            double step = Math.ceil(Math.log10(spec.max() / spec.min()) * tickRoom / Math.max(tickRoom, length));
            decades.setTickUnit(new NumberTickUnit(step, new DecimalFormat(), step == 1 ? 9 : 0));
            decades.setNumberFormatOverride(new DecadeFormat(spec.min() >= 0.01 && spec.max() <= 1e5));
            decades.setMinorTickMarksVisible(true);
            axis = decades;
        } else {
            axis = new NumberAxis(label);
            axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
        }
        // A decade that rounds to just outside the range would lose its label.
        double slack = spec.logarithmic() ? 1 + 1e-9 : 1;
        axis.setRange(spec.min() / slack, spec.max() * slack);
        axis.setLabelFont(palette.font());
        axis.setTickLabelFont(palette.font());
        axis.setLabelPaint(palette.ink());
        axis.setTickLabelPaint(palette.ink());
        return axis;
    }

    private static final class DecadeFormat extends DecimalFormat {
        private static final long serialVersionUID = 1L;

        private final boolean inFull;

        DecadeFormat(boolean inFull) {
            super("0", DecimalFormatSymbols.getInstance(Locale.ROOT));
            this.inFull = inFull;
        }

        @Override
        public StringBuffer format(double value, StringBuffer text, FieldPosition position) {
            return text.append(inFull ? Numbers.plain(value) : Numbers.decade(value));
        }
    }
}

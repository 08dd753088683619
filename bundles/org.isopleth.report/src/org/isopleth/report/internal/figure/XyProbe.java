package org.isopleth.report.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopleth.report.internal.page.Numbers;

/**
 * Reads the series that is nearest to a pixel.
 *
 * @param area of the plot, between its axes
 */
record XyProbe(XyFigure figure, Rectangle2D area) implements Chart.Probe {
    /** Within so many pixels of a sample, the reading is that sample and not a point of the line between two. */
    private static final double SNAP = 24;

    @Override
    public Optional<Chart.Reading> at(double x, double y) {
        if (!area.contains(x, y)) {
            return Optional.empty();
        }
        return figure.series().stream()
                .filter(series -> series.mark() != XyFigure.Mark.AREA)
                .flatMap(series -> sampleAt(series.samples(), x).map(sample -> reading(series, sample)).stream())
                .min(Comparator.comparingDouble(reading -> Math.hypot(reading.x() - x, reading.y() - y)));
    }

    private Optional<XyFigure.Sample> sampleAt(List<XyFigure.Sample> samples, double x) {
        return samples.stream()
                .min(Comparator.comparingDouble(sample -> Math.abs(across(sample) - x)))
                .filter(sample -> Math.abs(across(sample) - x) <= SNAP)
                .or(() -> IntStream.range(1, samples.size())
                        .filter(i -> across(samples.get(i - 1)) < x && x < across(samples.get(i)))
                        .filter(i ->
                                samples.get(i - 1).y() > 0 && samples.get(i).y() > 0)
                        .mapToObj(i -> between(samples.get(i - 1), samples.get(i), x))
                        .findFirst());
    }

    private XyFigure.Sample between(XyFigure.Sample left, XyFigure.Sample right, double x) {
        double share = (x - across(left)) / (across(right) - across(left));
        return new XyFigure.Sample(
                figure.x().between(left.x(), right.x(), share), figure.y().between(left.y(), right.y(), share));
    }

    private double across(XyFigure.Sample sample) {
        return area.getMinX() + area.getWidth() * figure.x().shareOf(sample.x());
    }

    private Chart.Reading reading(XyFigure.Series series, XyFigure.Sample sample) {
        double up = Math.max(0, Math.min(1, figure.y().shareOf(sample.y())));
        return new Chart.Reading(
                across(sample),
                area.getMaxY() - area.getHeight() * up,
                sample.x(),
                List.of(
                        series.name(),
                        figure.x().brief() + ": " + Numbers.plain(sample.x()),
                        figure.y().brief() + ": " + Numbers.scientific(sample.y())));
    }
}

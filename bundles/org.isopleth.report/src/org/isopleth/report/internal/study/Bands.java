package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.api.criteria.Limits;
import org.isopleth.report.internal.figure.RowFigure;
import org.isopleth.report.internal.figure.Style;
import org.isopleth.report.internal.figure.XyFigure;
import org.isopleth.report.internal.page.Numbers;

/** The plots of a study's uncertainty. */
public final class Bands {
    private static final int MOST_BARS = 20;

    /** Below this risk a year nothing is judged or drawn. */
    private static final double NEGLIGIBLE = 1e-10;

    private Bands() {}

    /** Against the limits, which hold for a person and not for a spot. */
    public static Plot receptors(AnalysisResults results, Uncertainty uncertainty) {
        String name = "Bands at the receptors";
        List<Assessment.Person> persons = results.assessment().persons();
        List<RowFigure.Row> rows = IntStream.range(0, persons.size())
                .mapToObj(i -> row(
                        results.plan().receptors().get(i).name(),
                        persons.get(i).present(),
                        uncertainty.receptors().get(i).band()))
                .filter(row -> Math.max(row.to(), row.dot().orElseThrow()) >= NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(RowFigure.Row::to).reversed())
                .toList();
        if (rows.isEmpty()) {
            return Plot.empty(name, "No receptor has a risk of " + Numbers.decade(NEGLIGIBLE) + " a year to draw.");
        }
        List<RowFigure.Row> shown = rows.stream().limit(MOST_BARS).toList();
        List<RowFigure.Rule> limits = limits(results.assessment());
        DoubleSummaryStatistics range = DoubleStream.concat(
                        shown.stream()
                                .flatMapToDouble(row -> DoubleStream.of(
                                        row.from(), row.to(), row.dot().orElseThrow())),
                        limits.stream().mapToDouble(RowFigure.Rule::value))
                .map(value -> Math.max(value, NEGLIGIBLE))
                .summaryStatistics();
        XyFigure.Axis axis = XyFigure.Axis.logarithmic(
                        "Risk to the person (per year)",
                        Math.max(NEGLIGIBLE, 0.9 * range.getMin()),
                        1.1 * range.getMax())
                .briefly("Risk (per year)");
        return Plot.of(
                name,
                new RowFigure(axis, shown, limits, "Bar: 5 to 95 %. Line: median. Dot: mean."),
                "The risk to the person at "
                        + (shown.size() < persons.size()
                                ? "the " + shown.size() + " highest of " + persons.size() + " receptors"
                                : "each receptor")
                        + ", for the share of time that they are there.");
    }

    private static RowFigure.Row row(String receptor, double present, Uncertainty.Band band) {
        return new RowFigure.Row(
                receptor + (present < 1 ? " (" + Numbers.percent(present) + " present)" : ""),
                present * band.p5(),
                present * band.p95(),
                OptionalDouble.of(present * band.p50()),
                OptionalDouble.of(present * band.mean()),
                List.of(
                        "5 %: " + Numbers.scientific(present * band.p5()) + " /yr",
                        "Median: " + Numbers.scientific(present * band.p50()) + " /yr",
                        "95 %: " + Numbers.scientific(present * band.p95()) + " /yr"));
    }

    private static List<RowFigure.Rule> limits(Assessment assessment) {
        List<RowFigure.Rule> rules = new ArrayList<>();
        for (Assessment.Judgement judgement : assessment.judgements()) {
            judgement.limits().individual().ifPresent(limits -> {
                rules.add(limit("Unacceptable above", limits.unacceptableAbove(), judgement, 1));
                if (limits.acceptableBelow() < limits.unacceptableAbove()) {
                    rules.add(limit("Acceptable below", limits.acceptableBelow(), judgement, 2));
                }
            });
        }
        return rules.stream()
                .filter(rule -> rule.value() > 0 && Double.isFinite(rule.value()))
                .toList();
    }

    private static RowFigure.Rule limit(String kind, double risk, Assessment.Judgement judgement, int colour) {
        return new RowFigure.Rule(
                kind + " " + Numbers.scientific(risk) + ": " + judgement.title(), risk, Style.series(colour));
    }

    /**
     * The band of all releases, once for each criterion that judges that very curve, or else without limits. Results
     * that have not been sampled yet give empty plots of the same names.
     */
    public static List<Plot> societal(AnalysisResults results) {
        if (results.plan().population().isEmpty()) {
            return List.of();
        }
        List<Plot> judged = results.assessment().judgements().stream()
                .filter(unused -> results.risk().routes().isEmpty())
                .flatMap(judgement -> judgement.curves().stream()
                        .map(curve -> societal(results, " against " + judgement.title(), Optional.of(curve.limits()))))
                .toList();
        return judged.isEmpty() ? List.of(societal(results, "", Optional.empty())) : judged;
    }

    private static Plot societal(AnalysisResults results, String against, Optional<Limits.Societal> limits) {
        String name = "F-N band" + against;
        if (results.uncertainty().isEmpty()) {
            return Plot.empty(name, "The band comes when the samples have been drawn.");
        }
        List<Uncertainty.FnBand> points = results.uncertainty().get().fn();
        if (points.isEmpty()) {
            return Plot.empty(name, "In no sample is an accident expected to kill as many as one person.");
        }
        List<XyFigure.Sample> high = curve(points, Uncertainty.Band::p95);
        List<XyFigure.Sample> low = curve(points, Uncertainty.Band::p5);
        List<XyFigure.Sample> outline = new ArrayList<>(low);
        Collections.reverse(outline);
        outline.addAll(high);
        List<XyFigure.Series> series = new ArrayList<>(List.of(
                new XyFigure.Series("", XyFigure.Mark.AREA, Style.series(0), outline),
                new XyFigure.Series("5 %", XyFigure.Mark.DASHES, Style.series(5), low),
                new XyFigure.Series(
                        "Median", XyFigure.Mark.LINE, Style.series(0), curve(points, Uncertainty.Band::p50)),
                new XyFigure.Series("95 %", XyFigure.Mark.DASHES, Style.series(0), high),
                new XyFigure.Series("Mean", XyFigure.Mark.LINE, Style.INK, curve(points, Uncertainty.Band::mean))));
        limits.ifPresent(known -> series.addAll(
                VerdictsSection.limits(known, points.get(points.size() - 1).n())));
        return Plot.of(
                name,
                Curves.fnFigure(series),
                "The F-N curve of all releases" + against
                        + ". At each number of deaths, nine samples in ten lie within the band.");
    }

    private static List<XyFigure.Sample> curve(
            List<Uncertainty.FnBand> points, ToDoubleFunction<Uncertainty.Band> figure) {
        return Stream.concat(
                        points.stream()
                                .map(point -> new XyFigure.Sample(point.n(), figure.applyAsDouble(point.frequency()))),
                        Stream.of(new XyFigure.Sample(
                                points.get(points.size() - 1).n(), 0)))
                .toList();
    }

    /** @param result the name of an {@link Estimated} */
    public static String rankingName(String result) {
        return "What matters: " + result;
    }

    /** Which inputs the result follows. */
    public static Plot ranking(Estimated result, Uncertainty uncertainty) {
        String name = rankingName(result.name());
        List<Uncertainty.Influence> influences = result.estimate().influences();
        if (influences.isEmpty()) {
            return Plot.empty(name, "No input moves " + result.phrase() + " more than chance would.");
        }
        List<RowFigure.Row> rows = influences.stream()
                .limit(MOST_BARS)
                .map(influence -> new RowFigure.Row(
                        influence.input(),
                        0,
                        influence.correlation(),
                        OptionalDouble.empty(),
                        OptionalDouble.empty(),
                        List.of("Rank correlation: " + Numbers.plain(influence.correlation()))))
                .toList();
        boolean falls = rows.stream().anyMatch(row -> row.to() < 0);
        return Plot.of(
                name,
                new RowFigure(
                        XyFigure.Axis.linear("Rank correlation", falls ? -1 : 0, 1),
                        rows,
                        DoubleStream.of(uncertainty.noise(), -uncertainty.noise())
                                .limit(falls ? 2 : 1)
                                .mapToObj(noise -> new RowFigure.Rule("", noise, Style.MUTED))
                                .toList(),
                        "Dashes: what chance alone can give."),
                "The " + (rows.size() < influences.size() ? rows.size() + " " : "") + "inputs that matter most for "
                        + result.phrase()
                        + ". The square of a correlation is roughly that input's share of the spread.");
    }
}

package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.result.Contour;

/** The tables of a study's uncertainty, as both the report and the workbench show them. */
public record BandTables(AnalysisResults results, Uncertainty uncertainty, Display display) {
    private record Judged(String criterion, String subject, Verdict verdict, Uncertainty.Chance chance) {}

    private record Ranked(String result, Uncertainty.Influence influence) {}

    /** In the study's own units, as its distributions are. */
    public Table inputs() {
        List<Table.Field<Uncertainty.Input>> fields = new ArrayList<>(List.of(
                Table.text("Input", Uncertainty.Input::name),
                Table.text(
                        "Distribution",
                        input -> input.distribution()
                                + input.draw()
                                        .map(draw -> "; drawn as '" + draw + "'")
                                        .orElse(""))));
        fields.addAll(band(Uncertainty.Input::band, Numbers::plain));
        fields.add(Table.text("Unit", Uncertainty.Input::unit));
        return Table.of(uncertainty.inputs(), fields);
    }

    /** One row for each of {@link Estimated#of}. */
    public Table estimates() {
        List<Table.Field<Estimated>> fields =
                new ArrayList<>(List.of(Table.text("Result (per year)", Estimated::name)));
        fields.addAll(band(result -> result.estimate().band(), Numbers::scientific));
        fields.add(Table.figure("Plain run", Estimated::plain, Numbers::scientific));
        fields.add(Table.figure(
                "Error of 95 %",
                result -> result.estimate().error().p95()
                        / result.estimate().band().p95(),
                Numbers::percent));
        return Table.of(Estimated.of(results, uncertainty), fields);
    }

    Table fn(DoublePredicate deaths) {
        List<Table.Field<Uncertainty.FnBand>> fields =
                new ArrayList<>(List.of(Table.figure("Deaths, N", Uncertainty.FnBand::n, Numbers::plain)));
        fields.addAll(band(Uncertainty.FnBand::frequency, Numbers::scientific));
        return Table.of(
                uncertainty.fn().stream()
                        .filter(point -> deaths.test(point.n()))
                        .toList(),
                fields);
    }

    private static <T> List<Table.Field<T>> band(Function<T, Uncertainty.Band> band, DoubleFunction<String> format) {
        return List.of(
                Table.figure("5 %", item -> band.apply(item).p5(), format),
                Table.figure("Median", item -> band.apply(item).p50(), format),
                Table.figure("95 %", item -> band.apply(item).p95(), format),
                Table.figure("Mean", item -> band.apply(item).mean(), format));
    }

    /** The area inside each percentile's contour, and the plain run's. */
    public Table contours() {
        List<Table.Field<Double>> fields =
                new ArrayList<>(List.of(Table.figure("Contour (per year)", level -> level, Numbers::decade)));
        uncertainty.contours().forEach(set -> fields.add(area(set.percentile() + " %", set.contours())));
        fields.add(area("Plain run", results.risk().contours()));
        return Table.of(levels(uncertainty), fields);
    }

    private Table.Field<Double> area(String heading, List<Contour> contours) {
        return Table.figure(
                heading,
                display.area(),
                level -> at(level, contours).map(Contour::wholeArea).orElse(0.0));
    }

    /** Those that any percentile reaches, highest first. */
    public static List<Double> levels(Uncertainty uncertainty) {
        return uncertainty.contours().stream()
                .flatMap(set -> set.contours().stream())
                .map(Contour::level)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /** The usual limit, or the highest level if no percentile reaches that. */
    public static Optional<Double> keyLevel(Uncertainty uncertainty) {
        return levels(uncertainty).stream()
                .filter(level -> level <= Findings.USUAL_LIMIT)
                .findFirst();
    }

    public static Optional<Contour> at(double level, List<Contour> contours) {
        return contours.stream().filter(contour -> contour.level() == level).findFirst();
    }

    /** For each criterion: its worst verdict, and then each curve and receptor, likeliest first. */
    Table chances() {
        return chances(IntStream.range(0, uncertainty.criteria().size()));
    }

    /** @param criterion its index among the judgements */
    public Table chances(int criterion) {
        return chances(IntStream.of(criterion));
    }

    private Table chances(IntStream criteria) {
        return Table.of(
                criteria.boxed().flatMap(this::judged).toList(),
                List.of(
                        Table.text("Risk of", Judged::subject),
                        chance("Unacceptable", uncertainty, one -> one.chance().unacceptable()),
                        chance(
                                "Tolerable or worse",
                                uncertainty,
                                one -> one.chance().notAcceptable()),
                        Table.text("Plain verdict", one -> one.verdict().word()),
                        Table.text("Criterion", Judged::criterion)));
    }

    private Stream<Judged> judged(int criterion) {
        Assessment.Judgement judgement = results.assessment().judgements().get(criterion);
        Uncertainty.Chances chances = uncertainty.criteria().get(criterion);
        List<Judged> rows = new ArrayList<>();
        for (int i = 0; i < judgement.curves().size(); i++) {
            Assessment.Curve curve = judgement.curves().get(i);
            String subject = curve.stretch().map(Assessment.Stretch::route).orElse("the equipment");
            rows.add(new Judged(
                    judgement.title(),
                    "F-N of " + subject,
                    curve.verdict(),
                    chances.curves().get(i)));
        }
        for (int i = 0; i < judgement.receptors().size(); i++) {
            rows.add(new Judged(
                    judgement.title(),
                    "Person at " + results.plan().receptors().get(i).name(),
                    judgement.receptors().get(i),
                    chances.receptors().get(i)));
        }
        Optional<Judged> worst = rows.stream()
                .map(Judged::verdict)
                .max(Comparator.naturalOrder())
                .map(verdict -> new Judged(judgement.title(), "Any that it judges", verdict, chances.anywhere()));
        return Stream.concat(
                worst.stream(),
                rows.stream()
                        .sorted(Comparator.comparingDouble(
                                        (Judged one) -> -one.chance().unacceptable())
                                .thenComparingDouble(one -> -one.chance().notAcceptable())));
    }

    Table influences() {
        return Table.of(
                Estimated.of(results, uncertainty).stream()
                        .flatMap(result -> result.estimate().influences().stream()
                                .map(influence -> new Ranked(result.name(), influence)))
                        .toList(),
                List.of(
                        Table.text("Result", Ranked::result),
                        Table.text("Input", one -> one.influence().input()),
                        Table.figure("Rank correlation", one -> one.influence().correlation(), Numbers::plain)));
    }

    static <T> Table.Field<T> chance(String heading, Uncertainty uncertainty, ToDoubleFunction<T> share) {
        return Table.figure(heading, share, value -> chance(value, uncertainty));
    }

    /** What no sample shows may still happen, so it is never 0 or 100 %. */
    public static String chance(double share, Uncertainty uncertainty) {
        double one = 1.0 / uncertainty.samples();
        String bound = share == 0 ? "<\u00a0" : share == 1 || share > 0.999 ? ">\u00a0" : "";
        return bound + Numbers.plain(100 * Math.min(Math.max(one, share), Math.min(1 - one, 0.999))) + "\u00a0%";
    }
}

package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.api.criteria.Limits;
import org.isopleth.report.internal.figure.Style;
import org.isopleth.report.internal.figure.XyFigure;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.result.SocietalRisk;

/** The risk against each of the study's criteria. */
public final class VerdictsSection {
    private static final int MOST_RECEPTORS = 200;
    private static final int MOST_NAMED = 4;
    private static final String CHANCE = "Chance that it is unacceptable";

    private record Judged(Assessment.Judgement judgement, int index) {
        Assessment.Curve curve() {
            return judgement.curves().get(index);
        }
    }

    private VerdictsSection() {}

    public static void write(Page page, AnalysisResults results) {
        if (results.assessment().judgements().isEmpty()) {
            return;
        }
        page.section("Verdicts");
        page.paragraph(
                "A tolerable risk lies between a criterion's two limits, and may stand only if it is as low as is"
                        + " reasonably practicable. A person bears the share of a spot's risk while they are there.");
        receptors(page, results);
        societal(page, results);
    }

    private static void societal(Page page, AnalysisResults results) {
        List<Table.Field<Judged>> fields = new ArrayList<>(List.of(
                Table.text("Criterion", one -> one.judgement().title()),
                Table.text("Societal risk of", one -> subject(one.curve(), page.display())),
                Table.figure("Ratio", one -> one.curve().ratio(), Numbers::plain),
                Table.figure(
                        "At N deaths",
                        one -> one.curve().ratio() == 0
                                ? Double.NaN
                                : one.curve().deaths(),
                        Numbers::plain),
                Table.figure("Limit there (per year)", one -> limitAtWorst(one.curve()), Numbers::scientific),
                Table.text("Verdict", one -> one.curve().verdict().word())));
        results.uncertainty()
                .ifPresent(uncertainty -> fields.add(BandTables.chance(
                        CHANCE,
                        uncertainty,
                        one -> UncertaintySection.chances(results, one.judgement())
                                .curves()
                                .get(one.index())
                                .unacceptable())));
        page.table(
                "societal-verdicts",
                "Societal risk against the criteria. The ratio is the F-N curve's highest multiple of the"
                        + " unacceptable limit, so above 1 it is unacceptable.",
                Table.of(
                        results.assessment().judgements().stream()
                                .flatMap(judgement -> IntStream.range(
                                                0, judgement.curves().size())
                                        .mapToObj(i -> new Judged(judgement, i)))
                                .toList(),
                        fields));
    }

    private static double limitAtWorst(Assessment.Curve curve) {
        return curve.limits().unacceptable().stream()
                .filter(line -> curve.ratio() > 0 && line.from() <= curve.deaths() && curve.deaths() <= line.to())
                .mapToDouble(line -> line.at(curve.deaths()))
                .min()
                .orElse(Double.NaN);
    }

    static String finding(Assessment.Judgement judgement, Assessment.Curve curve, Display display) {
        return "It is " + curve.verdict().word() + ". " + margin(curve) + scaling(curve, judgement.limits(), display);
    }

    static String caption(Assessment.Judgement judgement, Assessment.Curve curve, Display display) {
        return "The F-N curve of " + subject(curve, display) + ", against " + judgement.title() + ".";
    }

    /** A length along a route, to the whole unit. */
    static String along(double metres, Display display) {
        return Numbers.coordinate(Math.rint(display.length().from(metres))) + " "
                + display.length().symbol();
    }

    /** @param curve that is not empty */
    static XyFigure figure(Assessment.Curve curve) {
        return Curves.fnFigure(withLimits(curve));
    }

    /** One line for the findings. */
    public static String inBrief(Assessment.Judgement judgement, List<Receptor> receptors, Display display) {
        List<String> parts = new ArrayList<>();
        judgement.receptors().stream().max(Comparator.naturalOrder()).ifPresent(worst -> {
            List<String> names = IntStream.range(0, receptors.size())
                    .filter(i -> judgement.receptors().get(i) == worst)
                    .mapToObj(i -> receptors.get(i).name())
                    .toList();
            parts.add("individual risk is " + worst.word() + " at "
                    + (names.size() == receptors.size()
                            ? "every receptor"
                            : names.size() > MOST_NAMED ? names.size() + " receptors" : String.join(", ", names)));
        });
        judgement
                .curves()
                .forEach(curve -> parts.add("the societal risk of " + subject(curve, display) + " is "
                        + curve.verdict().word()));
        return "Against " + judgement.title() + ": "
                + (parts.isEmpty() ? "there is nothing to judge" : String.join("; ", parts)) + ".";
    }

    private static void receptors(Page page, AnalysisResults results) {
        List<Assessment.Person> persons = results.assessment().persons();
        List<Assessment.Judgement> judgements = results.assessment().judgements().stream()
                .filter(judgement -> !judgement.receptors().isEmpty())
                .toList();
        if (judgements.isEmpty()) {
            return;
        }
        List<Table.Field<Integer>> fields = new ArrayList<>(List.of(
                Table.text("Receptor", i -> results.plan().receptors().get(i).name()),
                Table.figure("Present", i -> persons.get(i).present(), Numbers::percent),
                Table.figure(
                        "Risk to the person (per year)", i -> persons.get(i).risk(), Numbers::scientific)));
        for (Assessment.Judgement judgement : judgements) {
            fields.add(Table.text(
                    judgement.title(), i -> judgement.receptors().get(i).word()));
            results.uncertainty()
                    .ifPresent(uncertainty -> fields.add(BandTables.chance(
                            CHANCE + (judgements.size() > 1 ? ": " + judgement.id() : ""),
                            uncertainty,
                            i -> UncertaintySection.chances(results, judgement)
                                    .receptors()
                                    .get(i)
                                    .unacceptable())));
        }
        page.table(
                "individual-verdicts",
                "Individual risk against the criteria, highest first.",
                Table.of(
                        IndividualRiskSection.indices(persons).stream()
                                .sorted(Comparator.comparingDouble(
                                        i -> -persons.get(i).risk()))
                                .toList(),
                        fields),
                MOST_RECEPTORS);
        for (Assessment.Judgement judgement : judgements) {
            Limits.Individual limits = judgement.limits().individual().orElseThrow();
            page.note(judgement.title() + ": acceptable up to " + Numbers.scientific(limits.acceptableBelow())
                    + " a year, and unacceptable above " + Numbers.scientific(limits.unacceptableAbove()) + ".");
        }
    }

    private static String subject(Assessment.Curve curve, Display display) {
        return curve.stretch()
                .map(stretch -> stretch.route()
                        + (stretch.scaled()
                                ? ""
                                : " (worst stretch, " + along(stretch.start(), display) + " to "
                                        + along(stretch.end(), display) + ")"))
                .orElse("the equipment");
    }

    private static String margin(Assessment.Curve curve) {
        return curve.ratio() == 0
                ? "No accident kills so many that the limit applies."
                : "At its worst, at " + Numbers.plain(curve.deaths()) + " deaths, the curve is "
                        + Numbers.plain(curve.ratio()) + " times the unacceptable limit.";
    }

    private static String scaling(Assessment.Curve curve, Limits limits, Display display) {
        return curve.stretch()
                .filter(Assessment.Stretch::scaled)
                .map(stretch -> " The route is shorter than the criterion's " + along(limits.routeLength(), display)
                        + ", so its frequencies are scaled up to that length.")
                .orElse("");
    }

    private static List<XyFigure.Series> withLimits(Assessment.Curve curve) {
        List<SocietalRisk.FnPoint> points = curve.risk().curve();
        return Stream.concat(
                        Stream.of(new XyFigure.Series(
                                "Societal risk", XyFigure.Mark.LINE, Style.INK, Curves.fn(curve.risk()))),
                        limits(curve.limits(), points.get(points.size() - 1).n()).stream())
                .toList();
    }

    /** Out to the end of the decade in which a curve ends. */
    static List<XyFigure.Series> limits(Limits.Societal limits, double mostDeaths) {
        double furthest = Math.max(99, Math.pow(10, Math.floor(Math.log10(mostDeaths)) + 1) * 0.99);
        return Stream.of(
                        limit("Unacceptable above", limits.unacceptable(), 1, furthest),
                        limit("Acceptable below", limits.acceptable(), 2, furthest))
                .filter(series -> !series.samples().isEmpty())
                .toList();
    }

    private static XyFigure.Series limit(String name, List<Limits.Line> lines, int colour, double furthest) {
        List<XyFigure.Sample> samples = lines.stream()
                .filter(line -> line.from() <= furthest)
                .flatMap(line -> DoubleStream.of(line.from(), Math.min(line.to(), furthest))
                        .mapToObj(n -> new XyFigure.Sample(n, line.at(n))))
                .distinct()
                .toList();
        return new XyFigure.Series(
                name, samples.size() == 1 ? XyFigure.Mark.POINTS : XyFigure.Mark.DASHES, Style.series(colour), samples);
    }
}

package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.result.SocietalRisk;

/** The F-N curves, with the criteria's limits. */
public final class SocietalRiskSection {
    private static final List<Double> LEADING_DIGITS = List.of(1.0, 2.0, 3.0, 5.0);

    private record Row(String curve, SocietalRisk.FnPoint point) {}

    private SocietalRiskSection() {}

    public static void write(Page page, AnalysisResults results) {
        SocietalRisk risk = results.risk().societal();
        page.section("Societal risk");
        if (results.plan().population().isEmpty()) {
            page.paragraph(Findings.NO_POPULATION);
            return;
        }
        page.paragraph("An F-N curve shows how often an accident kills N or more of the study's population at once,"
                + " indoors and outdoors. The expected number of deaths is "
                + Numbers.scientific(risk.expectedFatalities()) + " a year.");
        List<Row> points = new ArrayList<>(rows("All releases", risk));
        for (Assessment.Judgement judgement : results.assessment().judgements()) {
            for (Assessment.Curve curve : judgement.curves()) {
                Plot plot = Plots.judged(judgement, curve, page.display());
                if (plot.chart().isPresent()) {
                    plot.write(page, "fn-criterion");
                    points.addAll(rows(plot.name(), curve.risk()));
                }
            }
        }
        Plots.allReleases(results.risk()).write(page, "fn");
        page.table(
                "fn",
                "The F-N curve of all releases.",
                Table.of(
                        risk.curve().stream()
                                .filter(point -> isRound(point.n()))
                                .toList(),
                        columns(point -> point)));
        List<Table.Field<Row>> fields = new ArrayList<>(List.of(Table.text("Curve", Row::curve)));
        fields.addAll(columns(Row::point));
        page.data(
                "fn-points",
                "Every point of the F-N curve, and of each curve that is judged.",
                Table.of(points, fields));
    }

    private static List<Row> rows(String name, SocietalRisk risk) {
        return risk.curve().stream().map(point -> new Row(name, point)).toList();
    }

    private static <T> List<Table.Field<T>> columns(Function<T, SocietalRisk.FnPoint> point) {
        return List.of(
                Table.figure("Deaths, N", item -> point.apply(item).n(), Numbers::plain),
                Table.figure(
                        "Frequency of N or more (per year)",
                        item -> point.apply(item).frequency(),
                        Numbers::scientific));
    }

    static boolean isRound(double n) {
        return LEADING_DIGITS.contains(n / Math.pow(10, Math.floor(Math.log10(n))));
    }
}

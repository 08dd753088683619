package org.isopleth.cli.internal;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.RiskDriver;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.report.Units;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;

/** The screenful that {@code run} prints. */
final class RunSummary {
    private static final int MOST_RECEPTORS = 20;
    private static final int MOST_DRIVERS = 3;
    private static final int MOST_NAMED = 4;

    private final AnalysisResults results;
    private final RiskResults risk;
    private final List<RiskDriver> releases;
    private final Units units;
    private final PrintStream out;

    RunSummary(AnalysisResults results, Units units, PrintStream out) {
        this.units = units;
        this.results = results;
        this.risk = results.risk();
        this.releases = RiskDriver.byRelease(risk);
        this.out = out;
    }

    void print() {
        out.println(results.study().name() + ": " + Wording.count(releases.size(), "release") + ", "
                + Wording.count(risk.contributions().size(), "tree path") + ", "
                + results.plan().weather().size() + " weather "
                + (results.plan().weather().size() == 1 ? "class" : "classes"));
        if (!risk.receptorRisks().isEmpty()) {
            receptors();
        }
        contours();
        societal();
        if (!results.assessment().judgements().isEmpty()) {
            verdicts();
        }
        results.escalation().ifPresent(escalation -> DominoSummary.escalation(results, escalation, out));
        results.uncertainty()
                .ifPresent(
                        uncertainty -> new UncertaintySummary(results, uncertainty, units, out).print(MOST_RECEPTORS));
    }

    private void verdicts() {
        heading("Verdicts");
        TextTable table = new TextTable();
        for (Assessment.Judgement judgement : results.assessment().judgements()) {
            for (Verdict verdict : List.of(Verdict.UNACCEPTABLE, Verdict.TOLERABLE, Verdict.ACCEPTABLE)) {
                List<String> names = IntStream.range(0, judgement.receptors().size())
                        .filter(i -> judgement.receptors().get(i) == verdict)
                        .mapToObj(i -> results.plan().receptors().get(i).name())
                        .toList();
                if (!names.isEmpty()) {
                    table.add(
                            judgement.title(),
                            verdict.word(),
                            names.size() > MOST_NAMED
                                    ? Wording.count(names.size(), "receptor")
                                    : String.join(", ", names));
                }
            }
            for (Assessment.Curve curve : judgement.curves()) {
                table.add(
                        judgement.title(),
                        curve.verdict().word(),
                        "F-N curve"
                                + curve.stretch()
                                        .map(stretch -> String.format(
                                                Locale.ROOT,
                                                " of %s per %.0f %s",
                                                stretch.route(),
                                                judgement.limits().routeLength() / units.metres(),
                                                units.length()))
                                        .orElse("")
                                + String.format(Locale.ROOT, ", at most %.2g of the limit", curve.ratio()));
            }
        }
        table.print(out);
    }

    private void heading(String text) {
        out.println();
        out.println(text);
    }

    private void receptors() {
        heading("Individual risk at receptors");
        TextTable table = new TextTable();
        table.add("receptor", "per year", "largest part");
        int count = risk.receptorRisks().size();
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing(risk.receptorRisks()::get).reversed())
                .limit(MOST_RECEPTORS)
                .forEach(index -> table.add(
                        results.plan().receptors().get(index).name(),
                        Wording.frequency(risk.receptorRisks().get(index)),
                        largest(driver -> driver.receptorRisks().get(index))));
        table.print(out);
        if (count > MOST_RECEPTORS) {
            out.println("  and " + (count - MOST_RECEPTORS) + " more at no higher risk");
        }
    }

    private void contours() {
        heading("Individual risk contours");
        if (risk.contours().isEmpty()) {
            out.println("  The risk is below 1e-9 per year everywhere.");
            return;
        }
        TextTable table = new TextTable();
        table.add("per year", "area", "largest part");
        for (int i = 0; i < risk.contours().size(); i++) {
            int index = i;
            Contour contour = risk.contours().get(index);
            table.add(
                    Wording.level(contour.level()),
                    String.format(
                            Locale.ROOT,
                            "%14s%s",
                            Wording.area(contour.area(), units),
                            contour.clipped() ? " (clipped)" : ""),
                    largest(driver -> driver.contourShares().get(index)));
        }
        table.print(out);
    }

    private String largest(ToDoubleFunction<RiskDriver> part) {
        return RiskDriver.rank(releases, part).stream()
                .findFirst()
                .map(RunSummary::describe)
                .orElse("");
    }

    private static String describe(RiskDriver.Share share) {
        return share.driver().name() + " (" + Wording.percent(share.share()) + ")";
    }

    private void societal() {
        heading("Societal risk");
        if (results.plan().population().isEmpty()) {
            out.println("  The study has no population.");
            return;
        }
        TextTable table = new TextTable();
        table.add("expected deaths", Wording.frequency(risk.societal().expectedFatalities()) + " per year");
        for (long n = 1; risk.societal().frequencyOfAtLeast(n) > 0; n *= 10) {
            table.add(n + " or more deaths", Wording.frequency(risk.societal().frequencyOfAtLeast(n)) + " per year");
        }
        drivers(table, "main releases", releases);
        drivers(table, "main outcomes", RiskDriver.byOutcome(risk));
        table.print(out);
    }

    private static void drivers(TextTable table, String label, List<RiskDriver> drivers) {
        List<RiskDriver.Share> ranked =
                RiskDriver.rank(drivers, driver -> driver.societal().expectedFatalities());
        for (int i = 0; i < Math.min(MOST_DRIVERS, ranked.size()); i++) {
            table.add(i == 0 ? label : "", describe(ranked.get(i)));
        }
    }
}

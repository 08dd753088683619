package org.isopleth.cli.internal;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.report.Units;
import org.isopleth.risk.result.Contour;

/** What a run prints of its samples. */
record UncertaintySummary(AnalysisResults results, Uncertainty uncertainty, Units units, PrintStream out) {

    void print(int mostReceptors) {
        out.println();
        out.println("Uncertainty: " + uncertainty.samples() + " samples of "
                + Wording.count(uncertainty.inputs().size(), "input") + ", seed " + uncertainty.seed()
                + ". The figures above are at the inputs' means");
        bands(mostReceptors);
        contours();
        chances();
    }

    private void bands(int mostReceptors) {
        List<Integer> shown = IntStream.range(0, uncertainty.receptors().size())
                .boxed()
                .sorted(Comparator.comparing(results.risk().receptorRisks()::get)
                        .reversed())
                .limit(mostReceptors)
                .toList();
        boolean people = !results.plan().population().isEmpty();
        if (shown.isEmpty() && !people) {
            return;
        }
        TextTable table = new TextTable();
        table.add("per year", "5 %", "50 %", "95 %", "mean", "follows most (rank correlation)");
        shown.forEach(index -> add(
                table,
                results.plan().receptors().get(index).name(),
                uncertainty.receptors().get(index)));
        if (people) {
            add(table, "expected deaths", uncertainty.expectedFatalities());
        }
        table.print(out);
        Stream.concat(shown.stream().map(uncertainty.receptors()::get), Stream.of(uncertainty.expectedFatalities()))
                .filter(estimate ->
                        estimate.error().p95() > 0 && estimate.band().p95() > 0)
                .mapToDouble(
                        estimate -> estimate.error().p95() / estimate.band().p95())
                .max()
                .ifPresent(error -> out.println(
                        "  The 95 % figures have a standard error of up to " + Wording.percent(error) + "."));
    }

    private static void add(TextTable table, String name, Uncertainty.Estimate estimate) {
        Uncertainty.Band band = estimate.band();
        table.add(
                name,
                Wording.frequency(band.p5()),
                Wording.frequency(band.p50()),
                Wording.frequency(band.p95()),
                Wording.frequency(band.mean()),
                estimate.influences().stream()
                        .findFirst()
                        .map(first -> String.format(Locale.ROOT, "%s (%.2f)", first.input(), first.correlation()))
                        .orElse(""));
    }

    private void contours() {
        List<Double> levels = uncertainty.contours().stream()
                .flatMap(set -> set.contours().stream())
                .map(Contour::level)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        if (levels.isEmpty()) {
            return;
        }
        TextTable table = new TextTable();
        table.add(row("contour", uncertainty.contours().stream().map(set -> set.percentile() + " %")));
        levels.forEach(level -> table.add(
                row(Wording.level(level), uncertainty.contours().stream().map(set -> area(set, level)))));
        out.println();
        table.print(out);
    }

    private static String[] row(String head, Stream<String> cells) {
        return Stream.concat(Stream.of(head), cells.map(cell -> String.format(Locale.ROOT, "%14s", cell)))
                .toArray(String[]::new);
    }

    private String area(Uncertainty.Contours set, double level) {
        return set.contours().stream()
                .filter(contour -> contour.level() == level)
                .findFirst()
                .map(contour -> Wording.area(contour.area(), units) + (contour.clipped() ? " (clipped)" : ""))
                .orElse("none");
    }

    private void chances() {
        if (uncertainty.criteria().isEmpty()) {
            return;
        }
        TextTable table = new TextTable();
        table.add("chance, anywhere", "unacceptable", "not acceptable");
        for (int i = 0; i < uncertainty.criteria().size(); i++) {
            Uncertainty.Chances chances = uncertainty.criteria().get(i);
            boolean judged = !chances.receptors().isEmpty() || !chances.curves().isEmpty();
            table.add(
                    results.assessment().judgements().get(i).title(),
                    judged ? chance(chances.anywhere().unacceptable()) : "not judged",
                    judged ? chance(chances.anywhere().notAcceptable()) : "");
        }
        out.println();
        table.print(out);
    }

    /** Samples cannot show that something is impossible, or certain. */
    private static String chance(double share) {
        if (share == 0 || share == 1) {
            return share == 0 ? "in no sample" : "in every sample";
        }
        return share >= 0.995 ? ">99 %" : Wording.percent(share);
    }
}

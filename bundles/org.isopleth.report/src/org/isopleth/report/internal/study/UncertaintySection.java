package org.isopleth.report.internal.study;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.report.internal.figure.MapLayer;
import org.isopleth.report.internal.figure.MapView;
import org.isopleth.report.internal.figure.Style;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.plan.Point;

/** How sure the results are, for a study with distributions. */
public final class UncertaintySection {
    private static final int MOST_ROWS = 200;

    private UncertaintySection() {}

    public static void write(Page page, AnalysisResults results, SitePlan plan) {
        results.uncertainty().ifPresent(uncertainty -> {
            BandTables tables = new BandTables(results, uncertainty, page.display());
            page.section("Uncertainty");
            inputs(page, tables);
            contours(page, tables, plan);
            bands(page, tables);
            chances(page, tables);
            ranking(page, tables);
        });
    }

    static void pointTo(Page page, AnalysisResults results) {
        if (results.uncertainty().isPresent()) {
            page.paragraph("An uncertain input stands here at its mean. The section Uncertainty has its distribution.");
        }
    }

    /** Like "1,000 Latin hypercube samples of 4 uncertain inputs, with seed 1". */
    static String method(Uncertainty uncertainty) {
        int inputs = uncertainty.inputs().size();
        return Numbers.coordinate(uncertainty.samples()) + " Latin hypercube samples of " + inputs
                + (inputs == 1 ? " uncertain input" : " uncertain inputs") + ", with seed " + uncertainty.seed();
    }

    private static void inputs(Page page, BandTables tables) {
        page.paragraph("This section rests on " + method(tables.uncertainty()) + ". "
                + (tables.uncertainty().rerun()
                        ? "Each sample is a run of its own."
                        : "Each sample weighs the same accidents anew.")
                + " The other sections give the plain run, which has every input at its mean. The bands hold only the"
                + " doubt that these inputs state, and none of that in the models or in the other inputs.");
        page.table(
                "uncertain-inputs",
                "The uncertain inputs, in the study's own units. Those drawn under one name rise and fall together.",
                tables.inputs(),
                MOST_ROWS);
    }

    private static void contours(Page page, BandTables tables, SitePlan plan) {
        Uncertainty uncertainty = tables.uncertainty();
        BandTables.keyLevel(uncertainty).ifPresent(level -> {
            page.subsection("Percentile contours");
            page.paragraph("At each spot outside the 95\u00a0% contour, the risk is below its level in at least"
                    + " 95\u00a0% of the samples. Inside the 5\u00a0% contour, it reaches that level in as many.");
            List<MapLayer> zones = new ArrayList<>();
            for (Uncertainty.Contours set : uncertainty.contours()) {
                String percentile = set.percentile() + " %";
                Color colour = Style.series(set.percentile() < 50 ? 1 : set.percentile() == 50 ? 2 : 0);
                BandTables.at(level, set.contours())
                        .ifPresent(contour ->
                                zones.add(0, SitePlan.contour(contour, percentile + " contour", percentile, colour)));
            }
            map(
                    page,
                    "contours-percentiles",
                    plan,
                    zones,
                    "The percentile contours of " + Numbers.decade(level) + " a year."
                            + (zones.size() < uncertainty.contours().size()
                                    ? " A lower percentile that is not drawn nowhere reaches that level."
                                    : ""));
            Uncertainty.Contours highest =
                    uncertainty.contours().get(uncertainty.contours().size() - 1);
            map(
                    page,
                    "contours-high",
                    plan,
                    IndividualRiskSection.zones(highest.contours()),
                    "The " + highest.percentile() + "\u00a0% contours of every level.");
            page.table("contour-bands", "The area inside the percentile contours.", tables.contours());
        });
    }

    private static void map(Page page, String key, SitePlan plan, List<MapLayer> zones, String caption) {
        List<Point> points = zones.stream().flatMap(MapLayer::points).toList();
        if (!points.isEmpty()) {
            page.figure(key, plan.map(MapView.around(points), zones), caption);
        }
    }

    private static void bands(Page page, BandTables tables) {
        Table estimates = tables.estimates();
        if (estimates.rows().isEmpty()) {
            return;
        }
        page.subsection("Receptors and societal risk");
        page.table(
                "bands",
                "The results over all samples. The last column is the standard error, as a share of that percentile.",
                estimates,
                MOST_ROWS);
        if (!tables.uncertainty().receptors().isEmpty()) {
            Bands.receptors(tables.results(), tables.uncertainty()).write(page, "receptor-bands");
        }
        Bands.societal(tables.results()).forEach(plot -> plot.write(page, "fn-band"));
        page.table(
                "fn-band",
                "The frequency of N or more deaths over all samples, per year.",
                tables.fn(SocietalRiskSection::isRound));
        page.data("fn-band-points", "Every point of the F-N band, per year.", tables.fn(deaths -> true));
    }

    private static void chances(Page page, BandTables tables) {
        Table chances = tables.chances();
        if (!chances.rows().isEmpty()) {
            page.subsection("The chance that a criterion is exceeded");
            page.table(
                    "chances",
                    "The share of the samples with each verdict. On a route, each sample has its own worst stretch.",
                    chances,
                    MOST_ROWS);
        }
    }

    private static void ranking(Page page, BandTables tables) {
        List<Estimated> chief = Estimated.chief(tables.results(), tables.uncertainty());
        if (!chief.isEmpty()) {
            page.subsection("The inputs that matter");
            chief.forEach(result -> Bands.ranking(result, tables.uncertainty()).write(page, "influences"));
            page.data(
                    "influences",
                    "How closely each result follows each input, where that is above chance.",
                    tables.influences());
        }
    }

    /** Empty unless the results have samples, and the criterion judges something. */
    public static Optional<String> chanceOfExceeding(AnalysisResults results, Assessment.Judgement judgement) {
        return results.uncertainty()
                .filter(unused ->
                        !judgement.receptors().isEmpty() || !judgement.curves().isEmpty())
                .map(uncertainty -> "The chance that any of it is unacceptable is "
                        + BandTables.chance(
                                chances(results, judgement).anywhere().unacceptable(), uncertainty) + ".");
    }

    /** @param results that have samples */
    static Uncertainty.Chances chances(AnalysisResults results, Assessment.Judgement judgement) {
        return results.uncertainty()
                .orElseThrow()
                .criteria()
                .get(results.assessment().judgements().indexOf(judgement));
    }
}

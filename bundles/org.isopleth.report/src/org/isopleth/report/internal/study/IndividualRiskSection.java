package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.RiskDriver;
import org.isopleth.report.internal.figure.MapLayer;
import org.isopleth.report.internal.figure.MapView;
import org.isopleth.report.internal.figure.Style;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.result.Contour;

/** Contours and receptors. */
public final class IndividualRiskSection {
    /** A close-up is worth a figure if it is this many times larger in scale. */
    private static final double CLOSE_UP = 2.5;

    /** Contours lie inside one another, so those whose areas are within this ratio coincide. */
    private static final double COINCIDING = 1.02;

    private static final int MOST_RECEPTORS = 200;

    private IndividualRiskSection() {}

    public static void write(Page page, AnalysisResults results, SitePlan plan) {
        page.section("Individual risk");
        page.paragraph(
                "Individual risk is the chance in a year that a person who stays outdoors at one spot is killed by"
                        + " an accident. A contour encloses the land on which it is at or above a level.");
        maps(page, results, plan);
        List<RiskDriver> releases = RiskDriver.byRelease(results.risk());
        contours(page, results, releases);
        receptors(page, results, releases);
    }

    private static void contours(Page page, AnalysisResults results, List<RiskDriver> releases) {
        List<Contour> contours = results.risk().contours();
        Display display = page.display();
        List<Table.Field<Integer>> fields = new ArrayList<>(List.of(
                Table.figure("Contour (per year)", i -> contours.get(i).level(), Numbers::decade),
                Table.figure("Area inside", display.area(), i -> contours.get(i).wholeArea()),
                Table.figure(
                        "Furthest from a source",
                        display.length(),
                        i -> contours.get(i).clipped()
                                ? Double.NaN
                                : ContourReach.fromSources(
                                        contours.get(i), results.plan().origins())),
                Table.text(
                        "Chief release along it",
                        i -> chief(releases, driver -> driver.contourShares().get(i)))));
        if (contours.stream().anyMatch(Contour::clipped)) {
            fields.add(
                    2,
                    Table.figure(
                            "Of it within the grid",
                            display.area(),
                            i -> contours.get(i).area()));
        }
        page.table("contours", "The contours of individual risk.", Table.of(indices(contours), fields));
    }

    private static void receptors(Page page, AnalysisResults results, List<RiskDriver> releases) {
        List<Receptor> receptors = results.plan().receptors();
        List<Double> risks = results.risk().receptorRisks();
        List<Table.Field<Integer>> fields = new ArrayList<>(List.of(
                Table.text("Receptor", i -> receptors.get(i).name()),
                Table.figure("Risk (per year)", risks::get, Numbers::scientific),
                Table.text(
                        "Chief release",
                        i -> chief(releases, driver -> driver.receptorRisks().get(i)))));
        fields.addAll(
                1,
                SiteUnits.of(results.study(), page.display())
                        .columns(i -> receptors.get(i).point()));
        List<Integer> worstFirst = indices(receptors).stream()
                .sorted(Comparator.comparing(risks::get).reversed())
                .toList();
        page.table(
                "receptors",
                "Individual risk at the receptors, highest first.",
                Table.of(worstFirst, fields),
                MOST_RECEPTORS);
    }

    /** The lowest level first, since it lies underneath. */
    static List<MapLayer> zones(List<Contour> contours) {
        List<String> labels = labels(contours);
        List<MapLayer> zones = new ArrayList<>(indices(contours).stream()
                .map(i -> SitePlan.contour(
                        contours.get(i),
                        Numbers.decade(contours.get(i).level()) + " per year",
                        labels.get(i),
                        Style.level(contours.get(i).level())))
                .toList());
        Collections.reverse(zones);
        return zones;
    }

    private static void maps(Page page, AnalysisResults results, SitePlan plan) {
        List<Contour> contours = results.risk().contours();
        List<MapLayer> zones = zones(contours);

        List<Point> whole = Stream.of(
                        zones.stream().flatMap(MapLayer::points),
                        results.plan().origins().stream().flatMap(origin -> origin.extent().points().stream()),
                        results.study().boundaries().stream().flatMap(line -> line.area().points().stream()),
                        results.plan().receptors().stream().map(Receptor::point))
                .flatMap(points -> points)
                .toList();
        if (whole.isEmpty()) {
            return;
        }

        MapView overview = MapView.around(whole);
        page.figure("contours", plan.map(overview, zones), "Contours of individual risk over the site plan.");
        Predicate<MapView> isCloser = view -> CLOSE_UP * view.metresPerPixel() < overview.metresPerPixel();
        Findings.keyContour(results.risk())
                .map(contours::get)
                .flatMap(contour -> contour.zones().stream()
                        .max(Comparator.comparingDouble(zone -> new Extent.Area(zone.outline()).area())))
                .map(zone -> MapView.around(zone.outline()))
                .filter(isCloser)
                // The contours of a route are as long as it is, so its close-up is where a transect crosses it.
                .or(() -> results.plan().transects().stream()
                        .map(transect -> MapView.around(List.of(transect.from(), transect.to())))
                        .filter(isCloser)
                        .findFirst())
                .ifPresent(view -> page.figure("contours-close", plan.map(view, zones), "The contours, close up."));
    }

    /** Contours that coincide look like one line, so the highest of them bears one label for all. */
    static List<String> labels(List<Contour> contours) {
        List<String> labels = new ArrayList<>();
        while (labels.size() < contours.size()) {
            Contour highest = contours.get(labels.size());
            List<Contour> together = contours.stream()
                    .skip(labels.size())
                    .takeWhile(contour -> contour.area() <= COINCIDING * highest.area())
                    .toList();
            double lowest = together.get(together.size() - 1).level();
            labels.add(Numbers.decade(highest.level()) + (together.size() > 1 ? " to " + Numbers.decade(lowest) : ""));
            labels.addAll(Collections.nCopies(together.size() - 1, ""));
        }
        return labels;
    }

    public static String area(Contour contour) {
        return Numbers.plain(contour.area())
                + (contour.clipped() ? " within the grid, of " + Numbers.plain(contour.wholeArea()) : "");
    }

    /** The release with the largest part, and its share. */
    public static String chief(List<RiskDriver> releases, ToDoubleFunction<RiskDriver> part) {
        return RiskDriver.rank(releases, part).stream()
                .findFirst()
                .map(top -> top.driver().name() + " (" + Numbers.percent(top.share()) + ")")
                .orElse("none");
    }

    static List<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }
}

package org.isopleth.report.internal.study;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.api.effect.Congestion;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Population;

/** The releases, people, ignition sources and congested regions that the results rest on. */
public final class InputsSection {
    private static final int MOST_ROWS = 80;

    private InputsSection() {}

    public static void write(Page page, AnalysisResults results) {
        Plan plan = results.plan();
        List<String> periods = results.study().periods();
        Display display = page.display();
        SiteUnits units = SiteUnits.of(results.study(), display);
        String where = units.coordinate().heading("Where");
        page.section("Inputs");
        UncertaintySection.pointTo(page, results);
        ReleasesSection.write(page, results, units);
        if (!plan.population().isEmpty()
                || !plan.ignitionSources().isEmpty()
                || !plan.congestedRegions().isEmpty()) {
            page.subsection("Surroundings");
        }
        page.table(
                "population",
                "The population.",
                Table.of(
                        plan.population(),
                        List.of(
                                Table.text("Population", Population::name),
                                Table.text(where, group -> where(group.extent(), units, display)),
                                Table.text(
                                        "People indoors",
                                        group -> byPeriod(periods, group.byPeriod(), Population.Occupancy::indoors)),
                                Table.text(
                                        "People outdoors",
                                        group -> byPeriod(periods, group.byPeriod(), Population.Occupancy::outdoors)))),
                MOST_ROWS);
        page.table(
                "ignition-sources",
                "The ignition sources, with the chance that each ignites a cloud that covers it.",
                Table.of(
                        plan.ignitionSources(),
                        List.of(
                                Table.text("Ignition source", IgnitionSource::name),
                                Table.text(where, source -> where(source.extent(), units, display)),
                                Table.text(
                                        "Share of time present",
                                        source ->
                                                byPeriod(periods, source.byPeriod(), IgnitionSource.Activity::present)),
                                Table.text(
                                        "Chance in one minute",
                                        source -> byPeriod(
                                                periods, source.byPeriod(), IgnitionSource.Activity::inOneMinute)))),
                MOST_ROWS);
        page.table(
                "congested-regions",
                "The congested regions, in which a cloud can explode.",
                Table.of(
                        plan.congestedRegions(),
                        List.of(
                                Table.text("Congested region", CongestedRegion::name),
                                Table.text(
                                        "Confinement",
                                        region ->
                                                confinement(region.congestion().confinement())),
                                Table.text(
                                        "Congestion",
                                        region -> region.congestion()
                                                .level()
                                                .name()
                                                .toLowerCase(Locale.ROOT)),
                                Table.figure(
                                        "Free volume",
                                        display.volume(),
                                        region -> region.congestion().freeVolume()))),
                MOST_ROWS);
    }

    private static String confinement(Congestion.Confinement confinement) {
        return switch (confinement) {
            case TWO_D -> "2D";
            case TWO_AND_A_HALF_D -> "2.5D";
            case THREE_D -> "3D";
        };
    }

    static String where(Extent extent, SiteUnits units, Display display) {
        if (extent instanceof Extent.Area area) {
            return "over " + display.area().of(area.area());
        }
        return extent instanceof Extent.Line line
                ? "along " + display.length().of(line.length())
                : "at " + units.place(extent.points().get(0));
    }

    private static <T> String byPeriod(List<String> periods, List<T> values, ToDoubleFunction<T> figure) {
        List<String> texts = values.stream()
                .map(value -> Numbers.plain(figure.applyAsDouble(value)))
                .toList();
        return texts.stream().distinct().count() == 1
                ? texts.get(0)
                : IntStream.range(0, texts.size())
                        .mapToObj(i -> periods.get(i) + " " + texts.get(i))
                        .collect(Collectors.joining("; "));
    }
}

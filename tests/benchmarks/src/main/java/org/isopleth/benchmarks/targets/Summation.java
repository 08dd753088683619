package org.isopleth.benchmarks.targets;

import static org.isopleth.benchmarks.targets.Sizes.THREADS;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.api.weather.Weather;
import org.isopleth.benchmarks.reference.TextbookSum;
import org.isopleth.benchmarks.studies.ClassPathModels;
import org.isopleth.benchmarks.studies.Refinery;
import org.isopleth.risk.Progress;
import org.isopleth.risk.RiskSummation;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.result.RiskGrid;

/**
 * The engine against the textbook method, on a part of the refinery that has each of its substances once. The chance of
 * ignition is fixed, as the textbook has no other way with it. Both fill the risk grid; the engine traces the contours
 * too, since it cannot be told not to.
 *
 * @param repeats of each timing, once Java is warm
 * @param stride the cells that are checked lie this many apart
 */
record Summation(int repeats, int stride) {
    static final Summation QUICK = new Summation(1, 20);
    static final Summation FULL = new Summation(3, 4);

    private static final Refinery STUDY = Refinery.FULL.withPlaces(20).withFixedIgnition();
    /** The baseline's cost grows with the cells under each footprint, so the ratio is shown for finer ones too. */
    private static final Grid WITHIN_THE_FENCE = new Grid(new Point(-600, -600), new Point(600, 600), 3);

    void measure() throws StudyException {
        Table table = new Table(true);
        table.heading(
                "Summation: %d releases at %d places, 21 weather classes, %d x %<d cells",
                STUDY.releases(), STUDY.places(), STUDY.cellsAcross());
        long start = System.nanoTime();
        AnalysisResults results = new Analysis(ClassPathModels.catalog())
                .review(Path.of("refinery.qra"), STUDY.text().getBytes(StandardCharsets.UTF_8))
                .planned()
                .orElseThrow()
                .run(THREADS, Progress.NONE);
        table.usage("first run, with the physics", Usage.since(start));
        Plan plan = forGridAlone(results.plan());
        // Coarse cells warm the baseline up as well as fine ones, and sooner.
        Grid whole = plan.grid().orElseThrow();
        TextbookSum.of(on(new Grid(whole.from(), whole.to(), 4 * whole.cell()), plan), THREADS);
        RiskSummation.run(plan, THREADS, Progress.NONE);
        Race race = race(plan, repeats, table);
        table.atLeast("ratio", race.ratio(), 50, "%.1f");
        if (repeats > 1) {
            table.figure("ratio", race(on(WITHIN_THE_FENCE, plan), 1, table).ratio(), "%.1f");
        }
        table.memory(Usage.since(start));
        new Accuracy(plan, table).check(results, race.textbook(), stride);
        System.out.println(String.format(Locale.ROOT, "speed-up %.1f", race.ratio()));
    }

    private record Race(double ratio, RiskGrid textbook) {}

    private static Race race(Plan plan, int repeats, Table table) {
        double[] baseline = new double[repeats];
        double[] engine = new double[repeats];
        RiskGrid textbook = null;
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            textbook = TextbookSum.of(plan, THREADS);
            baseline[i] = Usage.secondsSince(start);
            start = System.nanoTime();
            RiskSummation.run(plan, THREADS, Progress.NONE);
            engine[i] = Usage.secondsSince(start);
        }
        Arrays.sort(baseline);
        Arrays.sort(engine);
        String cells = " on cells of " + Math.round(plan.grid().orElseThrow().cell()) + " m";
        table.figure("baseline" + cells, baseline[repeats / 2], "%.2f s");
        table.figure("engine" + cells, engine[repeats / 2], "%.2f s");
        return new Race(baseline[repeats / 2] / engine[repeats / 2], textbook);
    }

    private static Plan on(Grid grid, Plan plan) {
        return bare(plan, plan.origins(), grid);
    }

    private static Plan bare(Plan plan, List<Origin> origins, Grid grid) {
        return new Plan(
                plan.weather(),
                origins,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Optional.of(grid),
                plan.settings());
    }

    /** Without people or receptors, and with every footprint at hand, so that neither sum waits for any physics. */
    private static Plan forGridAlone(Plan plan) {
        List<Origin> origins = plan.origins().stream()
                .map(origin -> new Origin(
                        origin.name(),
                        origin.extent(),
                        origin.releases().stream()
                                .map(release -> cached(release, plan))
                                .toList()))
                .toList();
        return bare(plan, origins, plan.grid().orElseThrow());
    }

    private static PlannedRelease cached(PlannedRelease release, Plan plan) {
        return new PlannedRelease(
                release.name(),
                release.frequency(),
                release.paths().stream().map(path -> cached(path, plan)).toList());
    }

    private static TreePath cached(TreePath path, Plan plan) {
        Map<Weather, Impact> impacts = new HashMap<>();
        plan.weather()
                .forEach(one ->
                        impacts.put(one.weather(), path.consequence().in(one.weather(), OptionalDouble.empty())));
        return new TreePath(
                path.branches(),
                path.outcomes(),
                path.probability(),
                path.ignition(),
                (weather, time) -> impacts.get(weather));
    }
}

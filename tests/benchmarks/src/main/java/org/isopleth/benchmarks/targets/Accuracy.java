package org.isopleth.benchmarks.targets;

import static org.isopleth.benchmarks.targets.Sizes.THREADS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.benchmarks.reference.DirectSum;
import org.isopleth.benchmarks.reference.DirectSum.Estimate;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskGrid;

/** The engine's receptors, cells and contours against the converged direct sum. */
final class Accuracy {
    private static final double MOST_PERCENT = 2;
    /** The lowest contour. Below it, errors are counted as a share of it. */
    private static final double FLOOR = 1e-9;
    /** Counting cells finds an area to about half a percent when it holds this many. */
    private static final int CELLS_FOR_AN_AREA = 1000;

    private final DirectSum direct;
    private final Table table;

    private record Pair(Point point, double engine, Estimate direct) {
        Pair with(double other) {
            return new Pair(point, other, direct);
        }

        double percentOff() {
            return 100 * Math.abs(engine - direct.risk()) / Math.max(FLOOR, direct.risk());
        }
    }

    Accuracy(Plan plan, Table table) {
        direct = new DirectSum(plan);
        this.table = table;
    }

    void check(AnalysisResults results, RiskGrid textbook, int stride) {
        table.heading("Error against the direct sum, as a share of the risk or of %.0e a year if that is more", FLOOR);
        List<Pair> receptors = pairs(
                results.plan().receptors().stream().map(Receptor::point).toList(),
                results.risk().receptorRisks());
        worst(receptors.size() + " receptors", receptors);
        RiskGrid grid = results.risk().grids().get(0);
        List<Pair> cells = cells(grid, stride);
        worst(cells.size() + " cells, " + stride + " apart", cells);
        table.figure(
                "  cells more than 2 % off",
                cells.stream().filter(cell -> cell.percentOff() > MOST_PERCENT).count(), "%.0f");
        DoubleSummaryStatistics mapped = cells.stream()
                .filter(cell -> cell.direct().risk() >= FLOOR)
                .mapToDouble(Pair::percentOff)
                .summaryStatistics();
        table.figure("  mean of those above the floor", mapped.getAverage(), "%.2f %%");
        table.figure("  worst of those above the floor", mapped.getMax(), "%.2f %%");
        table.figure(
                "  the baseline's own worst, for comparison",
                cells.stream()
                        .mapToDouble(cell ->
                                cell.with(readAt(cell.point(), textbook)).percentOff())
                        .max()
                        .orElseThrow(),
                "%.2f %%");
        results.risk()
                .contours()
                .forEach(contour -> area(contour, cells, stride * grid.grid().cell()));
        table.atMost(
                "the direct sum's last doubling of directions, worst change",
                100 * Math.max(largestChange(receptors), largestChange(cells)),
                100 * DirectSum.TOLERANCE,
                "%.2f %%");
    }

    private static double readAt(Point centre, RiskGrid risks) {
        Grid grid = risks.grid();
        return risks.at((int) ((centre.east() - grid.from().east()) / grid.cell()), (int)
                ((centre.north() - grid.from().north()) / grid.cell()));
    }

    private static double largestChange(List<Pair> pairs) {
        return pairs.stream().mapToDouble(pair -> pair.direct().change()).max().orElse(0);
    }

    private List<Pair> cells(RiskGrid grid, int stride) {
        List<Point> centres = new ArrayList<>();
        List<Double> risks = new ArrayList<>();
        for (int row = stride / 2; row < grid.grid().rows(); row += stride) {
            for (int column = stride / 2; column < grid.grid().columns(); column += stride) {
                centres.add(grid.grid().centre(column, row));
                risks.add(grid.at(column, row));
            }
        }
        return pairs(centres, risks);
    }

    private List<Pair> pairs(List<Point> points, List<Double> engine) {
        List<Estimate> estimates = direct.at(points, THREADS);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Pair(points.get(i), engine.get(i), estimates.get(i)))
                .toList();
    }

    private void worst(String what, List<Pair> pairs) {
        Pair worst =
                pairs.stream().max(Comparator.comparingDouble(Pair::percentOff)).orElseThrow();
        table.atMost(
                String.format(
                        Locale.ROOT,
                        "worst of %s: %.1e at [%.0f, %.0f]",
                        what,
                        worst.direct().risk(),
                        worst.point().east(),
                        worst.point().north()),
                worst.percentOff(),
                MOST_PERCENT,
                "%.2f %%");
    }

    /** The traced area, against a count of the cells that the direct sum puts within it. */
    private void area(Contour contour, List<Pair> cells, double spacing) {
        long within = cells.stream()
                .filter(cell -> cell.direct().risk() >= contour.level())
                .count();
        if (within >= CELLS_FOR_AN_AREA) {
            table.atMost(
                    String.format(
                            Locale.ROOT,
                            "area of the %.0e contour, against a count of %d cells",
                            contour.level(),
                            within),
                    100 * Math.abs(contour.area() / (within * spacing * spacing) - 1),
                    MOST_PERCENT,
                    "%.2f %%");
        }
    }
}

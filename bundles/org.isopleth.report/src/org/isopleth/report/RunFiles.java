package org.isopleth.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.exchange.ResultFile;
import org.isopleth.exchange.table.Csv;
import org.isopleth.exchange.table.Xlsx;
import org.isopleth.report.internal.figure.Style;
import org.isopleth.report.internal.figure.XyFigure;
import org.isopleth.report.internal.page.Exhibit;
import org.isopleth.report.internal.page.Figure;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Png;
import org.isopleth.report.internal.page.Sheets;
import org.isopleth.report.internal.page.Svg;
import org.isopleth.report.internal.study.Curves;

/**
 * All that a run writes, from the command line or the workbench.
 *
 * @param files with the summary first
 * @param lacks what could not be put in the report, in sentences that it also holds
 */
public record RunFiles(List<ResultFile> files, List<String> lacks) {
    public static final String REPORT = "report.html";

    private static final String TABLE = "table-";
    private static final String FIGURE = "figure-";

    public RunFiles {
        files = List.copyOf(files);
        lacks = List.copyOf(lacks);
    }

    /** @param results of a run of that planned study */
    public static RunFiles of(PlannedStudy planned, AnalysisResults results, Units units, Set<Export> exports) {
        return of(planned, results, units, exports, 1);
    }

    /** As without threads, and with the same bytes. The others draw figures until the report has been written. */
    public static RunFiles of(
            PlannedStudy planned, AnalysisResults results, Units units, Set<Export> exports, int threads) {
        if (threads == 1) {
            return of(results, Report.page(results, Optional.of(planned.expanded()), units, Runnable::run), exports);
        }
        ExecutorService helpers = Executors.newFixedThreadPool(threads - 1, RunFiles::daemon);
        try {
            return of(results, Report.page(results, Optional.of(planned.expanded()), units, helpers), exports);
        } finally {
            helpers.shutdown();
        }
    }

    /** Loads fonts and the charts' code on a thread of its own, for a caller that has a processor to spare. */
    public static void prepare() {
        daemon(() -> Svg.of(
                        Curves.fnFigure(List.of(new XyFigure.Series(
                                "F", XyFigure.Mark.LINE, Style.INK, List.of(new XyFigure.Sample(1, 1))))),
                        ""))
                .start();
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "report");
        thread.setDaemon(true);
        return thread;
    }

    private static RunFiles of(AnalysisResults results, Page page, Set<Export> exports) {
        List<ResultFile> files = new ArrayList<>(ResultFile.of(results));
        files.add(new ResultFile(REPORT, out -> out.write(page.html())));
        if (exports.contains(Export.XLSX)) {
            files.add(ResultFile.binary("tables.xlsx", out -> Xlsx.write(Sheets.workbook(page), out)));
        }
        if (exports.contains(Export.CSV)) {
            page.tables()
                    .forEach(table -> files.add(
                            new ResultFile(TABLE + table.key() + ".csv", out -> Csv.write(Sheets.of(table), out))));
        }
        for (Exhibit<Figure> figure : page.figures()) {
            if (exports.contains(Export.SVG)) {
                files.add(ResultFile.binary(
                        FIGURE + figure.key() + ".svg", out -> out.write(Svg.file(figure.content()))));
            }
            if (exports.contains(Export.PNG)) {
                files.add(ResultFile.binary(
                        FIGURE + figure.key() + ".png", out -> out.write(Png.file(figure.content()))));
            }
        }
        return new RunFiles(files, page.lacks());
    }

    /** The files' names for a reader, with those of one kind of table or figure as one pattern. */
    public List<String> names() {
        return files.stream()
                .map(file -> file.name().replaceFirst("^(" + TABLE + "|" + FIGURE + ")[^.]*", "$1*"))
                .distinct()
                .toList();
    }
}

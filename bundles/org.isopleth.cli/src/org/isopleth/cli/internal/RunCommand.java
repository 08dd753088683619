package org.isopleth.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.Sampling;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.api.InputException;
import org.isopleth.report.Export;
import org.isopleth.report.RunFiles;
import org.isopleth.report.Units;
import org.isopleth.risk.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code isopleth run}. */
@Command(name = "run", description = "Compute a study's risk, print a summary and write the results.")
final class RunCommand implements Callable<Integer> {
    @ParentCommand
    private Isopleth isopleth;

    @Parameters(paramLabel = "STUDY", description = "The study's .qra file.")
    private Path study;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the results go (default: NAME-results).")
    private Path out;

    @Mixin
    private UnitsOption units;

    @Option(
            names = "--export",
            paramLabel = "FORMAT",
            split = ",",
            description = "Also write the report's tables as csv or xlsx, its figures as svg or png, or all.")
    private List<String> formats = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "How many samples to draw of the study's distributions; 0 for none (default: its setting).")
    private Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "Which samples to draw (default: the study's setting).")
    private Integer seed;

    @Mixin
    private Threads threads;

    @Override
    public Integer call() throws StudyException {
        Units shown = units.chosen();
        Set<Export> exports = exports();
        Optional<Sampling> sampling = sampling();
        Progress progress = new ProgressLines(isopleth.err(), System::nanoTime);
        if (threads.count() > 1) {
            // Reading the study keeps only one thread busy.
            RunFiles.prepare();
        }
        PlannedStudy planned = new Analysis(isopleth.catalog()).plan(study);
        OutFolder folder = OutFolder.checked(out, study);
        if (!planned.isUncertain() && (samples != null || seed != null)) {
            isopleth.err()
                    .println(Isopleth.speaker() + "the study gives no distribution, so there is nothing to sample");
        }
        AnalysisResults plain = planned.runPlain(threads.count(), progress, contours -> {});
        AnalysisResults results = sampling.isPresent()
                ? planned.sample(plain, sampling.get(), threads.count(), progress)
                : planned.unsampled(plain);
        RunFiles written = RunFiles.of(planned, results, shown, exports, threads.count());
        folder.write(written.files(), isopleth.err());
        written.lacks().forEach(lack -> isopleth.err().println(Isopleth.speaker() + lack));
        results.warnings().forEach(warning -> isopleth.err().println(Problem.of(study.toString(), warning)));
        new RunSummary(results, shown, isopleth.out()).print();
        isopleth.out().println();
        isopleth.out().println(folder.closingLine(results.warnings().size(), written.names().stream()));
        return Isopleth.DONE;
    }

    /** Empty if no samples are wanted. */
    private Optional<Sampling> sampling() {
        return samples != null && samples == 0
                ? Optional.empty()
                : Optional.of(new Sampling(given(samples), given(seed)));
    }

    private static OptionalInt given(Integer option) {
        return option == null ? OptionalInt.empty() : OptionalInt.of(option);
    }

    private Set<Export> exports() {
        Set<Export> exports = EnumSet.noneOf(Export.class);
        for (String format : formats) {
            List<Export> named = Stream.of(Export.values())
                    .filter(export -> format.strip().equalsIgnoreCase("all")
                            || format.strip().equalsIgnoreCase(export.name()))
                    .toList();
            if (named.isEmpty()) {
                throw new InputException("--export has '" + format + "', but takes csv, xlsx, svg, png or all");
            }
            exports.addAll(named);
        }
        return exports;
    }
}

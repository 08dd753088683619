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
import org.isopleth.analysis.PartialSum;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.Portion;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.Sampling;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.api.InputException;
import org.isopleth.exchange.ResultFile;
import org.isopleth.report.Export;
import org.isopleth.report.RunFiles;
import org.isopleth.report.Units;
import org.isopleth.risk.Progress;
import org.isopleth.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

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

    @Option(
            names = "--part",
            paramLabel = "I/N",
            description = "Sum only part I of N, and write it as a file for --parts to add.")
    private String part;

    @Option(
            names = "--parts",
            paramLabel = "FILE_OR_DIR",
            arity = "1..*",
            description = "Add the parts that --part wrote, in place of summing the study.")
    private List<Path> parts = new ArrayList<>();

    @Mixin
    private Threads threads;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws StudyException {
        if (part != null) {
            return sumPart(PartFiles.portion(part));
        }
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
        AnalysisResults plain = parts.isEmpty()
                ? planned.runPlain(threads.count(), progress, contours -> {})
                : planned.addParts(PartFiles.read(parts), release(), threads.count(), progress);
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

    private int sumPart(Portion portion) throws StudyException {
        for (String option : List.of("--parts", "--units", "--export", "--samples", "--seed")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new InputException(option + " does not go with --part. Give it to the run that adds the parts");
            }
        }
        int count = threads.count();
        PlannedStudy planned = new Analysis(isopleth.catalog()).plan(study);
        OutFolder folder = OutFolder.checked(out, study, PartFiles.stem(portion));
        if (planned.escalates()) {
            isopleth.err().println(Isopleth.speaker() + "escalation is not split: the run that adds the parts sums it");
        }
        if (planned.isUncertain()) {
            isopleth.err()
                    .println(Isopleth.speaker() + "samples are not split: the run that adds the parts draws them");
        }
        PartialSum sum =
                planned.sumPart(portion, release(), count, new ProgressLines(isopleth.err(), System::nanoTime));
        String name = PartFiles.stem(portion) + PartFiles.ENDING;
        folder.write(List.of(ResultFile.binary(name, sum::writeTo)), isopleth.err());
        isopleth.out()
                .println("Wrote " + portion + " to " + folder + ": " + name
                        + ". Add all parts with --parts for the results and their warnings");
        return Isopleth.DONE;
    }

    private static String release() {
        return Installation.release().get(0);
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

package org.isopleth.benchmarks.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/** Times whole commands: from the launcher's start until the report is written and the process has ended. */
final class Launcher {
    private static final int MILLISECONDS_BETWEEN_LOOKS = 20;

    private final Path command;
    private final Path work;
    private final Map<Request, Run> runs = new HashMap<>();
    private int folders;

    private record Request(String study, int threads) {}

    record Run(Usage usage, Path results) {}

    Launcher(Path command, Path work) {
        this.command = command;
        this.work = work;
    }

    /** A generated study runs once, however many parts ask for it. */
    Run run(String study, int threads) throws IOException, InterruptedException {
        Request request = new Request(study, threads);
        if (!runs.containsKey(request)) {
            runs.put(request, run(Files.writeString(work.resolve("study" + runs.size() + ".qra"), study), threads));
        }
        return runs.get(request);
    }

    Usage medianOf(int repeats, Path study) throws IOException, InterruptedException {
        List<Usage> usages = new ArrayList<>();
        for (int i = 0; i < repeats; i++) {
            usages.add(run(study, Sizes.THREADS).usage());
        }
        usages.sort(Comparator.comparingDouble(Usage::seconds));
        return usages.get(repeats / 2);
    }

    private Run run(Path study, int threads) throws IOException, InterruptedException {
        Path results = work.resolve("results" + folders++);
        Path log = work.resolve("log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(
                        command.toString(), "run", study.toString(), "--threads=" + threads, "--out=" + results)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        // The launcher becomes Java and keeps its id. The system keeps the peak, so the last look counts.
        OptionalDouble peak = OptionalDouble.empty();
        while (!process.waitFor(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            OptionalDouble now = Usage.peakOf(process.pid());
            peak = now.isPresent() ? now : peak;
        }
        Usage usage = new Usage(Usage.secondsSince(start), peak);
        if (process.exitValue() != 0) {
            List<String> lines = Files.readAllLines(log);
            throw new IOException("the run ended with status " + process.exitValue() + " after "
                    + Math.round(usage.seconds()) + " s:\n"
                    + String.join("\n", lines.subList(Math.max(0, lines.size() - 10), lines.size())));
        }
        return new Run(usage, results);
    }
}

package org.isopleth.benchmarks.targets;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.isopleth.analysis.StudyException;

/** What {@code releng/benchmark} runs. It exits with 1 if a part fails to run, but not for a missed target. */
public final class Targets {
    private static final String USAGE = "usage: releng/benchmark [--size=SHARE] [quick | PART...]\n"
            + "parts: hydrogen samples refinery edits rail scaling threads summation";
    private static final String SIZE = "--size=";
    private static final String IN_THIS_JVM = "isopleth.benchmark.here";

    private enum Part {
        HYDROGEN,
        SAMPLES,
        REFINERY,
        EDITS,
        RAIL,
        SCALING,
        THREADS,
        SUMMATION,
        QUICK
    }

    private Targets() {}

    public static void main(String[] args) throws InterruptedException {
        double share = 1;
        List<Part> parts = new ArrayList<>();
        try {
            for (String argument : args) {
                if (argument.startsWith(SIZE)) {
                    share = Double.parseDouble(argument.substring(SIZE.length()));
                } else {
                    parts.add(Part.valueOf(argument.toUpperCase(Locale.ROOT)));
                }
            }
        } catch (IllegalArgumentException unknown) {
            share = Double.NaN;
        }
        if (!(share > 0 && share <= 1000)) {
            System.err.println(USAGE);
            System.exit(2);
        }
        if (parts.isEmpty()) {
            Arrays.stream(Part.values()).filter(part -> part != Part.QUICK).forEach(parts::add);
        }
        System.exit(measureAll(parts, new Sizes(share)) ? 0 : 1);
    }

    private static boolean measureAll(List<Part> parts, Sizes sizes) throws InterruptedException {
        WholeRuns runs = new WholeRuns(
                new Launcher(property("isopleth.launcher"), property("isopleth.benchmark.work")),
                property("isopleth.examples"),
                sizes);
        boolean allRan = true;
        for (Part part : parts) {
            try {
                measure(part, runs, sizes);
            } catch (IOException | StudyException failure) {
                System.out.println("  FAILED: " + failure.getMessage());
                allRan = false;
            }
        }
        return allRan;
    }

    private static Path property(String name) {
        return Path.of(System.getProperty(name));
    }

    private static void measure(Part part, WholeRuns runs, Sizes sizes)
            throws IOException, InterruptedException, StudyException {
        if (List.of(Part.EDITS, Part.SUMMATION, Part.QUICK).contains(part) && !Boolean.getBoolean(IN_THIS_JVM)) {
            measureInOwnJvm(part, sizes);
            return;
        }
        switch (part) {
            case HYDROGEN -> runs.hydrogen();
            case SAMPLES -> runs.samples();
            case REFINERY -> runs.refinery();
            case EDITS -> Edits.measure(sizes);
            case RAIL -> runs.rail();
            case SCALING -> runs.scaling();
            case THREADS -> runs.threads();
            case SUMMATION -> Summation.FULL.measure();
            case QUICK -> Summation.QUICK.measure();
        }
    }

    /** With the options of this one, which are the product's. */
    private static void measureInOwnJvm(Part part, Sizes sizes) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(property("java.home").resolve("bin/java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of(
                "-D" + IN_THIS_JVM + "=true",
                "-cp",
                System.getProperty("java.class.path"),
                Targets.class.getName(),
                SIZE + sizes.share(),
                part.name()));
        int status = new ProcessBuilder(command).inheritIO().start().waitFor();
        if (status != 0) {
            throw new IOException("its JVM ended with status " + status);
        }
    }
}

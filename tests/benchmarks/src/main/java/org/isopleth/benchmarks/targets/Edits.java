package org.isopleth.benchmarks.targets;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.Review;
import org.isopleth.analysis.StudyException;
import org.isopleth.benchmarks.studies.ClassPathModels;
import org.isopleth.risk.Progress;

/** Edits of the loaded refinery, each timed from the edited text to all its results, as the workbench makes them. */
final class Edits {
    /** Of the first places, which hold propane, hydrogen, gasoline, hot heptane and sour gas. */
    private static final int EDITS = 5;

    private final Analysis analysis = new Analysis(ClassPathModels.catalog());
    private final Table table;
    private String text;
    private double planningSeconds;

    private Edits(Sizes sizes) {
        table = sizes.table();
        text = sizes.refinery().text();
    }

    static void measure(Sizes sizes) throws StudyException {
        Edits edits = new Edits(sizes);
        edits.table.heading(
                "Edits of the loaded refinery: %,d releases", sizes.refinery().releases());
        long start = System.nanoTime();
        edits.secondsToResults();
        edits.table.usage("first run", Usage.since(start));
        edits.change("frequency", 1);
        edits.change("hole", 3);
        edits.table.memory(Usage.since(start));
    }

    private void change(String key, double target) throws StudyException {
        double[] seconds = new double[EDITS];
        double[] planning = new double[EDITS];
        for (int place = 0; place < EDITS; place++) {
            text = raised(key, place);
            seconds[place] = secondsToResults();
            planning[place] = planningSeconds;
        }
        Arrays.sort(seconds);
        Arrays.sort(planning);
        table.atMost("one changed " + key + ", slowest of five places", seconds[EDITS - 1], target, "%.2f s");
        table.figure("  median", seconds[EDITS / 2], "%.2f s");
        table.figure("  reading and planning alone, median", planning[EDITS / 2], "%.2f s");
    }

    /** By a fifth, in the place's large leak. */
    private String raised(String key, int place) {
        Matcher value =
                Pattern.compile("name: large leak,.*? " + key + ": (\\S+)").matcher(text);
        for (int i = 0; i <= place; i++) {
            if (!value.find()) {
                throw new IllegalStateException("the refinery has no large leak with a " + key + " at place " + place);
            }
        }
        return text.substring(0, value.start(1))
                + String.format(Locale.ROOT, "%.4g", 1.2 * Double.parseDouble(value.group(1)))
                + text.substring(value.end(1));
    }

    private double secondsToResults() throws StudyException {
        long start = System.nanoTime();
        Review review = analysis.review(Path.of("refinery.qra"), text.getBytes(StandardCharsets.UTF_8));
        PlannedStudy planned = review.planned()
                .orElseThrow(() -> new IllegalStateException(review.problems().toString()));
        planningSeconds = Usage.secondsSince(start);
        planned.run(Sizes.THREADS, Progress.NONE);
        return Usage.secondsSince(start);
    }
}

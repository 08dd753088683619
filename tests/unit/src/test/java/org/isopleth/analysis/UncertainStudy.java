package org.isopleth.analysis;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.risk.Progress;
import org.isopleth.risk.result.Contour;
import org.isopleth.testing.BuiltInModels;

/** Runs small studies with distributions, in one weather. */
record UncertainStudy(Path folder) {
    static final String HEAD = """
            format: 1
            weather: [{name: year, share: 1, classes: [{stability: D, speed: 5 m/s, from: [1]}]}]
            """;
    static final Analysis ANALYSIS = new Analysis(new ModelCatalog(BuiltInModels.all()));

    /** An outcome that kills everyone within the radius. */
    static String disc(String radius) {
        return "[{model: given-zone, harm: flash-fire, levels: [{lethality: 1, radius: " + radius + "}]}]";
    }

    Path write(String body) {
        return SmallStudy.write(folder, HEAD + body);
    }

    AnalysisResults run(String body, int samples) throws StudyException {
        return run(body, samples, 2);
    }

    AnalysisResults run(String body, int samples, int threads) throws StudyException {
        PlannedStudy planned = ANALYSIS.plan(write(body));
        return planned.sample(
                planned.runPlain(threads, Progress.NONE, contours -> {}),
                new Sampling(OptionalInt.of(samples), OptionalInt.empty()),
                threads,
                Progress.NONE);
    }

    /** Zero if the level is not reached. */
    static double area(Uncertainty uncertainty, int percentile, double level) {
        return uncertainty.contours().get(Uncertainty.PERCENTILES.indexOf(percentile)).contours().stream()
                .filter(contour -> contour.level() == level)
                .mapToDouble(Contour::area)
                .sum();
    }
}

package org.isopleth.analysis.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.isopleth.analysis.PluginException;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.Memory;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.plan.UncertainValue;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.frequency.Draws;
import org.isopleth.risk.Progress;
import org.isopleth.risk.rerun.RankedContours;
import org.isopleth.risk.result.Contour;

/** Samples that change the physics. Each is a run of its own, which reuses all that its values leave alone. */
final class Reruns {
    private static final int MOST_NAMED = 12;

    private final Planned planned;
    private final Draws draws;
    private final Sampler.Runner runner;
    /** Of its own, so that the samples do not push out what the next edit needs. */
    private final Memory memory = new Memory();

    Reruns(Planned planned, Draws draws, Sampler.Runner runner) {
        this.planned = planned;
        this.draws = draws;
        this.runner = runner;
    }

    Samples run(AnalysisResults plain, RankedContours ranked, Progress progress) throws StudyException {
        List<Sample> samples = new ArrayList<>();
        List<List<Contour>> contours = new ArrayList<>();
        List<Double> deaths = List.of();
        SampleWarnings warnings = new SampleWarnings(plain.warnings());
        for (int sample = 0; sample < draws.count(); sample++) {
            AnalysisResults results = run(sample, progress);
            samples.add(of(results));
            contours.add(results.risk().contours().stream()
                    .map(line -> new Contour(line.level(), line.zones(), line.area(), line.wholeArea(), List.of()))
                    .toList());
            if (results.risk().societal().curve().size() > deaths.size()) {
                deaths = Curves.deaths(results.risk().societal());
            }
            warnings.add(results.warnings());
        }
        return new Samples(samples, deaths, ranked.counted(contours), warnings.list(draws.count()));
    }

    private AnalysisResults run(int sample, Progress progress) throws StudyException {
        Sampler.report(progress, sample, draws.count());
        try {
            return runner.run(
                    planned.uncertain().plan(value -> draws.of(value.quantity())[sample], memory.physics()),
                    memory,
                    (stage, done, total) -> Sampler.report(progress, sample, draws.count()));
        } catch (StudyException impossible) {
            throw new StudyException(impossible.problems().stream()
                    .filter(Problem::isFault)
                    .map(fault -> new Problem(
                            fault.file(),
                            fault.line(),
                            fault.warningCode(),
                            fault.message() + describe(sample)
                                    + ". Narrow the distributions with 'min' and 'max', or tie them with 'draw'"))
                    .toList());
        } catch (PluginException failure) {
            throw new PluginException(failure.getMessage() + describe(sample), failure.getCause());
        }
    }

    private String describe(int sample) {
        boolean escalates = planned.domino().isInRisk();
        List<UncertainValue> values = planned.uncertain().list().stream()
                .filter(value -> !Reweighting.serves(value, escalates))
                .toList();
        return values.stream()
                .limit(MOST_NAMED)
                .map(value -> value.name() + " "
                        + value.quantity()
                                .at(draws.of(value.quantity())[sample])
                                .text())
                .collect(Collectors.joining(
                        "; ",
                        ". That is in sample " + (sample + 1) + " of " + draws.count() + ", which has ",
                        values.size() > MOST_NAMED ? "; and " + (values.size() - MOST_NAMED) + " more" : ""));
    }

    private static Sample of(AnalysisResults results) {
        return new Sample(
                results.risk().receptorRisks().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                results.risk().societal().expectedFatalities(),
                Curves.frequencies(results.risk().societal()),
                results.assessment().judgements().stream()
                        .map(judgement -> new Sample.Verdicts(
                                judgement.receptors(),
                                judgement.curves().stream()
                                        .map(Assessment.Curve::verdict)
                                        .toList()))
                        .toList());
    }
}

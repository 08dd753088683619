package org.isopleth.analysis.internal.sampling;

import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.Sampling;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.Ledger;
import org.isopleth.analysis.internal.Memory;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.plan.UncertainValue;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.analysis.result.Warning;
import org.isopleth.model.Settings;
import org.isopleth.model.value.Unit;
import org.isopleth.risk.Progress;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.rerun.RankedContours;
import org.isopleth.risk.result.RouteRisk;

/** Samples a study's distributions, and says how sure its results are. */
public final class Sampler {
    private static final int USUAL_REWEIGHTINGS = 1000;
    private static final int USUAL_RERUNS = 100;

    private final Planned planned;
    private final List<UncertainValue> inputs;
    private final boolean rerun;
    private final int count;
    private final int seed;

    /** Runs a study that has no distributions. */
    public interface Runner {
        AnalysisResults run(Planned sample, Memory memory, Progress progress) throws StudyException;
    }

    /** The bands, and the warnings that only samples raised. */
    public record Outcome(Uncertainty uncertainty, List<Warning> warnings) {}

    public Sampler(Planned planned, Sampling asked) {
        this.planned = planned;
        inputs = planned.uncertain().list();
        rerun = !inputs.stream()
                .allMatch(value -> Reweighting.serves(value, planned.domino().isInRisk()));
        Settings settings = planned.uncertain().settings();
        count = asked.samples()
                .orElse(settings.isSetSamples() ? settings.getSamples() : rerun ? USUAL_RERUNS : USUAL_REWEIGHTINGS);
        seed = asked.seed().orElse(settings.getSeed());
    }

    static void report(Progress progress, int done, int count) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the sampling was interrupted");
        }
        progress.advanced("samples", done, count);
    }

    /** @param memory of the plain run */
    public Outcome run(AnalysisResults plain, Memory memory, Runner runner, int threads, Progress progress)
            throws StudyException {
        LatinHypercube draws = new LatinHypercube(inputs, count, seed);
        RankedContours ranked = new RankedContours(
                plain.plan(),
                Uncertainty.PERCENTILES.stream()
                        .map(percentile -> Statistics.rank(percentile, count))
                        .toList(),
                threads,
                (stage, done, total) -> progress.advanced("percentile " + stage, done, total));
        Samples samples = rerun
                ? new Reruns(planned, draws, runner).run(plain, ranked, progress)
                : new Reweighting(planned, plain, draws)
                        .run(ranked, plan -> routes(plan, memory, threads, progress), progress);
        return new Outcome(summary(plain, samples, new Statistics(draws)), samples.warnings());
    }

    private List<RouteRisk> routes(Plan plan, Memory memory, int threads, Progress progress) throws StudyException {
        try (Memory.Loan loan = memory.lend(false)) {
            Ledger ledger = Ledger.of(planned).anew(loan.physics());
            return ledger.blamed(() -> loan.sums()
                    .routes(
                            plan,
                            ledger.paths(),
                            threads,
                            (stage, done, total) -> progress.advanced("routes by input", done, total)));
        }
    }

    private Uncertainty summary(AnalysisResults plain, Samples samples, Statistics statistics) {
        List<Sample> each = samples.each();
        return new Uncertainty(
                count,
                seed,
                rerun,
                inputs.stream().map(Sampler::input).toList(),
                IntStream.range(0, plain.plan().receptors().size())
                        .mapToObj(receptor ->
                                statistics.estimate(figures(each, sample -> sample.receptorRisks()[receptor])))
                        .toList(),
                statistics.estimate(figures(each, Sample::expectedFatalities)),
                IntStream.range(0, samples.deaths().size())
                        .mapToObj(point -> new Uncertainty.FnBand(
                                samples.deaths().get(point),
                                Statistics.band(
                                        figures(each, sample -> point < sample.fn().length ? sample.fn()[point] : 0))))
                        .toList(),
                IntStream.range(0, samples.contours().size())
                        .mapToObj(i -> new Uncertainty.Contours(
                                Uncertainty.PERCENTILES.get(i),
                                samples.contours().get(i)))
                        .toList(),
                IntStream.range(0, plain.assessment().judgements().size())
                        .mapToObj(i -> chances(
                                plain.assessment().judgements().get(i),
                                each.stream()
                                        .map(sample -> sample.criteria().get(i))
                                        .toList()))
                        .toList(),
                statistics.noise());
    }

    private static double[] figures(List<Sample> samples, ToDoubleFunction<Sample> figure) {
        return samples.stream().mapToDouble(figure).toArray();
    }

    private static Uncertainty.Input input(UncertainValue value) {
        Unit unit = value.quantity().unit();
        return new Uncertainty.Input(
                value.name(),
                value.place().line(),
                value.distribution().words(),
                value.distribution().draw(),
                unit.symbol(),
                Statistics.band(
                        unit.fromSi(value.quantity().value()),
                        percentile -> unit.fromSi(value.distribution().quantile(percentile / 100.0))));
    }

    private static Uncertainty.Chances chances(Assessment.Judgement judgement, List<Sample.Verdicts> samples) {
        return new Uncertainty.Chances(
                judgement.id(),
                IntStream.range(0, judgement.receptors().size())
                        .mapToObj(i ->
                                chance(samples, sample -> sample.receptors().get(i)))
                        .toList(),
                IntStream.range(0, judgement.curves().size())
                        .mapToObj(i -> chance(samples, sample -> sample.curves().get(i)))
                        .toList(),
                chance(
                        samples,
                        sample -> Stream.concat(sample.receptors().stream(), sample.curves().stream())
                                .max(Comparator.naturalOrder())
                                .orElse(Verdict.ACCEPTABLE)));
    }

    private static Uncertainty.Chance chance(
            List<Sample.Verdicts> samples, Function<Sample.Verdicts, Verdict> verdict) {
        List<Verdict> verdicts = samples.stream().map(verdict).toList();
        double count = verdicts.size();
        return new Uncertainty.Chance(
                verdicts.stream().filter(Verdict.UNACCEPTABLE::equals).count() / count,
                verdicts.stream().filter(each -> each != Verdict.ACCEPTABLE).count() / count);
    }
}

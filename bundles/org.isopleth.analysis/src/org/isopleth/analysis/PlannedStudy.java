package org.isopleth.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.isopleth.analysis.internal.Figures;
import org.isopleth.analysis.internal.Ledger;
import org.isopleth.analysis.internal.Memory;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.domino.Escalator;
import org.isopleth.analysis.internal.domino.Rater;
import org.isopleth.analysis.internal.effects.Survey;
import org.isopleth.analysis.internal.judge.Judge;
import org.isopleth.analysis.internal.parts.PartFile;
import org.isopleth.analysis.internal.parts.Parts;
import org.isopleth.analysis.internal.physics.Calculation;
import org.isopleth.analysis.internal.physics.PhysicsStore;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.sampling.Sampler;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.DominoRating;
import org.isopleth.analysis.result.EffectsResults;
import org.isopleth.analysis.result.ReleaseEffects;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.analysis.result.Warning;
import org.isopleth.api.InputException;
import org.isopleth.risk.Progress;
import org.isopleth.risk.RiskSummation;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Accident;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;

/** A study that has passed its checks. */
public final class PlannedStudy {
    private final Planned planned;
    private final Memory memory;
    private final boolean keepsSums;

    PlannedStudy(Planned planned, Memory memory, boolean keepsSums) {
        this.planned = planned;
        this.memory = memory;
        this.keepsSums = keepsSums;
    }

    Planned planned() {
        return planned;
    }

    /** Those known before any physics, in order of line. */
    public List<Warning> warnings() {
        return planned.warnings();
    }

    /** Where in the study's file each of a run's contributions comes from. */
    public Trace trace() {
        return planned.trace().get();
    }

    /** A copy that is the caller's own. */
    public ExpandedStudy expanded() {
        return planned.trace().expanded();
    }

    /**
     * Runs the physics that is not cached, sums the risk, and samples any distributions. The results do not depend on
     * the number of threads.
     *
     * @throws StudyException if a model refuses what the study asks of it
     * @throws PluginException if a model fails in any other way
     */
    public AnalysisResults run(int threads, Progress progress) throws StudyException {
        return run(threads, progress, contours -> {});
    }

    /**
     * As {@link #run(int, Progress)}. An interruption, or whatever the progress or the listener throws, ends the run
     * at once, and what it has finished serves the next.
     *
     * @param early is given the final contours, but without their shares, as soon as they are traced, on the calling
     *     thread. It may be given them twice
     * @throws CancellationException if the calling thread is interrupted
     */
    public AnalysisResults run(int threads, Progress progress, Consumer<List<Contour>> early) throws StudyException {
        return sample(runPlain(threads, progress, early), threads, progress);
    }

    /** Whether it gives any value as a distribution. */
    public boolean isUncertain() {
        return !planned.uncertain().list().isEmpty();
    }

    /** As {@link #sample(AnalysisResults, Sampling, int, Progress)}, by the study's own settings. */
    public AnalysisResults sample(AnalysisResults plain, int threads, Progress progress) throws StudyException {
        return sample(plain, Sampling.AS_IN_STUDY, threads, progress);
    }

    /**
     * Adds the uncertainty, and the warnings that only samples raise. Without distributions it adds nothing.
     *
     * @param plain what {@link #runPlain} gave
     * @throws StudyException if a sample's values are impossible
     * @throws PluginException if a model fails in any other way
     * @throws CancellationException if the calling thread is interrupted
     */
    public AnalysisResults sample(AnalysisResults plain, Sampling sampling, int threads, Progress progress)
            throws StudyException {
        if (!isUncertain()) {
            return plain;
        }
        Sampler.Outcome outcome = new Sampler(planned, sampling)
                .run(
                        plain,
                        memory,
                        (sample, kept, heard) ->
                                new PlannedStudy(sample, kept, true).runPlain(threads, heard, contours -> {}),
                        threads,
                        progress);
        List<Warning> warnings = new ArrayList<>(plain.warnings());
        warnings.addAll(outcome.warnings());
        for (Uncertainty.Contours set : outcome.uncertainty().contours()) {
            set.contours().stream()
                    .filter(contour -> contour.clipped()
                            && plain.risk()
                                    .contour(contour.level())
                                    .filter(Contour::clipped)
                                    .isEmpty())
                    .forEach(contour -> warnings.add(clipped(contour, set.percentile() + " % contour")));
        }
        return with(plain, warnings, Optional.of(outcome.uncertainty()));
    }

    /** What {@link #runPlain} gave, to stand as final. It then warns of any distributions that were left unsampled. */
    public AnalysisResults unsampled(AnalysisResults plain) {
        List<Warning> warnings = new ArrayList<>(plain.warnings());
        planned.uncertain().list().stream()
                .findFirst()
                .ifPresent(first -> warnings.add(new Warning(
                        "not-sampled",
                        "",
                        first.place().line(),
                        "the study's distributions were not sampled, and each stands at its mean")));
        return with(plain, warnings, Optional.empty());
    }

    private static AnalysisResults with(
            AnalysisResults plain, List<Warning> warnings, Optional<Uncertainty> uncertainty) {
        return new AnalysisResults(
                plain.study(),
                plain.plan(),
                plain.risk(),
                plain.assessment(),
                Place.sorted(warnings),
                plain.models(),
                plain.escalation(),
                uncertainty);
    }

    /** As {@link #run(int, Progress, Consumer)}, with each distribution at its mean and no samples. */
    public AnalysisResults runPlain(int threads, Progress progress, Consumer<List<Contour>> early)
            throws StudyException {
        Summed summed = sum(threads, progress, early);
        if (summed.account().hasStrayWarnings()) {
            // Only a model that starts afresh can tell which of its warnings still hold.
            memory.forget();
            summed = sum(threads, progress, early);
        }
        return results(summed);
    }

    /**
     * Sums one part of the study's places, with each distribution at its mean and without escalation. It neither uses
     * nor leaves anything of other runs, and does not depend on the number of threads.
     *
     * @param release names the program and its version, so that no other adds the part
     * @throws StudyException if a model refuses what the study asks of it
     * @throws PluginException if a model fails in any other way
     * @throws CancellationException if the calling thread is interrupted
     */
    public PartialSum sumPart(Portion portion, String release, int threads, Progress progress) throws StudyException {
        Ledger ledger = Ledger.of(planned).anew(new PhysicsStore());
        return new PartialSum(new Parts(planned, release, ledger).sum(portion, threads, progress));
    }

    /**
     * What {@link #runPlain} gives, and throws, from all the study's parts in any order. It runs no physics but that
     * of escalation, which is summed here, whole. Distributions are left to {@link #sample}.
     *
     * @param parts taken one at a time and not kept, so they may be read as they are asked for
     * @param release as {@link #sumPart} was given it
     * @throws InputException if a part is missing or doubled, or is of another split, study, release or set of models
     */
    public AnalysisResults addParts(Iterable<PartialSum> parts, String release, int threads, Progress progress)
            throws StudyException {
        Ledger ledger = Ledger.of(planned).anew(new PhysicsStore());
        Iterator<PartFile> files = StreamSupport.stream(parts.spliterator(), false)
                .map(PartialSum::file)
                .iterator();
        RiskResults alone = new Parts(planned, release, ledger).add(files, threads, progress);
        return results(escalated(alone, ledger, threads, progress, contours -> {}));
    }

    /** Whether its risk includes the accidents that others set off. */
    public boolean escalates() {
        return planned.domino().isInRisk();
    }

    private AnalysisResults results(Summed summed) {
        RiskResults risk = summed.risk();
        List<Warning> warnings = warnings(summed.account());
        summed.escalated().ifPresent(outcome -> warnings.addAll(outcome.warnings()));
        risk.contours().stream()
                .filter(Contour::clipped)
                .map(contour -> clipped(contour, "contour"))
                .forEach(warnings::add);
        Assessment assessment = new Judge(planned.plan(), risk, warnings::add).assess(planned.standards());
        return new AnalysisResults(
                planned.outline(),
                planned.plan(),
                risk,
                assessment,
                Place.sorted(warnings),
                planned.models(),
                summed.escalated().map(Escalator.Outcome::results));
    }

    private record Summed(RiskResults risk, Ledger.Account account, Optional<Escalator.Outcome> escalated) {}

    private Summed sum(int threads, Progress progress, Consumer<List<Contour>> early) throws StudyException {
        try (Memory.Loan loan = memory.lend(keepsSums)) {
            Ledger ledger = Ledger.of(planned).anew(loan.physics());
            RiskResults alone = ledger.blamed(() -> loan.sums()
                    .run(
                            planned.plan(),
                            ledger.paths(planned.plan().weather().size()),
                            threads,
                            progress,
                            escalates() ? contours -> {} : early));
            Summed summed = escalated(alone, ledger, threads, progress, early);
            Set<Calculation<?>> wanted = new HashSet<>(summed.account().calculations());
            planned.releases().forEach(release -> wanted.addAll(release.client().calculations()));
            planned.outflows().ifPresent(gauge -> wanted.addAll(gauge.physics().calculations()));
            loan.keepOnly(wanted);
            return summed;
        }
    }

    private Summed escalated(
            RiskResults alone, Ledger ledger, int threads, Progress progress, Consumer<List<Contour>> early)
            throws StudyException {
        Optional<Escalator.Outcome> escalated = escalates()
                ? Optional.of(new Escalator(planned, ledger).run(alone, threads, progress, early))
                : Optional.empty();
        return new Summed(escalated.map(Escalator.Outcome::risk).orElse(alone), ledger.account(), escalated);
    }

    private List<Warning> warnings(Ledger.Account account) {
        List<Warning> warnings = new ArrayList<>(planned.warnings());
        warnings.addAll(account.warnings());
        return warnings;
    }

    /**
     * Release rates and hazard distances, from the same physics as {@link #run}.
     *
     * @throws InputException if a filter names nothing
     * @throws StudyException if a model refuses what the study asks of it
     * @throws PluginException if a model fails in any other way
     */
    public EffectsResults effects(EffectsQuery query, Progress progress) throws StudyException {
        Survey survey = new Survey(planned, query);
        Ledger ledger = Ledger.of(planned);
        List<ReleaseEffects> releases = ledger.blamed(() -> survey.releases(progress));
        return new EffectsResults(
                planned.outline(),
                survey.weather(),
                releases,
                Place.sorted(warnings(ledger.account())),
                planned.models());
    }

    /**
     * One accident of a contribution, as it lies on the site: the one that adds most to the risk at the spot, or else
     * the one that reaches furthest. Empty if the path never happens, or harms nobody.
     *
     * @param contribution its index in a run's results
     * @throws StudyException if a model refuses what the study asks of it
     * @throws PluginException if a model fails in any other way
     * @throws CancellationException if the calling thread is interrupted
     */
    public Optional<Accident> accident(int contribution, Optional<Point> spot) throws StudyException {
        return Ledger.of(planned).blamed(() -> RiskSummation.accident(planned.plan(), contribution, spot));
    }

    /**
     * Which unit can set off which, whether or not the study has escalation in its risk.
     *
     * @param moved other places for some equipment, by name, in metres
     * @throws StudyException if equipment lacks a vessel or overlaps, or a model refuses what the study asks of it
     * @throws PluginException if a model fails in any other way
     * @throws CancellationException if the calling thread is interrupted
     */
    public DominoRating domino(Map<String, Point> moved, Progress progress) throws StudyException {
        return new Rater(planned, planned.domino().get(), Ledger.of(planned).anew(memory.physics()), moved)
                .rate(progress);
    }

    private Warning clipped(Contour contour, String kind) {
        return planned.grid()
                .warning(
                        "contour-clipped",
                        "the grid clips the " + kind + " of " + Figures.scientific(contour.level())
                                + " per year: it holds " + Figures.of(contour.area()) + " of "
                                + Figures.of(contour.wholeArea(), "m2")
                                + ". Widen the grid, or leave it out");
    }
}

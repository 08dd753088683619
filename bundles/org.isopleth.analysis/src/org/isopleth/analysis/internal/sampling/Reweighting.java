package org.isopleth.analysis.internal.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.judge.FnVerdicts;
import org.isopleth.analysis.internal.judge.Judge;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.plan.UncertainValue;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.frequency.Draws;
import org.isopleth.model.Receptor;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.risk.Progress;
import org.isopleth.risk.rerun.RankedContours;
import org.isopleth.risk.result.Contribution;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;

/** Samples that change only how often paths happen. Risk is linear in that, so each re-weights the plain run. */
final class Reweighting {
    private static final Set<EAttribute> FREQUENCIES = Set.of(
            Literals.RELEASE__FREQUENCY,
            Literals.ACCIDENT__FREQUENCY,
            Literals.ACCIDENT__CARS,
            Literals.ROUTE__TRIPS,
            Literals.PART__COUNT,
            Literals.PART__LENGTH,
            Literals.PART__IN_USE,
            Literals.FAILURE_RATE__VALUE,
            Literals.RATE_FACTOR__FACTOR,
            Literals.RECEPTOR__PRESENT);
    /** These also decide how a chain of escalation goes on, which is not linear. */
    private static final Set<EAttribute> CHANCES = Set.of(
            Literals.BRANCH__PROBABILITY,
            Literals.EMERGENCY_SHUTDOWN__FAILS,
            Literals.FAULT_EVENT__PROBABILITY,
            Literals.FAULT_EVENT__FREQUENCY);

    private final AnalysisResults plain;
    private final Draws draws;
    private final Weights weights;
    private final List<Double> deaths;
    private final WeightedSum equipmentFn;
    private final Map<String, double[]> presence = new HashMap<>();

    Reweighting(Planned planned, AnalysisResults plain, Draws draws) {
        this.plain = plain;
        this.draws = draws;
        weights = Weights.of(planned, draws);
        deaths = Curves.deaths(plain.risk().societal());
        Set<String> routes = plain.risk().routes().stream().map(RouteRisk::name).collect(Collectors.toSet());
        equipmentFn = new WeightedSum(
                weights,
                deaths.size(),
                path -> Curves.frequencies(
                        routes.contains(path(path).origin())
                                ? SocietalRisk.NONE
                                : path(path).societal()));
        for (UncertainValue value : planned.uncertain().list()) {
            if (value.element() instanceof Receptor receptor) {
                presence.put(receptor.getName(), draws.of(value.quantity()));
            }
        }
    }

    static boolean serves(UncertainValue value, boolean escalates) {
        return FREQUENCIES.contains(value.feature()) || CHANCES.contains(value.feature()) && !escalates;
    }

    private Contribution path(int index) {
        return plain.risk().contributions().get(index);
    }

    Samples run(RankedContours contours, RouteSamples.Summation summation, Progress progress) throws StudyException {
        WeightedSum receptors = new WeightedSum(
                weights,
                plain.plan().receptors().size(),
                path -> path(path).receptorRisks().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
        WeightedSum expected = new WeightedSum(
                weights, 1, path -> new double[] {path(path).societal().expectedFatalities()});
        WeightedSum fn = new WeightedSum(
                weights, deaths.size(), path -> Curves.frequencies(path(path).societal()));
        RouteSamples routes = new RouteSamples(plain, weights, summation);
        List<List<IntFunction<Verdict>>> curves = new ArrayList<>();
        for (Assessment.Judgement judgement : plain.assessment().judgements()) {
            List<IntFunction<Verdict>> verdicts = new ArrayList<>();
            for (Assessment.Curve curve : judgement.curves()) {
                verdicts.add(
                        curve.stretch().isPresent()
                                ? routes.verdicts(
                                        curve.stretch().get().route(),
                                        curve.limits(),
                                        judgement.limits().routeLength())
                                : sample -> new FnVerdicts(curve.limits())
                                        .verdict(Curves.of(deaths, equipmentFn.in(sample))));
            }
            curves.add(verdicts);
        }
        List<Sample> samples = new ArrayList<>();
        for (int sample = 0; sample < draws.count(); sample++) {
            Sampler.report(progress, sample, draws.count());
            double[] risks = receptors.in(sample);
            samples.add(new Sample(risks, expected.in(sample)[0], fn.in(sample), verdicts(sample, risks, curves)));
        }
        return new Samples(
                samples, deaths, contours.reweighted(plain.risk(), weights.groupOf(), weights.factors()), List.of());
    }

    private List<Sample.Verdicts> verdicts(int sample, double[] risks, List<List<IntFunction<Verdict>>> curves) {
        return IntStream.range(0, curves.size())
                .mapToObj(criterion -> new Sample.Verdicts(
                        plain.assessment().judgements().get(criterion).limits().individual().stream()
                                .flatMap(limits -> IntStream.range(0, risks.length)
                                        .mapToObj(receptor ->
                                                Judge.verdict(present(receptor, sample) * risks[receptor], limits)))
                                .toList(),
                        curves.get(criterion).stream()
                                .map(curve -> curve.apply(sample))
                                .toList()))
                .toList();
    }

    private double present(int receptor, int sample) {
        double[] drawn = presence.get(plain.plan().receptors().get(receptor).name());
        return drawn == null ? plain.assessment().persons().get(receptor).present() : drawn[sample];
    }
}

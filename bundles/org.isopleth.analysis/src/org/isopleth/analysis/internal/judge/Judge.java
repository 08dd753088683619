package org.isopleth.analysis.internal.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.analysis.result.Warning;
import org.isopleth.api.criteria.Limits;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.Contribution;
import org.isopleth.risk.result.RiskResults;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;

/** Gives the verdicts on a study's risk, and warns of those that it cannot give or be sure of. */
public final class Judge {
    /** A risk that equals its limit but for rounding does not exceed it. */
    private static final double ROUNDING = 1e-9;

    private final Plan plan;
    private final RiskResults risk;
    private final Consumer<Warning> warnings;

    public Judge(Plan plan, RiskResults risk, Consumer<Warning> warnings) {
        this.plan = plan;
        this.risk = risk;
        this.warnings = warnings;
    }

    public Assessment assess(Standards standards) {
        List<Assessment.Person> persons = IntStream.range(0, plan.receptors().size())
                .mapToObj(i -> new Assessment.Person(
                        standards.presence().get(i),
                        standards.presence().get(i) * risk.receptorRisks().get(i)))
                .toList();
        return new Assessment(
                persons,
                standards.criteria().stream()
                        .map(standard -> judge(standard, persons))
                        .toList());
    }

    public static boolean exceeds(double value, double limit) {
        return value > limit * (1 + ROUNDING);
    }

    private Assessment.Judgement judge(Standards.Standard standard, List<Assessment.Person> persons) {
        Limits limits = standard.limits();
        List<Verdict> receptors = limits.individual().stream()
                .flatMap(individual -> persons.stream().map(person -> verdict(person.risk(), individual)))
                .toList();
        List<Assessment.Curve> curves = new ArrayList<>();
        if (!plan.population().isEmpty()) {
            if (risk.routes().size() < plan.origins().size()) {
                limits.site()
                        .ifPresent(site -> curves.add(new FnVerdicts(site).judge(Optional.empty(), ofEquipment())));
            }
            limits.route()
                    .ifPresent(route -> risk.routes()
                            .forEach(one -> curves.add(new FnVerdicts(route).worstStretch(one, limits.routeLength()))));
            if (limits.site().isPresent()
                    && limits.route().isEmpty()
                    && !risk.routes().isEmpty()) {
                warn(
                        standard,
                        "criterion-unapplied",
                        "sets no societal limit for a route, so the routes get no verdict");
            }
        }
        if (receptors.isEmpty() && curves.isEmpty()) {
            warn(
                    standard,
                    "criterion-unapplied",
                    "has nothing to judge. Individual limits need receptors, and societal ones population");
        }
        if (curves.stream()
                .anyMatch(curve ->
                        new FnVerdicts(curve.limits()).atWorst(curve.risk()).compareTo(curve.verdict()) > 0)) {
            warn(
                    standard,
                    "criterion-close",
                    "is nearer to the F-N curve than the curve's points are to each other,"
                            + " so the verdict could be one step worse");
        }
        return new Assessment.Judgement(standard.id(), standard.title(), limits, receptors, curves);
    }

    public static Verdict verdict(double risk, Limits.Individual limits) {
        if (exceeds(risk, limits.unacceptableAbove())) {
            return Verdict.UNACCEPTABLE;
        }
        return exceeds(risk, limits.acceptableBelow()) ? Verdict.TOLERABLE : Verdict.ACCEPTABLE;
    }

    private SocietalRisk ofEquipment() {
        Set<String> routes = risk.routes().stream().map(RouteRisk::name).collect(Collectors.toSet());
        return risk.contributions().stream()
                .filter(path -> !routes.contains(path.origin()))
                .map(Contribution::societal)
                .reduce(SocietalRisk.NONE, SocietalRisk::plus);
    }

    private void warn(Standards.Standard standard, String code, String message) {
        warnings.accept(standard.place().warning(code, "'" + standard.id() + "' " + message));
    }
}

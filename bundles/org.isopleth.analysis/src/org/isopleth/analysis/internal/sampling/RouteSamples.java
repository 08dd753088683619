package org.isopleth.analysis.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.judge.FnVerdicts;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.api.criteria.Limits;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.result.Contribution;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;

/**
 * The verdict on a route's worst stretch, which may be another in each sample. The plain results do not say which path
 * adds what to a stretch, so a route whose paths are in several groups is summed once more, group by group.
 */
final class RouteSamples {
    private final AnalysisResults plain;
    private final Weights weights;
    private final Summation summation;
    private final Map<Integer, List<RouteRisk>> byGroup = new HashMap<>();

    /** Sums a plan that has the study's own paths. */
    interface Summation {
        List<RouteRisk> routes(Plan plan) throws StudyException;
    }

    RouteSamples(AnalysisResults plain, Weights weights, Summation summation) {
        this.plain = plain;
        this.weights = weights;
        this.summation = summation;
    }

    /** @param length of the stretches that the limits judge */
    IntFunction<Verdict> verdicts(String route, Limits.Societal limits, double length) throws StudyException {
        List<Contribution> paths = plain.risk().contributions();
        int[] groups = IntStream.range(0, paths.size())
                .filter(path -> paths.get(path).origin().equals(route)
                        && !paths.get(path).societal().curve().isEmpty())
                .map(path -> weights.groupOf()[path])
                .distinct()
                .toArray();
        List<List<SocietalRisk>> stretches = new ArrayList<>();
        for (int group : groups) {
            RouteRisk own = (groups.length == 1 ? plain.risk().routes() : routesOf(group))
                    .stream()
                            .filter(each -> each.name().equals(route))
                            .findFirst()
                            .orElseThrow();
            stretches.add(FnVerdicts.stretches(own, length)
                    .map(FnVerdicts.Window::risk)
                    .toList());
        }
        double[][] factors = Arrays.stream(groups)
                .mapToObj(group -> weights.factors()[group])
                .toArray(double[][]::new);
        Excess unacceptable = new Excess(stretches, limits.unacceptable(), factors);
        Excess notAcceptable = new Excess(stretches, limits.acceptable(), factors);
        return sample -> unacceptable.isIn(sample)
                ? Verdict.UNACCEPTABLE
                : notAcceptable.isIn(sample) ? Verdict.TOLERABLE : Verdict.ACCEPTABLE;
    }

    private List<RouteRisk> routesOf(int group) throws StudyException {
        if (!byGroup.containsKey(group)) {
            byGroup.put(group, summation.routes(only(group)));
        }
        return byGroup.get(group);
    }

    /** The plan in which nothing happens but the group's paths along routes. */
    private Plan only(int group) {
        Plan plan = plain.plan();
        List<Origin> origins = new ArrayList<>();
        int index = 0;
        for (Origin origin : plan.origins()) {
            List<PlannedRelease> releases = new ArrayList<>();
            for (PlannedRelease release : origin.releases()) {
                List<TreePath> paths = new ArrayList<>();
                for (TreePath path : release.paths()) {
                    boolean kept = weights.groupOf()[index++] == group && origin.extent() instanceof Extent.Line;
                    paths.add(
                            kept
                                    ? path
                                    : new TreePath(
                                            path.branches(), path.outcomes(), 0, path.ignition(), path.consequence()));
                }
                releases.add(new PlannedRelease(release.name(), release.frequency(), paths));
            }
            origins.add(new Origin(origin.name(), origin.extent(), releases));
        }
        return new Plan(
                plan.weather(),
                origins,
                plan.population(),
                plan.ignitionSources(),
                plan.congestedRegions(),
                List.of(),
                List.of(),
                plan.grid(),
                plan.settings());
    }
}

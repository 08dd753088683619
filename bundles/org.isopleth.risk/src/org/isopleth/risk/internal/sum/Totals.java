package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.result.Contribution;
import org.isopleth.risk.result.Hazard;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;

/** Adds up the parts of a plan, in the order in which they are given. */
public final class Totals {
    private final Plan plan;

    private final List<PathTotal> paths = new ArrayList<>();
    private final List<RiskPatch> patches = new ArrayList<>();
    private final List<RiskField.Share> shares = new ArrayList<>();
    private final Map<Integer, List<RouteRisk.Stretch>> stretchesByOrigin = new HashMap<>();

    Totals(Plan plan) {
        this.plan = plan;

        for (Origin origin : plan.origins()) {
            for (PlannedRelease release : origin.releases()) {
                release.paths().forEach(path -> paths.add(new PathTotal(origin, release, path)));
            }
        }
    }

    void add(int origin, Station at, List<Term> terms) {
        SocietalRisk societal = SocietalRisk.NONE;
        for (Term term : terms) {
            SocietalRisk own = term.societal().times(term.weight());
            paths.get(term.path()).add(term, own);
            societal = societal.plus(own);
            term.rough()
                    .ifPresent(rough -> at.patches(rough)
                            .forEach(patch -> shares.add(new RiskField.Share(term.path(), term.weight(), patch))));
        }
        if (at.extent() instanceof Extent.Line && societal.expectedFatalities() > 0) {
            stretchesByOrigin
                    .computeIfAbsent(origin, key -> new ArrayList<>())
                    .add(new RouteRisk.Stretch(at.distance(), at.distance() + at.size(), societal));
        }
    }

    void addReceptors(List<Term> terms) {
        for (Term term : terms) {
            double[] sums = paths.get(term.path()).receptorRisks;
            Arrays.setAll(sums, i -> sums[i] + term.weight() * term.receptorRisks()[i]);
        }
    }

    /** @param table of all the station's parts together */
    void addTable(Station station, RiskTable table) {
        patches.addAll(station.patches(table));
    }

    /** The individual risk of all paths together. */
    public List<RiskPatch> patches() {
        return patches;
    }

    public RiskField field() {
        return new RiskField(patches, shares, paths.size());
    }

    public List<Contribution> contributions() {
        return paths.stream().map(PathTotal::contribution).toList();
    }

    public List<Double> receptorRisks() {
        return IntStream.range(0, plan.receptors().size())
                .mapToObj(receptor -> paths.stream()
                        .mapToDouble(path -> path.receptorRisks[receptor])
                        .sum())
                .toList();
    }

    public SocietalRisk societal() {
        return paths.stream().map(path -> path.societal).reduce(SocietalRisk.NONE, SocietalRisk::plus);
    }

    public List<RouteRisk> routes() {
        List<RouteRisk> routes = new ArrayList<>();
        for (int i = 0; i < plan.origins().size(); i++) {
            Origin origin = plan.origins().get(i);
            if (origin.extent() instanceof Extent.Line line) {
                routes.add(new RouteRisk(origin.name(), line.length(), stretchesByOrigin.getOrDefault(i, List.of())));
            }
        }
        return routes;
    }

    /** One for each release that is anywhere so lethal. */
    public List<Hazard> hazards() {
        List<Hazard> hazards = new ArrayList<>();
        for (List<PathTotal> ofRelease : byRelease()) {
            double blastReach = ofRelease.stream()
                    .mapToDouble(path -> path.blastReach)
                    .max()
                    .orElseThrow();
            furthestOf(ofRelease)
                    .flatMap(path -> path.furthest
                            .get()
                            .hazard(
                                    path.origin,
                                    path.release.name(),
                                    path.path.branches(),
                                    plan.settings().footprintLethality(),
                                    blastReach))
                    .ifPresent(hazards::add);
        }
        return hazards;
    }

    /** The accidents that the hazards are made from. */
    Set<Furthest> furthest() {
        return byRelease().stream()
                .flatMap(ofRelease -> furthestOf(ofRelease).flatMap(path -> path.furthest).stream())
                .collect(Collectors.toSet());
    }

    private List<List<PathTotal>> byRelease() {
        List<List<PathTotal>> releases = new ArrayList<>();
        for (int first = 0; first < paths.size(); ) {
            int end = first + paths.get(first).release.paths().size();
            releases.add(paths.subList(first, end));
            first = end;
        }
        return releases;
    }

    /** The first of equals, so that the whole's is also that of the part which holds it. */
    private static Optional<PathTotal> furthestOf(List<PathTotal> ofRelease) {
        return ofRelease.stream()
                .filter(path -> path.furthest.isPresent())
                .max(Comparator.comparingDouble(path -> path.furthest.get().reach()));
    }

    private final class PathTotal {
        private final Origin origin;
        private final PlannedRelease release;
        private final TreePath path;
        private final double[] receptorRisks = new double[plan.receptors().size()];
        private SocietalRisk societal = SocietalRisk.NONE;
        private double frequency;
        private double reach;
        private Optional<Furthest> furthest = Optional.empty();
        private double blastReach;

        PathTotal(Origin origin, PlannedRelease release, TreePath path) {
            this.origin = origin;
            this.release = release;
            this.path = path;
        }

        void add(Term term, SocietalRisk weighted) {
            frequency += term.weight() * term.frequency();
            furthest = Furthest.further(furthest, term.furthest());
            blastReach = Math.max(blastReach, term.blastReach());
            reach = Math.max(reach, term.reach());
            societal = societal.plus(weighted);
        }

        Contribution contribution() {
            return new Contribution(
                    origin.name(),
                    release.name(),
                    path.branches(),
                    path.outcomes(),
                    frequency,
                    reach,
                    Arrays.stream(receptorRisks).boxed().toList(),
                    societal);
        }
    }
}

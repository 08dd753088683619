package org.isopleth.analysis.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.domino.DominoPlan;
import org.isopleth.analysis.internal.judge.Standards;
import org.isopleth.analysis.internal.physics.Conditions;
import org.isopleth.analysis.internal.physics.Configured;
import org.isopleth.analysis.internal.physics.Gauge;
import org.isopleth.analysis.internal.physics.PhysicsStore;
import org.isopleth.analysis.internal.physics.ReleasePhysics;
import org.isopleth.analysis.result.Frequency;
import org.isopleth.analysis.result.StudyOutline;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.frequency.Derivation;
import org.isopleth.geo.SiteMap;
import org.isopleth.model.Elements;
import org.isopleth.model.Equipment;
import org.isopleth.model.Facility;
import org.isopleth.model.Release;
import org.isopleth.model.Route;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.TreePath;

/**
 * Checks a study against the installed models and, if it has no faults, plans it. Runs no physics but the outflow that
 * a computed probability reads.
 */
public final class Planner {
    private final LoadedStudy loaded;
    private final Study study;
    private final Findings findings;
    private final PhysicsStore store;
    private final ModelCatalog catalog;
    private final Geography geography;
    private final UncertainValues uncertain;
    private final Expansion expansion;
    private final StudyModels models;
    private final UsedModels used = new UsedModels();
    private final ConditionsPlanner conditions;
    private final Map<Release, UnrolledRelease> unrolled = new LinkedHashMap<>();
    private final List<Planned.Physics> physics = new ArrayList<>();
    private final List<StudyOutline.ReleaseOutline> outlines = new ArrayList<>();

    private Planner(LoadedStudy loaded, Study study, ModelCatalog catalog, PhysicsStore store, Findings findings) {
        this.loaded = loaded;
        this.study = study;
        this.findings = findings;
        this.store = store;
        this.catalog = catalog;
        geography = new Geography(Elements.metresPerUnit(study));
        uncertain = new UncertainValues(loaded, study, catalog);
        expansion = Expansion.of(loaded, study, catalog, used, findings);
        models = new StudyModels(loaded, study, catalog, store, findings);
        conditions = new ConditionsPlanner(loaded, study, models, used, findings);
    }

    /** Adds to the findings, and is empty if they then hold a fault. */
    public static Optional<Planned> plan(
            LoadedStudy loaded, ModelCatalog catalog, PhysicsStore store, Findings findings) {
        return loaded.study().flatMap(study -> new Planner(loaded, study, catalog, store, findings).plan());
    }

    private List<Facility> facilities() {
        return Stream.<Facility>concat(study.getEquipment().stream(), study.getRoutes().stream())
                .toList();
    }

    private Optional<Planned> plan() {
        Optional<Configured<RuleSet>> rules =
                models.setting(Literals.SETTINGS__RULES).flatMap(model -> model.as(RuleSet.class));
        rules.ifPresent(used::add);
        BrandDefaults.tellOfRules(study, findings);
        Optional<Gauge> gauge = rules.flatMap(this::gauge);
        ComputedChances computed = new ComputedChances(models, conditions, used, findings, gauge.map(this::outflows));
        PathPlanner paths = new PathPlanner(
                study,
                new TreeWalker(loaded, computed, expansion.logic(), findings),
                models,
                conditions,
                used,
                findings);
        expansion.leaks().values().stream()
                .flatMap(List::stream)
                .filter(leak -> leak.release().getTree() != null)
                .forEach(leak -> unrolled.put(
                        leak.release(),
                        new UnrolledRelease(
                                new Place(Elements.path(leak.release()), loaded.line(leak.release(), null)),
                                leak,
                                paths.paths(leak))));

        List<Standards.Standard> criteria =
                BrandDefaults.criteria(study, new CriteriaPlanner(models, used, findings), findings);
        MapCheck.check(study, findings);
        if (findings.hasFaults()) {
            return Optional.empty();
        }
        Optional<DominoPlan.Source> domino = domino();
        if (domino.isEmpty()) {
            return Optional.empty();
        }
        SitePlanner site = new SitePlanner(study);
        double resolution = site.settings().resolution();
        Plan plan = site.plan(facilities().stream()
                .map(facility -> origin(facility, rules.orElseThrow(), resolution))
                .toList());
        IdleIgnition.warn(study, plan, findings);
        uncertain.warnOfLoneDraws(findings);
        used.warnOfUnverified(models, findings);
        return Optional.of(new Planned(
                loaded.file(),
                outline(),
                plan,
                new Standards(criteria, CriteriaPlanner.presence(study)),
                used.list(),
                findings.warnings(),
                physics,
                gauge,
                findings.place(Elements.site(study), Literals.SITE__GRID),
                expansion.logic().orElseThrow(),
                new Tracer(
                        loaded, physics.stream().map(Planned.Physics::release).toList(), rules.orElseThrow()),
                domino.orElseThrow(),
                uncertain,
                Contents.of(loaded, study)));
    }

    /** Empty if escalation is in the risk, and is at fault. */
    private Optional<DominoPlan.Source> domino() {
        if (Elements.settings(study).isEscalation()) {
            return new DominoPlanner(loaded, study, unrolled, models, used, findings)
                    .plan()
                    .map(DominoSources.Ready::new);
        }
        return Optional.of(new DominoSources.Later(
                loaded,
                own -> new DominoPlanner(
                                loaded,
                                study,
                                unrolled,
                                new StudyModels(loaded, study, catalog, store, own),
                                new UsedModels(),
                                own)
                        .plan()));
    }

    private Origin origin(Facility facility, Configured<RuleSet> rules, double resolution) {
        List<PlannedRelease> releases = new ArrayList<>();
        for (Release release : facility.getReleases()) {
            Derivation derivation = unrolled.get(release).leak().derivation();
            ReleasePhysics client = new ReleasePhysics(store, rules, resolution);
            physics.add(new Planned.Physics(unrolled.get(release), client));
            List<StudyOutline.PathOutline> paths = unrolled.get(release).paths().stream()
                    .map(path -> new StudyOutline.PathOutline(treePath(path, client), path.release()))
                    .toList();
            outlines.add(new StudyOutline.ReleaseOutline(
                    facility.getName(),
                    release.getName(),
                    release.getTree().getName(),
                    new Frequency(Elements.path(release), facility instanceof Route ? "/m/yr" : "/yr", derivation),
                    conditions.resolved(Layers.of(release)),
                    paths));
            releases.add(new PlannedRelease(
                    release.getName(),
                    derivation.frequency(),
                    paths.stream().map(StudyOutline.PathOutline::path).toList()));
        }
        Extent extent = facility instanceof Route route
                ? geography.line(route.getPath())
                : new Extent.Spot(geography.point(((Equipment) facility).getAt()));
        return new Origin(facility.getName(), extent, releases);
    }

    private static TreePath treePath(UnrolledRelease.Path path, ReleasePhysics client) {
        return new TreePath(
                path.branches(),
                path.outcomes(),
                path.probability(),
                path.ignites()
                        .map(ignites -> new CloudIgnition(
                                client.clouds(path.leaf().cloud().orElseThrow()), ignites)),
                client.consequence(path.leaf()));
    }

    /** Through the store, so that the run does not compute them again. */
    private Optional<Gauge> gauge(Configured<RuleSet> rules) {
        if (study.getWeather().isEmpty() || loaded.isDamaged(study.getWeather().get(0))) {
            return Optional.empty();
        }
        return Optional.of(new Gauge(new ReleasePhysics(
                store, rules, new SitePlanner(study).settings().resolution())));
    }

    private Function<Conditions.Discharge, SourceTerm> outflows(Gauge gauge) {
        SitePlanner site = new SitePlanner(study);
        return discharge -> gauge.source(discharge, site.firstWeather());
    }

    private StudyOutline outline() {
        return new StudyOutline(
                Objects.requireNonNullElse(study.getName(), loaded.fileName()),
                Objects.requireNonNullElse(study.getDescription(), ""),
                loaded.fileName(),
                new StudyOutline.CoordinateUnit(Elements.site(study).getUnit().getLiteral(), geography.metresPerUnit()),
                study.getWeather().stream().map(Elements::identity).toList(),
                study.getBunds().stream()
                        .map(bund -> new StudyOutline.Bund(bund.getName(), geography.area(bund.getArea())))
                        .toList(),
                outlines,
                SiteMap.of(study),
                study.getBoundaries().stream()
                        .map(line -> new StudyOutline.Boundary(line.getName(), geography.area(line.getArea())))
                        .toList());
    }
}

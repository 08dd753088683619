package org.isopleth.analysis.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.Slot;
import org.isopleth.analysis.internal.physics.Conditions;
import org.isopleth.analysis.internal.physics.Configured;
import org.isopleth.analysis.internal.physics.Leaf;
import org.isopleth.api.Model;
import org.isopleth.api.Parameter;
import org.isopleth.api.effect.ExplosionModel;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.OutcomeModel.Need;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.frequency.Leak;
import org.isopleth.model.Elements;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Release;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;

/** Unrolls a release's tree, and checks each outcome against the conditions that reach it. */
final class PathPlanner {
    private static final Conditions NO_CONDITIONS = new Conditions(Optional.empty(), Optional.empty());

    private final Study study;
    private final TreeWalker walker;
    private final StudyModels models;
    private final ConditionsPlanner conditions;
    private final UsedModels used;
    private final Findings findings;
    private final Map<Slot, Place> places = new HashMap<>();

    PathPlanner(
            Study study,
            TreeWalker walker,
            StudyModels models,
            ConditionsPlanner conditions,
            UsedModels used,
            Findings findings) {
        this.study = study;
        this.walker = walker;
        this.models = models;
        this.conditions = conditions;
        this.used = used;
        this.findings = findings;
    }

    /** Where the study has faults, the paths are good for nothing else. */
    List<UnrolledRelease.Path> paths(Leak leak) {
        Release release = leak.release();
        List<Walk> walks = walker.toLeaves(leak);
        if (walks.isEmpty()) {
            return List.of();
        }
        List<UnrolledRelease.Path> paths =
                walks.stream().map(walk -> path(walk, leak)).toList();
        Place place = place(release, Literals.LEAK_SOURCE__TREE);
        String tree = "its tree '" + release.getTree().getName() + "'";
        if (walks.stream().allMatch(walk -> walk.node().getOutcomes().isEmpty())) {
            findings.warn(place, "no-outcomes", tree + " has no outcomes, so it adds no risk");
        } else if (walks.stream()
                .flatMap(walk -> walk.node().getOutcomes().stream())
                .noneMatch(this::mayPoison)) {
            walks.stream()
                    .flatMap(walk -> conditions.substance(walk.layers()).stream())
                    .filter(substance -> substance.toxicProbit().isPresent())
                    .forEach(substance -> findings.warn(
                            place,
                            "toxic-unjudged",
                            substance.name() + " is toxic, but " + tree
                                    + " has no toxic outcome. Add 'toxic-cloud' where the cloud does not ignite"));
        }
        return paths;
    }

    /** An outcome at fault has the benefit of the doubt. One that reads nothing says in its arguments what it is. */
    private boolean mayPoison(ModelUse use) {
        return models.configured(use)
                .map(outcome -> needs(outcome).contains(Need.TOXIC_CLOUD)
                        || outcome.arguments().choices().containsValue("toxic"))
                .orElse(true);
    }

    /** Every outcome of every release needs one at hand, for a message that seldom comes. */
    private Place place(EObject element, EStructuralFeature feature) {
        return places.computeIfAbsent(Slot.of(element, feature), unused -> findings.place(element, feature));
    }

    private static Set<Need> needs(Configured<Model> outcome) {
        return outcome.model() instanceof OutcomeModel model ? model.needs() : Set.of(Need.FUEL, Need.BURNING_CLOUD);
    }

    private UnrolledRelease.Path path(Walk walk, Leak leak) {
        List<Leaf.Outcome<OutcomeModel>> outcomes = new ArrayList<>();
        List<Leaf.Outcome<ExplosionModel>> explosions = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        Optional<Conditions> cloud = walk.ignition().map(ignition -> cloud(walk, "'" + Elements.CLOUD_IGNITION + "'"));
        for (ModelUse use : walk.node().getOutcomes()) {
            Optional<Configured<Model>> found = models.configured(use);
            if (found.isPresent()) {
                Configured<Model> outcome = found.get();
                used.add(outcome);
                ids.add(outcome.id());
                Conditions read = read(walk, use, outcome);
                if (needs(outcome).contains(Need.BURNING_CLOUD)) {
                    checkBurning(walk, use, outcome);
                    cloud = Optional.of(cloud(walk, "'" + outcome.id() + "'"));
                }
                outcome.as(OutcomeModel.class)
                        .ifPresentOrElse(
                                model -> outcomes.add(new Leaf.Outcome<>(model, read)),
                                () -> explosions.add(new Leaf.Outcome<>(
                                        outcome.as(ExplosionModel.class).orElseThrow(), read)));
            }
        }
        return new UnrolledRelease.Path(
                walk.steps(),
                walk.node(),
                ids,
                walker.probability(walk, leak),
                walk.ignition().map(Walk.Ignition::ignites),
                new Leaf(outcomes, explosions, cloud),
                conditions.resolved(walk.layers()));
    }

    private Conditions cloud(Walk walk, String reader) {
        Optional<Conditions> cloud = conditions.conditions(walk.burning(), false, true, reader);
        if (cloud.flatMap(Conditions::release).isPresent()) {
            checkBurns(walk.burning(), place(walk.layers().release(), Literals.LEAK_SOURCE__TREE), reader);
        }
        return cloud.orElse(NO_CONDITIONS);
    }

    /** Only what the outcome reads, so that more releases share its physics. */
    private Conditions read(Walk walk, ModelUse use, Configured<Model> outcome) {
        Set<Need> needs = needs(outcome);
        String reader = "'" + outcome.id() + "'";
        Layers layers = needs.contains(Need.BURNING_CLOUD) ? walk.burning() : walk.layers();
        boolean poisons = needs.contains(Need.TOXIC_CLOUD);
        Optional<Conditions> read = conditions.conditions(
                layers,
                poisons || needs.contains(Need.SOURCE) || needs.contains(Need.FUEL),
                poisons || needs.contains(Need.BURNING_CLOUD),
                reader);
        Place place = place(layers.release(), Literals.LEAK_SOURCE__TREE);
        if (needs.contains(Need.FUEL)) {
            checkBurns(layers, place, reader);
        }
        if (poisons) {
            checkPoisons(layers, place);
        }
        if (poisons || outcome.model() instanceof ExplosionModel) {
            read.flatMap(Conditions::cloud)
                    .filter(cloud -> !cloud.model().needsSource())
                    .ifPresent(cloud -> findings.fault(
                            place,
                            reader + " on line " + place(use, null).line()
                                    + " needs to know what is in the cloud, which '" + cloud.id()
                                    + "' does not say. Use a dispersion model, or a given zone"));
        }
        return read.orElse(NO_CONDITIONS);
    }

    private void checkBurns(Layers layers, Place place, String reader) {
        conditions
                .substance(layers)
                .filter(substance -> substance.flammability().isEmpty())
                .ifPresent(substance -> findings.fault(
                        place,
                        substance.name() + " does not burn, but the tree '"
                                + layers.release().getTree().getName() + "' has " + reader
                                + ". Use a tree without it"));
    }

    private void checkPoisons(Layers layers, Place place) {
        conditions
                .substance(layers)
                .ifPresent(substance -> models.setting(Literals.SETTINGS__RULES)
                        .flatMap(rules -> rules.as(RuleSet.class))
                        .ifPresent(rules -> findings.passes(
                                place,
                                rules.model(),
                                notes -> rules.model().checkToxic(substance, rules.arguments()))));
    }

    private void checkBurning(Walk walk, ModelUse use, Configured<Model> outcome) {
        Place place = place(use, null);
        String name = "'" + outcome.id() + "'";
        if (walk.ignition().filter(ignition -> !ignition.ignites()).isPresent()) {
            findings.fault(
                    place,
                    name
                            + " burns the cloud, but on this branch it has not ignited."
                            + " Move it under the branch with 'probability: "
                            + Elements.CLOUD_IGNITION + "'");
        } else if (!walk.burning().equals(walk.layers())) {
            findings.warn(
                    place,
                    "override-after-ignition",
                    name + " burns the cloud as it is where the tree asks for its ignition,"
                            + " without the later 'release' overrides. Branch on them first to change the cloud");
        }
        if (outcome.model() instanceof ExplosionModel explosion
                && study.getCongestedRegions().isEmpty()
                && findings.ask(place, explosion, notes -> explosion.actsInRegions(outcome.arguments()))
                        .orElse(false)) {
            List<String> parameters = explosion.descriptor().parameters().stream()
                    .map(Parameter::name)
                    .toList();
            findings.fault(
                    place,
                    name + " explodes the cloud inside congested regions, and the study has none."
                            + " Add 'congested-regions', or choose a model or parameters that explode the whole cloud"
                            + " (its parameters: "
                            + String.join(", ", parameters) + ")");
        }
    }
}

package org.isopleth.analysis.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopleth.frequency.Leak;
import org.isopleth.frequency.StudyLogic;
import org.isopleth.model.Branch;
import org.isopleth.model.Conditions;
import org.isopleth.model.Elements;
import org.isopleth.model.EmergencyShutdown;
import org.isopleth.model.EventTree;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.TreeNode;
import org.isopleth.model.value.Quantity;

/** Finds the ways through a release's shutdown and tree, and the chance of each. */
final class TreeWalker {
    private final LoadedStudy loaded;
    private final ComputedChances computed;
    private final Optional<StudyLogic> logic;
    private final Findings findings;

    TreeWalker(LoadedStudy loaded, ComputedChances computed, Optional<StudyLogic> logic, Findings findings) {
        this.loaded = loaded;
        this.computed = computed;
        this.logic = logic;
        this.findings = findings;
    }

    /** In the tree's order. After a fault some may be missing. */
    List<Walk> toLeaves(Leak leak) {
        TreeNode tree = leak.release().getTree();
        Walk start = new Walk(tree, List.of(), Layers.of(leak.release()), Optional.empty());
        List<Walk> first = leak.shutdown()
                .filter(shutdown -> shortens(shutdown, start.layers()))
                .map(shutdown -> fork(start, asQuestion(shutdown), branch -> tree))
                .orElse(List.of(start));
        List<Walk> leaves = new ArrayList<>();
        first.forEach(walk -> descend(walk, leaves));
        return leaves;
    }

    /** Without the chance that the cloud ignites. */
    double probability(Walk walk, Leak leak) {
        List<StudyLogic.Outcome> outcomes =
                walk.steps().stream().flatMap(step -> step.outcome().stream()).toList();
        double fixed = walk.steps().stream().mapToDouble(Step::share).reduce(1, (a, b) -> a * b);
        // A study with faults is never run, and a tree that was too large once would take as long to refuse again.
        return findings.hasFaults()
                ? fixed
                : fixed
                        * findings.solve(() -> logic.orElseThrow().probability(outcomes, leak.causes()))
                                .orElse(1.0);
    }

    private void descend(Walk walk, List<Walk> leaves) {
        if (!walk.node().getBranches().isEmpty()) {
            fork(walk, walk.node(), branch -> branch).forEach(next -> descend(next, leaves));
        } else if (walk.node().getReadyMade() == null) {
            leaves.add(walk);
        }
    }

    private List<Walk> fork(Walk walk, TreeNode node, Function<Branch, TreeNode> next) {
        List<Branch> answers = node.getBranches();
        Map<Branch, Double> stated = new LinkedHashMap<>();
        for (Branch branch : answers) {
            if (branch.getProbabilityFrom() != null) {
                Optional<Double> chance = computed.of(branch, walk.layers());
                if (chance.isEmpty()) {
                    return List.of();
                }
                stated.put(branch, chance.get());
            } else if (branch.getProbability() instanceof Quantity given) {
                stated.put(branch, given.value());
            }
        }
        double rest = Math.max(
                0, 1 - stated.values().stream().mapToDouble(Double::doubleValue).sum());
        boolean isComputed = answers.stream().anyMatch(branch -> branch.getProbabilityFrom() != null);
        return answers.stream()
                .filter(branch -> !isComputed || stated.getOrDefault(branch, rest) > 0)
                .map(branch ->
                        walk.along(step(node, branch, stated.getOrDefault(branch, rest)), branch, next.apply(branch)))
                .toList();
    }

    private static Step step(TreeNode node, Branch branch, double share) {
        List<Branch> answers = node.getBranches();
        return new Step(
                Objects.requireNonNullElse(node.getQuestion(), Elements.identity(node)),
                Elements.identity(branch),
                share,
                answers.stream()
                        .map(Branch::getWhen)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(event -> new StudyLogic.Outcome(event, branch.getWhen() != null)),
                answers.stream().filter(Elements::isCloudIgnition).findFirst().map(branch::equals),
                Elements.takesTheRest(branch),
                (Elements.takesTheRest(branch) ? answers.stream() : Stream.of(branch))
                        .map(Branch::getProbability)
                        .filter(Quantity.class::isInstance)
                        .map(Quantity.class::cast)
                        .filter(chance -> chance.distribution().isPresent())
                        .toList());
    }

    private boolean shortens(EmergencyShutdown shutdown, Layers layers) {
        if (loaded.isDamaged(shutdown)
                || layers.breach()
                        .filter(Literals.CONDITIONS__INSTANTANEOUS::equals)
                        .isPresent()) {
            return false;
        }
        boolean sooner = shutdown.getAfter().value()
                < layers.number(Literals.CONDITIONS__DURATION).orElse(Double.POSITIVE_INFINITY);
        if (!sooner) {
            findings.warn(
                    layers.place(Literals.CONDITIONS__DURATION, findings),
                    "ignored-condition",
                    "a shutdown after " + shutdown.getAfter().text() + " has no effect beside "
                            + layers.quote(Literals.CONDITIONS__DURATION));
        }
        return sooner;
    }

    private TreeNode asQuestion(EmergencyShutdown shutdown) {
        StudyFactory factory = StudyFactory.eINSTANCE;
        Conditions shortened = factory.createConditions();
        shortened.setDuration(shutdown.getAfter());
        shortened.setIsolatedInventory(shutdown.getIsolatedInventory());
        loaded.derive(shortened, shutdown);
        Branch works = factory.createBranch();
        works.setName("shut down");
        works.setRelease(shortened);
        Branch fails = factory.createBranch();
        fails.setName("not shut down");
        fails.setProbability(shutdown.getFails());
        fails.setWhen(shutdown.getFailsWhen());
        EventTree question = factory.createEventTree();
        question.setQuestion("Emergency shutdown?");
        question.getBranches().addAll(List.of(works, fails));
        return question;
    }
}

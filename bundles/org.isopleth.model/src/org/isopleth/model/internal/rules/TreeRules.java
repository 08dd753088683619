package org.isopleth.model.internal.rules;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.model.Branch;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.TreeNode;
import org.isopleth.model.value.Quantity;

/** At every node of an event tree the probabilities sum to 1. */
final class TreeRules {
    private static final double EXACT = 1e-9;

    private static final EStructuralFeature[] CHANCES = {
        Literals.BRANCH__PROBABILITY, Literals.BRANCH__PROBABILITY_FROM, Literals.BRANCH__WHEN
    };

    private TreeRules() {}

    static void check(TreeNode node, Inspection inspection) {
        inspection.oneOf(
                node,
                false,
                Literals.TREE_NODE__BRANCHES,
                Literals.TREE_NODE__OUTCOMES,
                Literals.TREE_NODE__READY_MADE);
        if (node instanceof Branch) {
            inspection.oneOf(node, false, CHANCES);
        }
        List<Branch> branches = node.getBranches();
        if (node.getQuestion() != null && !inspection.isGiven(node, Literals.TREE_NODE__BRANCHES)) {
            inspection.fault(
                    node,
                    Literals.TREE_NODE__QUESTION,
                    "the question '" + node.getQuestion() + "' has no 'branches'. Give its answers, or remove it");
        }
        if (node instanceof Branch branch && Elements.isCloudIgnition(branch) && followsCloudIgnition(branch)) {
            inspection.fault(
                    branch,
                    Literals.BRANCH__PROBABILITY,
                    "'cloud-ignition' stands twice on this path. It covers the cloud's whole life, so keep only the"
                            + " first");
        }
        if (branches.isEmpty()
                || inspection.isUnreadable(node, Literals.TREE_NODE__BRANCHES)
                || branches.stream()
                        .anyMatch(branch -> Stream.of(CHANCES).anyMatch(key -> inspection.isUnreadable(branch, key)))) {
            return;
        }
        checkBranches(branches, inspection);
    }

    private static void checkBranches(List<Branch> branches, Inspection inspection) {
        List<Branch> open = branches.stream()
                .filter(branch -> Stream.of(CHANCES).noneMatch(branch::eIsSet))
                .toList();
        Optional<Branch> computed = branches.stream()
                .filter(branch -> !open.contains(branch) && !(branch.getProbability() instanceof Quantity))
                .findFirst();
        if (open.size() > 1) {
            inspection.fault(
                    open.get(1),
                    "'" + open.get(0).getName() + "' and '" + open.get(1).getName()
                            + "' both omit 'probability'. Only one branch can take the rest");
        } else if (computed.isEmpty()) {
            checkSum(branches, !open.isEmpty(), inspection);
        } else if (branches.size() != 2 || open.isEmpty()) {
            EStructuralFeature key = Stream.of(CHANCES)
                    .filter(computed.get()::eIsSet)
                    .findFirst()
                    .orElseThrow();
            inspection.fault(
                    computed.get(),
                    key,
                    "'" + (key == Literals.BRANCH__PROBABILITY ? "" : Metadata.key(key) + ": ")
                            + Elements.text(computed.get().eGet(key))
                            + "' can be anything from 0 to 1, so it needs exactly one sibling, which omits"
                            + " 'probability'. Put other questions in a node of their own");
        }
    }

    private static void checkSum(List<Branch> branches, boolean hasRest, Inspection inspection) {
        List<Branch> fixed = branches.stream()
                .filter(branch -> branch.getProbability() instanceof Quantity)
                .toList();
        double sum = fixed.stream()
                .mapToDouble(branch -> ((Quantity) branch.getProbability()).value())
                .sum();
        Optional<Branch> uncertain = fixed.stream()
                .filter(branch ->
                        ((Quantity) branch.getProbability()).distribution().isPresent())
                .findFirst();
        if (uncertain.isPresent()) {
            checkEverySample(uncertain.get(), fixed, hasRest, inspection);
        } else if (sum > 1 + EXACT || !hasRest && sum < 1 - EXACT && !fixed.isEmpty()) {
            inspection.fault(
                    fixed.get(fixed.size() - 1),
                    Literals.BRANCH__PROBABILITY,
                    "the branches' probabilities, "
                            + fixed.stream()
                                    .map(branch -> branch.getProbability().text())
                                    .collect(Collectors.joining(" + "))
                            + ", add up to " + Inspection.figure(sum)
                            + (hasRest
                                    ? ". They must sum to at most 1"
                                    : ". They must sum to 1; one branch may omit 'probability' and take the rest"));
        }
    }

    /** By the distributions' upper ends, so that whether a study is valid never depends on its seed. */
    private static void checkEverySample(Branch uncertain, List<Branch> fixed, boolean hasRest, Inspection inspection) {
        double most = fixed.stream()
                .mapToDouble(branch -> Math.min(1, ((Quantity) branch.getProbability()).highest()))
                .sum();
        if (!hasRest) {
            inspection.fault(
                    uncertain,
                    Literals.BRANCH__PROBABILITY,
                    "the probability is uncertain, so the branches would not sum to 1 in a sample. One"
                            + " of them must omit 'probability' and take the rest");
        } else if (most > 1 + EXACT) {
            inspection.fault(
                    uncertain,
                    Literals.BRANCH__PROBABILITY,
                    "in a sample the branches' probabilities can add up to " + Inspection.figure(most)
                            + ". Give each distribution a 'max' so that they sum to at most 1, or ask"
                            + " one question after another");
        }
    }

    private static boolean followsCloudIgnition(Branch branch) {
        for (EObject above = branch.eContainer(); above instanceof Branch taken; above = above.eContainer()) {
            if (taken.eContainer() instanceof TreeNode node
                    && node.getBranches().stream().anyMatch(Elements::isCloudIgnition)) {
                return true;
            }
        }
        return false;
    }
}

package org.isopleth.sirius;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.analysis.Fork;
import org.isopleth.analysis.TreeFigures;
import org.isopleth.model.Branch;
import org.isopleth.model.Elements;
import org.isopleth.model.EventTree;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.TreeNode;
import org.isopleth.model.edit.Edits;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.model.edit.TreeEdits;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.value.Quantity;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.sirius.internal.OpenStudy;

/** The labels and the edits of event trees, for expressions. */
public class TreeServices {
    /** The tree and all its branches, from the top down. */
    public List<TreeNode> treeNodes(TreeNode node) {
        return Stream.concat(Stream.of(node), node.getBranches().stream().flatMap(branch -> treeNodes(branch).stream()))
                .toList();
    }

    /** Its probability, given its parent, and where that comes from unless it is a plain figure. */
    public String chanceLabel(Branch branch) {
        if (Fork.isUnreadable(branch)) {
            return "p unreadable";
        }
        String typed = chanceText(branch);
        return branch.getProbability() instanceof Quantity given
                ? "p = " + DistributionText.brief(given)
                : figures(branch)
                        .chance()
                        .map(chance -> "p" + relation(chance) + Numbers.plain(chance.value()) + "\n" + typed)
                        .orElse("p: " + typed)
                        .replace("\nrest", ", the rest");
    }

    /** What {@link #setChance} takes for its present probability. */
    public String chanceText(Branch branch) {
        return TreeEdits.probabilityText(branch);
    }

    /** How often the node is reached, by all the releases that use the tree. */
    public String frequencyLabel(TreeNode node) {
        return figures(node)
                .frequency()
                .map(frequency -> "f" + relation(frequency) + Numbers.scientific(frequency.value()) + " /yr")
                .orElseGet(() -> "f: " + whyNoFrequency(node));
    }

    /** With why its answers cannot sum to 1, if they cannot. */
    public String questionLabel(TreeNode node) {
        return Objects.requireNonNullElse(node.getQuestion(), "?")
                + Fork.of(node).fault().map(fault -> "\nFault: " + fault).orElse("");
    }

    public boolean hasFaultyFork(TreeNode node) {
        return Fork.of(node).fault().isPresent();
    }

    /** What the branch changes of the release, such as "hole: 2 in". */
    public String overrideLabel(Branch branch) {
        return Stream.ofNullable(branch.getRelease())
                .flatMap(release -> release.eClass().getEAllStructuralFeatures().stream()
                        .filter(release::eIsSet)
                        .map(feature -> (Metadata.key(feature) + ": "
                                        + DistributionText.brief(
                                                PropertyEdits.text(release, feature), Metadata.measure(feature)))
                                .strip()))
                .collect(Collectors.joining("\n"));
    }

    public EObject addBranch(TreeNode node) {
        return OpenStudy.edit(node, TreeEdits.addBranch(node));
    }

    /** Asks which of the installed models. */
    public EObject addOutcome(TreeNode leaf) {
        return OpenStudy.of(leaf)
                .map(OpenStudy::host)
                .flatMap(host -> host.choose(
                        "outcome",
                        host.catalog().fitting(Literals.TREE_NODE__OUTCOMES).stream()
                                .map(model -> model.descriptor().id())
                                .toList()))
                .map(model -> OpenStudy.edit(leaf, TreeEdits.addOutcome(leaf, model)))
                .orElse(leaf);
    }

    public EObject addTree(Study study) {
        return OpenStudy.edit(study, TreeEdits.addTree(study));
    }

    /** It takes a fraction, {@code rest}, {@code cloud-ignition}, {@code from MODEL} or {@code when EVENT}. */
    public EObject setChance(Branch branch, String text) {
        return OpenStudy.edit(branch, TreeEdits.setProbability(branch, text));
    }

    public EObject ask(TreeNode node, String question) {
        return OpenStudy.edit(node, TreeEdits.setQuestion(node, question));
    }

    public EObject setOutcome(ModelUse outcome, String model) {
        return OpenStudy.edit(outcome, TreeEdits.setOutcome(outcome, model));
    }

    /** Moves a branch or an outcome to the end of another node's. */
    public EObject moveUnder(EObject element, TreeNode node) {
        return OpenStudy.edit(element, TreeEdits.move(element, node, Integer.MAX_VALUE));
    }

    /** Moves a branch or an outcome down among its siblings, or up for a negative number. */
    public EObject shiftBy(EObject element, Integer places) {
        int index = Elements.values(element.eContainer(), element.eContainmentFeature())
                .indexOf(element);
        return OpenStudy.edit(element, Edits.reorder(element, index + places));
    }

    private static String whyNoFrequency(TreeNode node) {
        EventTree tree = tree(node);
        if (EcoreUtil.UsageCrossReferencer.find(tree, tree.eContainer()).isEmpty()) {
            return "no release";
        }
        return OpenStudy.of(node).filter(OpenStudy::isRunning).isPresent() ? "running…" : "double-click to run";
    }

    private static String relation(TreeFigures.Figure figure) {
        return figure.stale() ? " was " : " = ";
    }

    private static TreeFigures.Node figures(TreeNode node) {
        EventTree tree = tree(node);
        return OpenStudy.of(node)
                .map(study -> study.figures(tree))
                .orElseGet(() -> TreeFigures.of(tree))
                .at(node);
    }

    private static EventTree tree(EObject node) {
        return node instanceof EventTree tree ? tree : tree(node.eContainer());
    }
}

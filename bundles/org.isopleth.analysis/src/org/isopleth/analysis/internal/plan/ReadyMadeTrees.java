package org.isopleth.analysis.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.analysis.PluginException;
import org.isopleth.analysis.internal.physics.Configured;
import org.isopleth.api.Arguments;
import org.isopleth.api.frequency.ReadyMadeTree;
import org.isopleth.format.FileProblem;
import org.isopleth.format.StudyResource;
import org.isopleth.model.Branch;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.TreeNode;

/** Writes out, in the study that is being planned, each ready-made tree where it is named. */
final class ReadyMadeTrees {
    private static final String FRAME = """
            format: 1
            weather: [{name: any, share: 1, classes: [{stability: D, speed: 5 m/s, from: [1]}]}]
            trees:
              - name: tree
            """;

    private final ModelCatalog catalog;
    private final UsedModels used;
    private final Findings findings;

    ReadyMadeTrees(ModelCatalog catalog, UsedModels used, Findings findings) {
        this.catalog = catalog;
        this.used = used;
        this.findings = findings;
    }

    /**
     * Returns whether the study changed. A name that is at fault stays.
     *
     * @param within the ids of the ready-made trees that the node is part of
     */
    boolean expand(TreeNode node, List<String> within) {
        Optional<ReadyMadeTree> named =
                node.getBranches().isEmpty() && node.getOutcomes().isEmpty() ? find(node) : Optional.empty();
        if (named.isEmpty()) {
            boolean changed = false;
            for (Branch branch : node.getBranches()) {
                changed |= expand(branch, within);
            }
            return changed;
        }
        ReadyMadeTree tree = named.get();
        String id = tree.descriptor().id();
        if (within.contains(id)) {
            throw new PluginException("the ready-made tree '" + id + "' holds itself");
        }
        findings.ask(findings.place(node, Literals.TREE_NODE__READY_MADE), tree, notes -> tree.yaml())
                .map(yaml -> read(id, yaml))
                .ifPresent(root -> {
                    used.add(new Configured<>(tree, Arguments.NONE));
                    node.setReadyMade(root.getReadyMade());
                    node.setQuestion(root.getQuestion());
                    node.getBranches().addAll(List.copyOf(root.getBranches()));
                    node.getOutcomes().addAll(List.copyOf(root.getOutcomes()));
                    expand(node, Stream.concat(within.stream(), Stream.of(id)).toList());
                });
        return true;
    }

    private Optional<ReadyMadeTree> find(TreeNode node) {
        String id = node.getReadyMade();
        if (id == null) {
            return Optional.empty();
        }
        if (catalog.find(id.toLowerCase(Locale.ROOT)).orElse(null) instanceof ReadyMadeTree tree) {
            return Optional.of(tree);
        }
        findings.fault(
                findings.place(node, Literals.TREE_NODE__READY_MADE),
                "ready-made: " + ModelKind.TREE.refusal(id, catalog));
        return Optional.empty();
    }

    private static TreeNode read(String id, String yaml) {
        StudyResource resource = StudyResource.parse(FRAME + yaml.indent(4));
        resource.problems().stream().filter(FileProblem::isFault).findFirst().ifPresent(fault -> {
            throw new PluginException("the ready-made tree '" + id + "' is at fault in line "
                    + (fault.line() - FRAME.lines().count()) + " of its YAML: " + fault.message());
        });
        resource.getAllContents().forEachRemaining(element -> {
            if (!UncertainValues.featuresOf(element).isEmpty()) {
                throw new PluginException("the ready-made tree '" + id + "' holds a distribution, as only a study may");
            }
        });
        return resource.study().orElseThrow().getTrees().get(0);
    }
}

package org.isopleth.report.internal.tree;

import java.util.Optional;
import java.util.stream.Collectors;
import org.isopleth.analysis.Fork;
import org.isopleth.analysis.TreeFigures;
import org.isopleth.model.Branch;
import org.isopleth.model.Conditions;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.TreeNode;
import org.isopleth.model.edit.TreeEdits;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.value.Quantity;
import org.isopleth.report.internal.scene.Chances;
import org.isopleth.report.internal.scene.Face;
import org.isopleth.report.internal.scene.Ink;
import org.isopleth.report.internal.scene.Ruler;
import org.isopleth.report.internal.scene.Scene;

/**
 * What stands under a branch's line.
 *
 * @param note where the figure comes from, and what the branch changes in the release
 */
record ChanceLabel(String figure, Ink ink, String note, boolean isFault, String tip) {
    /** As wide as most computed figures, so that columns seldom move when a run ends. */
    private static final String COMPUTED = "0.000";

    /** @param fault of the branch's fork */
    static ChanceLabel of(Branch branch, Optional<TreeFigures.Figure> chance, Optional<String> fault) {
        String tip = "The chance of this branch, given what came before";
        String figure = chance.map(known -> Chances.text(known.value())).orElse(FigureColumns.UNKNOWN);
        String source = "";
        if (branch.getProbability() instanceof Quantity given) {
            figure = DistributionText.brief(given).strip();
            tip += given.distribution()
                    .map(spread -> ". It is uncertain: " + spread.words())
                    .orElse("");
        } else if (Fork.isUnreadable(branch)) {
            figure = "?";
        } else if (Elements.takesTheRest(branch)) {
            source = "the rest";
            tip = "What its siblings leave";
            boolean uncertain = ((TreeNode) branch.eContainer())
                    .getBranches().stream()
                            .anyMatch(sibling -> sibling.getProbability() instanceof Quantity given
                                    && given.distribution().isPresent());
            figure = uncertain && chance.isPresent() ? DistributionText.MARK + figure : figure;
        } else {
            source = TreeEdits.probabilityText(branch).replaceFirst("^from ", "");
            tip = "Computed in a run: the mean over the chosen releases, weighted by their frequencies";
        }

        if (fault.isPresent()) {

            return new ChanceLabel(
                    branch.getProbability() instanceof Quantity || Fork.isUnreadable(branch)
                            ? figure
                            : FigureColumns.UNKNOWN,
                    Ink.FAULT,
                    joined(source, fault.get()),
                    true,
                    "These branches must sum to 1: " + fault.get());
        }
        return new ChanceLabel(figure, FigureColumns.ink(chance), joined(source, overrides(branch)), false, tip);
    }

    int width(Ruler ruler) {
        return Math.max(ruler.width(figure, Face.PLAIN), ruler.width(COMPUTED, Face.PLAIN))
                + (note.isEmpty() ? 0 : ruler.lines(0.3) + ruler.width(note, Face.SMALL));
    }

    void draw(Scene scene, int x, int top, int width) {
        Ruler ruler = scene.ruler();
        int used = scene.body()
                        .words(ruler.shorten(figure, Face.PLAIN, width), Face.PLAIN, ink, x, top)
                        .width()
                + ruler.lines(0.3);
        if (used < width) {
            scene.body()
                    .words(
                            ruler.shorten(note, Face.SMALL, width - used),
                            Face.SMALL,
                            isFault ? Ink.FAULT : Ink.MUTED,
                            x + used,
                            top + ruler.height(Face.PLAIN) - ruler.height(Face.SMALL) - 1);
        }
    }

    private static String overrides(Branch branch) {
        Conditions release = branch.getRelease();
        return release == null
                ? ""
                : release.eClass().getEAllStructuralFeatures().stream()
                        .filter(release::eIsSet)
                        .map(key -> (Metadata.key(key) + " "
                                        + (release.eGet(key) instanceof Quantity value
                                                ? DistributionText.brief(value)
                                                : Elements.text(release.eGet(key))))
                                .strip())
                        .collect(Collectors.joining(", "));
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + " · " + second;
    }
}

package org.isopleth.faulttree;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.isopleth.faulttree.internal.Budget;
import org.isopleth.faulttree.internal.Circuit;
import org.isopleth.faulttree.internal.DeepStack;
import org.isopleth.faulttree.internal.MinimalCutSets;
import org.isopleth.faulttree.internal.Solution;
import org.isopleth.faulttree.internal.Translation;

/**
 * Exact answers for any formula over a model, by binary decision diagrams. Safe to share between threads.
 *
 * <p>Each method throws a {@link LogicException} at the given origin if the formula is too large to solve, and a
 * {@link CancellationException} if the calling thread is interrupted.
 */
public final class Solver {
    private final LogicModel model;
    private final int nodeBudget;

    /** A solver that may use about half of the heap. */
    public Solver(LogicModel model) {
        this(model, Budget.nodesForHeap());
    }

    public Solver(LogicModel model, int nodeBudget) {
        this.model = model;
        this.nodeBudget = nodeBudget;
    }

    public double probability(Formula formula, Origin origin) {
        return DeepStack.call(origin, () -> solve(formula, origin).probability());
    }

    /**
     * The formula's probability in each of so many samples, from one diagram.
     *
     * @param samples of some basic events' probabilities, by name. The others keep their own
     */
    public double[] probabilities(Formula formula, Origin origin, Map<String, double[]> samples, int count) {
        return DeepStack.call(origin, () -> solve(formula, origin).probabilities(samples, count));
    }

    /** One entry for each basic event under the formula, by falling criticality and then by name. */
    public List<Importance> importance(Formula formula, Origin origin) {
        return DeepStack.call(origin, () -> solve(formula, origin).importance());
    }

    /** Counts the minimal cut sets of up to {@code maxOrder} events, and lists the {@code listed} most probable. */
    public CutSets cutSets(Formula formula, Origin origin, int maxOrder, int listed) {
        if (maxOrder < 0 || listed < 0) {
            throw new IllegalArgumentException("The order limit and the number listed cannot be negative");
        }
        return DeepStack.call(origin, () -> {
            Circuit circuit = new Circuit();
            int root = Translation.of(model, formula, origin, circuit);
            return MinimalCutSets.of(circuit, root, new Budget(nodeBudget, origin), maxOrder, listed);
        });
    }

    private Solution solve(Formula formula, Origin origin) {
        Circuit circuit = new Circuit();
        int root = Translation.of(model, formula, origin, circuit);
        return new Solution(circuit, root, new Budget(nodeBudget, origin));
    }
}

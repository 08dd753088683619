package org.isopleth.faulttree.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.isopleth.faulttree.Definition.BasicEvent;
import org.isopleth.faulttree.Importance;

/** The diagrams of all modules of one formula, and the probabilities that follow from them. */
public final class Solution {
    private final Circuit circuit;
    private final Budget budget;
    private final int root;
    private final NavigableMap<Integer, Diagram> diagrams = new TreeMap<>();
    private final double[] ofLiteral;

    public Solution(Circuit circuit, int formula, Budget budget) {
        this.circuit = circuit;
        this.budget = budget;
        root = Simplifier.simplify(circuit, formula);
        ofLiteral = new double[2 * circuit.size()];
        ofLiteral[Circuit.TRUE] = 1;
        circuit.events().forEach((index, event) -> {
            ofLiteral[2 * index] = event.probability();
            ofLiteral[2 * index + 1] = 1 - event.probability();
        });
        BitSet modules = Modules.of(circuit, root);
        modules.stream().filter(circuit::isGate).forEach(index -> {
            Diagram diagram = Race.run(circuit, new Region(circuit, index, modules), budget);
            evaluate(index, diagram, ofLiteral);
            diagrams.put(index, diagram);
        });
    }

    public double probability() {
        // Rounding can carry a sum just past 1.
        return Math.min(1, ofLiteral[root]);
    }

    /** @param samples of some events' probabilities, by name */
    public double[] probabilities(Map<String, double[]> samples, int count) {
        Map<Integer, double[]> sampled = new HashMap<>();
        circuit.events().forEach((index, event) -> {
            if (samples.containsKey(event.name())) {
                sampled.put(index, samples.get(event.name()));
            }
        });
        double[] literals = ofLiteral.clone();
        return IntStream.range(0, count)
                .mapToDouble(sample -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("Interrupted");
                    }
                    if (!sampled.isEmpty()) {
                        sampled.forEach((index, chances) -> {
                            literals[2 * index] = chances[sample];
                            literals[2 * index + 1] = 1 - chances[sample];
                        });
                        diagrams.forEach((index, diagram) -> evaluate(index, diagram, literals));
                    }
                    return Math.min(1, literals[root]);
                })
                .toArray();
    }

    private static void evaluate(int module, Diagram diagram, double[] literals) {
        double[] ofEdge = diagram.probabilities(literals);
        literals[2 * module] = ofEdge[diagram.root()];
        literals[2 * module + 1] = ofEdge[diagram.root() ^ 1];
    }

    public List<Importance> importance() {
        Influence[] influences = new Influence[circuit.size()];
        Arrays.fill(influences, new Influence(probability(), probability(), 0));
        influences[root >> 1] = (root & 1) == 0 ? new Influence(1, 0, 1) : new Influence(0, 1, -1);
        diagrams.descendingMap().forEach((index, diagram) -> {
            List<Influence> byLevel = new Sensitivity(diagram, ofLiteral, budget).of(influences[index]);
            for (int level = 0; level < diagram.levels(); level++) {
                influences[diagram.variable(level)] = byLevel.get(level);
            }
        });
        return circuit.events().entrySet().stream()
                .map(entry -> importance(entry.getValue(), influences[entry.getKey()]))
                .sorted(Comparator.comparingDouble(
                                (Importance each) -> -each.criticality().orElse(0))
                        .thenComparing(Importance::event))
                .toList();
    }

    private Importance importance(BasicEvent event, Influence influence) {
        double p = event.probability();
        double top = probability();
        return new Importance(
                event.name(),
                p,
                influence.difference() + 0.0,
                ratio(p * influence.difference(), top),
                ratio(p * influence.ifTrue(), top),
                ratio(influence.ifTrue(), top),
                ratio(top, influence.ifFalse()));
    }

    private static OptionalDouble ratio(double above, double below) {
        // Adding 0 turns -0 into 0.
        return above == 0 && below == 0 ? OptionalDouble.empty() : OptionalDouble.of(above / below + 0.0);
    }
}

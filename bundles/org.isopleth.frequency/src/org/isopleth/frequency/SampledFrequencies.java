package org.isopleth.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.faulttree.Formula;
import org.isopleth.model.value.Quantity;

/** How often releases happen in each sample, as multiples of how often they do at the means. For one thread. */
public final class SampledFrequencies {
    private final StudyLogic logic;
    private final Draws draws;
    private final Map<List<Formula>, double[]> chances = new HashMap<>();

    public SampledFrequencies(StudyLogic logic, Draws draws) {
        this.logic = logic;
        this.draws = draws;
    }

    /** Of the release together with these outcomes of fault trees. All zero if that never happens. */
    public double[] factors(Leak leak, List<StudyLogic.Outcome> outcomes) {
        List<Derivation.Term> terms = leak.derivation().terms();
        List<List<Formula>> events = new ArrayList<>();
        double[] parts = new double[terms.size()];
        for (int i = 0; i < parts.length; i++) {
            // A release with causes has one term for each, which holds the chance of its gate already.
            Optional<StudyLogic.Cause> cause = leak.causes().isEmpty()
                    ? Optional.empty()
                    : Optional.of(leak.causes().get(i));
            events.add(logic.joint(outcomes, cause));
            double frequency = terms.get(i).frequency();
            parts[i] = frequency == 0 || events.get(i).isEmpty()
                    ? frequency
                    : frequency
                            * logic.probability(events.get(i))
                            / cause.map(StudyLogic.Cause::probability).orElse(1.0);
        }
        double whole = Arrays.stream(parts).sum();
        double[] sums = new double[draws.count()];
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] > 0) {
                double share = parts[i] / whole;
                double[] ofTerm = factors(terms.get(i), events.get(i));
                Arrays.setAll(sums, sample -> sums[sample] + share * ofTerm[sample]);
            }
        }
        return sums;
    }

    private double[] factors(Derivation.Term term, List<Formula> events) {
        double[] product = new double[draws.count()];
        Arrays.fill(product, 1);
        for (Derivation.Factor factor : term.factors()) {
            if (factor.uncertain().isPresent()) {
                Quantity given = factor.uncertain().get();
                multiply(product, draws.of(given), given.value());
            }
        }
        if (!events.isEmpty()) {
            multiply(
                    product,
                    chances.computeIfAbsent(events, all -> logic.probabilities(all, draws)),
                    logic.probability(events));
        }
        return product;
    }

    private static void multiply(double[] product, double[] samples, double mean) {
        Arrays.setAll(product, sample -> product[sample] * (samples[sample] / mean));
    }
}

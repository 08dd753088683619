package org.isopleth.frequency;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.faulttree.CutSets;
import org.isopleth.faulttree.Formula;
import org.isopleth.faulttree.LogicException;
import org.isopleth.faulttree.Origin;
import org.isopleth.faulttree.Solver;
import org.isopleth.faulttree.openpsa.OpenPsaModel;
import org.isopleth.frequency.Derivation.Factor;
import org.isopleth.frequency.internal.Definitions;
import org.isopleth.frequency.internal.Terms;
import org.isopleth.model.Study;
import org.isopleth.model.value.Quantity;

/**
 * A study's fault trees. An event with a frequency is an initiating one: it takes no time, so no two coincide, and a
 * gate has one probability for each, given that it happens. Not safe to share between threads.
 *
 * <p>A method that solves a tree throws a {@link LogicException} if it is too large.
 */
public final class StudyLogic {
    private final Definitions definitions;
    private final Solver solver;
    private final Map<List<Formula>, Double> probabilities = new ConcurrentHashMap<>();
    private final Map<String, Optional<String>> objections = new HashMap<>();

    /** That an event happens, or that it does not. */
    public record Outcome(String event, boolean happens) {}

    /**
     * One initiating event under a gate.
     *
     * @param gate the name of the gate, given that the initiating event happens
     * @param probability of that gate
     */
    public record Cause(String initiator, Quantity frequency, String gate, double probability) {
        public Derivation.Term term() {
            return new Derivation.Term(
                    initiator, List.of(Terms.frequency(initiator, frequency), new Factor(gate, probability, "")));
        }
    }

    private StudyLogic(Definitions definitions) {
        this.definitions = definitions;
        solver = new Solver(definitions.model().logic());
    }

    /**
     * Empty if the trees have faults, which are then among the remarks.
     *
     * @param file the study's, as the user named it
     * @throws LogicException for a cycle, or a fault in an Open-PSA file
     */
    public static Optional<StudyLogic> of(Study study, Path file, ToIntFunction<EObject> lines, Remarks remarks) {
        return Definitions.of(study, file, lines, remarks).map(StudyLogic::new);
    }

    /** With each initiating event off, and a copy of each gate above it in which it is on. No event trees. */
    public OpenPsaModel model() {
        return definitions.model();
    }

    /** The initiating events under the event, by name; it may be one itself. */
    public Set<String> initiators(String event) {
        return definitions.initiators(event);
    }

    /** Empty if the event has a frequency: if every way to it needs exactly one initiating event. */
    public Optional<String> whyNoFrequency(String event) {
        return objections.computeIfAbsent(event, this::objection);
    }

    private Optional<String> objection(String event) {
        String name = "'" + event + "' ";
        if (initiators(event).isEmpty()) {
            return Optional.of(name
                    + "has a probability, and no frequency. Put it under an 'and' gate with an event that has"
                    + " a 'frequency', such as the demand");
        }
        CutSets unprovoked = cutSets(solver, event, 1);
        if (unprovoked.count().signum() > 0) {
            String example =
                    String.join("' and '", unprovoked.mostProbable().get(0).events());
            return Optional.of(name + "can happen with no initiating event"
                    + (example.isEmpty() ? "" : ", through '" + example + "'")
                    + ", and that way has no frequency. Give each way one event that has a 'frequency'");
        }
        BigInteger single = initiators(event).stream()
                .map(initiator ->
                        cutSets(solver, definitions.given(event, initiator), 0).count())
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (cutSets(new Solver(definitions.withInitiatorsFree()), event, 0)
                        .count()
                        .compareTo(single)
                > 0) {
            return Optional.of(name
                    + "can need two initiating events at once, which never coincide. Give one of them a"
                    + " 'probability': its frequency times how long it lasts");
        }
        List<Quantity> frequencies =
                initiators(event).stream().map(definitions::frequency).toList();
        return frequencies.stream()
                .filter(other -> !other.unit()
                        .dimension()
                        .equals(frequencies.get(0).unit().dimension()))
                .findFirst()
                .map(other -> name + "adds '" + frequencies.get(0).text() + "' to '" + other.text()
                        + "', whose units differ in kind");
    }

    private CutSets cutSets(Solver by, String event, int listed) {
        return by.cutSets(new Formula.Event(event), definitions.origin(event), Integer.MAX_VALUE, listed);
    }

    /** Their terms add up to the event's frequency, if it has one. */
    public List<Cause> causes(String event) {
        return initiators(event).stream()
                .map(initiator -> {
                    String gate = definitions.given(event, initiator);
                    return new Cause(
                            initiator,
                            definitions.frequency(initiator),
                            gate,
                            probability(List.of(new Formula.Event(gate))));
                })
                .toList();
    }

    /** The outcome as a formula of the {@link #model}, in a release that has this cause, if any. */
    public Formula formula(Outcome outcome, Optional<Cause> cause) {
        Formula event = new Formula.Event(cause.map(known -> definitions.given(outcome.event(), known.initiator()))
                .orElse(outcome.event()));
        return outcome.happens() ? event : new Formula.Not(event);
    }

    /** Of all the outcomes together, given a release with these causes. A shared event counts once. */
    public double probability(List<Outcome> outcomes, List<Cause> causes) {
        if (outcomes.isEmpty()) {
            return 1;
        }
        double whole = 0;
        double part = 0;
        for (Cause cause : causes) {

            whole += cause.frequency().value() * cause.probability();
            part += cause.frequency().value() * probability(joint(outcomes, Optional.of(cause)));
        }
        return whole > 0 ? Math.min(1, part / whole) : probability(joint(outcomes, Optional.empty()));
    }

    /** All that must hold: the cause's gate, and the outcomes. */
    List<Formula> joint(List<Outcome> outcomes, Optional<Cause> cause) {
        List<Formula> joint = new ArrayList<>();
        cause.ifPresent(known -> joint.add(new Formula.Event(known.gate())));
        outcomes.forEach(outcome -> joint.add(formula(outcome, cause)));
        return joint;
    }

    double probability(List<Formula> all) {
        return probabilities.computeIfAbsent(all, unused -> solver.probability(new Formula.And(all), origin(all)));
    }

    /** In each sample. */
    double[] probabilities(List<Formula> all, Draws draws) {
        Map<String, double[]> samples = new HashMap<>();
        definitions.uncertainEvents().forEach((name, probability) -> samples.put(name, draws.of(probability)));
        return solver.probabilities(new Formula.And(all), origin(all), samples, draws.count());
    }

    private Origin origin(List<Formula> all) {
        Formula first = all.get(0) instanceof Formula.Not not ? not.argument() : all.get(0);
        return definitions.origin(((Formula.Event) first).name());
    }
}

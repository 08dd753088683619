package org.isopleth.frequency.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.faulttree.Definition;
import org.isopleth.faulttree.Definition.Gate;
import org.isopleth.faulttree.Definition.HouseEvent;
import org.isopleth.faulttree.Formula;
import org.isopleth.faulttree.LogicModel;
import org.isopleth.faulttree.Origin;
import org.isopleth.faulttree.openpsa.FaultTree;
import org.isopleth.faulttree.openpsa.OpenPsa;
import org.isopleth.faulttree.openpsa.OpenPsaModel;
import org.isopleth.frequency.Remarks;
import org.isopleth.model.Elements;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.OpenPsaImport;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Quantity;

/** A study's fault trees and those that it imports, in the solver's terms. */
public final class Definitions {
    private final Map<String, FaultEvent> events = new LinkedHashMap<>();
    private final Map<String, Set<String>> initiators = new HashMap<>();
    private final Function<EObject, Origin> origins;
    private final LogicModel free;
    private final OpenPsaModel model;

    private Definitions(
            Study study, List<FaultEvent> defined, OpenPsaModel imported, Function<EObject, Origin> origins) {
        this.origins = origins;
        defined.forEach(event -> events.put(event.getName(), event));
        List<Definition> all = new ArrayList<>(imported.logic().definitions());
        defined.forEach(event -> all.add(define(event)));
        // Refuses cycles, so it comes before anything that follows the gates.
        free = new LogicModel(all);
        markAncestors(defined);
        all.replaceAll(definition -> isInitiator(definition.name())
                ? new HouseEvent(definition.name(), false, definition.origin())
                : definition);
        defined.forEach(event -> initiators(event.getName()).forEach(initiator -> all.add(copy(event, initiator))));
        List<FaultTree> trees = new ArrayList<>(imported.faultTrees());
        study.getFaultTrees().stream()
                .filter(top -> !top.getInputs().isEmpty())
                .forEach(top -> trees.addAll(trees(top)));
        model = new OpenPsaModel(new LogicModel(all), trees, List.of());
    }

    /** Empty after a fault. */
    public static Optional<Definitions> of(Study study, Path file, ToIntFunction<EObject> lines, Remarks remarks) {
        if (study.getFaultTrees().stream().anyMatch(remarks::isDamaged)
                || study.getOpenPsa() != null && remarks.isDamaged(study.getOpenPsa())) {
            return Optional.empty();
        }
        List<FaultEvent> defined =
                study.getFaultTrees().stream().flatMap(Definitions::definedIn).toList();
        return imported(study.getOpenPsa(), file, remarks)
                .filter(imported -> EventNames.areKnown(study, defined, imported.logic(), remarks))
                .map(imported -> new Definitions(
                        study, defined, imported, element -> new Origin(file.toString(), lines.applyAsInt(element))));
    }

    private static Stream<FaultEvent> definedIn(FaultEvent event) {
        List<FaultEvent> found = new ArrayList<>(List.of(event));
        event.eAllContents().forEachRemaining(input -> found.add((FaultEvent) input));
        return found.stream().filter(Elements::isDefinition);
    }

    private static Optional<OpenPsaModel> imported(OpenPsaImport source, Path study, Remarks remarks) {
        if (source == null) {
            return Optional.of(new OpenPsaModel(new LogicModel(List.of()), List.of(), List.of()));
        }
        List<Path> files = new ArrayList<>();
        for (String name : source.getFiles()) {
            try {
                files.add(study.resolveSibling(name));
            } catch (InvalidPathException invalid) {
                remarks.fault(source, Literals.OPEN_PSA_IMPORT__FILES, "files: '" + name + "' cannot name a file");
                return Optional.empty();
            }
        }
        OpenPsaModel model = OpenPsa.read(
                files,
                source.isSetMissionTime()
                        ? OptionalDouble.of(source.getMissionTime().in("h"))
                        : OptionalDouble.empty(),
                warning -> remarks.warn(source, Literals.OPEN_PSA_IMPORT__FILES, "open-psa", warning));
        if (!model.eventTrees().isEmpty()) {
            remarks.warn(
                    source,
                    Literals.OPEN_PSA_IMPORT__FILES,
                    "unused-element",
                    "a study takes only the fault trees of these files, and not their event trees");
        }
        return Optional.of(model);
    }

    private Definition define(FaultEvent event) {
        Origin origin = origins.apply(event);
        if (event.getInputs().isEmpty()) {
            // An initiating event's figure is never read: only cut sets are counted with it.
            return new Definition.BasicEvent(
                    event.getName(),
                    event.getProbability() == null
                            ? 1
                            : Math.min(1, event.getProbability().value()),
                    origin);
        }
        return new Gate(event.getName(), formula(event, UnaryOperator.identity()), origin);
    }

    private static Formula formula(FaultEvent gate, UnaryOperator<String> renaming) {
        List<Formula> inputs = gate.getInputs().stream()
                .<Formula>map(input -> new Formula.Event(renaming.apply(input.getName())))
                .toList();
        if (gate.isSetAtLeast()) {
            return new Formula.AtLeast(gate.getAtLeast(), inputs);
        }
        return switch (gate.getGate()) {
            case AND -> new Formula.And(inputs);
            case OR -> new Formula.Or(inputs);
            case XOR -> new Formula.Xor(inputs);
            case NOT -> new Formula.Not(inputs.get(0));
        };
    }

    private void markAncestors(List<FaultEvent> defined) {
        Map<String, List<String>> parents = new HashMap<>();
        defined.forEach(gate -> gate.getInputs()
                .forEach(input -> parents.computeIfAbsent(input.getName(), unused -> new ArrayList<>())
                        .add(gate.getName())));
        for (FaultEvent event : defined) {
            Deque<String> waiting =
                    new ArrayDeque<>(event.getFrequency() == null ? List.of() : List.of(event.getName()));
            while (!waiting.isEmpty()) {
                String name = waiting.pop();
                if (initiators
                        .computeIfAbsent(name, unused -> new LinkedHashSet<>())
                        .add(event.getName())) {
                    waiting.addAll(parents.getOrDefault(name, List.of()));
                }
            }
        }
    }

    private boolean isInitiator(String name) {
        return initiators(name).contains(name);
    }

    private Definition copy(FaultEvent event, String initiator) {
        String name = given(event.getName(), initiator);
        return event.getInputs().isEmpty()
                ? new HouseEvent(name, true, origins.apply(event))
                : new Gate(name, formula(event, input -> given(input, initiator)), origins.apply(event));
    }

    private List<FaultTree> trees(FaultEvent top) {
        List<String> gates = definedIn(top)
                .filter(event -> !event.getInputs().isEmpty())
                .map(FaultEvent::getName)
                .toList();
        String name = top.getName() + (initiators(top.getName()).isEmpty() ? "" : " with no initiating event");
        List<FaultTree> trees = new ArrayList<>(List.of(new FaultTree(name, gates)));
        for (String initiator : initiators(top.getName())) {
            trees.add(new FaultTree(
                    given(top.getName(), initiator),
                    gates.stream()
                            .filter(gate -> initiators(gate).contains(initiator))
                            .map(gate -> given(gate, initiator))
                            .toList()));
        }
        return trees;
    }

    public OpenPsaModel model() {
        return model;
    }

    /** The logic with each initiating event as a basic one. */
    public LogicModel withInitiatorsFree() {
        return free;
    }

    public Set<String> initiators(String event) {
        return Collections.unmodifiableSet(initiators.getOrDefault(event, Set.of()));
    }

    /** The event's name in the model, given that the initiating event happens. */
    public String given(String event, String initiator) {
        return initiators(event).contains(initiator) ? event + " given " + initiator : event;
    }

    public Quantity frequency(String initiator) {
        return events.get(initiator).getFrequency();
    }

    /** The basic events whose probability is a distribution, by name. */
    public Map<String, Quantity> uncertainEvents() {
        return events.values().stream()
                .filter(event -> event.getProbability() != null
                        && event.getProbability().distribution().isPresent())
                .collect(Collectors.toMap(FaultEvent::getName, FaultEvent::getProbability));
    }

    public Origin origin(String event) {
        return model.logic().find(event).orElseThrow().origin();
    }
}

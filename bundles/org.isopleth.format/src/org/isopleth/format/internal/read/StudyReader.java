package org.isopleth.format.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.format.FileProblem;
import org.isopleth.format.internal.yaml.Composer;
import org.isopleth.format.internal.yaml.Node;
import org.isopleth.format.internal.yaml.SourceText;
import org.isopleth.format.internal.yaml.SyntaxException;
import org.isopleth.model.Argument;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.NamedElement;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** Builds a study from YAML, led by the metamodel. It notes each fault and reads on. */
public final class StudyReader {
    private record Fault(EObject element, int line, String message) {}

    private record Link(EObject element, EReference reference, String name, int line, Reading.Slot slot) {}

    private final Values values;
    private final Map<EObject, Node> nodes = new HashMap<>();
    private final Set<Reading.Slot> unreadable = new HashSet<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private StudyReader(SourceText source) {
        values = new Values(source.text());
    }

    public static Reading read(byte[] bytes) {
        if (bytes.length > SourceText.MOST_BYTES) {
            return failed(
                    SourceText.EMPTY,
                    1,
                    "the file is larger than " + (SourceText.MOST_BYTES >> 20) + " MB, which no study needs");
        }
        return read(SourceText.decode(bytes));
    }

    public static Reading read(SourceText source) {
        try {
            Optional<Node> root = Composer.compose(source);
            if (root.orElse(null) instanceof Node.Mapping mapping) {
                return new StudyReader(source).study(source, mapping);
            }
            return failed(
                    source,
                    root.map(Node::line).orElse(1),
                    (root.isEmpty() ? "the file is empty" : "this is not a study")
                            + ". A study is a map of keys that starts with 'format: " + Metadata.FORMAT + "'");
        } catch (SyntaxException fault) {
            return failed(source, fault.line(), fault.getMessage());
        }
    }

    private static Reading failed(SourceText source, int line, String message) {
        return new Reading(
                source,
                Optional.empty(),
                new HashMap<>(),
                Set.of(),
                List.of(new FileProblem(line, "", Optional.empty(), message)));
    }

    private Reading study(SourceText source, Node.Mapping root) {
        Study study = StudyFactory.eINSTANCE.createStudy();
        fill(study, root);
        resolveLinks(study);
        List<FileProblem> problems = new ArrayList<>();
        faults.forEach(fault -> problems.add(
                new FileProblem(fault.line(), Elements.path(fault.element()), Optional.empty(), fault.message())));
        if (source.isGuessed()) {
            int first = IntStream.range(0, source.text().length())
                    .filter(i -> source.text().charAt(i) > 127)
                    .findFirst()
                    .orElse(0);
            problems.add(new FileProblem(
                    source.lineAt(first),
                    "",
                    Optional.of("encoding"),
                    "the file is not UTF-8, and is read as Windows-1252. If its names look wrong, save it as UTF-8"));
        }
        return new Reading(source, Optional.of(study), nodes, unreadable, problems);
    }

    private void fill(EObject element, Node node) {
        nodes.put(element, node);
        if (!(node.target() instanceof Node.Mapping mapping)) {
            String shorthand = Metadata.detail(element.eClass(), "shorthand").orElseThrow();
            set(element, element.eClass().getEStructuralFeature(shorthand), node, node.line());
            return;
        }
        Keys keys = Keys.of(element.eClass());
        Map<String, Integer> seen = new HashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            String key = entry.key().text();
            int line = entry.key().line();
            Integer first = seen.putIfAbsent(key, line);
            if (first != null) {
                fault(
                        element,
                        line,
                        "the key '" + key + "' is repeated; it also stands at line " + first + ". Keep one");
            } else if (keys.features().containsKey(key)) {
                set(element, keys.features().get(key), entry.value(), line);
            } else if (keys.rest().isPresent()) {
                addArgument(element, keys.rest().get(), entry);
            } else {
                refuseKey(element, entry, keys);
            }
        }
    }

    private void refuseKey(EObject element, Node.Entry entry, Keys keys) {
        String key = entry.key().text();
        Set<String> known = keys.features().keySet();
        // A misspelt key is not reported again as a missing one.
        Spelling.nearest(key, known)
                .ifPresent(meant ->
                        unreadable.add(new Reading.Slot(element, keys.features().get(meant))));
        String hint = key.contains(":") ? "Put a space after the colon" : Spelling.hint(key, known);
        fault(
                element,
                entry.key().line(),
                "unknown key '" + Composer.shorten(key) + "' in this " + Metadata.noun(element.eClass()) + ". " + hint);
    }

    private void set(EObject element, EStructuralFeature feature, Node node, int line) {
        Reading.Slot slot = new Reading.Slot(element, feature);
        attempt(slot, line, () -> {
            if (feature.getEType() == StudyPackage.Literals.PERIOD_VALUE) {
                setByPeriod(slot, node);
            } else if (feature instanceof EAttribute attribute) {
                element.eSet(feature, values.of(attribute, node));
            } else if (!((EReference) feature).isContainment()) {
                links.add(new Link(element, (EReference) feature, values.text(node, "a name"), line, slot));
            } else if (feature.isMany()) {
                values.items(node)
                        .forEach(item ->
                                attempt(slot, item.line(), () -> addChild(element, (EReference) feature, item)));
            } else {
                addChild(element, (EReference) feature, node);
            }
        });
    }

    private void addChild(EObject parent, EReference feature, Node node) {
        EClass type = feature.getEReferenceType();
        boolean word = node.target() instanceof Node.Scalar scalar
                && !scalar.blank()
                && Metadata.detail(type, "shorthand").isPresent();
        if (!word && !(node.target() instanceof Node.Mapping)) {
            throw values.misshapen(
                    node,
                    "a map with keys such as "
                            + Keys.of(type).features().keySet().stream()
                                    .limit(4)
                                    .collect(Collectors.joining(", "))
                            + (Keys.of(type).features().isEmpty() ? "the model's parameters" : ""));
        }
        fill(create(parent, feature), node);
    }

    private void setByPeriod(Reading.Slot slot, Node node) {
        Measure measure = Metadata.measure(slot.feature()).orElseThrow();
        if (!(node.target() instanceof Node.Mapping mapping)
                || Values.isUncertain(mapping)
                || mapping.entries().isEmpty()) {
            addPeriodValue(slot, measure.quantity(values.amount(node, measure.expected())), node);
            return;
        }
        Set<String> seen = new HashSet<>();
        for (Node.Entry entry : mapping.entries()) {
            attempt(slot, entry.key().line(), () -> {
                if (!seen.add(entry.key().text())) {
                    throw new ValueException("the key '" + entry.key().text() + "' is repeated. Keep one");
                }
                PeriodValue value = addPeriodValue(
                        slot, measure.quantity(values.amount(entry.value(), measure.expected())), entry.key());
                links.add(new Link(
                        value,
                        StudyPackage.Literals.PERIOD_VALUE__PERIOD,
                        entry.key().text(),
                        entry.key().line(),
                        slot));
            });
        }
    }

    private PeriodValue addPeriodValue(Reading.Slot slot, Quantity quantity, Node node) {
        PeriodValue value = (PeriodValue) create(slot.element(), (EReference) slot.feature());
        value.setValue(quantity);
        nodes.put(value, node);
        return value;
    }

    private void addArgument(EObject owner, EReference feature, Node.Entry entry) {
        Argument argument = (Argument) create(owner, feature);
        argument.setName(entry.key().text());
        nodes.put(argument, entry.key());
        boolean table = entry.value().target() instanceof Node.Sequence;
        set(
                argument,
                table ? StudyPackage.Literals.ARGUMENT__ROWS : StudyPackage.Literals.ARGUMENT__TEXT,
                entry.value(),
                entry.key().line());
    }

    private void resolveLinks(Study study) {
        Map<EClass, Map<String, EObject>> named = new HashMap<>();
        for (EObject element : study.eContents()) {
            if (element instanceof NamedElement target && target.getName() != null) {
                named.computeIfAbsent(element.eClass(), type -> new LinkedHashMap<>())
                        .putIfAbsent(target.getName(), element);
            }
        }
        for (Link link : links) {
            EClass type = link.reference().getEReferenceType();
            Map<String, EObject> candidates = named.getOrDefault(type, Map.of());
            if (candidates.containsKey(link.name())) {
                link.element().eSet(link.reference(), candidates.get(link.name()));
                continue;
            }
            unreadable.add(link.slot());
            if (link.element() instanceof PeriodValue) {
                // Without its period it would hold for all of them.
                EcoreUtil.remove(link.element());
            }
            boolean listUnread = study.eClass().getEAllContainments().stream()
                    .anyMatch(list -> list.getEType() == type && unreadable.contains(new Reading.Slot(study, list)));
            if (!listUnread) {
                fault(
                        link.slot().element(),
                        link.line(),
                        Metadata.key(link.slot().feature()) + ": no " + Metadata.noun(type) + " is named '"
                                + link.name() + "'. " + hint(link, candidates.keySet()));
            }
        }
    }

    private static String hint(Link link, Set<String> known) {
        return Spelling.hint(link.name(), known)
                + Metadata.detail(link.reference(), "hint")
                        .filter(more -> Spelling.nearest(link.name(), known).isEmpty())
                        .map(more -> ". " + more)
                        .orElse("");
    }

    private void attempt(Reading.Slot slot, int line, Runnable reading) {
        try {
            reading.run();
        } catch (ValueException fault) {
            unreadable.add(slot);
            String key =
                    slot.element() instanceof Argument argument ? argument.getName() : Metadata.key(slot.feature());
            fault(slot.element(), line, key + ": " + fault.getMessage());
        }
    }

    private void fault(EObject element, int line, String message) {
        faults.add(new Fault(element, line, message));
    }

    @SuppressWarnings("unchecked") // EMF's reflective API gives a list of references as an Object.
    private static EObject create(EObject parent, EReference feature) {
        EObject child = EcoreUtil.create(feature.getEReferenceType());
        if (feature.isMany()) {
            ((List<EObject>) parent.eGet(feature)).add(child);
        } else {
            parent.eSet(feature, child);
        }
        return child;
    }
}

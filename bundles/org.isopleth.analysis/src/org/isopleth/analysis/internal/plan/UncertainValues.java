package org.isopleth.analysis.internal.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.physics.PhysicsStore;
import org.isopleth.format.StudyDraft;
import org.isopleth.model.Argument;
import org.isopleth.model.ArgumentRow;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Settings;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;

/** The distributions of one study, and the study again with other values in their places. */
public final class UncertainValues {
    private final LoadedStudy loaded;
    private final Study study;
    private final ModelCatalog catalog;
    private final List<Found> found = new ArrayList<>();
    private final Optional<StudyDraft> text;

    /** @param index of the element among the file's */
    private record Found(int index, EObject element, EAttribute feature) {}

    /** Before planning has added to the study. */
    UncertainValues(LoadedStudy loaded, Study study, ModelCatalog catalog) {
        this.loaded = loaded;
        this.study = study;
        this.catalog = catalog;
        int index = 0;
        for (EObject element : loaded.fileElements()) {
            for (EAttribute feature : featuresOf(element)) {
                found.add(new Found(index, element, feature));
            }
            index++;
        }
        text = found.isEmpty() ? Optional.empty() : Optional.of(loaded.draft());
    }

    /** Those that hold a distribution. */
    static List<EAttribute> featuresOf(EObject element) {
        if (element instanceof Argument argument) {
            return argument.getText() != null && Distribution.isMeant(argument.getText())
                    ? List.of(Literals.ARGUMENT__TEXT)
                    : List.of();
        }
        return element.eClass().getEAllAttributes().stream()
                .filter(feature -> !feature.isMany()
                        && element.eGet(feature) instanceof Quantity quantity
                        && quantity.distribution().isPresent())
                .toList();
    }

    public Settings settings() {
        return Elements.settings(study);
    }

    /** In order of line. Only for a study without faults. */
    public List<UncertainValue> list() {
        Map<String, Integer> namesakes = new HashMap<>();
        List<UncertainValue> values = new ArrayList<>();
        for (Found each : found) {
            EObject element = each.element();
            String name = name(element, each.feature());
            int count = namesakes.merge(name, 1, Integer::sum);
            values.add(new UncertainValue(
                    count == 1 ? name : name + " " + count,
                    new Place(Elements.path(element), loaded.line(element, each.feature())),
                    element,
                    each.feature(),
                    element instanceof Argument argument
                            ? loaded.uncertain(argument).orElseThrow()
                            : (Quantity) element.eGet(each.feature())));
        }
        values.sort(Comparator.comparingInt(value -> value.place().line()));
        return values;
    }

    /** The path of what holds it, and then the keys that lead from there. */
    private static String name(EObject element, EAttribute feature) {
        String path = Elements.path(element);
        Deque<String> keys = new ArrayDeque<>();
        if (!(element instanceof Argument || element instanceof PeriodValue)) {
            keys.add(Metadata.key(feature));
        }
        for (EObject step = element; Elements.path(step.eContainer()).equals(path); step = step.eContainer()) {
            keys.addFirst(key(step));
        }
        return path + ": " + String.join(" ", keys);
    }

    private static String key(EObject part) {
        if (part instanceof Argument || part instanceof ModelUse) {
            return Elements.identity(part);
        }
        if (part instanceof ArgumentRow) {
            return "row " + (part.eContainer().eContents().indexOf(part) + 1);
        }
        String key = Metadata.key(part.eContainingFeature());
        return part instanceof PeriodValue value && value.getPeriod() != null
                ? key + " (" + Elements.identity(value) + ")"
                : key;
    }

    /** A draw that one value has to itself may be a misspelt one. */
    void warnOfLoneDraws(Findings findings) {
        Map<String, List<UncertainValue>> byDraw = list().stream()
                .filter(value -> value.distribution().draw().isPresent())
                .collect(Collectors.groupingBy(UncertainValue::draw));
        byDraw.forEach((draw, values) -> {
            if (values.size() == 1) {
                findings.warn(
                        values.get(0).element(),
                        values.get(0).feature(),
                        "unused-element",
                        "no other value shares the draw '" + draw + "'");
            }
        });
    }

    /**
     * Plans the study with a value in the place of each distribution, and without its grid and transects.
     *
     * @param values in SI units
     */
    public Planned plan(ToDoubleFunction<UncertainValue> values, PhysicsStore store) throws StudyException {
        LoadedStudy sample = LoadedStudy.from(loaded.path(), bytes());
        List<EObject> elements = List.copyOf(sample.fileElements());
        Map<EObject, EObject> twins = new HashMap<>();
        found.forEach(each -> twins.put(each.element(), elements.get(each.index())));
        for (UncertainValue value : list()) {
            Quantity drawn = value.quantity().at(values.applyAsDouble(value));
            twins.get(value.element())
                    .eSet(
                            value.feature(),
                            value.element() instanceof Argument
                                    ? drawn.unit().fromSi(drawn.value()) + " "
                                            + drawn.unit().symbol()
                                    : drawn);
        }
        Study varied = sample.study().orElseThrow();
        Elements.site(varied).setGrid(null);
        varied.getTransects().clear();
        sample.validate();
        Findings findings = new Findings(sample);
        return Planner.plan(sample, catalog, store, findings)
                .orElseThrow(() -> new StudyException(findings.problems()));
    }

    private byte[] bytes() {
        try {
            return text.orElseThrow().bytes();
        } catch (IOException neverEdited) {
            throw new UncheckedIOException(neverEdited);
        }
    }
}

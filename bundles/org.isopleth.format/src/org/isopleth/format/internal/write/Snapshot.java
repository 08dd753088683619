package org.isopleth.format.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.format.internal.read.Keys;
import org.isopleth.model.Argument;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** What a study said at one moment. Saving compares two of these, and edits the text where they differ. */
public final class Snapshot {
    public static final Snapshot NONE = new Snapshot(new Value.Mapping(Map.of()));

    private final Value value;

    private Snapshot(Value value) {
        this.value = value;
    }

    public static Snapshot of(Study study) {
        return new Snapshot(element(study));
    }

    Value value() {
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Snapshot snapshot && value.equals(snapshot.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    private static Value element(EObject element) {
        Keys keys = Keys.of(element.eClass());
        Map<String, Value> entries = new LinkedHashMap<>();
        keys.features()
                .forEach((key, feature) -> feature(element, feature).ifPresent(found -> entries.put(key, found)));
        for (Object each :
                keys.rest().<List<?>>map(rest -> Elements.values(element, rest)).orElse(List.of())) {
            Argument argument = (Argument) each;
            entries.put(
                    Elements.identity(argument),
                    feature(argument, StudyPackage.Literals.ARGUMENT__TEXT)
                            .or(() -> feature(argument, StudyPackage.Literals.ARGUMENT__ROWS))
                            .orElse(new Value.Sequence(List.of(), List.of())));
        }
        return Metadata.detail(element.eClass(), "shorthand")
                .filter(key -> entries.size() == 1)
                .map(entries::get)
                .orElse(new Value.Mapping(entries));
    }

    private static Optional<Value> feature(EObject element, EStructuralFeature feature) {
        List<?> values = Elements.values(element, feature);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        if (feature == StudyPackage.Literals.ARGUMENT__TEXT) {
            return Optional.of(amount((String) values.get(0)));
        }
        if (feature.getEType() == StudyPackage.Literals.PERIOD_VALUE) {
            return Optional.of(
                    byPeriod(values.stream().map(PeriodValue.class::cast).toList()));
        }
        boolean contained = feature instanceof EReference reference && reference.isContainment();
        List<EObject> owners =
                contained ? values.stream().map(EObject.class::cast).toList() : List.of();
        List<Value> items = contained
                ? owners.stream().map(Snapshot::element).toList()
                : values.stream().map(Snapshot::plain).toList();
        return Optional.of(feature.isMany() ? new Value.Sequence(items, owners) : items.get(0));
    }

    private static Value byPeriod(List<PeriodValue> values) {
        if (values.size() == 1 && values.get(0).getPeriod() == null) {
            return plain(values.get(0).getValue());
        }
        Map<String, Value> entries = new LinkedHashMap<>();
        values.forEach(value -> entries.put(Elements.identity(value), plain(value.getValue())));
        return new Value.Mapping(entries);
    }

    private static Value plain(Object value) {
        if (value instanceof Position position) {
            return new Value.Sequence(
                    List.of(plain(Position.text(position.east())), plain(Position.text(position.north()))), List.of());
        }
        return value instanceof Quantity quantity ? amount(quantity.text()) : new Value.Scalar(Elements.text(value));
    }

    /** A distribution is a map in the file. */
    private static Value amount(String text) {
        if (!text.contains("{")) {
            return new Value.Scalar(text);
        }
        try {
            Map<String, Value> entries = new LinkedHashMap<>();
            Distribution.entries(text).forEach((key, value) -> entries.put(key, new Value.Scalar(value)));
            return new Value.Mapping(entries);
        } catch (ValueException reportedInPlanning) {
            return new Value.Scalar(text);
        }
    }
}

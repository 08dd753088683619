package org.isopleth.ui.forms.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Fallback;
import org.isopleth.model.value.Measure;

/** The same field of several elements. */
public final class SharedField implements Field {
    private final List<Field> fields;
    private final Field first;
    private final EObject within;
    private final boolean mixed;
    /** Worked out when first drawn, since there may be thousands of fields. */
    private Set<Optional<Fallback>> fallbacks;

    private SharedField(List<Field> fields, EObject within) {
        this.fields = fields;
        this.within = within;
        first = fields.get(0);
        String text = first.text();
        mixed = fields.stream().anyMatch(field -> !field.text().equals(text));
    }

    public static Field of(List<Holder> holders, Function<Holder, Field> field) {
        List<Field> fields = holders.stream().map(field).toList();
        return fields.size() == 1
                ? fields.get(0)
                : new SharedField(fields, holders.get(0).root());
    }

    @Override
    public String text() {
        return mixed ? "" : first.text();
    }

    @Override
    public Edit set(String text) {
        List<Edit> edits = fields.stream()
                .filter(field -> field.wouldChange(text))
                .map(field -> field.set(text))
                .toList();
        return Edit.all("change " + Wording.count(edits.size(), "value"), within, edits);
    }

    @Override
    public String help() {
        return first.help();
    }

    @Override
    public Optional<Fallback> fallback() {
        return !mixed && fallbacks().size() == 1 ? first.fallback() : Optional.empty();
    }

    private Set<Optional<Fallback>> fallbacks() {
        if (fallbacks == null) {
            fallbacks = fields.stream().map(Field::fallback).distinct().limit(2).collect(Collectors.toSet());
        }
        return fallbacks;
    }

    @Override
    public String placeholder() {
        if (mixed) {
            return "various";
        }
        return fallbacks().size() > 1 ? "inherited" : first.placeholder();
    }

    @Override
    public boolean isMixed() {
        return mixed;
    }

    @Override
    public boolean isRequired() {
        return !mixed && first.isRequired();
    }

    @Override
    public boolean hasOptions() {
        return first.hasOptions();
    }

    @Override
    public List<Option> options() {
        return first.options();
    }

    @Override
    public String aside() {
        return mixed ? "" : first.aside();
    }

    @Override
    public Optional<Measure> uncertainMeasure() {
        return first.uncertainMeasure().filter(unused -> !mixed);
    }

    @Override
    public List<Spot> spots() {
        return fields.stream().flatMap(field -> field.spots().stream()).toList();
    }
}

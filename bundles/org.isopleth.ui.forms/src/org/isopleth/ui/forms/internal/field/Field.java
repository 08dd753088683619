package org.isopleth.ui.forms.internal.field;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Fallback;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.value.Measure;

/** One value of a study that is edited as text. It is good until the study next changes. */
public interface Field {
    /** Where in the model a field lies, for finding its problems. */
    record Spot(EObject element, EStructuralFeature feature) {}

    /** A value that is offered. */
    record Option(String value, String about) {
        public static List<Option> plain(Collection<String> values) {
            return values.stream().map(value -> new Option(value, "")).toList();
        }
    }

    /** Its own value; empty if it has none. */
    String text();

    /** A blank text clears it. */
    Edit set(String text);

    /** What it means and what it takes, in sentences. */
    String help();

    default Optional<Fallback> fallback() {
        return Optional.empty();
    }

    /** What stands in it while it has neither a value nor a fallback. */
    default String placeholder() {
        return "";
    }

    /** Whether the study is at fault while it is empty. */
    default boolean isRequired() {
        return false;
    }

    /** Whether elements that it stands for have different values. */
    default boolean isMixed() {
        return false;
    }

    /** Whether it holds several lines. */
    default boolean isProse() {
        return false;
    }

    /** Why it cannot be edited. */
    default Optional<String> lock() {
        return Optional.empty();
    }

    /** Quick to answer, unlike {@link #options}. */
    default boolean hasOptions() {
        return false;
    }

    default List<Option> options() {
        return List.of();
    }

    /** What typing is completed to. */
    default List<Option> completions() {
        return options();
    }

    /** What is shown beside the value, such as the same in SI units. */
    default String aside() {
        return Spread.of(this).map(Spread::words).orElseGet(() -> Metric.beside(text()));
    }

    /** Present if its value may be a distribution. */
    default Optional<Measure> uncertainMeasure() {
        return Optional.empty();
    }

    /** One of its texts as it is drawn, with a distribution as its marked mean. */
    default String brief(String text) {
        return text.indexOf('{') < 0 ? text : DistributionText.brief(text, uncertainMeasure());
    }

    default List<Spot> spots() {
        return List.of();
    }

    /** Its own value, or else the one that applies. */
    default String applied() {
        String text = text();
        return text.isEmpty() ? fallback().map(Fallback::text).orElse("") : text;
    }

    /** As {@link #applied}, but empty for a default. */
    default String given() {
        return text().isEmpty() && fallback().flatMap(Fallback::giver).isEmpty() ? "" : applied();
    }

    default boolean wouldChange(String text) {
        return isMixed() || !text.strip().equals(text().strip());
    }
}

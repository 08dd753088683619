package org.isopleth.model.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Elements;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.NamedElement;
import org.isopleth.model.Period;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;

/** Sets any feature from typed text, by the rules of the study file. A blank text clears it. */
public final class PropertyEdits {
    private PropertyEdits() {}

    /** What {@link #set} would read back as the feature's own value. Empty if it has none. */
    public static String text(EObject element, EStructuralFeature feature) {
        if (!element.eIsSet(feature)) {
            return "";
        }
        return Elements.values(element, feature).stream()
                .map(value -> value instanceof PeriodValue figure ? text(figure) : TypedText.text(value))
                .collect(Collectors.joining("; "));
    }

    /** As {@link #text(EObject, EStructuralFeature)}, for one item of a list. Empty beyond its end. */
    public static String text(EObject element, EAttribute list, int index) {
        List<?> values = Elements.values(element, list);
        return index < values.size() ? TypedText.text(values.get(index)) : "";
    }

    private static String text(PeriodValue figure) {
        return (figure.getPeriod() == null ? "" : Names.of(figure.getPeriod()) + ": ")
                + figure.getValue().text();
    }

    /**
     * It takes a quantity, a choice, a name, a position ({@code 120, -45}), a list ({@code 0, 0; 10, 0}), the name of a
     * tree or bund, figures by period ({@code 40} or {@code day: 400; night: 0}), or the id of a single model, whose
     * arguments stay. Any other contained part can only be cleared. Features that it excludes are left as they are.
     */
    public static Edit set(EObject element, EStructuralFeature feature, String typed) {
        String text = TypedText.trimmed(typed);
        if (feature == Literals.NAMED_ELEMENT__NAME) {
            return element instanceof FaultEvent event
                    ? FaultTreeEdits.rename(event, text)
                    : Edits.rename((NamedElement) element, text);
        }
        return Edit.changing(label(feature, text), element, () -> {
            if (text.isEmpty()) {
                element.eUnset(feature);
            } else if (!text.equals(text(element, feature))) {
                assign(element, feature, text);
            }
        });
    }

    private static void assign(EObject element, EStructuralFeature feature, String text) {
        if (feature instanceof EAttribute attribute) {
            element.eSet(
                    feature, feature.isMany() ? TypedText.values(attribute, text) : TypedText.value(attribute, text));
        } else if (feature.getEType() == Literals.PERIOD_VALUE) {
            assignByPeriod(element, feature, text);
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            element.eSet(feature, named(element, reference, text));
        } else if (feature.getEType() == Literals.MODEL_USE && !feature.isMany()) {
            if (element.eGet(feature) == null) {
                element.eSet(feature, StudyFactory.eINSTANCE.createModelUse());
            }
            ((ModelUse) element.eGet(feature)).setModel(text);
        } else {
            throw new EditRefused("'" + Metadata.key(feature) + "' is not a single value");
        }
    }

    /** Replaces one item of a list, or adds one after the last. A blank text removes it. */
    public static Edit setItem(EObject element, EAttribute list, int index, String typed) {
        String text = TypedText.trimmed(typed);
        return Edit.changing("change " + Metadata.key(list), element, () -> {
            List<Object> values = new ArrayList<>(Elements.values(element, list));
            int place = Math.min(index, values.size());
            if (place < values.size()) {
                values.remove(place);
            }
            if (!text.isEmpty()) {
                values.add(place, TypedText.value(list, text));
            }
            element.eSet(list, values);
        });
    }

    /** Adds a corner halfway from that one to the next, or from the last to the first. */
    public static Edit splitSide(EObject element, EAttribute corners, int index) {
        return Edit.changing("add corner", element, () -> {
            List<Object> values = new ArrayList<>(Elements.values(element, corners));
            Position from = (Position) values.get(index);
            Position to = (Position) values.get((index + 1) % values.size());
            values.add(index + 1, new Position(half(from.east(), to.east()), half(from.north(), to.north())));
            element.eSet(corners, values);
        });
    }

    private static double half(double one, double other) {
        return BigDecimal.valueOf(one)
                .add(BigDecimal.valueOf(other))
                .divide(BigDecimal.valueOf(2))
                .doubleValue();
    }

    /** Sets one period's figure. The other periods keep the figure that held for them. */
    public static Edit setInPeriod(EObject element, EStructuralFeature feature, Period period, String typed) {
        String text = TypedText.trimmed(typed);
        return Edit.changing(label(feature, text), element, () -> {
            List<PeriodValue> figures = new ArrayList<>();
            for (Period each : ((Study) period.eContainer()).getWeather()) {
                Optional<Quantity> value = each == period
                        ? Optional.of(text).filter(given -> !given.isEmpty()).map(given -> figure(feature, given))
                        : Elements.inPeriod(element, feature, each);
                value.ifPresent(figure -> figures.add(periodValue(each, figure)));
            }
            if (!text.isEmpty() || element.eIsSet(feature)) {
                element.eSet(feature, figures);
            }
        });
    }

    private static void assignByPeriod(EObject element, EStructuralFeature feature, String text) {
        if (!text.contains(":") || Distribution.isMeant(text)) {
            element.eSet(feature, List.of(periodValue(null, figure(feature, text))));
            return;
        }
        Map<Period, PeriodValue> figures = new LinkedHashMap<>();
        for (String item : TypedText.items(text.replaceFirst("(?s)^\\{(.*)}$", "$1"))) {
            int colon = item.lastIndexOf(':', item.contains("{") ? item.indexOf('{') : item.length());
            if (colon < 0) {
                throw new EditRefused("'" + item + "' names no period. Give figures such as day: 40; night: 10");
            }
            Period period = (Period) named(
                    element,
                    Literals.PERIOD_VALUE__PERIOD,
                    item.substring(0, colon).strip());
            Quantity figure = figure(feature, item.substring(colon + 1).strip());
            if (figures.put(period, periodValue(period, figure)) != null) {
                throw new EditRefused("The period '" + period.getName() + "' is repeated. Keep one");
            }
        }
        element.eSet(feature, List.copyOf(figures.values()));
    }

    private static Quantity figure(EStructuralFeature feature, String text) {
        return Metadata.measure(feature).orElseThrow().quantity(text);
    }

    private static PeriodValue periodValue(Period period, Quantity figure) {
        PeriodValue value = StudyFactory.eINSTANCE.createPeriodValue();
        value.setPeriod(period);
        value.setValue(figure);
        return value;
    }

    /**
     * Edits an optional part, such as the site or a pipe. A missing part starts as a copy of the one that it inherits,
     * and a part that is left empty is removed.
     */
    public static Edit within(EObject element, EReference part, Function<EObject, Edit> edit) {
        return Edit.of("change " + Metadata.key(part), element, () -> {
            if (element.eGet(part) == null) {
                element.eSet(
                        part,
                        Fallback.part(element, part)
                                .map(EcoreUtil::copy)
                                .orElseGet(() -> EcoreUtil.create(part.getEReferenceType())));
            }
            EObject held = (EObject) element.eGet(part);
            List<EObject> affected = edit.apply(held).apply();
            if (held.eClass().getEAllStructuralFeatures().stream().noneMatch(held::eIsSet)) {
                element.eUnset(part);
            }
            return affected;
        });
    }

    /** What a reference that is not a containment can name, by name. */
    public static Map<String, EObject> candidates(EObject element, EReference reference) {
        EObject root = EcoreUtil.getRootContainer(element);
        Map<String, EObject> candidates = new LinkedHashMap<>();
        root.eClass().getEAllContainments().stream()
                .filter(list -> list.getEType() == reference.getEType())
                .flatMap(list -> Elements.values(root, list).stream())
                .map(EObject.class::cast)
                .filter(candidate -> !Elements.identity(candidate).isEmpty())
                .forEach(candidate -> candidates.putIfAbsent(Elements.identity(candidate), candidate));
        return candidates;
    }

    private static EObject named(EObject element, EReference reference, String name) {
        Map<String, EObject> candidates = candidates(element, reference);
        if (!candidates.containsKey(name)) {
            throw new EditRefused("No " + Metadata.noun(reference.getEReferenceType()) + " is named '" + name + "'. "
                    + Spelling.hint(name, candidates.keySet()));
        }
        return candidates.get(name);
    }

    private static String label(EStructuralFeature feature, String text) {
        return (text.isEmpty() ? "clear " : "set ") + Metadata.key(feature);
    }
}

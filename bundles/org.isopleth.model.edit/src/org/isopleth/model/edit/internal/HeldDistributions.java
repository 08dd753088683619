package org.isopleth.model.edit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Argument;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;

/** Where a study has distributions before an edit, so that the user can be told of those that it takes away. */
public final class HeldDistributions {
    private static final int MOST_NAMED = 3;

    private final EObject study;
    private final List<Held> held = new ArrayList<>();

    /** @param count above 1 for figures by period */
    private record Held(EObject element, EStructuralFeature feature, long count, String name) {}

    /** @param within any element of the study */
    public HeldDistributions(EObject within) {
        study = EcoreUtil.getRootContainer(within);
        Map<EClass, List<EStructuralFeature>> measured = new HashMap<>();
        study.eAllContents().forEachRemaining(element -> {
            for (EStructuralFeature feature : measured.computeIfAbsent(element.eClass(), HeldDistributions::measured)) {
                long count = count(element, feature);
                if (count > 0) {
                    String key = element instanceof Argument argument ? argument.getName() : Metadata.key(feature);
                    held.add(new Held(element, feature, count, Elements.path(element) + ": " + key));
                }
            }
        });
    }

    /** Figures by period are made anew by each edit, so they count with what holds them. */
    private static List<EStructuralFeature> measured(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> type != Literals.PERIOD_VALUE
                        && (feature == Literals.ARGUMENT__TEXT
                                || Metadata.measure(feature).isPresent()))
                .toList();
    }

    private static long count(EObject element, EStructuralFeature feature) {
        return !element.eIsSet(feature)
                ? 0
                : Elements.values(element, feature).stream()
                        .map(value -> value instanceof PeriodValue figure ? figure.getValue() : value)
                        .filter(value -> value instanceof Quantity quantity
                                        && quantity.distribution().isPresent()
                                || value instanceof String text && Distribution.isMeant(text))
                        .count();
    }

    /** Names those that have been replaced, cleared or deleted since. */
    public Optional<String> lost() {
        List<String> names = held.stream()
                .filter(one -> !EcoreUtil.isAncestor(study, one.element())
                        || count(one.element(), one.feature()) < one.count())
                .map(one -> "'" + one.name() + "'")
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("This edit removed the " + (names.size() == 1 ? "distribution" : "distributions") + " of "
                + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
                + ". Undo brings " + (names.size() == 1 ? "it" : "them") + " back.");
    }
}

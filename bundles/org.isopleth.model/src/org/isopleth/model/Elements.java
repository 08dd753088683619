package org.isopleth.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.branding.Brand;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Amount;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.Unit;

/** Names for a study's elements, and its values with their fallbacks. */
public final class Elements {
    public static final String CLOUD_IGNITION = "cloud-ignition";

    private Elements() {}

    /** Like "tank/rupture": the names of the element and of those that hold it. Empty for the study itself. */
    public static String path(EObject element) {
        Deque<String> names = new ArrayDeque<>();
        for (EObject step = element; step.eContainer() != null; step = step.eContainer()) {
            if (step instanceof NamedElement && !(step instanceof Argument)
                    || step instanceof WeatherClass
                    || step instanceof Part
                    || step instanceof FailureRate
                    || step instanceof RateFactor) {
                names.addFirst(identity(step).isEmpty() ? "unnamed " + Metadata.noun(step.eClass()) : identity(step));
            } else if (step.eContainer() instanceof Study) {
                names.addFirst(Metadata.key(step.eContainingFeature()));
            }
        }
        return String.join("/", names);
    }

    /** What tells the element from its siblings, such as its name. It may be empty. */
    public static String identity(EObject element) {
        List<EStructuralFeature> features = Metadata.identity(element.eClass());
        if (features.size() == 1) {
            return element.eIsSet(features.get(0)) ? text(element.eGet(features.get(0))) : "";
        }
        return features.stream()
                .filter(element::eIsSet)
                .map(feature -> text(element.eGet(feature)))
                .collect(Collectors.joining(" "));
    }

    /** One value of an attribute or a cross-reference, as a study spells it. */
    public static String text(Object value) {
        if (value instanceof Amount amount) {
            return amount.text();
        }
        if (value instanceof Position position) {
            return position.text();
        }
        return value instanceof EObject element ? identity(element) : String.valueOf(value);
    }

    /** The study's site, or one with all the defaults. */
    public static Site site(Study study) {
        return study.getSite() == null ? StudyFactory.eINSTANCE.createSite() : study.getSite();
    }

    /** The study's settings, or ones with all the defaults. */
    public static Settings settings(Study study) {
        return study.getSettings() == null ? StudyFactory.eINSTANCE.createSettings() : study.getSettings();
    }

    /** The model that a setting names, or else its default, which belongs to no study. */
    public static ModelUse setting(Study study, EReference setting) {
        if (settings(study).eGet(setting) instanceof ModelUse chosen) {
            return chosen;
        }
        ModelUse fallback = StudyFactory.eINSTANCE.createModelUse();
        fallback.setModel(defaultModel(setting).orElseThrow());
        return fallback;
    }

    /** The id of the model for a setting that a study leaves out. A brand may choose the rule set. */
    public static Optional<String> defaultModel(EStructuralFeature setting) {
        return Brand.current()
                .rules()
                .filter(id -> setting == StudyPackage.Literals.SETTINGS__RULES)
                .or(() -> Metadata.detail(setting, "fallback"));
    }

    /** The id that it gives, or else the default for its kind. */
    public static Optional<String> modelId(ModelUse use) {
        return Optional.ofNullable(use.getModel()).or(() -> Metadata.detail(use.eClass(), "fallback"));
    }

    /** The value in one period of a feature that holds {@link PeriodValue}s, or else its fallback. */
    public static Optional<Quantity> inPeriod(EObject element, EStructuralFeature feature, Period period) {
        return values(element, feature).stream()
                .map(PeriodValue.class::cast)
                .filter(value -> value.getPeriod() == null || value.getPeriod() == period)
                .findFirst()
                .map(PeriodValue::getValue)
                .or(() -> Metadata.detail(feature, "fallback").map(Quantity::parse));
    }

    /** The feature's values, however many it may have; none if it is unset. */
    public static List<?> values(EObject element, EStructuralFeature feature) {
        if (!element.eIsSet(feature) || element.eGet(feature) == null) {
            return List.of();
        }
        return feature.isMany() ? (List<?>) element.eGet(feature) : List.of(element.eGet(feature));
    }

    /** Whether it gives no chance of its own. */
    public static boolean takesTheRest(Branch branch) {
        return branch.getProbability() == null && branch.getProbabilityFrom() == null && branch.getWhen() == null;
    }

    public static boolean isCloudIgnition(Branch branch) {
        return branch.getProbability() instanceof Amount.Word word && word.is(CLOUD_IGNITION);
    }

    /** Whether it says what it is, and does not merely name an event that is defined elsewhere. */
    public static boolean isDefinition(FaultEvent event) {
        return event.isSetGate()
                || event.isSetAtLeast()
                || event.getProbability() != null
                || event.getFrequency() != null;
    }

    /** The feature in which such an element names a fault-tree event. */
    public static Optional<EAttribute> eventKey(EObject element) {
        if (element instanceof FaultEvent event) {
            return isDefinition(event) ? Optional.empty() : Optional.of(Literals.NAMED_ELEMENT__NAME);
        }
        return Stream.of(Literals.BRANCH__WHEN, Literals.EMERGENCY_SHUTDOWN__FAILS_WHEN, Literals.RELEASE__CAUSED_BY)
                .filter(key -> key.getEContainingClass() == element.eClass())
                .findFirst();
    }

    /** The name of the fault-tree event that the element reads, if it reads one. */
    public static Optional<String> eventUsedBy(EObject element) {
        return eventKey(element).map(key -> (String) element.eGet(key));
    }

    /** The key by which the conditions themselves give a breach. */
    public static Optional<EAttribute> breach(Conditions conditions) {
        return Stream.of(
                        Literals.CONDITIONS__HOLE,
                        Literals.CONDITIONS__RATE,
                        Literals.CONDITIONS__EMPTIES_IN,
                        Literals.CONDITIONS__INSTANTANEOUS)
                .filter(key -> conditions.eIsSet(key) && !Boolean.FALSE.equals(conditions.eGet(key)))
                .findFirst();
    }

    /** Its own tree, or else that of its equipment or route. */
    public static Optional<EventTree> tree(LeakSource source) {
        return Optional.ofNullable(source.getTree())
                .or(() -> source.eContainer() instanceof Facility facility ? tree(facility) : Optional.empty());
    }

    /** The SI unit of its releases' frequencies: per time, per length of one trip, or per length and time. */
    public static String frequencyUnit(Facility facility) {
        if (facility instanceof Route route) {
            return route.getTrips() == null ? "/m/s" : "/m";
        }
        return "/s";
    }

    /** The length of the unit of the study's coordinates. */
    public static double metresPerUnit(Study study) {
        return Unit.parse(site(study).getUnit().getLiteral()).factor();
    }
}

package org.isopleth.model.internal.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Elements;
import org.isopleth.model.Facility;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.NamedElement;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.value.Amount;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** The rules that the metamodel itself states: what is required, units and ranges, shapes, and unique names. */
final class StructureRules {
    private StructureRules() {}

    static void check(EObject element, Inspection inspection) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            List<?> values = Elements.values(element, feature);
            if (!values.isEmpty()) {
                checkValues(element, feature, values, inspection);
            } else if (isRequired(element, feature) && !inspection.isGiven(element, feature)) {
                inspection.fault(
                        element, feature, "'" + Metadata.key(feature) + "' is missing. " + whatToGive(feature));
            }
        }
        if (element instanceof Study study) {
            // Results name a release by its facility, so the two lists share their names.
            checkNames(
                    Stream.concat(study.getEquipment().stream(), study.getRoutes().stream())
                            .toList(),
                    inspection);
            if (study.isSetFormat() && study.getFormat() != Metadata.FORMAT) {
                inspection.fault(
                        study,
                        StudyPackage.Literals.STUDY__FORMAT,
                        "'format: " + study.getFormat() + "' is "
                                + (study.getFormat() > Metadata.FORMAT
                                        ? "newer than this Isopleth, which reads format " + Metadata.FORMAT
                                                + ". Update Isopleth"
                                        : "unknown. Write 'format: " + Metadata.FORMAT + "'"));
            }
        }
    }

    private static boolean isRequired(EObject element, EStructuralFeature feature) {
        return feature.isRequired()
                || feature == StudyPackage.Literals.MODEL_USE__MODEL
                        && Elements.modelId((ModelUse) element).isEmpty();
    }

    private static String whatToGive(EStructuralFeature feature) {
        if (feature == StudyPackage.Literals.STUDY__FORMAT) {
            return "A study starts with 'format: " + Metadata.FORMAT + "'";
        }
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .collect(Collectors.joining(", ", "Give one of ", ""));
        }
        if (feature.getEType() == StudyPackage.Literals.POSITION) {
            return feature.isMany()
                    ? "Give a list of positions, such as [[0, 0], [50, 0], [50, 20]]"
                    : "Give east and north, such as [120, -45]";
        }
        return Metadata.measure(feature)
                .map(measure -> (feature.isMany() && feature instanceof EAttribute ? "Give a list, each " : "Give ")
                        + measure.expected())
                .orElseGet(() -> Metadata.documentation(feature).replaceAll("\\.$", ""));
    }

    private static void checkValues(
            EObject element, EStructuralFeature feature, List<?> values, Inspection inspection) {
        Metadata.measure(feature)
                .ifPresent(measure -> values.forEach(value -> {
                    try {
                        if ((value instanceof PeriodValue byPeriod ? byPeriod.getValue() : value)
                                instanceof Amount amount) {
                            measure.check(amount);
                            checkDistribution(element, feature, amount, inspection);
                        }
                    } catch (ValueException fault) {
                        inspection.fault(element, feature, Metadata.key(feature) + ": " + fault.getMessage());
                    }
                }));
        Metadata.detail(feature, "shape")
                .flatMap(shape -> Outlines.fault(
                        shape, values.stream().map(Position.class::cast).toList()))
                .ifPresent(fault -> inspection.fault(element, feature, "'" + Metadata.key(feature) + "' " + fault));
        if (feature == StudyPackage.Literals.NAMED_ELEMENT__NAME
                && values.get(0).toString().isBlank()) {
            inspection.fault(element, feature, "'name' is empty. Give one");
        } else if (feature.getEType() == StudyPackage.Literals.PERIOD_VALUE) {
            WeatherRules.checkEveryPeriod(element, feature, inspection);
        } else if (feature instanceof EReference reference && !reference.isContainment()) {
            if (EcoreUtil.getRootContainer((EObject) values.get(0)) != EcoreUtil.getRootContainer(element)) {
                inspection.fault(
                        element,
                        feature,
                        Metadata.key(feature) + ": '" + Elements.text(values.get(0)) + "' is not in this study");
            }
        } else if (!(values.get(0) instanceof Facility)) {
            checkNames(values, inspection);
        }
    }

    private static void checkDistribution(
            EObject element, EStructuralFeature feature, Amount amount, Inspection inspection) {
        if (amount instanceof Quantity quantity && quantity.distribution().isPresent()) {
            String key = Metadata.key(feature);
            Metadata.detail(feature, "certain")
                    .ifPresent(reason -> inspection.fault(
                            element,
                            feature,
                            "'" + key + "' takes no distribution, because " + reason + ". Give one value"));
            quantity.distribution()
                    .get()
                    .cutWarning()
                    .ifPresent(warning -> inspection.warn(element, feature, "distribution-cut", key + ": " + warning));
        }
    }

    private static void checkNames(List<?> siblings, Inspection inspection) {
        Set<String> names = new HashSet<>();
        for (Object sibling : siblings) {
            if (sibling instanceof NamedElement named && named.getName() != null && !names.add(named.getName())) {
                inspection.fault(
                        named,
                        StudyPackage.Literals.NAMED_ELEMENT__NAME,
                        "the name '" + named.getName() + "' is used twice. Give each its own");
            }
        }
    }
}

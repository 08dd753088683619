package org.isopleth.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;

/**
 * What the metamodel says of its classes and features in the annotation {@value #SOURCE}. The file format and
 * validation read only this, so a new feature needs no code in either.
 *
 * <p>On a feature: {@code unit} (alternatives between bars), {@code min}, {@code above}, {@code max}, {@code words} and
 * {@code names} make its {@link Measure}; {@code shape} is {@code line} or {@code polygon}; {@code fallback} stands in
 * when it is unset; {@code rest} takes every key that no other feature has; {@code hint} helps with an unknown name;
 * {@code certain} says why it takes no distribution. On
 * a class: {@code identity} lists the features that tell it from its siblings, and {@code shorthand} the one that a
 * bare word gives.
 *
 * <p>For forms: {@code group} puts a feature under a heading that folds, {@code refers} says what kind of thing its
 * text names, {@code prose} marks a text of several lines, and {@code unset} says in words what holds without it.
 */
public final class Metadata {
    public static final String SOURCE = "urn:isopleth:study";
    /** The newest version of the study format, which is the one that is written. */
    public static final int FORMAT = 1;

    private static final Map<EStructuralFeature, Optional<Measure>> MEASURES = new ConcurrentHashMap<>();
    private static final Map<EStructuralFeature, String> KEYS = new ConcurrentHashMap<>();

    private static final Map<EClass, List<EStructuralFeature>> IDENTITIES = new ConcurrentHashMap<>();

    private Metadata() {}

    /** The feature's key in a study file. */
    public static String key(EStructuralFeature feature) {
        return KEYS.computeIfAbsent(feature, unused -> hyphenated(feature.getName()));
    }

    /** Such as "ignition source". */
    public static String noun(EClass type) {
        return hyphenated(type.getName()).replace('-', ' ');
    }

    public static Optional<String> detail(EModelElement element, String name) {
        return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, name));
    }

    /** The class's own detail, or else the first that it inherits. */
    public static Optional<String> inheritedDetail(EClass type, String name) {
        return Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
                .flatMap(candidate -> detail(candidate, name).stream())
                .findFirst();
    }

    /** The features that tell such an element from its siblings. */
    static List<EStructuralFeature> identity(EClass type) {
        return IDENTITIES.computeIfAbsent(
                type,
                unused -> inheritedDetail(type, "identity").stream()
                        .flatMap(names -> Stream.of(names.split(" ")))
                        .map(type::getEStructuralFeature)
                        .toList());
    }

    public static String documentation(EModelElement element) {
        return EcoreUtil.getDocumentation(element);
    }

    /** Empty unless the feature holds quantities, directly or by period. */
    public static Optional<Measure> measure(EStructuralFeature feature) {
        return MEASURES.computeIfAbsent(
                feature,
                unused -> detail(feature, "unit")
                        .map(units -> new Measure(
                                List.of(units.split("\\|")),
                                detail(feature, "min").map(Quantity::parse),
                                detail(feature, "above").map(Quantity::parse),
                                detail(feature, "max").map(Quantity::parse),
                                detail(feature, "words")
                                        .map(words -> List.of(words.split(" ")))
                                        .orElse(List.of()),
                                detail(feature, "names"))));
    }

    private static String hyphenated(String camelCase) {
        return camelCase.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}

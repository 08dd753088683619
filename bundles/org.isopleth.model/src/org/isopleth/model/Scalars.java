package org.isopleth.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.ValueException;

/** Reads one value of an attribute from its text, alike for a file and for an editor. */
public final class Scalars {
    private static final Map<EAttribute, String> EXPECTED = new ConcurrentHashMap<>();

    private Scalars() {}

    /** The only words that the feature takes. Empty unless it is an enumeration or a boolean. */
    public static List<String> choices(EStructuralFeature feature) {
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return feature.getEType() == EcorePackage.Literals.EBOOLEAN ? List.of("true", "false") : List.of();
    }

    /** What to give, in words. */
    public static String expected(EAttribute attribute) {
        return EXPECTED.computeIfAbsent(attribute, Scalars::inWords);
    }

    private static String inWords(EAttribute attribute) {
        List<String> choices = choices(attribute);
        if (!choices.isEmpty()) {
            return "one of " + String.join(", ", choices);
        }
        return Metadata.measure(attribute)
                .map(Measure::expected)
                .orElse(attribute.getEType() == EcorePackage.Literals.EINT ? "a whole number" : "a text");
    }

    /**
     * @param attribute of any type but a position, which is two values
     * @throws ValueException with a message that quotes the text and says what would be right
     */
    public static Object read(EAttribute attribute, String text) {
        Optional<Measure> measure = Metadata.measure(attribute);
        if (measure.isPresent()) {
            return measure.get().read(text);
        }
        String word = text.strip();
        List<String> choices = choices(attribute);
        if (!choices.isEmpty()) {
            String choice = choices.stream()
                    .filter(word::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new ValueException("'" + word + "' is unknown. Give " + expected(attribute)));
            return EcoreUtil.createFromString(attribute.getEAttributeType(), choice);
        }
        if (attribute.getEType() == EcorePackage.Literals.EINT) {
            if (!word.matches("-?\\d{1,9}")) {
                throw new ValueException("'" + word + "' is not a whole number. Give one such as 1");
            }
            return Integer.valueOf(word);
        }
        return text;
    }
}

package org.isopleth.model.edit;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Scalars;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.ValueException;

/** Positions and lists as they are typed on one line. A comma between digits never separates: it may be a decimal. */
final class TypedText {
    private static final String POSITION = "east and north, such as 120, -45.5";
    private static final Pattern HARD_BREAK = Pattern.compile("\\s*[;\\t\\v]\\s*");
    /** Not within the braces of a distribution. */
    private static final Pattern ITEM_BREAK = Pattern.compile("\\s*(?:[;\\t\\v]|,\\s)\\s*(?![^{}]*+})");

    private static final Pattern CORNER_BREAK = Pattern.compile("\\s*(?:[;\\v]|]\\s*,?\\s*\\[)\\s*");

    private TypedText() {}

    /** Without spaces at its ends, not even those that do not break. */
    static String trimmed(String text) {
        return text.replaceAll("^[\\h\\v]+|(?<![\\h\\v])[\\h\\v]+$", "");
    }

    static String text(Object value) {
        return value instanceof Position position
                ? Position.text(position.east()) + ", " + Position.text(position.north())
                : Elements.text(value);
    }

    static Object value(EAttribute attribute, String text) {
        return attribute.getEType() == Literals.POSITION ? position(text) : Scalars.read(attribute, text);
    }

    static List<Object> values(EAttribute attribute, String text) {
        Stream<String> items;
        if (attribute.getEType() == Literals.POSITION) {
            items = CORNER_BREAK.splitAsStream(text);
        } else if (Metadata.measure(attribute).isPresent()) {
            items = items(text.replaceAll("^\\[|]$", "")).stream();
        } else {
            items = HARD_BREAK.splitAsStream(text);
        }
        return items.map(item -> value(attribute, trimmed(item))).toList();
    }

    static List<String> items(String text) {
        return List.of(ITEM_BREAK.split(text));
    }

    private static Position position(String text) {
        String bare = trimmed(text.replaceAll("[\\[\\]()]", " "));
        String[] parts = bare.split("\\s*(?:[;\\t]|,\\s|,(?=-))\\s*|\\h+");
        if (parts.length != 2) {
            throw new ValueException("'" + text + "' is not two numbers. Give " + POSITION
                    + (bare.matches(".*\\d,\\d.*") ? ", with a decimal point and a space after the comma" : ""));
        }
        try {
            return Position.of(parts[0], parts[1]);
        } catch (ValueException fault) {
            throw new ValueException("a coordinate of '" + text + "' " + fault.getMessage() + ". Give " + POSITION);
        }
    }
}

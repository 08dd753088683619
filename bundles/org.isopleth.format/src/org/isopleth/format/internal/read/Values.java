package org.isopleth.format.internal.read;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.isopleth.format.internal.yaml.Composer;
import org.isopleth.format.internal.yaml.Node;
import org.isopleth.model.Metadata;
import org.isopleth.model.Scalars;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.ValueException;

/** Reads the values of attributes. Each fault is a {@link ValueException} that quotes the text. */
final class Values {
    private static final String POSITION = "[east, north], such as [120, -45.5]";

    private final String source;

    Values(String source) {
        this.source = source;
    }

    /** A list of values if the attribute has many. */
    Object of(EAttribute attribute, Node node) {
        if (!attribute.isMany()) {
            return single(attribute, node);
        }
        List<Node> items = items(node);
        try {
            return items.stream().map(item -> single(attribute, item)).toList();
        } catch (ValueException fault) {
            throw attribute.getEType() == StudyPackage.Literals.POSITION ? fault : withCommaHint(fault, node);
        }
    }

    List<Node> items(Node node) {
        if (node.target() instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        throw misshapen(node, "a list, in [brackets] or with '- ' before each item; [] is an empty one");
    }

    String text(Node node, String expected) {
        if (node.target() instanceof Node.Scalar scalar && !scalar.blank()) {
            return scalar.text();
        }
        if (node.target() instanceof Node.Mapping mapping && isUncertain(mapping)) {
            throw new ValueException("'distribution' marks an uncertain value, and this takes none. Give " + expected);
        }
        throw misshapen(node, expected);
    }

    /** As {@link #text}, with a distribution on one line. */
    String amount(Node node, String expected) {
        if (!(node.target() instanceof Node.Mapping mapping) || !isUncertain(mapping)) {
            return text(node, expected);
        }
        String line = mapping.entries().stream().map(this::inDistribution).collect(Collectors.joining(", ", "{", "}"));
        // A model's argument is kept as text, and must be a map that can be written again.
        Distribution.entries(line);
        return line;
    }

    private String inDistribution(Node.Entry entry) {
        String key = entry.key().text();
        if (!(entry.value().target() instanceof Node.Scalar scalar)) {
            throw misshapen(entry.value(), "one value as the distribution's '" + key + "'");
        }
        if ((key + scalar.text()).matches("(?s).*[,:{}].*")) {
            throw new ValueException("the distribution's '" + key + ": " + Composer.shorten(scalar.text())
                    + "' holds a comma, colon or brace. Leave it out, and write a decimal point in a number");
        }
        return scalar.blank() ? key : key + ": " + scalar.text();
    }

    static boolean isUncertain(Node.Mapping mapping) {
        return mapping.entry("distribution").isPresent();
    }

    ValueException misshapen(Node node, String expected) {
        String found = written(node);
        return new ValueException(
                (found.isEmpty() ? "it has no value" : "'" + found + "' has the wrong shape") + ". Give " + expected);
    }

    private Object single(EAttribute attribute, Node node) {
        if (Metadata.measure(attribute).isPresent() || attribute == StudyPackage.Literals.ARGUMENT__TEXT) {
            return Scalars.read(attribute, amount(node, Scalars.expected(attribute)));
        }
        return attribute.getEType() == StudyPackage.Literals.POSITION
                ? position(node)
                : Scalars.read(attribute, text(node, Scalars.expected(attribute)));
    }

    private Position position(Node node) {
        if (!(node.target() instanceof Node.Sequence pair) || pair.items().size() != 2) {
            throw withCommaHint(misshapen(node, POSITION), node);
        }
        String east = text(pair.items().get(0), POSITION);
        String north = text(pair.items().get(1), POSITION);
        try {
            return Position.of(east, north);
        } catch (ValueException fault) {
            throw new ValueException(
                    "a coordinate of '" + written(node) + "' " + fault.getMessage() + ". Give " + POSITION);
        }
    }

    private ValueException withCommaHint(ValueException fault, Node node) {
        return written(node).matches(".*\\d,\\d.*")
                ? new ValueException(fault.getMessage() + ". A comma separates items, so write a decimal point in '"
                        + written(node) + "'")
                : fault;
    }

    private String written(Node node) {
        Node.Span span = node.target().span();
        return Composer.shorten(source.substring(span.start(), Math.max(span.start(), span.end())));
    }
}

package org.isopleth.format.internal.yaml;

import java.util.List;
import java.util.Optional;

/** A piece of YAML, with its place in the text. Nodes are told apart by that place. */
public sealed interface Node {
    Span span();

    default int line() {
        return span().line();
    }

    /** What an alias stands for; any other node itself. */
    default Node target() {
        return this;
    }

    /**
     * A run of characters, without any comment that follows.
     *
     * @param line of its start, from 1
     */
    record Span(int start, int end, int line) {}

    /** @param blank whether nothing at all was written */
    record Scalar(Span span, String text, boolean blank) implements Node {}

    /** @param flow whether it is in brackets */
    record Sequence(Span span, boolean flow, List<Node> items) implements Node {}

    /** @param flow whether it is in braces */
    record Mapping(Span span, boolean flow, List<Entry> entries) implements Node {
        /** The first, if the key is repeated. */
        public Optional<Entry> entry(String key) {
            for (Entry entry : entries) {
                if (entry.key().text().equals(key)) {
                    return Optional.of(entry);
                }
            }
            return Optional.empty();
        }
    }

    /** A key with its value. */
    record Entry(Scalar key, Node value) {}

    /** A repeat of an earlier node. */
    record Alias(Span span, Node target) implements Node {}
}

package org.isopleth.exchange.internal.schema;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;

/** The schemas of single values. Each accepts all that the reader does, which takes any scalar by its text. */
final class ValueSchemas {
    /** White space, with the no-break spaces that some engines of patterns leave out of it. */
    private static final String SPACE = "[\\s\u00a0\u2007\u202f]*";

    private static final String NUMBER = "^" + SPACE + "[-+\u2212]?\\.?[0-9]";

    private static final Map<String, String> DISTRIBUTION_KEYS = Map.ofEntries(
            Map.entry("min", "The least that it can be."),
            Map.entry("max", "The most that it can be."),
            Map.entry("mode", "Its likeliest value."),
            Map.entry("mean", "Its mean, before 'min' or 'max' cuts it."),
            Map.entry("median", "It is as likely to be above this as below."),
            Map.entry("sd", "Its standard deviation."),
            Map.entry("error-factor", "Its 95th percentile over its median."),
            Map.entry("p5", "Its 5th percentile."),
            Map.entry("p95", "Its 95th percentile."),
            Map.entry("alpha", "The first shape parameter."),
            Map.entry("beta", "The second shape parameter."));

    private ValueSchemas() {}

    static ObjectNode node() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode typed(String type) {
        return node().put("type", type);
    }

    static ObjectNode anyOf(List<ObjectNode> forms) {
        if (forms.size() == 1) {
            return forms.get(0);
        }
        ObjectNode schema = node();
        schema.putArray("anyOf").addAll(forms);
        return schema;
    }

    static ObjectNode listOf(ObjectNode item) {
        return typed("array").set("items", item);
    }

    /** A map with no keys but those that are then put in its properties. */
    static ObjectNode closed() {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        schema.putObject("properties");
        return schema;
    }

    /** To YAML a name such as 101 is a number. */
    static ObjectNode text() {
        ObjectNode schema = node();
        schema.putArray("type").add("string").add("number").add("boolean");
        return schema;
    }

    /** Any text, of which editors offer these. */
    static ObjectNode suggesting(List<String> words) {
        ObjectNode schema = text();
        words.forEach(word -> schema.withArrayProperty("examples").add(word));
        return schema;
    }

    /** Editors offer the words as they are spelt here, and accept them in any letter case. */
    static ObjectNode oneOf(List<String> words) {
        ObjectNode offered = node();
        ArrayNode choices = offered.putArray("enum");
        for (String word : words) {
            if (word.equals("true") || word.equals("false")) {
                choices.add(Boolean.parseBoolean(word));
            } else if (word.matches("\\d+(\\.\\d+)?")) {
                choices.add(new BigDecimal(word));
            } else {
                choices.add(word);
            }
        }
        return anyOf(List.of(offered, matching(words)));
    }

    static ObjectNode matching(List<String> words) {
        return typed("string")
                .put(
                        "pattern",
                        words.stream()
                                .map(ValueSchemas::inAnyCase)
                                .collect(Collectors.joining("|", "^\\s*(", ")\\s*$")));
    }

    private static String inAnyCase(String word) {
        return word.codePoints()
                .mapToObj(letter -> Character.isLetter(letter)
                        ? "[" + Character.toString(Character.toLowerCase(letter))
                                + Character.toString(Character.toUpperCase(letter)) + "]"
                        : Character.toString(letter).replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0"))
                .collect(Collectors.joining());
    }

    /** A bare number only where no unit is needed. Whether a unit fits is left to a check of the study. */
    static ObjectNode quantity(Measure measure, double min, double max) {
        List<ObjectNode> forms = new ArrayList<>();
        if (measure.units().stream().anyMatch(List.of("1", "fraction", "time share")::contains)) {
            ObjectNode bare = typed("number");
            if (min > -Double.MAX_VALUE) {
                bare.put("minimum", min);
            }
            if (max < Double.MAX_VALUE) {
                bare.put("maximum", max);
            }
            forms.add(bare);
        }
        forms.add(typed("string").put("pattern", NUMBER).put("patternErrorMessage", "Give " + measure.expected()));
        if (!measure.words().isEmpty()) {
            forms.add(oneOf(measure.words()));
        }
        return anyOf(forms);
    }

    /** A quantity that may be a distribution instead. */
    static ObjectNode orUncertain(ObjectNode certain) {
        ObjectNode schema = node();
        schema.putObject("if").put("type", "object").putArray("required").add(Distribution.KEY);
        schema.putObject("then").put("$ref", "#/definitions/" + Distribution.KEY);
        return schema.set("else", certain);
    }

    static ObjectNode distribution() {
        ObjectNode schema = closed().put("description", "An uncertain value. The plain results use its mean.");
        ObjectNode keys = schema.withObjectProperty("properties");
        keys.set(
                Distribution.KEY,
                oneOf(Distribution.FORMS.keySet().stream().sorted().toList()).put("description", "Its family."));
        keys.set(Distribution.DRAW, text().put("description", "Values with the same draw rise and fall together."));
        new TreeMap<>(Distribution.FORMS).forEach((family, forms) -> {
            ObjectNode rule = schema.withArrayProperty("allOf").addObject();
            rule.putObject("if").putObject("properties").set(Distribution.KEY, matching(List.of(family)));
            ArrayNode alternatives = rule.putObject("then").putArray("anyOf");
            for (List<String> form : forms) {
                ArrayNode required = alternatives.addObject().putArray("required");
                for (String key : form) {
                    required.add(key);
                    keys.set(
                            key,
                            quantity(Measure.of("1"), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                                    .put("description", DISTRIBUTION_KEYS.get(key)));
                }
            }
        });
        return schema;
    }

    static ObjectNode position() {
        return listOf(quantity(Measure.of("1"), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .put("minItems", 2)
                .put("maxItems", 2);
    }
}

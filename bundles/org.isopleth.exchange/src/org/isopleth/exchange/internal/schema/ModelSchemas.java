package org.isopleth.exchange.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Parameter;
import org.isopleth.model.value.Measure;

/** The schemas of the places where a study names a model, made from descriptors. */
final class ModelSchemas {
    private static final String KEY = "model";

    private ModelSchemas() {}

    /** A model's id alone. Editors show each one's description beside it. */
    static ObjectNode id(List<Descriptor> models) {
        List<String> ids = models.stream().map(Descriptor::id).toList();
        List<ObjectNode> forms = new ArrayList<>();
        models.forEach(model -> forms.add(ValueSchemas.node()
                .put("const", model.id())
                .put("description", model.title() + ". " + model.description())));
        forms.add(ValueSchemas.matching(ids));
        return ValueSchemas.anyOf(forms);
    }

    /**
     * A map whose other keys depend on the model that it names.
     *
     * @param own the closed map of the keys that it has whatever the model
     * @param fallback the id of the model that holds if it names none
     */
    static ObjectNode use(ObjectNode own, List<Descriptor> models, Optional<String> fallback) {
        own.remove("additionalProperties");
        ObjectNode key = id(models);
        key.set("description", own.at("/properties/" + KEY + "/description"));
        own.withObjectProperty("properties").set(KEY, key);
        if (fallback.isEmpty()) {
            own.withArrayProperty("required").add(KEY);
        }
        for (Descriptor model : models) {
            ObjectNode named = ValueSchemas.node();
            named.putObject("properties").set(KEY, ValueSchemas.matching(List.of(model.id())));
            if (!fallback.equals(Optional.of(model.id()))) {
                named.putArray("required").add(KEY);
            }
            ObjectNode keys = arguments(model.parameters());
            own.get("properties")
                    .fieldNames()
                    .forEachRemaining(
                            name -> keys.withObjectProperty("properties").putObject(name));
            ObjectNode rule = own.withArrayProperty("allOf").addObject();
            rule.set("if", named);
            rule.set("then", keys);
        }
        return own;
    }

    private static ObjectNode arguments(List<Parameter> parameters) {
        ObjectNode schema = ValueSchemas.closed();
        for (Parameter parameter : parameters) {
            schema.withObjectProperty("properties").set(parameter.name(), argument(parameter));
            if (parameter.required()) {
                schema.withArrayProperty("required").add(parameter.name());
            }
        }
        return schema;
    }

    private static ObjectNode argument(Parameter parameter) {
        String description = parameter.description().replaceFirst("\\.?$", ".");
        if (parameter instanceof Parameter.Table table) {
            return ValueSchemas.listOf(arguments(table.columns()))
                    .put("minItems", table.required() ? 1 : 0)
                    .put("description", description);
        }
        if (parameter instanceof Parameter.Choice choice) {
            return ValueSchemas.oneOf(choice.choices())
                    .put(
                            "description",
                            description
                                    + choice.byDefault()
                                            .map(word -> " Default: " + word + ".")
                                            .orElse(""));
        }
        Parameter.Quantity quantity = (Parameter.Quantity) parameter;
        Measure measure = Measure.of(quantity.unit());
        String unit = List.of("1", "fraction").contains(quantity.unit()) ? "" : " " + quantity.unit();
        return ValueSchemas.orUncertain(ValueSchemas.quantity(measure, quantity.min(), quantity.max()))
                .put(
                        "description",
                        description + " Give " + measure.expected() + "."
                                + quantity.byDefault().stream()
                                        .filter(Double::isFinite)
                                        .mapToObj(value -> " Default: "
                                                + new BigDecimal(value, new MathContext(6))
                                                        .stripTrailingZeros()
                                                        .toPlainString()
                                                + unit + ".")
                                        .findAny()
                                        .orElse(""));
    }
}

package org.isopleth.exchange.internal.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.isopleth.analysis.Library;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Model;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Scalars;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;

/** The schemas of a study's maps, made from the metamodel as the reader walks it. */
public final class ElementSchemas {
    private final ModelCatalog catalog;
    private final Library library;
    private final ObjectNode definitions = ValueSchemas.node();

    public ElementSchemas(ModelCatalog catalog) {
        this.catalog = catalog;
        library = new Library(catalog);
    }

    public ObjectNode study() {
        ObjectNode schema = ValueSchemas.node()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Study");
        schema.setAll(map(Literals.STUDY));
        schema.withObject("/properties/format").put("const", Metadata.FORMAT);
        definitions.set(Distribution.KEY, ValueSchemas.distribution());
        return schema.set("definitions", definitions);
    }

    private ObjectNode map(EClass type) {
        ObjectNode schema = ValueSchemas.closed().put("description", Metadata.documentation(type));
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (Metadata.detail(feature, "rest").isEmpty()) {
                schema.withObjectProperty("properties")
                        .set(Metadata.key(feature), feature(feature).put("description", description(feature)));
                if (feature.isRequired()) {
                    schema.withArrayProperty("required").add(Metadata.key(feature));
                }
            }
        }
        return schema;
    }

    private ObjectNode feature(EStructuralFeature feature) {
        if (feature.getEType() == Literals.PERIOD_VALUE) {
            ObjectNode byPeriod =
                    ValueSchemas.typed("object").put("minProperties", 1).set("additionalProperties", value(feature));
            byPeriod.putObject("not").putArray("required").add(Distribution.KEY);
            return ValueSchemas.anyOf(List.of(value(feature), byPeriod));
        }
        if (!(feature instanceof EReference reference && reference.isContainment())) {
            return feature.isMany() ? ValueSchemas.listOf(value(feature)) : value(feature);
        }
        if (feature.isMany()) {
            return ValueSchemas.listOf(child(reference));
        }
        // Draft 7 ignores a description that stands beside a reference.
        ObjectNode schema = ValueSchemas.node();
        schema.putArray("allOf").add(child(reference));
        return schema;
    }

    private ObjectNode child(EReference reference) {
        EClass type = reference.getEReferenceType();
        boolean model = Literals.MODEL_USE.isSuperTypeOf(type);
        String name =
                model ? Metadata.key(reference) + "-model" : Metadata.noun(type).replace(' ', '-');
        if (!definitions.has(name)) {
            // It is listed before it is filled, since trees hold themselves.
            definitions
                    .putObject(name)
                    .setAll(model ? modelUse(reference) : withShorthand(type, ValueSchemas.text(), map(type)));
        }
        return ValueSchemas.node().put("$ref", "#/definitions/" + name);
    }

    private ObjectNode modelUse(EReference reference) {
        EClass type = reference.getEReferenceType();
        List<Descriptor> models =
                catalog.fitting(reference).stream().map(Model::descriptor).toList();
        return withShorthand(
                type, ModelSchemas.id(models), ModelSchemas.use(map(type), models, Metadata.detail(type, "fallback")));
    }

    private static ObjectNode withShorthand(EClass type, ObjectNode word, ObjectNode map) {
        if (Metadata.detail(type, "shorthand").isEmpty()) {
            return map;
        }
        // Unlike a list of alternatives, this lets a validator name the key that is wrong.
        ObjectNode schema = ValueSchemas.node();
        schema.set("if", ValueSchemas.typed("object"));
        schema.set("then", map);
        return schema.set("else", word);
    }

    private ObjectNode value(EStructuralFeature feature) {
        boolean mayBeUncertain = Metadata.measure(feature).isPresent()
                && Metadata.detail(feature, "certain").isEmpty();
        return mayBeUncertain ? ValueSchemas.orUncertain(certainValue(feature)) : certainValue(feature);
    }

    private ObjectNode certainValue(EStructuralFeature feature) {
        Optional<Measure> measure = Metadata.measure(feature);
        if (measure.filter(known -> known.names().isEmpty()).isPresent()) {
            return ValueSchemas.quantity(
                    measure.get(),
                    measure.get()
                            .min()
                            .or(measure.get()::above)
                            .map(Quantity::value)
                            .orElse(Double.NEGATIVE_INFINITY),
                    measure.get().max().map(Quantity::value).orElse(Double.POSITIVE_INFINITY));
        }
        if (!Scalars.choices(feature).isEmpty()) {
            return ValueSchemas.oneOf(Scalars.choices(feature));
        }
        if (feature.getEType() == Literals.POSITION) {
            return ValueSchemas.position();
        }
        return feature.getEType() == EcorePackage.Literals.EINT
                ? ValueSchemas.typed("integer")
                : ValueSchemas.suggesting(
                        Metadata.detail(feature, "refers").map(this::installed).orElse(List.of()));
    }

    /** What a text may name, apart from what the study itself defines. */
    private List<String> installed(String kind) {
        return switch (kind) {
            case "substance" -> catalog.substanceNames();
            case "ready-made tree" ->
                library.trees().stream().map(Descriptor::id).toList();
            case "part", "library item", "accident rate", "cars", "punctures" -> library.items(kind);
            default -> List.of();
        };
    }

    private static String description(EStructuralFeature feature) {
        Optional<Measure> measure = Metadata.measure(feature);
        return Metadata.documentation(feature)
                + measure.map(known -> " Give " + known.expected() + ".").orElse("")
                + measure.map(Measure::range)
                        .filter(range -> !range.isEmpty())
                        .map(range -> " It must be " + range + ".")
                        .orElse("")
                + Optional.ofNullable(feature.getDefaultValueLiteral())
                        .or(() -> Elements.defaultModel(feature))
                        .or(() -> Metadata.detail(feature, "unset"))
                        .map(fallback -> " Default: " + fallback + ".")
                        .orElse("");
    }
}

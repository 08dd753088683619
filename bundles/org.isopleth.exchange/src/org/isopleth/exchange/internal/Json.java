package org.isopleth.exchange.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.isopleth.analysis.result.StudyOutline;
import org.isopleth.geo.LonLat;
import org.isopleth.risk.plan.Point;

/** Writes one JSON object, indented, with numbers rounded and places in the site's unit. */
final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final JsonGenerator generator;
    private final StudyOutline.CoordinateUnit unit;

    /** Writes something about an item. */
    interface Part<T> {
        void write(T item) throws IOException;
    }

    /** Writes the fields of an object. */
    interface Fields {
        void write() throws IOException;
    }

    private Json(JsonGenerator generator, StudyOutline.CoordinateUnit unit) {
        this.generator = generator;
        this.unit = unit;
    }

    static void document(Writer out, StudyOutline.CoordinateUnit unit, Part<Json> fields) throws IOException {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        try (JsonGenerator generator = FACTORY.createGenerator(out)) {
            generator.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
            generator.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
            Json json = new Json(generator, unit);
            json.object(() -> fields.write(json));
            generator.writeRaw('\n');
        }
    }

    /** The same document, with places in another unit. */
    Json in(StudyOutline.CoordinateUnit otherUnit) {
        return new Json(generator, otherUnit);
    }

    Json key(String name) throws IOException {
        generator.writeFieldName(name);
        return this;
    }

    void text(String text) throws IOException {
        generator.writeString(text);
    }

    void figure(double value) throws IOException {
        generator.writeNumber(Numbers.figure(value));
    }

    void whole(int value) throws IOException {
        generator.writeNumber(value);
    }

    void flag(boolean value) throws IOException {
        generator.writeBoolean(value);
    }

    void point(Point point) throws IOException {
        generator.writeStartArray();
        generator.writeNumber(Numbers.coordinate(point.east(), unit));
        generator.writeNumber(Numbers.coordinate(point.north(), unit));
        generator.writeEndArray();
    }

    void place(LonLat place) throws IOException {
        generator.writeStartArray();
        generator.writeNumber(Numbers.degrees(place.longitude()));
        generator.writeNumber(Numbers.degrees(place.latitude()));
        generator.writeEndArray();
    }

    void object(Fields fields) throws IOException {
        generator.writeStartObject();
        fields.write();
        generator.writeEndObject();
    }

    <T> void array(List<T> items, Part<T> value) throws IOException {
        generator.writeStartArray();
        for (T item : items) {
            value.write(item);
        }
        generator.writeEndArray();
    }

    <T> void objects(List<T> items, Part<T> fields) throws IOException {
        array(items, item -> object(() -> fields.write(item)));
    }
}

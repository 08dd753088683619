package org.isopleth.imports.internal.element;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopleth.format.StudyResource;
import org.isopleth.imports.internal.Words;
import org.isopleth.model.Argument;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Settings;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.ValueException;

/** A model with its arguments in one cell, as a study file has it on one line. */
final class ModelText {
    private ModelText() {}

    static String of(ModelUse use) {
        return use.getArguments().isEmpty()
                ? String.valueOf(use.getModel())
                : Stream.concat(
                                Stream.ofNullable(use.getModel()).map(id -> "model: " + scalar(id)),
                                use.getArguments().stream().map(ModelText::entry))
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String entry(Argument argument) {
        return scalar(argument.getName()) + ": "
                + (argument.getText() != null
                        ? value(argument.getText())
                        : argument.getRows().stream()
                                .map(row -> row.getArguments().stream()
                                        .map(ModelText::entry)
                                        .collect(Collectors.joining(", ", "{", "}")))
                                .collect(Collectors.joining(", ", "[", "]")));
    }

    private static String value(String text) {
        return Distribution.isMeant(text) ? text : scalar(text);
    }

    private static String scalar(String text) {
        return text.matches("\\w([\\w ./%-]*[\\w%])?") ? text : "'" + text.replace("'", "''") + "'";
    }

    static ModelUse read(String text) {
        if (!text.startsWith("{")) {
            ModelUse use = StudyFactory.eINSTANCE.createModelUse();
            use.setModel(text.toLowerCase(Locale.ROOT));
            return use;
        }
        StudyResource holder = StudyResource.parse("settings: {source: " + text + "}");
        return holder.study()
                .filter(study -> holder.getErrors().isEmpty())
                .map(Study::getSettings)
                .map(Settings::getSource)
                .orElseThrow(() -> new ValueException(
                        Words.quoted(text) + " is no model. Give its id, or {model: ID, KEY: VALUE}"));
    }
}

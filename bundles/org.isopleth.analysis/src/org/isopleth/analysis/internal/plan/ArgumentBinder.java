package org.isopleth.analysis.internal.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.analysis.internal.Figures;
import org.isopleth.api.Arguments;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Parameter;
import org.isopleth.model.Argument;
import org.isopleth.model.ArgumentRow;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** Reads what a study typed for one model against that model's descriptor. */
final class ArgumentBinder {
    /** So that a limit is met exactly in any unit. */
    private static final double ROUNDING = 1e-12;

    private final LoadedStudy loaded;
    private final Findings findings;
    private final Descriptor descriptor;
    private final double airPressure;
    private boolean faulty;

    ArgumentBinder(LoadedStudy loaded, Findings findings, Descriptor descriptor, double airPressure) {
        this.loaded = loaded;
        this.findings = findings;
        this.descriptor = descriptor;
        this.airPressure = airPressure;
    }

    /** Empty if any is at fault. */
    Optional<Arguments> bind(EObject use, List<Argument> given) {
        Arguments arguments = bind(use, given, descriptor.parameters());
        return faulty ? Optional.empty() : Optional.of(arguments);
    }

    private Arguments bind(EObject holder, List<Argument> given, List<Parameter> parameters) {
        Map<String, Parameter> known = new LinkedHashMap<>();
        parameters.forEach(parameter -> known.put(parameter.name(), parameter));
        Arguments arguments = Arguments.defaults(parameters);
        Set<String> seen = new HashSet<>();
        for (Argument argument : given) {
            String name = argument.getName();
            // A misspelt parameter is not reported again as a missing one.
            seen.add(
                    known.containsKey(name)
                            ? name
                            : Spelling.nearest(name, known.keySet()).orElse(name));
            if (!known.containsKey(name)) {
                fault(
                        argument,
                        "unknown parameter '" + name + "'. " + Hints.of(name, known.keySet(), "Parameters here"));
            } else if (loaded.isDamaged(argument, feature -> true)) {
                faulty = true;
            } else {
                try {
                    arguments = with(arguments, known.get(name), argument);
                } catch (ValueException wrong) {
                    fault(argument, name + ": " + wrong.getMessage());
                }
            }
        }
        for (Parameter parameter : parameters) {
            if (parameter.required() && !seen.contains(parameter.name())) {
                fault(
                        holder,
                        "'" + parameter.name() + "' is missing (" + parameter.description() + "). Give "
                                + expected(parameter));
            }
        }
        return arguments;
    }

    private Arguments with(Arguments arguments, Parameter parameter, Argument argument) {
        String text = argument.getText();
        if (parameter instanceof Parameter.Table table) {
            if (text != null || table.required() && argument.getRows().isEmpty()) {
                throw new ValueException(
                        (text == null ? "it is empty" : "'" + text + "' is not a list") + ". Give " + expected(table));
            }
            List<Arguments> rows = new ArrayList<>();
            for (ArgumentRow row : argument.getRows()) {
                rows.add(bind(row, row.getArguments(), table.columns()));
            }
            return arguments.with(table.name(), rows);
        }
        if (text == null) {
            throw new ValueException("it is not a single value. Give " + expected(parameter));
        }
        if (parameter instanceof Parameter.Choice choice) {
            return arguments.with(
                    choice.name(),
                    choice.choices().stream()
                            .filter(text.strip()::equalsIgnoreCase)
                            .findFirst()
                            .orElseThrow(() -> new ValueException(
                                    "'" + text + "' is unknown. " + Hints.of(text, choice.choices(), "Choices"))));
        }
        return arguments.with(parameter.name(), value((Parameter.Quantity) parameter, argument));
    }

    private double value(Parameter.Quantity parameter, Argument argument) {
        Quantity given = Measure.of(parameter.unit()).quantity(argument.getText());
        if (given.distribution().isEmpty()) {
            return value(parameter, given);
        }
        given.distribution().get().values().values().forEach(each -> value(parameter, each));
        double datum = parameter.unit().equals("Pa stated") ? given.absolute(airPressure) - given.value() : 0;
        Distribution cut = given.distribution().get().within(parameter.min() - datum, parameter.max() - datum);
        cut.cutWarning()
                .ifPresent(warning -> findings.warn(
                        findings.place(argument, null), "distribution-cut", parameter.name() + ": " + warning));
        double mean = value(parameter, cut.quantity());
        loaded.noteUncertain(argument, cut.quantity());
        return mean;
    }

    private double value(Parameter.Quantity parameter, Quantity quantity) {
        double value = parameter.unit().equals("Pa stated") ? quantity.absolute(airPressure) : quantity.value();
        double nearest = Math.max(parameter.min(), Math.min(parameter.max(), value));
        if (Math.abs(value - nearest) > ROUNDING * Math.abs(value)) {
            throw new ValueException("'" + quantity.text() + "' is out of range. It must be "
                    + Figures.limits(parameter.min(), parameter.max(), parameter.unit()));
        }
        return nearest;
    }

    private static String expected(Parameter parameter) {
        if (parameter instanceof Parameter.Table table) {
            return "a list of maps with the keys "
                    + table.columns().stream().map(Parameter::name).collect(Collectors.joining(", "));
        }
        return parameter instanceof Parameter.Choice choice
                ? "one of " + String.join(", ", choice.choices())
                : Measure.of(((Parameter.Quantity) parameter).unit()).expected();
    }

    private void fault(EObject element, String message) {
        faulty = true;
        findings.fault(findings.place(element, null), descriptor.id() + ": " + message);
    }
}

package org.isopleth.ui.forms.internal.field;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.api.Parameter;
import org.isopleth.model.Argument;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.edit.Fallback;
import org.isopleth.model.edit.ModelEdits;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.Unit;

/**
 * One argument of a model, or of a row of its table.
 *
 * @param parameter empty if no installed model describes it, so that any text will do
 */
public record ArgumentField(Holder holder, String name, Optional<Parameter> parameter) implements Field {
    private static final MathContext DIGITS = new MathContext(6);

    @Override
    public String text() {
        return holder.own().flatMap(this::given).orElse("");
    }

    private Optional<String> given(EObject element) {
        return ModelEdits.argument(element, name).map(Argument::getText);
    }

    @Override
    public Edit set(String text) {
        return holder.checkedEdit(() -> check(text.strip()), element -> ModelEdits.setArgument(element, name, text));
    }

    private void check(String text) {
        if (text.isEmpty()) {
            return;
        }
        measure().ifPresent(measure -> measure.read(text));
        if (hasOptions() && choices().stream().noneMatch(text::equalsIgnoreCase)) {
            throw new EditRefused("'" + text + "' is unknown. Give one of " + String.join(", ", choices()));
        }
    }

    @Override
    public String help() {
        return Wording.sentences(
                parameter.map(Parameter::description).orElse("No installed model describes it, so it is kept as typed"),
                measure().map(Wording::expected).orElse(""));
    }

    @Override
    public Optional<Fallback> fallback() {
        return given(holder.shown())
                .filter(unused -> holder.own().isEmpty())
                .map(holder::inherited)
                .or(() -> byDefault().map(text -> new Fallback(text, Optional.empty())));
    }

    private Optional<String> byDefault() {
        if (parameter.orElse(null) instanceof Parameter.Quantity quantity) {
            return quantity.byDefault().stream()
                    .mapToObj(value -> typed(value, quantity.unit()))
                    .findAny();
        }
        return parameter.orElse(null) instanceof Parameter.Choice choice ? choice.byDefault() : Optional.empty();
    }

    @Override
    public boolean isRequired() {
        return parameter.filter(Parameter::required).isPresent();
    }

    @Override
    public boolean hasOptions() {
        return !choices().isEmpty();
    }

    @Override
    public List<Option> options() {
        return Option.plain(choices());
    }

    @Override
    public Optional<Measure> uncertainMeasure() {
        return measure();
    }

    @Override
    public List<Spot> spots() {
        return holder.own().flatMap(element -> ModelEdits.argument(element, name)).stream()
                .map(argument -> new Spot(argument, Literals.ARGUMENT__TEXT))
                .toList();
    }

    private List<String> choices() {
        return parameter.orElse(null) instanceof Parameter.Choice choice ? choice.choices() : List.of();
    }

    private Optional<Measure> measure() {
        if (!(parameter.orElse(null) instanceof Parameter.Quantity quantity)) {
            return Optional.empty();
        }
        String unit = quantity.unit();
        return Optional.of(new Measure(
                List.of(unit),
                limit(quantity.min(), unit),
                Optional.empty(),
                limit(quantity.max(), unit),
                List.of(),
                Optional.empty()));
    }

    /** A gauge pressure meets its limits only with the air's pressure added, which the study's check does. */
    private static Optional<Quantity> limit(double value, String unit) {
        return Math.abs(value) >= Double.MAX_VALUE || unit.equals("Pa stated")
                ? Optional.empty()
                : Optional.of(new Quantity(value, Unit.parse(""), typed(value, unit)));
    }

    private static String typed(double value, String unit) {
        if (Double.isInfinite(value)) {
            return "unlimited";
        }
        return switch (unit) {
            case "1", "fraction", "time share" -> figure(value);
            case "rad" -> figure(Math.toDegrees(value)) + " deg";
            default -> figure(value) + " " + unit.replace("stated", "abs");
        };
    }

    private static String figure(double value) {
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}

package org.isopleth.ui.forms.internal.field;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.edit.internal.DistributionText.Form;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;

/** The distribution that a field holds as its own value. */
public record Spread(Field field, Quantity value) {
    private static final Map<String, String> MEANINGS = Map.of(
            "min",
            "No sample is below it",
            "max",
            "No sample is above it",
            "mode",
            "The likeliest value",
            "median",
            "Half of the samples are below it",
            "sd",
            "The standard deviation",
            "error-factor",
            "The 95th percentile over the median",
            "p5",
            "The 5th percentile",
            "p95",
            "The 95th percentile",
            Distribution.DRAW,
            "A name. Values that share it rise and fall together");

    public static Optional<Spread> of(Field field) {
        return Optional.of(field.text())
                .filter(Distribution::isMeant)
                .flatMap(text -> DistributionText.read(text, field.uncertainMeasure()))
                .map(value -> new Spread(field, value));
    }

    /** Whether one quantity applies in the field, and may be a distribution. */
    public static boolean canToggle(Field field) {
        return field.uncertainMeasure().isPresent() && applied(field).isPresent();
    }

    /** Gives a certain value a first distribution, and an uncertain one its mean. */
    public static Edit toggle(Field field) {
        Quantity value = applied(field).orElseThrow();
        return field.set(
                value.distribution().isPresent()
                        ? DistributionText.certain(value)
                        : DistributionText.around(
                                value, field.uncertainMeasure().orElseThrow()));
    }

    private static Optional<Quantity> applied(Field field) {
        return Optional.of(field.applied())
                .filter(text -> !text.isEmpty())
                .flatMap(text -> DistributionText.read(text, field.uncertainMeasure()));
    }

    /** Its family. */
    public String words() {
        return Form.of(value).family();
    }

    /** Its percentiles and mean, in sentences. */
    public String range() {
        Distribution distribution = value.distribution().orElseThrow();
        return "From " + value.at(distribution.quantile(0.05)).text() + " to "
                + value.at(distribution.quantile(0.95)).text()
                + " in nine samples of ten. The plain run takes the mean, " + DistributionText.certain(value) + ".";
    }

    /** Those that define it, and then those that any may have. */
    public List<String> keys() {
        return Stream.concat(Form.of(value).keys().stream(), Stream.of("min", "max", Distribution.DRAW))
                .distinct()
                .toList();
    }

    public Field key(String key) {
        return new KeyField(this, key);
    }

    public Field form() {
        return new FormField(this);
    }

    private record KeyField(Spread spread, String key) implements Field {
        @Override
        public String text() {
            return Distribution.entries(spread.value.text()).getOrDefault(key, "");
        }

        @Override
        public Edit set(String text) {
            return spread.field.set(DistributionText.with(spread.value.text(), key, text));
        }

        @Override
        public String help() {
            return Wording.sentence(MEANINGS.getOrDefault(key, "The distribution's " + key));
        }

        @Override
        public String placeholder() {
            return key.equals(Distribution.DRAW) ? "its own" : "none";
        }
    }

    private record FormField(Spread spread) implements Field {
        @Override
        public String text() {
            return Form.of(spread.value).name();
        }

        @Override
        public Edit set(String text) {
            return spread.field.set(Form.all().stream()
                    .filter(form -> form.name().equalsIgnoreCase(text.strip()))
                    .findFirst()
                    .map(form -> DistributionText.refitted(spread.value, form))
                    // The field then refuses it in the file's own words, unless the keys suit that family too.
                    .orElseGet(() -> DistributionText.with(spread.value.text(), Distribution.KEY, text)));
        }

        @Override
        public String help() {
            return "Another family starts with about the same middle and spread.";
        }

        @Override
        public boolean isRequired() {
            return true;
        }

        @Override
        public boolean hasOptions() {
            return true;
        }

        @Override
        public List<Option> options() {
            return Form.all().stream()
                    .map(form -> new Option(form.name(), String.join(", ", form.keys())))
                    .toList();
        }
    }
}

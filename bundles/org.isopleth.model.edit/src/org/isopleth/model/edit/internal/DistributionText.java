package org.isopleth.model.edit.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isopleth.model.value.Amount;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** Makes and changes the text of a distribution, which is then set like any other typed value. */
public final class DistributionText {
    /** Stands before the mean of an uncertain value. */
    public static final String MARK = "≈";

    private static final Pattern BRACED = Pattern.compile("\\{[^{}]*}");
    private static final List<String> FREQUENCIES = List.of("/s", "/m", "/m/s");
    private static final double Z95 = 1.6448536269514722;
    private static final double FIRST_SHARE = 0.1;
    private static final double FIRST_KELVINS = 5;

    private DistributionText() {}

    /** A family, with one set of keys that defines it. */
    public record Form(String family, List<String> keys) {
        public static List<Form> all() {
            return new TreeMap<>(Distribution.FORMS)
                    .entrySet().stream()
                            .flatMap(family -> family.getValue().stream().map(keys -> new Form(family.getKey(), keys)))
                            .toList();
        }

        public static Form of(Quantity uncertain) {
            Map<String, String> entries = Distribution.entries(uncertain.text());
            return all().stream()
                    .filter(form -> form.family.equalsIgnoreCase(entries.get(Distribution.KEY))
                            && entries.keySet().containsAll(form.keys))
                    .findFirst()
                    .orElseThrow();
        }

        /** Like "normal", or "lognormal by median" where the family has several. */
        public String name() {
            return Distribution.FORMS.get(family).size() == 1 ? family : family + " by " + keys.get(0);
        }
    }

    /** Like "≈0.2" for an uncertain one, and as typed for any other. */
    public static String brief(Quantity quantity) {
        return quantity.distribution().isPresent() ? MARK + certain(quantity) : quantity.text();
    }

    /** The text with each distribution in brief. A faulty one stays as it is. */
    public static String brief(String text, Optional<Measure> measure) {
        return text.indexOf('{') < 0
                ? text
                : BRACED.matcher(text)
                        .replaceAll(braced -> Matcher.quoteReplacement(read(braced.group(), measure)
                                .map(DistributionText::brief)
                                .orElse(braced.group())));
    }

    /** Empty unless the text is one quantity, certain or not, that the measure takes. */
    public static Optional<Quantity> read(String text, Optional<Measure> measure) {
        try {
            Amount amount = measure.isPresent() ? measure.get().read(text) : Quantity.parseUncertain(text);
            return amount instanceof Quantity quantity ? Optional.of(quantity) : Optional.empty();
        } catch (ValueException other) {
            return Optional.empty();
        }
    }

    /** Its mean, as typed if it was. */
    public static String certain(Quantity uncertain) {
        return uncertain
                .distribution()
                .map(distribution -> distribution.values().get("mean"))
                .filter(mean -> Math.abs(mean.value() - uncertain.value()) <= 1e-9 * Math.abs(mean.value()))
                .orElseGet(() -> uncertain.at(uncertain.value()))
                .text();
    }

    /** A first distribution for the user to adjust. Its mean is the value, unless that lies on a limit. */
    public static String around(Quantity certain, Measure measure) {
        double value = certain.value();
        String mean = certain.text().strip();
        if (value > 0 && FREQUENCIES.stream().anyMatch(measure.units()::contains)) {
            return text("lognormal", "mean", mean, "error-factor", "3");
        }
        if (value > 0 && value < 1 && measure.units().contains("fraction")) {
            return text(
                    "beta",
                    "mean",
                    mean,
                    "sd",
                    certain.at(Math.min(value, 1 - value) / 3).text());
        }
        double reach = certain.measures("K")
                ? FIRST_KELVINS
                : value == 0 ? certain.unit().toSi(FIRST_SHARE) : FIRST_SHARE * Math.abs(value);
        double below = measure.min()
                .or(measure::above)
                .map(least -> value - least.value())
                .orElse(2 * reach);
        double above = measure.max().map(most -> most.value() - value).orElse(2 * reach);
        if (below <= 0 || above <= 0) {
            String other = certain.at(below <= 0 ? value + Math.min(reach, above) : value - Math.min(reach, below))
                    .text();
            return text("uniform", "min", below <= 0 ? mean : other, "max", below <= 0 ? other : mean);
        }
        double half = Math.min(reach, Math.min(below, above) / 2);
        return text(
                "uniform",
                "min",
                certain.at(value - half).text(),
                "max",
                certain.at(value + half).text());
    }

    /** In another form, with about the same middle and spread, and the same draw. */
    public static String refitted(Quantity uncertain, Form form) {
        Distribution old = uncertain.distribution().orElseThrow();
        double low = old.quantile(0.05);
        double high = old.quantile(0.95);
        double least = old.values().containsKey("min") ? old.values().get("min").value() : low;
        double most = old.values().containsKey("max") ? old.values().get("max").value() : high;
        boolean bounded = form.keys().contains("min") || form.family().equals("beta") && !uncertain.measures("");
        double span = bounded ? most - least : 1;
        double share = (uncertain.value() - (bounded ? least : 0)) / span;
        double deviation = (high - low) / (2 * Z95);
        // A beta distribution has a greatest spread for each mean.
        double sum = Math.max(0.5, share * (1 - share) * span * span / (deviation * deviation) - 1);
        Map<String, String> entries = new LinkedHashMap<>(Map.of(Distribution.KEY, form.family()));
        for (String key : Stream.concat(
                        form.keys().stream(), Stream.of("min", "max").filter(unused -> bounded))
                .toList()) {
            entries.put(
                    key,
                    switch (key) {
                        case "min" -> uncertain.at(least).text();
                        case "max" -> uncertain.at(most).text();
                        case "p5" -> uncertain.at(low).text();
                        case "p95" -> uncertain.at(high).text();
                        case "mode", "median" -> uncertain.at(old.quantile(0.5)).text();
                        case "mean" -> certain(uncertain);
                        case "error-factor" -> number(low > 0 ? Math.sqrt(high / low) : 3);
                        case "alpha" -> number(share * sum);
                        case "beta" -> number((1 - share) * sum);
                        case "sd" ->
                            uncertain
                                    .at(uncertain.unit().offset()
                                            + (form.family().equals("beta")
                                                    ? span * Math.sqrt(share * (1 - share) / (sum + 1))
                                                    : deviation))
                                    .text();
                        default -> throw new IllegalArgumentException("no figure is known for the key " + key);
                    });
        }
        old.draw().ifPresent(draw -> entries.put(Distribution.DRAW, draw));
        return text(entries);
    }

    /** With one key changed, or removed by a blank value. */
    public static String with(String distribution, String key, String value) {
        Map<String, String> entries = new LinkedHashMap<>(Distribution.entries(distribution));
        entries.compute(key, (same, old) -> value.isBlank() ? null : value.strip());
        return text(entries);
    }

    private static String number(double value) {
        return Quantity.parse("1").at(value).text();
    }

    private static String text(String family, String key, String value, String otherKey, String otherValue) {
        return with(with(text(Map.of(Distribution.KEY, family)), key, value), otherKey, otherValue);
    }

    private static String text(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}

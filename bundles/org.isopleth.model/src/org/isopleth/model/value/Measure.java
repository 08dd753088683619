package org.isopleth.model.value;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a quantity must be.
 *
 * @param units SI units, any of which will do: "1" for a plain number, "fraction" for a share, "Pa" for a pressure
 *     that is not gauge, "Pa gauge" for an overpressure, and "Pa stated" for a fluid's, which says which it is
 * @param words that may stand for it
 * @param names the kind of thing whose name may stand for it, such as "a library item"
 */
public record Measure(
        List<String> units,
        Optional<Quantity> min,
        Optional<Quantity> above,
        Optional<Quantity> max,
        List<String> words,
        Optional<String> names) {
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("1", "a plain number"),
            Map.entry("fraction", "a fraction, such as 0.3 or 30 %"),
            Map.entry("time share", "a share of the time, such as 1460 h/yr or 15 %"),
            Map.entry("m", "a length, such as 25 m or 1 in"),
            Map.entry("m3", "a volume, such as 50 m3 or 30000 gal"),
            Map.entry("kg", "a mass, such as 500 kg or 20 t"),
            Map.entry("s", "a time, such as 30 s or 2 min"),
            Map.entry("K", "a temperature, such as 15 C, 80 F or 288 K"),
            Map.entry("Pa", "an absolute pressure, such as 101.3 kPa or 14.7 psia"),
            Map.entry("Pa gauge", "an overpressure, such as 10 kPa or 0.3 bar"),
            Map.entry("Pa stated", "a pressure that says gauge or absolute, such as 9 barg or 145 psia"),
            Map.entry("m/s", "a speed, such as 5 m/s or 11 mph"),
            Map.entry("rad", "an angle, such as 45 deg"),
            Map.entry("/s", "a frequency, such as 4e-5 /yr"),
            Map.entry("/m", "a number per length, such as 6e-8 /km"),
            Map.entry("/m/s", "a frequency per length, such as 1e-4 /km/yr"),
            Map.entry("/m2", "a density, such as 4000 /km2 or 25 /ha"),
            Map.entry("W/m2", "a heat flux, such as 5 kW/m2"));
    /** So that a limit given in one unit is met exactly in another. */
    private static final double ROUNDING = 1e-12;

    public Measure {
        units = List.copyOf(units);
        words = List.copyOf(words);
    }

    /** Any value of the unit's kind. */
    public static Measure of(String unit) {
        return new Measure(
                List.of(unit), Optional.empty(), Optional.empty(), Optional.empty(), List.of(), Optional.empty());
    }

    /** @throws ValueException with a message that quotes the text and says what would be right */
    public Amount read(String text) {
        if (text.strip().startsWith("{")) {
            Quantity uncertain = Quantity.parseUncertain(text);
            checkValues(uncertain.distribution().orElseThrow());
            Quantity cut = uncertain
                    .distribution()
                    .orElseThrow()
                    .within(lowest(uncertain), max.map(Quantity::value).orElse(Double.POSITIVE_INFINITY))
                    .quantity();
            check(cut);
            return cut;
        }
        Amount amount;
        try {
            amount = Amount.parse(text);
        } catch (ValueException fault) {
            throw new ValueException("'" + text + "' " + fault.getMessage() + ". Give " + expected());
        }
        check(amount);
        return amount;
    }

    private double lowest(Quantity quantity) {
        boolean absolute = units.contains("Pa stated") && quantity.unit().datum() != Unit.Datum.GAUGE;
        return min.or(() -> above).map(Quantity::value).orElse(absolute ? 0 : Double.NEGATIVE_INFINITY);
    }

    private void checkValues(Distribution distribution) {
        distribution.values().forEach((key, value) -> {
            try {
                check(value);
            } catch (ValueException fault) {
                throw new ValueException("the distribution's " + key + " " + fault.getMessage());
            }
        });
    }

    /** As {@link #read}, for a measure without words. */
    public Quantity quantity(String text) {
        return (Quantity) read(text);
    }

    /** @throws ValueException with a message that quotes the amount and says what would be right */
    public void check(Amount amount) {
        String quoted = "'" + amount.text() + "' ";
        if (amount instanceof Amount.Word word) {
            if (names.isEmpty() && words.stream().noneMatch(word::is)) {
                throw new ValueException(quoted + "is not a number" + (words.isEmpty() ? "" : " or a known word")
                        + ". Give " + expected());
            }
        } else if (amount instanceof Quantity quantity) {
            quantity.distribution().ifPresent(this::checkValues);
            if (units.stream().noneMatch(unit -> fits(quantity, unit))) {
                throw new ValueException(quoted + misfit(quantity) + ". Give " + expected());
            }
            if (!inRange(quantity.value())) {
                throw new ValueException(quoted
                        + (quantity.value() < 0
                                        && min.or(() -> above)
                                                .filter(least -> least.value() >= 0)
                                                .isPresent()
                                ? "is negative"
                                : "is out of range")
                        + ". It must be " + range() + percentHint(quantity));
            }
        }
    }

    /** In words, with examples. */
    public String expected() {
        return Stream.concat(
                        units.stream()
                                .map(unit -> KINDS.getOrDefault(unit, "a quantity in " + unit + " or a like unit")),
                        Stream.concat(words.stream(), names.map(kind -> "the name of " + kind).stream()))
                .collect(Collectors.joining("; or "));
    }

    private String percentHint(Quantity quantity) {
        boolean bareFraction =
                units.contains("fraction") && quantity.unit().symbol().isEmpty();
        return bareFraction && quantity.value() > 1 && inRange(quantity.value() / 100)
                ? ". For a percentage, write '" + quantity.text() + " %'"
                : "";
    }

    private String misfit(Quantity quantity) {
        if (quantity.unit().symbol().isEmpty()) {
            return "has no unit";
        }
        return units.contains("Pa stated") && quantity.measures("Pa")
                ? "does not say whether it is gauge or absolute"
                : "has the wrong unit";
    }

    private static boolean fits(Quantity quantity, String unit) {
        Unit given = quantity.unit();
        return switch (unit) {
            case "1" -> given.symbol().isEmpty();
            case "fraction", "time share" -> given.dimension().equals(Dimension.NONE);
            case "Pa" -> quantity.measures("Pa") && given.datum() != Unit.Datum.GAUGE;
            case "Pa gauge" -> quantity.measures("Pa") && given.datum() != Unit.Datum.ABSOLUTE;
            // By SI's convention a pascal is absolute unless it says otherwise. A bar or a psi has no such rule.
            case "Pa stated" ->
                quantity.measures("Pa")
                        && (given.datum() != Unit.Datum.UNSTATED
                                || given.symbol().toLowerCase(Locale.ROOT).endsWith("pa"));
            default -> quantity.measures(unit);
        };
    }

    private boolean inRange(double value) {
        double slack = ROUNDING * Math.abs(value);
        return min.map(least -> value + slack >= least.value()).orElse(true)
                && above.map(least -> value > least.value()).orElse(true)
                && max.map(most -> value - slack <= most.value()).orElse(true);
    }

    /** Like "above 0 m and at most 3 m". Empty if it has no limits. */
    public String range() {
        return Stream.of(
                        min.map(least -> "at least " + least.text()),
                        above.map(least -> "above " + least.text()),
                        max.map(most -> "at most " + most.text()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and "));
    }
}

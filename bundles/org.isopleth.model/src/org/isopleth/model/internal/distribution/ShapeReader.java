package org.isopleth.model.internal.distribution;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Dimension;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.Unit;
import org.isopleth.model.value.ValueException;

/** Makes a shape from a distribution's keys. Each fault is a {@link ValueException}. */
public final class ShapeReader {
    /** The 95th percentile of the standard normal distribution. */
    private static final double Z95 = 1.6448536269514722;

    private final Map<String, String> entries;
    private final String family;
    private final Map<String, Quantity> values = new LinkedHashMap<>();

    public ShapeReader(Map<String, String> entries) {
        this.entries = entries;
        family = entries.get(Distribution.KEY).toLowerCase(Locale.ROOT);
        Set<String> families = new TreeSet<>(Distribution.FORMS.keySet());
        if (!families.contains(family)) {
            throw new ValueException("no distribution is named '" + entries.get(Distribution.KEY) + "'. "
                    + Spelling.hint(family, families));
        }
        checkKeys();
        entries.keySet().stream()
                .filter(Distribution.VALUE_KEYS::contains)
                .forEach(key -> values.put(key, parsed(key)));
        values.forEach((key, value) -> {
            if (!value.unit().dimension().equals(unit().dimension()) || isGauge(value.unit()) != isGauge(unit())) {
                throw new ValueException("the distribution's '" + key + ": " + value.text() + "' and '"
                        + values.values().iterator().next().text() + "' differ in kind. Give like units");
            }
        });
    }

    private static boolean isGauge(Unit unit) {
        return unit.datum() == Unit.Datum.GAUGE;
    }

    private void checkKeys() {
        List<List<String>> forms = Distribution.FORMS.get(family);
        Set<String> known = new TreeSet<>(List.of(Distribution.KEY, Distribution.DRAW, "min", "max"));
        forms.forEach(known::addAll);
        for (String key : entries.keySet()) {
            if (!known.contains(key)) {
                throw new ValueException(
                        "unknown key '" + key + "' in a " + family + " distribution. " + Spelling.hint(key, known));
            }
        }
        List<String> own = new ArrayList<>(entries.keySet());
        own.removeAll(List.of(Distribution.KEY, Distribution.DRAW, "min", "max"));
        if (forms.stream().noneMatch(form -> entries.keySet().containsAll(form) && form.containsAll(own))) {
            throw new ValueException("a " + family + " distribution needs "
                    + String.join(
                            ", or else ",
                            forms.stream()
                                    .map(form -> "'" + String.join("' and '", form) + "'")
                                    .toList()));
        }
    }

    /** The keys that give values of the quantity itself, as a spread does not. */
    public Map<String, Quantity> values() {
        return values;
    }

    public Unit unit() {
        return values.values().stream().findFirst().map(Quantity::unit).orElseGet(() -> Unit.parse(""));
    }

    public Shape shape() {
        if (values.containsKey("min") && values.containsKey("max")) {
            require(value("min") < value("max"), "'min' below 'max'");
        }
        return switch (family) {
            case "uniform" -> new Shape.Uniform(value("min"), value("max"));
            case "log-uniform" -> new Shape.LogUniform(positive("min"), value("max"));
            case "triangular" -> {
                require(value("min") <= value("mode") && value("mode") <= value("max"), "'mode' from 'min' to 'max'");
                yield new Shape.Triangular(value("min"), value("mode"), value("max"));
            }
            case "normal" ->
                cut(new Shape.Normal(value("mean"), deviation(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            case "lognormal" -> cut(lognormal());
            default -> beta();
        };
    }

    private Shape cut(Shape whole) {
        Shape part = whole.within(valueOr("min", whole.low()), valueOr("max", whole.high()));
        require(
                part.low() < part.high() && part.mass() > 0.001,
                "'min' and 'max' that leave more than a thousandth of it");
        return part;
    }

    private Shape lognormal() {
        boolean byPercentiles = values.containsKey("p5");
        double factor = byPercentiles ? Math.sqrt(positive("p95") / positive("p5")) : number("error-factor");
        require(
                factor > 1,
                byPercentiles ? "'p5' below 'p95'" : "an 'error-factor' above 1: its 95th percentile over its median");
        require(factor <= 1e4, "its 95th percentile at most 10,000 times its median");
        double deviation = Math.log(factor) / Z95;
        double mean = values.containsKey("mean")
                ? positive("mean")
                : (byPercentiles ? value("p5") * factor : positive("median")) * Math.exp(deviation * deviation / 2);
        return new Shape.Lognormal(mean, deviation, 0, Double.POSITIVE_INFINITY);
    }

    private Shape beta() {
        require(
                unit().dimension().equals(Dimension.NONE) || values.containsKey("min") && values.containsKey("max"),
                "'min' and 'max', unless it is a fraction");
        double low = valueOr("min", 0);
        double high = valueOr("max", 1);
        require(low < high, "'min' below 'max', which are otherwise 0 and 1");
        if (!values.containsKey("mean")) {
            require(number("alpha") > 0 && number("beta") > 0, "'alpha' and 'beta' above 0");
            return new Shape.Beta(number("alpha"), number("beta"), low, high);
        }
        double mean = (value("mean") - low) / (high - low);
        require(mean > 0 && mean < 1, "its 'mean' between its ends");
        double sum = mean * (1 - mean) / Math.pow(deviation() / (high - low), 2) - 1;
        require(sum > 0, "a smaller 'sd' to stay between its ends with that mean");
        return new Shape.Beta(mean * sum, (1 - mean) * sum, low, high);
    }

    /** A difference, so 5 C is 5 K. */
    private double deviation() {
        Quantity given = parsed("sd");
        require(given.unit().dimension().equals(unit().dimension()), "its 'sd' in a unit like that of its 'mean'");
        double deviation = given.value() - given.unit().offset();
        require(deviation > 0, "its 'sd' above 0");
        return deviation;
    }

    private double number(String key) {
        Quantity given = parsed(key);
        require(given.unit().symbol().isEmpty(), "a plain number as its '" + key + "'");
        return given.value();
    }

    private double positive(String key) {
        require(value(key) > 0, "its '" + key + "' above 0");
        return value(key);
    }

    private double value(String key) {
        return values.get(key).value();
    }

    private double valueOr(String key, double otherwise) {
        return values.containsKey(key) ? value(key) : otherwise;
    }

    private Quantity parsed(String key) {
        try {
            return Quantity.parse(entries.get(key));
        } catch (ValueException fault) {
            throw new ValueException(
                    "the distribution's '" + key + ": " + entries.get(key) + "' " + fault.getMessage());
        }
    }

    private void require(boolean holds, String need) {
        if (!holds) {
            throw new ValueException("a " + family + " distribution needs " + need);
        }
    }
}

package org.isopleth.model.value;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.isopleth.model.internal.distribution.Shape;
import org.isopleth.model.internal.distribution.ShapeReader;

/**
 * What is known of an uncertain value, in SI units. Its text is a YAML map on one line, such as {@code {distribution:
 * lognormal, median: 3e-5 /yr, error-factor: 3}}.
 */
public final class Distribution {
    /** The key that marks such a map, and names its family. */
    public static final String KEY = "distribution";
    /** The key under which several values share one draw. */
    public static final String DRAW = "draw";
    /** For each family, the sets of keys that can define it. Any may also have "min" and "max". */
    public static final Map<String, List<List<String>>> FORMS = Map.of(
            "uniform", List.of(List.of("min", "max")),
            "log-uniform", List.of(List.of("min", "max")),
            "triangular", List.of(List.of("min", "mode", "max")),
            "normal", List.of(List.of("mean", "sd")),
            "lognormal",
                    List.of(List.of("median", "error-factor"), List.of("mean", "error-factor"), List.of("p5", "p95")),
            "beta", List.of(List.of("alpha", "beta"), List.of("mean", "sd")));
    /** The keys that hold a value of the quantity itself. */
    public static final List<String> VALUE_KEYS = List.of("min", "max", "mode", "mean", "median", "p5", "p95");

    private static final double NOTABLE_CUT = 0.01;

    private final Map<String, String> entries;
    private final ShapeReader reader;
    private final Shape written;
    private final Shape shape;

    private Distribution(Map<String, String> entries, ShapeReader reader, Shape written, Shape shape) {
        this.entries = entries;
        this.reader = reader;
        this.written = written;
        this.shape = shape;
    }

    /** Whether the text is meant as a distribution, be it a faulty one. */
    public static boolean isMeant(String text) {
        return text.strip().matches("(?s)\\{(?:[^{}]*,)?\\s*" + KEY + "\\s*:[^{}]*}");
    }

    /** @throws ValueException with a message that says what is wrong */
    public static Distribution parse(String text) {
        Map<String, String> entries = entries(text);
        ShapeReader reader = new ShapeReader(entries);
        Shape shape = reader.shape();
        if (!Double.isFinite(shape.mean())) {
            throw new ValueException("the distribution's numbers are too large or too small");
        }
        return new Distribution(entries, reader, shape, shape);
    }

    /**
     * The keys and values of a text, in its order, whatever they mean.
     *
     * @throws ValueException if it is no such map
     */
    public static Map<String, String> entries(String text) {
        if (!isMeant(text)) {
            throw new ValueException(
                    "'" + text + "' is no distribution. Give one such as {distribution: uniform, min: 1, max: 2}");
        }
        Map<String, String> entries = new LinkedHashMap<>();
        for (String entry : text.strip().replaceAll("^\\{|,?\\s*}$", "").split(",", -1)) {
            String[] halves = entry.split(":", -1);
            if (halves.length != 2 || halves[0].isBlank() || halves[1].isBlank()) {
                throw new ValueException("'" + entry.strip() + "' in the distribution is not a key with one value"
                        + (entry.matches("(?s)\\d.*") ? ". A comma separates keys, so write a decimal point" : ""));
            }
            if (entries.put(halves[0].strip(), halves[1].strip()) != null) {
                throw new ValueException(
                        "the key '" + halves[0].strip() + "' is repeated in the distribution. Keep one");
            }
        }
        return Collections.unmodifiableMap(entries);
    }

    /** Empty if so many samples can be drawn. Fewer than 20 have no 5th percentile. */
    public static Optional<String> objectionToSamples(int count) {
        return Optional.of(count + " is out of range. Give from 20 to 100000")
                .filter(unused -> count < 20 || count > 100_000);
    }

    /** A quantity whose value is the mean. */
    public Quantity quantity() {
        String text = entries.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
        return new Quantity(shape.mean(), reader.unit(), text, Optional.of(this));
    }

    /** Like "lognormal, median 3e-5 /yr, error-factor 3". */
    public String words() {
        return entries.get(KEY)
                + entries.entrySet().stream()
                        .filter(entry -> !List.of(KEY, DRAW).contains(entry.getKey()))
                        .map(entry -> ", " + entry.getKey() + " " + entry.getValue())
                        .collect(Collectors.joining());
    }

    /** Values that name the same one are at the same percentile in every sample. */
    public Optional<String> draw() {
        return Optional.ofNullable(entries.get(DRAW));
    }

    /** Those of the {@link #VALUE_KEYS} that it gives. */
    public Map<String, Quantity> values() {
        return Collections.unmodifiableMap(reader.values());
    }

    /** @param share above 0 and below 1 */
    public double quantile(double share) {
        return shape.quantile(share);
    }

    /** No sample is below it. It may be infinite. */
    public double lowest() {
        return shape.low();
    }

    /** No sample is above it. It may be infinite. */
    public double highest() {
        return shape.high();
    }

    /** With its tails cut to what the value can be. */
    public Distribution within(double least, double most) {
        return new Distribution(entries, reader, written, shape.within(least, most));
    }

    /** A warning, if {@link #within} has cut off enough to matter. */
    public Optional<String> cutWarning() {
        double cut = 1 - shape.mass() / written.mass();
        return Optional.of(Math.round(100 * cut)
                        + " % of the distribution lies outside what the value can be, and is left out."
                        + " Its mean is then " + quantity().at(shape.mean()).text() + ". Give 'min' or 'max' to say so")
                .filter(unused -> cut > NOTABLE_CUT);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Distribution that && entries.equals(that.entries) && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return entries.hashCode();
    }

    @Override
    public String toString() {
        return words();
    }
}

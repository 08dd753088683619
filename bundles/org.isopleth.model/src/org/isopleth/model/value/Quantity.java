package org.isopleth.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number with its unit.
 *
 * @param value in SI units, so a frequency is per second; a gauge pressure stays a gauge pressure
 * @param text as the user typed it
 * @param distribution present if it is uncertain, and the value is then its mean
 */
public record Quantity(double value, Unit unit, String text, Optional<Distribution> distribution) implements Amount {
    private static final Pattern NUMBER_AND_UNIT =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?) *(.*)");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern MORE_DIGITS = Pattern.compile("(?!1 */)[\\d.].*");
    private static final Pattern COMMA_IN_NUMBER = Pattern.compile("[+-]?[\\d.]*\\d,\\d.*");

    /** One that is certain. */
    public Quantity(double value, Unit unit, String text) {
        this(value, unit, text, Optional.empty());
    }

    /** As {@link #parse}, but it also takes the text of a {@link Distribution}. */
    public static Quantity parseUncertain(String text) {
        return text.strip().startsWith("{") ? Distribution.parse(text).quantity() : parse(text);
    }

    /** @throws ValueException if the text is no number, or its unit is unknown */
    public static Quantity parse(String text) {
        String plain =
                SPACES.matcher(text).replaceAll(" ").replace('\u2212', '-').strip();
        if (plain.indexOf(',') >= 0 && COMMA_IN_NUMBER.matcher(plain).matches()) {
            throw new ValueException("has a comma in its number; write a decimal point, and no thousands separator");
        }
        Matcher parts = NUMBER_AND_UNIT.matcher(plain);
        if (!parts.matches()) {
            throw new ValueException("is not a number");
        }
        // What follows the number may be the 1 of "1/yr", but "52 1/yr" and "5 21/yr" must not be confused.
        if (MORE_DIGITS.matcher(parts.group(2)).matches()) {
            throw new ValueException("has a broken number; write its digits together, with at most one point");
        }
        Unit unit = Unit.parse(parts.group(2));
        double number = Double.parseDouble(parts.group(1));
        double value = unit.toSi(number);
        if (!Double.isFinite(value) || number == 0 && parts.group(1).matches("[^eE]*[1-9].*")) {
            throw new ValueException("is too large or too small a number");
        }
        return new Quantity(value + 0.0, unit, text);
    }

    /** A certain one in the same unit, whose text has four digits. */
    public Quantity at(double otherValue) {
        double number = unit.fromSi(otherValue);
        BigDecimal rounded = new BigDecimal(number, new MathContext(4)).stripTrailingZeros();
        String digits = number == 0 || Math.abs(number) >= 1e-3 && Math.abs(number) < 1e7
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%.3e", number).replaceFirst("\\.?0*e(-?)\\+?0*", "e$1");
        return new Quantity(otherValue, unit, (digits + " " + unit.symbol()).strip());
    }

    /** The most that any sample of it can be. */
    public double highest() {
        return distribution.map(Distribution::highest).orElse(value);
    }

    /** Its number in another unit of the same kind, such as {@code "/yr"}. */
    public double in(String otherUnit) {
        Unit other = Unit.parse(otherUnit);
        if (!other.dimension().equals(unit.dimension())) {
            throw new IllegalArgumentException(text + " cannot be given in " + otherUnit);
        }
        return other.fromSi(value);
    }

    /** Whether it is of the same kind as the unit, such as {@code "kg"}. */
    public boolean measures(String otherUnit) {
        return Unit.parse(otherUnit).dimension().equals(unit.dimension());
    }

    /** As an absolute pressure, under air at the given one. */
    public double absolute(double airPressure) {
        return unit.datum() == Unit.Datum.GAUGE ? value + airPressure : value;
    }
}

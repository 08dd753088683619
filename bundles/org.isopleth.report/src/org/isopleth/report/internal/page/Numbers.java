package org.isopleth.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as a reader expects them, in every locale alike. */
public final class Numbers {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final double SECONDS_IN_A_YEAR = 8760 * 3600;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** Three significant digits, with a power of ten if the number is very small or large. */
    public static String plain(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        if (value != 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e9)) {
            return scientific(value);
        }
        return exact(new BigDecimal(value, THREE_DIGITS));
    }

    /** Like 5.03 × 10⁻⁶. */
    public static String scientific(double value) {
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = new BigDecimal(value, THREE_DIGITS);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).setScale(2).toPlainString() + "\u00a0×\u00a0" + powerOfTen(exponent);
    }

    /** Like 10⁻⁶, for a number that is a power of ten. */
    public static String decade(double value) {
        return powerOfTen((int) Math.round(Math.log10(value)));
    }

    /** To a tenth, however large. */
    public static String coordinate(double value) {
        return exact(BigDecimal.valueOf(Math.round(value * 10), 1));
    }

    /** In a unit of the given length, to a tenth of a metre or finer. */
    public static String coordinate(double metres, double metresPerUnit) {
        int decimals = 1 + (int) Math.max(0, Math.ceil(Math.log10(metresPerUnit)));
        return exact(BigDecimal.valueOf(Math.round(metres / metresPerUnit * Math.pow(10, decimals)), decimals));
    }

    public static String percent(double share) {
        if (share > 0 && share < 0.001) {
            return "<\u00a00.1\u00a0%";
        }
        return String.format(Locale.ROOT, share > 0 && share < 0.0995 ? "%.1f\u00a0%%" : "%.0f\u00a0%%", 100 * share);
    }

    /** A value in the SI unit that a descriptor names. */
    public static String withUnit(double value, String unit) {
        return switch (unit) {
            case "1", "fraction", "" -> plain(value);
            case "/s" -> plain(value * SECONDS_IN_A_YEAR) + "\u00a0/yr";
            case "Pa stated" -> withUnit(value, "Pa") + "\u00a0abs";
            case "rad" -> plain(Math.toDegrees(value)) + "°";
            default -> plain(value) + "\u00a0" + unit;
        };
    }

    private static String exact(BigDecimal value) {
        StringBuilder text = new StringBuilder(value.abs().stripTrailingZeros().toPlainString());
        int point = text.indexOf(".");
        for (int comma = (point < 0 ? text.length() : point) - 3; comma > 0; comma -= 3) {
            text.insert(comma, ',');
        }
        return (value.signum() < 0 ? "-" : "") + text;
    }

    private static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}

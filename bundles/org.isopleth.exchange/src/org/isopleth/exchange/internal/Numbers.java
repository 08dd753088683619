package org.isopleth.exchange.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.StudyOutline;

/** Numbers as result files hold them: the same text in every locale and version of Java. */
final class Numbers {
    private static final MathContext DIGITS = new MathContext(6);

    /** Each is the double nearest to its power of ten, from 1 up. */
    private static final double[] POWERS = IntStream.range(0, 60)
            .mapToDouble(i -> Double.parseDouble("1e" + i))
            .toArray();

    private Numbers() {}

    /** To six significant digits. */
    static String figure(double value) {
        if (value == 0) {
            return "0";
        }
        BigDecimal rounded = rounded(value).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2 && exponent < 12
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** A grid has too many figures to expand each exactly, so that is left to those that lie near a tie. */
    private static BigDecimal rounded(double value) {
        double scale = 5 - Math.floor(Math.log10(Math.abs(value)));
        if (scale >= 0 && scale < POWERS.length) {
            double digits = value * POWERS[(int) scale];
            if (Math.abs(digits - Math.rint(digits)) < 0.499999) {
                return BigDecimal.valueOf(Math.round(digits), (int) scale);
            }
        }
        return new BigDecimal(value, DIGITS);
    }

    /** To about a millimetre on the ground. */
    static String degrees(double angle) {
        return BigDecimal.valueOf(Math.round(angle * 1e8), 8)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** In the site's unit, to a centimetre or finer however far the origin is. */
    static String coordinate(double metres, StudyOutline.CoordinateUnit unit) {
        int decimals = 2 + (int) Math.max(0, Math.ceil(Math.log10(unit.metres())));
        return BigDecimal.valueOf(Math.round(metres / unit.metres() * Math.pow(10, decimals)), decimals)
                .stripTrailingZeros()
                .toPlainString();
    }
}

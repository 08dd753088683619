package org.isopleth.risk.result;

import java.util.List;

/**
 * How often accidents kill how many.
 *
 * @param curve from one death up, while the frequency is above zero, at numbers no more than an eighth apart
 */
public record SocietalRisk(double expectedFatalities, List<FnPoint> curve) {
    /** No point of a curve lies further beyond the one before than this share of it. */
    public static final double WIDEST_STEP = 0.125;

    public static final SocietalRisk NONE = new SocietalRisk(0, List.of());

    public SocietalRisk {
        curve = FnCurve.of(curve);
    }

    /** The frequency of accidents with {@code n} or more expected deaths. */
    public record FnPoint(double n, double frequency) {}

    /** The frequency at the curve's last point that is not past {@code n}, or zero if the curve ends before. */
    public double frequencyOfAtLeast(double n) {
        return FnCurve.of(curve).frequencyOfAtLeast(n);
    }

    /** The sum of both. */
    public SocietalRisk plus(SocietalRisk other) {
        return new SocietalRisk(
                expectedFatalities + other.expectedFatalities, FnCurve.of(curve).plus(FnCurve.of(other.curve)));
    }

    /** The same accidents, so many times as often. */
    public SocietalRisk times(double factor) {
        return factor == 0
                ? NONE
                : new SocietalRisk(
                        expectedFatalities * factor, FnCurve.of(curve).times(factor));
    }
}

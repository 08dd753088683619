package org.isopleth.analysis.internal.sampling;

import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.risk.result.SocietalRisk;

/** F-N curves as arrays. All curves have their points at the same numbers of deaths, as far as they go. */
final class Curves {
    private Curves() {}

    static List<Double> deaths(SocietalRisk risk) {
        return risk.curve().stream().map(SocietalRisk.FnPoint::n).toList();
    }

    static double[] frequencies(SocietalRisk risk) {
        return risk.curve().stream()
                .mapToDouble(SocietalRisk.FnPoint::frequency)
                .toArray();
    }

    /** Without its expected deaths, which no limit reads. */
    static SocietalRisk of(List<Double> deaths, double[] frequencies) {
        return new SocietalRisk(
                0,
                IntStream.range(0, frequencies.length)
                        .filter(i -> frequencies[i] > 0)
                        .mapToObj(i -> new SocietalRisk.FnPoint(deaths.get(i), frequencies[i]))
                        .toList());
    }
}

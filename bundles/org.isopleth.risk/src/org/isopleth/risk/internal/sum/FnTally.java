package org.isopleth.risk.internal.sum;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.risk.result.SocietalRisk;

/** Collects accidents into an F-N curve and an expected number of deaths. */
final class FnTally {
    private static final int[] TENTHS_IN_A_DECADE = {
        10, 11, 12, 13, 14, 15, 16, 18, 20, 22, 24, 25, 27, 30, 33, 36, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90
    };
    private static final double[] DEATHS = IntStream.range(0, 9)
            .boxed()
            .flatMapToDouble(decade ->
                    Arrays.stream(TENTHS_IN_A_DECADE).mapToDouble(tenths -> tenths * Math.pow(10, decade) / 10))
            .toArray();
    /** Ten people who all die are ten deaths, though their sum may come to 9.9999999999. */
    private static final double ROUNDING = 1e-9;

    /** Fewer deaths than this never reach the curve. */
    static final double NEARLY_ONE = 1 - 2 * ROUNDING;

    /** The frequency of accidents from each number of deaths up to the next. */
    private final double[] frequencies = new double[DEATHS.length];

    private double expected;
    private int recent;

    /** Adds accidents whose deaths are spread evenly between two numbers. */
    void add(double frequency, double someDeaths, double otherDeaths) {
        double fewest = (someDeaths < otherDeaths ? someDeaths : otherDeaths);
        double most = someDeaths + otherDeaths - fewest;
        if (most < ROUNDING) {
            return;
        }
        expected += frequency * (fewest + most) / 2;
        fewest *= 1 + ROUNDING;
        most *= 1 + ROUNDING;
        if (most < 1) {
            return;
        }
        // Neighbouring headings kill about as many, so the search starts where the last one ended.
        while (recent > 0 && DEATHS[recent] > most) {
            recent--;
        }
        while (recent + 1 < DEATHS.length && DEATHS[recent + 1] <= most) {
            recent++;
        }
        double above = 0;
        for (int step = recent; step >= 0 && above < 1; step--) {
            double share = DEATHS[step] <= fewest ? 1 : (most - DEATHS[step]) / (most - fewest);
            frequencies[step] += frequency * (share - above);
            above = share;
        }
    }

    /** Adds the deaths a year of accidents that are not on the curve. */
    void addExpected(double deaths) {
        expected += deaths;
    }

    SocietalRisk total() {
        Deque<SocietalRisk.FnPoint> curve = new ArrayDeque<>();
        double atLeast = 0;
        for (int step = DEATHS.length - 1; step >= 0; step--) {
            atLeast += frequencies[step];
            if (atLeast > 0) {
                curve.addFirst(new SocietalRisk.FnPoint(DEATHS[step], atLeast));
            }
        }
        return new SocietalRisk(expected, List.copyOf(curve));
    }
}

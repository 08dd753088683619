package org.isopleth.risk.internal.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a direct sum over every pair of bins, in which each arc counts for its exact overlap. */
class ConvolutionTest {
    private static final int ROUNDS = 20;

    private final Random random = new Random(1);

    /** Level between about so many jumps, and zero over some of them. */
    private double[] amounts(int bins, int jumps) {
        double[] amounts = new double[bins];
        double level = 1;
        for (int bin = 0; bin < bins; bin++) {
            level = random.nextInt(bins) < jumps ? Math.max(0, random.nextDouble() - 0.2) : level;
            amounts[bin] = level;
        }
        return amounts;
    }

    private static Steps steps(double[] amounts) {
        return Steps.of(amounts, Arrays.stream(amounts).sum());
    }

    /** Lopsided, so that a mirror image would show. */
    private Ring ring() {
        Ring.Builder ring = new Ring.Builder();
        random.doubles(1 + random.nextInt(6), -Math.PI, Math.PI)
                .sorted()
                .forEach(end -> ring.extend(end, random.nextDouble(), 0, 0));
        ring.extend(Math.PI, random.nextBoolean() ? 0 : 0.5, 0, 0);
        return ring.finish();
    }

    /** The ring's mean over one bin's width, from an angle in bins. */
    private static double meanOverBin(Ring ring, double start, int bins) {
        double width = 2 * Math.PI / bins;
        double from = Math.IEEEremainder(start * width, 2 * Math.PI);
        double sum = 0;
        for (int arc = 0; arc < ring.arcs(); arc++) {
            for (double turn : new double[] {0, 2 * Math.PI}) {
                double overlap = Math.min(from + width, ring.end(arc) + turn) - Math.max(from, ring.start(arc) + turn);
                sum += Math.max(0, overlap) * ring.value(arc, Ring.Channel.INDIVIDUAL);
            }
        }
        return sum / width;
    }

    private static double[] values(Convolution sum, int bins) {
        double[] values = new double[bins];
        sum.values(values);
        return values;
    }

    /** Few jumps and many take different loops. */
    @ParameterizedTest
    @CsvSource({"8, 3", "96, 0", "96, 4", "96, 96", "180, 12"})
    void harmByBearing(int bins, int jumps) {
        Convolution sum = new Convolution(bins);
        double[] direct = new double[bins];
        for (int round = 0; round < ROUNDS; round++) {
            double[] headings = amounts(bins, jumps);
            Ring ring = ring();
            double turn = round % 2 == 0 ? 0 : bins * random.nextDouble();
            double weight = random.nextDouble();
            sum.addHarmByBearing(steps(headings), turn, ring, weight);
            for (int bearing = 0; bearing < bins; bearing++) {
                for (int heading = 0; heading < bins; heading++) {
                    direct[bearing] +=
                            weight * headings[heading] * meanOverBin(ring, bearing - (heading + 1 + turn), bins);
                }
            }
            assertThat(values(sum, bins)).containsExactly(direct, within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 3", "96, 0", "96, 4", "96, 96", "180, 12"})
    void takenByHeading(int bins, int jumps) {
        Convolution sum = new Convolution(bins);
        for (int round = 0; round < ROUNDS; round++) {
            double[] people = amounts(bins, jumps);
            Ring ring = ring();
            sum.clear();
            sum.addTakenByHeading(steps(people), layer(ring), 3);
            double[] direct = new double[bins];
            for (int heading = 0; heading < bins; heading++) {
                for (int bin = 0; bin < bins; bin++) {
                    direct[heading] += 3 * people[bin] * meanOverBin(ring, bin - (heading + 0.5), bins);
                }
            }
            assertThat(values(sum, bins)).containsExactly(direct, within(1e-8));
        }
    }

    private static Banded.Layer layer(Ring ring) {
        double[] angles = new double[ring.arcs()];
        double[] jumps = new double[ring.arcs()];
        Arrays.setAll(angles, ring::end);
        Arrays.setAll(
                jumps,
                arc -> ring.value((arc + 1) % ring.arcs(), Ring.Channel.INDIVIDUAL)
                        - ring.value(arc, Ring.Channel.INDIVIDUAL));
        return new Banded.Layer(0, 1, ring.mean().individual(), angles, jumps);
    }

    /** By hand: headings of 0 to 1 degree, with harm 10.5 degrees to each side, reach bearings of -10.5 to 11.5. */
    @Test
    void whereNoWindLeadsThereIsExactlyNoHarm() {
        Ring.Builder ring = new Ring.Builder();
        ring.extend(Math.toRadians(-10.5), 0, 0, 0);
        ring.extend(Math.toRadians(10.5), 1, 0, 0);
        Convolution sum = new Convolution(360);
        sum.addHarmByBearing(Steps.pulse(360), 0, ring.finish(), 1e-7);
        double[] values = values(sum, 360);

        assertThat(Arrays.copyOfRange(values, 12, 350)).containsOnly(0);
        assertThat(new double[] {values[350], values[0], values[11]})
                .containsExactly(new double[] {0.5e-7, 1e-7, 0.5e-7}, within(1e-16));
    }
}

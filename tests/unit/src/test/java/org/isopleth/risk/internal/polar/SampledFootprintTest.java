package org.isopleth.risk.internal.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;
import org.isopleth.risk.internal.polar.Ring.Channel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rings and rungs of a Gaussian hill, against its closed forms and against plain quadrature. */
class SampledFootprintTest {
    private static final Mesh MESH = new Mesh(360, 1);
    private static final double CUT_OFF = 0.01;
    private static final double CORE = 0.6;

    /** Like a fire: cut off at its foot, and deadly indoors only in its core. */
    private record Hill(double centre, double along, double across, boolean isEven) implements Footprint {
        @Override
        public Bounds bounds() {
            double foot = 1.1 * Math.sqrt(-Math.log(CUT_OFF));
            return new Bounds(centre - foot * along, centre + foot * along, foot * across);
        }

        @Override
        public Harm at(double x, double y) {
            double harm = Math.exp(-Math.pow((x - centre) / along, 2) - Math.pow(y / across, 2));
            return harm < CUT_OFF ? Harm.NONE : new Harm(harm, harm > CORE ? 1 : 0, harm);
        }
    }

    /** By hand: the volume above a cut-off c is pi a b (1 - c), and the area above a level h is -pi a b ln h. */
    @ParameterizedTest
    @CsvSource({"5, 20, 15, true", "40, 20, 8, true", "300, 100, 10, true", "-30, 9, 9, true", "40, 20, 8, false"})
    void ringsAddUpToTheHill(double centre, double along, double across, boolean even) {
        SampledFootprint sampled = new SampledFootprint(new Hill(centre, along, across, even), MESH);
        double ellipse = Math.PI * along * across;

        assertThat(integral(sampled, Channel.INDIVIDUAL)).isCloseTo(ellipse * (1 - CUT_OFF), withinPercentage(0.5));
        assertThat(integral(sampled, Channel.INDOORS)).isCloseTo(-ellipse * Math.log(CORE), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"5, 20, 15", "40, 20, 8", "300, 100, 10"})
    void theHarmIsStraightBetweenRungs(double centre, double along, double across) {
        Hill hill = new Hill(centre, along, across, true);
        SampledFootprint sampled = new SampledFootprint(hill, MESH);
        int[] rungs = sampled.rungs();
        for (int i = 1; i < rungs.length; i++) {
            double radius = (Ladder.radius(rungs[i - 1]) + Ladder.radius(rungs[i])) / 2;
            if (hill.at(radius, 0).individual() > 3 * CUT_OFF) {
                double straight = (sampled.onRung(rungs[i - 1]).mean().individual()
                                + sampled.onRung(rungs[i]).mean().individual())
                        / 2;
                assertThat(straight).as("at %s m", radius).isCloseTo(meanAround(hill, radius), withinPercentage(1.5));
            }
        }
    }

    private static double integral(SampledFootprint sampled, Channel channel) {
        int[] rungs = sampled.rungs();
        double innermost = Ladder.radius(rungs[rungs.length - 1]);
        double sum = Math.PI
                * innermost
                * innermost
                * sampled.onRung(rungs[rungs.length - 1]).mean(channel);
        for (int i = 1; i < rungs.length; i++) {
            double outer = Ladder.radius(rungs[i - 1]);
            double inner = Ladder.radius(rungs[i]);
            sum += Math.PI
                    / 3
                    * (outer - inner)
                    * ((2 * outer + inner) * sampled.onRung(rungs[i - 1]).mean(channel)
                            + (outer + 2 * inner) * sampled.onRung(rungs[i]).mean(channel));
        }
        return sum;
    }

    private static double meanAround(Footprint footprint, double radius) {
        int steps = 7200;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double angle = Angles.TURN * i / steps;
            sum += footprint
                    .at(radius * Math.cos(angle), radius * Math.sin(angle))
                    .individual();
        }
        return sum / steps;
    }
}

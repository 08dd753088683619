package org.isopleth.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.source.Breach;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Stability;
import org.isopleth.api.weather.Weather;
import org.isopleth.substances.Library;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a cloud tabulates or keeps must agree with what it gives point by point, in whatever order it is asked. */
class TabulatedCloudTest {
    private static final Substance AMMONIA = Library.named("ammonia");
    private static final IdealFluid FUEL = IdealFluid.PROPANE;
    private static final Weather WEATHER = Clouds.dry(Stability.D, 3, 0.1);
    /** About 1 % lethal for ammonia, in seconds times the mole fraction squared. */
    private static final double LEVEL = 0.01;

    static Stream<Named<SourceTerm>> sources() {
        return Stream.of(
                Named.of("jet over a pool", ammonia(Leaks.hole(0.04), -Math.PI / 2)),
                Named.of("rupture", ammonia(new Breach.Rupture(), 0)),
                Named.of("brief jet", Clouds.jets(FUEL, 1, 0, Clouds.gas(FUEL, 0, 5, 200, 50))),
                Named.of(
                        "two bursts of a jet",
                        Clouds.jets(FUEL, 1, 0, Clouds.gas(FUEL, 0, 60, 20, 50), Clouds.gas(FUEL, 200, 300, 9, 50))));
    }

    private static SourceTerm ammonia(Breach breach, double elevation) {
        return Leaks.of(AMMONIA, Leaks.liquid(AMMONIA, 288, 10_000), breach, 1, elevation, WEATHER);
    }

    /** The reference sums single concentrations over 2,000 times, which shares none of the field's numerics. */
    @ParameterizedTest
    @MethodSource("sources")
    void loadIsTheIntegralOfTheConcentrations(SourceTerm source) {
        Concentrations cloud = Clouds.of(source, WEATHER).concentrations(600);
        GroundField load = cloud.load(1, 2, Double.POSITIVE_INFINITY);
        Bounds bounds = load.above(LEVEL);
        for (double share : new double[] {0.2, 0.5, 1}) {
            double x = share * bounds.maxX();
            for (double y : new double[] {0, share * bounds.halfWidth() / 2}) {
                double sum = 0;
                for (int i = 0; i < 2000; i++) {
                    double root = (i + 0.5) / 2000;
                    sum += Math.pow(cloud.at(x, y, 1, 3000 * root * root), 2) * 2 * root * 3000 / 2000;
                }
                assertThat(Math.sqrt(load.at(x, y)))
                        .as("at %s, %s", x, y)
                        .isCloseTo(Math.sqrt(sum), withinPercentage(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("sources")
    void boundsHoldTheLevelAndDoNotChangeTheField(SourceTerm source) {
        Concentrations cloud = Clouds.of(source, WEATHER).concentrations(600);
        GroundField bounded = cloud.load(1, 2, 1800);
        GroundField fresh = cloud.load(1, 2, 1800);
        Bounds bounds = bounded.above(LEVEL);
        assertThat(bounded.at(0.999 * bounds.maxX(), 0)).isGreaterThan(LEVEL);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double x = bounds.maxX() * (3 * random.nextDouble() - 1);
            double y = 2 * bounds.halfWidth() * random.nextDouble();
            assertThat(bounded.at(x, y)).isEqualTo(fresh.at(x, y));
            assertThat(bounds.contains(x, y) || fresh.at(x, y) < LEVEL).isTrue();
        }
        assertThat(fresh.above(LEVEL)).isEqualTo(bounds);
    }

    @ParameterizedTest
    @MethodSource("sources")
    void regionsDoNotDependOnTheOrderOfAsking(SourceTerm source) {
        Cloud forwards = Clouds.of(source, WEATHER);
        Cloud backwards = Clouds.of(source, WEATHER);
        double step = forwards.flammableUntil() / 50;
        List<FlammableRegion> regions = IntStream.range(0, 50)
                .mapToObj(i -> forwards.flammableAt(i * step))
                .toList();
        assertThat(regions).anyMatch(region -> region.mass() > 0);
        for (int i = 49; i >= 0; i--) {
            assertThat(backwards.flammableAt(i * step).slices())
                    .isEqualTo(regions.get(i).slices());
        }
    }

    @Test
    void sourceWithNothingAirborneHasNoLoad() {
        SourceTerm nothing = new SourceTerm(Clouds.puff(FUEL, 1).release(), List.of(), Optional.empty(), List.of());
        GroundField load = Clouds.of(nothing, WEATHER).concentrations(600).load(1, 2, 1800);
        assertThat(load.above(LEVEL).isEmpty()).isTrue();
        assertThat(load.at(10, 0)).isZero();
    }
}

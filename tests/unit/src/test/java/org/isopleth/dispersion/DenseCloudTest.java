package org.isopleth.dispersion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isopleth.api.Constants;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.weather.Stability;
import org.isopleth.api.weather.Weather;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A gas twice as dense as air. Britter and McQuaid's workbook is an independent method, for smooth ground. */
class DenseCloudTest {
    private static final IdealFluid HEAVY = IdealFluid.ofDensity(2, 0.02);
    private static final double DENSITY = Clouds.density(HEAVY);
    private static final Weather BREEZE = Clouds.dry(Stability.D, 2, 0.003);

    /** The workbook's line for 2 %, as CCPS fits it, read in GasDispersion.jl. The model falls short in strong wind. */
    @ParameterizedTest
    @CsvSource({"10, 5, 0.45", "10, 2, 0.7", "100, 1.5, 0.7"})
    void plumeIsNearBritterAndMcQuaid(double flow, double wind, double leastShare) {
        double scale = Math.sqrt(flow / wind);
        double alpha = 0.2 * Math.log10(Constants.GRAVITY * Constants.GRAVITY * flow / Math.pow(wind, 5));
        Cloud cloud =
                Clouds.of(Clouds.pool(HEAVY, 2 * scale, flow * DENSITY, 1e4), Clouds.dry(Stability.D, wind, 0.003));
        assertThat(Clouds.reach(cloud) / (scale * Math.pow(10, 2.16 - 0.54 * alpha)))
                .isBetween(leastShare, 2.0);
    }

    @ParameterizedTest
    @CsvSource({"2000, 8", "2000, 4", "2000, 1.5"})
    void puffIsNearBritterAndMcQuaid(double volume, double wind) {
        double scale = Math.cbrt(volume);
        double alpha = 0.5 * Math.log10(Constants.GRAVITY * scale / (wind * wind));
        double expected = scale * Math.pow(10, Math.min(1.19 + 0.36 * alpha, 1.38 - 0.26 * alpha));
        Cloud cloud = Clouds.of(Clouds.puff(HEAVY, volume * DENSITY), Clouds.dry(Stability.D, wind, 0.003));
        assertThat(Clouds.reach(cloud) / expected).isBetween(0.7, 1.4);
    }

    /** The workbook's clouds start at rest, so this one has no burst. It is at the calm end of the workbook's chart. */
    @Test
    void aTankerOfPropaneAtRestIsNearBritterAndMcQuaid() {
        IdealFluid propane = IdealFluid.PROPANE;
        double mass = 18_500;
        double wind = 1.03;
        double scale = Math.cbrt(mass / Clouds.density(propane));
        double gravity = Constants.GRAVITY * (propane.molarMass() / Constants.AIR_MOLAR_MASS - 1);
        double alpha = 0.5 * Math.log10(gravity * scale / (wind * wind));
        Cloud cloud = Clouds.of(Clouds.puff(propane, mass), Clouds.dry(Stability.F, wind, 0.1));
        assertThat(Clouds.reach(cloud) / (scale * Math.pow(10, 1.38 - 0.26 * alpha)))
                .isBetween(0.7, 1.4);
    }

    @Test
    void aBriefReleaseTendsToTheInstantaneousOne() {
        Cloud puff = Clouds.of(Clouds.puff(HEAVY, 5000), BREEZE);
        Cloud brief = Clouds.of(Clouds.jets(HEAVY, 0, 0, Clouds.gas(HEAVY, 0, 0.01, 500_000, 1)), BREEZE);
        assertThat(Clouds.reach(brief)).isCloseTo(Clouds.reach(puff), withinPercentage(3));
        assertThat(brief.flammableUntil()).isCloseTo(puff.flammableUntil(), withinPercentage(3));
        assertThat(brief.flammableAt(20).area()).isCloseTo(puff.flammableAt(20).area(), withinPercentage(3));
    }

    @Test
    void growsStandsDetachesAndVanishes() {
        Cloud cloud = Clouds.of(Clouds.pool(HEAVY, 5, 25, 900), BREEZE);
        FlammableRegion standing = cloud.flammableAt(800);
        assertThat(cloud.flammableAt(20).area()).isPositive().isLessThan(standing.area() / 2);
        assertThat(cloud.flammableAt(890).area()).isCloseTo(standing.area(), withinPercentage(0.1));
        assertThat(cloud.flammableAt(900 + 0.8 * (cloud.flammableUntil() - 900))
                        .bounds()
                        .minX())
                .isGreaterThan(10);
        assertThat(cloud.flammableAt(cloud.flammableUntil() - 1).area())
                .isPositive()
                .isLessThan(standing.area() / 5);
        assertThat(cloud.flammableAt(cloud.flammableUntil()).slices()).isEmpty();
    }

    @Test
    void creepsUpwindOnlyInLightWind() {
        SourceTerm pool = Clouds.pool(HEAVY, 5, 25, 900);
        assertThat(Clouds.of(pool, Clouds.dry(Stability.F, 1, 0.03))
                        .flammableAt(800)
                        .bounds()
                        .minX())
                .isLessThan(-30);
        assertThat(Clouds.of(pool, Clouds.dry(Stability.D, 9, 0.03))
                        .flammableAt(800)
                        .bounds()
                        .minX())
                .isBetween(-10.0, -4.0);
    }

    /** Against a sum of the concentrations over a grid. */
    @Test
    void flammableMassAndAreaAreThoseAboveTheLimit() {
        Cloud cloud = Clouds.of(Clouds.pool(HEAVY, 5, 25, 900), BREEZE);
        Concentrations field = cloud.concentrations(1);
        double mass = 0;
        double area = 0;
        for (double x = -60; x < 260; x += 4) {
            for (double y = 1.5; y < 120; y += 3) {
                double z = 0.025;
                for (double c = field.at(x, y, z, 800); c > 0.02; c = field.at(x, y, z, 800)) {
                    mass += 2 * 4 * 3 * 0.05 * c * DENSITY;
                    z += 0.05;
                }
                area += field.at(x, y, 0, 800) > 0.02 ? 2 * 4 * 3 : 0;
            }
        }
        assertThat(cloud.flammableAt(800).area()).isCloseTo(area, withinPercentage(3));
        assertThat(cloud.flammableAt(800).mass()).isCloseTo(mass, withinPercentage(20));
    }

    /** Against the concentrations themselves. A level top with sharp edges is the hardest case for the search. */
    @Test
    void theEdgeOfASlumpedPuffLiesAtTheLimit() {
        Cloud cloud = Clouds.of(Clouds.puff(HEAVY, 20_000), Clouds.dry(Stability.F, 1, 0.03));
        Concentrations field = cloud.concentrations(1);
        for (int i = 1; i < 50; i++) {
            double time = cloud.flammableUntil() * i / 50;
            assertThat(cloud.flammableAt(time).slices())
                    .filteredOn(slice -> slice.halfWidth() > 0)
                    .isNotEmpty()
                    .allSatisfy(slice -> {
                        assertThat(field.at(slice.x(), 0.97 * slice.halfWidth(), 0, time))
                                .isGreaterThan(0.0199);
                        assertThat(field.at(slice.x(), 1.03 * slice.halfWidth(), 0, time))
                                .isLessThan(0.0201);
                    });
        }
    }

    /** Against a sum of the concentrations over a grid. */
    @Test
    void carriesAllTheMassOfJetPuffAndPool() {
        SourceTerm jets = Clouds.jets(HEAVY, 0, 0, Clouds.gas(HEAVY, 0, 5, 20, 30), Clouds.gas(HEAVY, 5, 10, 3, 20));
        SourceTerm all = new SourceTerm(
                jets.release(),
                jets.jets(),
                Clouds.puff(HEAVY, 100).puff(),
                Clouds.pool(HEAVY, 3, 4, 30).pool());
        Concentrations field = Clouds.of(all, Clouds.dry(Stability.D, 4, 0.03)).concentrations(1);
        double mass = 0;
        for (double z = 0.5; z < 70; z += 1) {
            for (double x = -50; x < 600; x += 20) {
                for (double y = 4; y < 90; y += 8) {
                    mass += 2 * 20 * 8 * field.at(x, y, z, 90) * DENSITY;
                }
            }
        }
        assertThat(mass).isCloseTo(130 + 100 + 120, withinPercentage(1.5));
    }

    @Test
    void aPoolWhoseVapourIsTooLeanNeverBurns() {
        IdealFluid oil = new IdealFluid("oil", 0.17, 1700, 490, 280e3, 0.006);
        assertThat(Clouds.of(Clouds.pool(oil, 10, 0.005, 1800), BREEZE).flammableUntil())
                .isZero();
    }
}

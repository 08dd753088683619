package org.isopleth.dispersion.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isopleth.api.Constants;
import org.isopleth.api.source.Breach;
import org.isopleth.api.source.Ground;
import org.isopleth.api.source.Puff;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.Shutdown;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.source.Storage;
import org.isopleth.api.substance.Substance;
import org.isopleth.dispersion.IdealFluid;
import org.isopleth.substances.Library;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only pressure above the air's can set a puff in motion. */
class BurstEnergyTest {
    private static final double AIR_PRESSURE = 90_000;
    private static final double TEMPERATURE = 300;

    private static double burstEnergy(Substance substance, Storage.Phase phase, double pressure, Puff puff) {
        Storage storage = new Storage(phase, TEMPERATURE, pressure, puff.mass(), OptionalDouble.empty(), 0);
        Release release = new Release(
                substance,
                storage,
                new Breach.Rupture(),
                Shutdown.NEVER,
                0,
                0,
                Ground.CONCRETE,
                Double.POSITIVE_INFINITY);
        SourceTerm source = new SourceTerm(release, List.of(), Optional.of(puff), List.of());
        return Emission.of(source, AIR_PRESSURE).get(0).inlet().burstEnergy();
    }

    /** Against a sum of gauge pressure times swelling, along the isentrope of an ideal gas. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 10})
    void aGasGivesTheWorkOfItsGaugePressure(double pressureRatio) {
        Substance hydrogen = Library.named("hydrogen");
        double gamma = 1.4;
        double pressure = pressureRatio * AIR_PRESSURE;
        double stored = Constants.GAS_CONSTANT * TEMPERATURE / (hydrogen.molarMass() * pressure);
        double expanded = stored * Math.pow(pressureRatio, 1 / gamma);
        int steps = 1000;
        double step = (expanded - stored) / steps;
        double gaugeWork = 0;
        for (int i = 0; i < steps; i++) {
            gaugeWork += (pressure * Math.pow(stored / (stored + (i + 0.5) * step), gamma) - AIR_PRESSURE) * step;
        }
        double wholeWork = (pressure * stored - AIR_PRESSURE * expanded) / (gamma - 1);
        double cooled = TEMPERATURE * Math.pow(pressureRatio, 1 / gamma - 1);

        assertThat(burstEnergy(
                        hydrogen, Storage.Phase.GAS, pressure, new Puff(10, wholeWork, cooled, 1 / expanded, 0, 0)))
                .isCloseTo(gaugeWork, withinPercentage(2));
    }

    /** By hand: 36,000 - 90,000 (1/8 - 1/580). */
    @Test
    void aFlashingLiquidSwellsFromTheVolumeOfTheLiquid() {
        assertThat(burstEnergy(IdealFluid.PROPANE, Storage.Phase.LIQUID, 1e6, new Puff(10, 36_000, 229, 8, 0.7, 0)))
                .isCloseTo(24_905, withinPercentage(0.01));
    }

    @Test
    void tooLittleWorkToPushBackTheAirMakesNoBurst() {
        assertThat(burstEnergy(IdealFluid.PROPANE, Storage.Phase.LIQUID, 1e6, new Puff(10, 5000, 229, 8, 0.7, 0)))
                .isZero();
    }
}

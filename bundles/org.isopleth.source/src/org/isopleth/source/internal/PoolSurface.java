package org.isopleth.source.internal;

import org.isopleth.api.Constants;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.SurfaceLayer;
import org.isopleth.api.weather.Weather;

/** What a pool exchanges with the air and the sky. */
final class PoolSurface {
    private static final double WIND_HEIGHT = 10;
    /** The correlation has no free convection, so calmer air counts as this, m/s. */
    private static final double LEAST_WIND = 1;

    private static final double PRANDTL_NUMBER = 0.71;
    private static final double WATER_SCHMIDT_NUMBER = 0.62;
    private static final double WATER_MOLAR_MASS = 0.018;
    private static final double EMISSIVITY = 0.95;
    private static final double STEFAN_BOLTZMANN = 5.670e-8;
    /** The vapour's share of the air's pressure at which diffusion no longer limits, and the pool boils. */
    private static final double BOILING_SHARE = 0.999;

    private final Substance substance;
    private final Weather weather;
    private final double sunshine;
    private final double association;
    private final double massTransfer;
    private final double heatTransfer;

    PoolSurface(Substance substance, Weather weather, double sunshine) {
        this.substance = substance;
        this.weather = weather;
        this.sunshine = sunshine;
        association = Association.of(substance);
        double wind = Math.max(LEAST_WIND, SurfaceLayer.of(weather).windAt(WIND_HEIGHT));
        double mackayMatsugu = 0.004786 * Math.pow(wind, 0.78);
        double schmidt = WATER_SCHMIDT_NUMBER * Math.sqrt(molarMass() / WATER_MOLAR_MASS);
        massTransfer = mackayMatsugu * Math.pow(schmidt, -0.67);
        heatTransfer =
                mackayMatsugu * Math.pow(PRANDTL_NUMBER, -0.67) * weather.airDensity() * Constants.AIR_HEAT_CAPACITY;
    }

    /** How much less a square metre exchanges in a pool of that radius than in one a metre across. */
    static double sizeFactor(double radius) {
        return Math.pow(2 * radius, -0.11);
    }

    double airTemperature() {
        return weather.temperature();
    }

    double boilingPoint() {
        return substance.saturationTemperature(BOILING_SHARE * weather.pressure());
    }

    /** To the vapour as it leaves the surface, J/kg. */
    double latentHeat(double temperature) {
        return substance.latentHeat(temperature) / association;
    }

    private double molarMass() {
        return association * substance.molarMass();
    }

    /** Below the boiling point, kg/(m2 s). The logarithm is the vapour's own outward flow. */
    double evaporation(double temperature, double sizeFactor) {
        double density = weather.pressure() * molarMass() / (Constants.GAS_CONSTANT * temperature);
        double share = substance.vapourPressure(temperature) / weather.pressure();
        // Math.log1p takes several times as long.
        return massTransfer * sizeFactor * density * (share < 1e-5 ? share * (1 + share / 2) : -Math.log(1 - share));
    }

    /** W/m2. */
    double heatGain(double temperature, double sizeFactor) {
        double air = weather.temperature();
        double radiation =
                EMISSIVITY * STEFAN_BOLTZMANN * (air * air + temperature * temperature) * (air + temperature);
        return sunshine + (heatTransfer * sizeFactor + radiation) * (air - temperature);
    }
}

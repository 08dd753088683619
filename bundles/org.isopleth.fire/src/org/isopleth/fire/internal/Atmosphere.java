package org.isopleth.fire.internal;

import org.isopleth.api.Citation;
import org.isopleth.api.weather.Weather;

/** The share of a flame's radiation that water vapour and carbon dioxide let through, after Wayne. */
record Atmosphere(double logWaterPerMetre, double logCarbonDioxidePerMetre) {
    static final Citation SOURCE = new Citation(
            "transmissivity of the air",
            "Wayne, J. Loss Prev. Process Ind. 4 (1991), as implemented in Sandia's HyRAM+",
            Citation.Standing.SECOND_HAND);

    private static final double PASCALS_PER_MM_OF_MERCURY = 133.322;
    /** The fit turns negative at tens of kilometres. */
    private static final double LEAST = 0.05;

    private static final double LOG10_E = Math.log10(Math.E);

    Atmosphere(Weather weather) {
        this(
                Math.log10(288.651 * weather.waterVapourPressure() / PASCALS_PER_MM_OF_MERCURY / weather.temperature()),
                Math.log10(273 / weather.temperature()));
    }

    double transmissivity(double path) {
        double logPath = LOG10_E * Math.log(Math.max(path, 0.1));
        // The fit would have less water absorb more below this amount.
        double water = Math.max(0, logWaterPerMetre + logPath);
        double dioxide = logCarbonDioxidePerMetre + logPath;
        double fit = 1.006 - water * (0.01171 + 0.02368 * water) - dioxide * (0.03188 - 0.001164 * dioxide);
        return Math.max(LEAST, Math.min(1, fit));
    }
}

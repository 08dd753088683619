package org.isopleth.api.weather;

import org.isopleth.api.Constants;

/**
 * The wind profile of Monin-Obukhov similarity, so that all models see the same wind.
 *
 * @param inverseObukhovLength zero in neutral air, negative in unstable air
 */
public record SurfaceLayer(double frictionVelocity, double inverseObukhovLength, double roughness) {
    public static SurfaceLayer of(Weather weather) {
        double inverse = weather.obukhovLength().isPresent()
                ? 1 / weather.obukhovLength().getAsDouble()
                : inverseLengthOfClass(weather);
        double perFrictionVelocity = new SurfaceLayer(1, inverse, weather.roughness()).windAt(weather.windHeight());
        return new SurfaceLayer(weather.windSpeed() / perFrictionVelocity, inverse, weather.roughness());
    }

    public double windAt(double height) {
        double lifted = height + roughness;
        double shape = Math.log(lifted / roughness) - correction(lifted) + correction(roughness);
        return frictionVelocity / Constants.VON_KARMAN * shape;
    }

    /**
     * Paulson's form in unstable air. In stable air van Ulden and Holtslag's, which starts as the usual -5 z/L but
     * levels off, where that line would give a gale a few Obukhov lengths up.
     */
    private double correction(double height) {
        double zeta = height * inverseObukhovLength;
        if (zeta >= 0) {
            return -17 * (1 - Math.exp(-0.29 * zeta));
        }
        double x = Math.sqrt(Math.sqrt(1 - 16 * zeta));
        return Math.log((1 + x) * (1 + x) * (1 + x * x) / 8) - 2 * Math.atan(x) + Math.PI / 2;
    }

    /** Golder's chart, as Seinfeld and Pandis's lines in the logarithm of roughness, not extended past its edges. */
    private static double inverseLengthOfClass(Weather weather) {
        double log = Math.log10(Math.max(0.001, Math.min(weather.roughness(), 0.5)));
        return switch (weather.stability()) {
            case A -> -0.096 + 0.029 * log;
            case B -> -0.037 + 0.029 * log;
            case C -> -0.002 + 0.018 * log;
            case D -> 0;
            case E -> 0.004 - 0.018 * log;
            case F -> 0.035 - 0.036 * log;
        };
    }
}

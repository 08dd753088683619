package org.isopleth.dispersion.internal;

import org.isopleth.api.Constants;
import org.isopleth.api.weather.SurfaceLayer;
import org.isopleth.api.weather.Weather;

/** The turbulence that one weather class offers a cloud that is averaged over one time. */
final class Atmosphere {
    /** The averaging time of a cloud as a flame sees it, and the shortest that the model resolves, s. */
    static final double SHORT_AVERAGE = 18.75;

    /** The averaging time for which the similarity laws hold, s. */
    private static final double REFERENCE_AVERAGE = 600;
    /** Of Draxler's function for the crosswind spread from a source near the ground, s. */
    private static final double SPREAD_TIME = 300;

    /** Of mixing, for each unit of a cloud's Richardson number. */
    private static final double DAMPING = 0.2;

    private static final double LOWEST_MIXING_HEIGHT = 50;
    private static final double CONVECTIVE_MIXING_HEIGHT = 1000;
    /** The Obukhov length, negated, below which convection sets the mixing height in full. */
    private static final double CONVECTIVE_LENGTH = 50;

    private final Weather weather;
    private final SurfaceLayer layer;
    private final WindProfile wind;
    private final double averagingTime;
    private final double mixingHeight;
    private final double mechanicalVariance;
    private final double convectiveVariance;

    Atmosphere(Weather weather, double averagingTime) {
        this.weather = weather;
        this.averagingTime = Math.max(SHORT_AVERAGE, averagingTime);
        layer = SurfaceLayer.of(weather);
        wind = WindProfile.of(layer);
        double friction = layer.frictionVelocity();
        double instability = Math.max(0, -layer.inverseObukhovLength());
        double mechanical = Math.max(LOWEST_MIXING_HEIGHT, 2300 * Math.pow(friction, 1.5));
        mixingHeight = weather.mixingHeight()
                .orElse(Math.max(mechanical, CONVECTIVE_MIXING_HEIGHT * Math.min(1, CONVECTIVE_LENGTH * instability)));
        double convective = friction * Math.cbrt(mixingHeight * instability / Constants.VON_KARMAN);
        mechanicalVariance = Math.pow(1.3 * friction * Math.pow(this.averagingTime / REFERENCE_AVERAGE, 0.2), 2);
        convectiveVariance = 0.35 * convective * convective;
    }

    Weather weather() {
        return weather;
    }

    double frictionVelocity() {
        return layer.frictionVelocity();
    }

    double mixingHeight() {
        return mixingHeight;
    }

    double windAt(double height) {
        return wind.speed().at(height);
    }

    /** The power of height that the wind follows there. */
    double windExponent(double height) {
        return wind.exponent().at(height);
    }

    /**
     * How much stratification slows vertical mixing: Dyer's function for heat.
     *
     * @param richardson the cloud's own Richardson number; negative if its buoyancy overturns it
     */
    double stratification(double height, double age, double richardson) {
        double zeta = stability(height, age, richardson);
        return zeta >= 0 ? 1 + 5 * zeta : 1 / Math.sqrt(1 - 16 * zeta);
    }

    /**
     * The power s in the profile exp(-z^s) of a cloud on the ground. The diffusion equation gives 2 + m - n, where
     * wind and diffusivity follow the powers m and n of height.
     */
    double profilePower(double depth, double age, double richardson) {
        double zeta = stability(depth, age, Math.max(0, richardson));
        double diffusivityExponent = zeta >= 0 ? 1 / (1 + 5 * zeta) : 1 - 8 * zeta / (1 - 16 * zeta);
        return Math.max(1, Math.min(2, 2 + windExponent(depth) - diffusivityExponent));
    }

    /** How much a dense cloud's layering slows its mixing in neutral air, after Robins and others. */
    static double ownDamping(double richardson) {
        return 1 + DAMPING * Math.max(0, richardson);
    }

    /** Height over Obukhov length. As in SLAB, a cloud's own layering adds to the air's. */
    private double stability(double height, double age, double richardson) {
        double inverseLength = layer.inverseObukhovLength();
        return height * inverseLength * (inverseLength < 0 ? convectiveShare(age) : 1) + DAMPING * richardson / 5;
    }

    /** Of stable air well above the ground, rad/s; zero in other air. */
    double buoyancyFrequency() {
        return Math.sqrt(5) * frictionVelocity() * Math.max(0, layer.inverseObukhovLength()) / Constants.VON_KARMAN;
    }

    /** How fast eddies push out each face of a cloud of this depth that is clear of the ground. */
    double growthAloft(double height, double depth, double age) {
        double friction = frictionVelocity();
        double eddySize = Constants.VON_KARMAN * (height + weather.roughness());
        double bySmallEddies = friction * Octaves.cbrt(depth / 2 / eddySize);
        double byDiffusion = Math.PI * friction * eddySize / (stratification(height, age, 0) * depth);
        return bySmallEddies * byDiffusion / (bySmallEddies + byDiffusion);
    }

    /** How fast the crosswind variance of a passive cloud grows, m2/s. */
    double lateralVarianceGrowth(double age) {
        double share = convectiveShare(age);
        double variance = mechanicalVariance + convectiveVariance * Octaves.cbrt(share * share);
        // Past the ages that the function was drawn from, ever larger eddies keep up the growth.
        double slowing = 1 + 0.9 * Math.sqrt(Math.min(age, REFERENCE_AVERAGE) / SPREAD_TIME);
        return variance * age * (1 + slowing) / (slowing * slowing * slowing);
    }

    /**
     * The share of the convection, as the cube of its velocity, that mixes. Thermals slower than both the cloud's age
     * and the averaging time carry it about whole.
     */
    private double convectiveShare(double age) {
        return Math.min(1, Math.max(age, averagingTime) / REFERENCE_AVERAGE);
    }
}

package org.isopleth.dispersion.internal;

/**
 * What enters the air from one kind of source, at one rate.
 *
 * @param mass that the cloud holds in all
 * @param duration over which it enters; zero if at once
 * @param velocity of a jet, along the elevation
 * @param burstEnergy what a puff's expansion can turn into motion, J/kg
 * @param poolRadius zero unless a pool gives off the vapour
 */
record Inlet(
        double mass,
        double duration,
        double height,
        double elevation,
        double velocity,
        double burstEnergy,
        double poolRadius,
        double temperature,
        double liquidFraction) {}

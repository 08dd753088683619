package org.isopleth.analysis.internal.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.isopleth.analysis.internal.Figures;
import org.isopleth.analysis.internal.plan.Layers.Refusal;
import org.isopleth.api.source.Storage.Phase;
import org.isopleth.api.substance.Substance;
import org.isopleth.model.StudyPackage.Literals;

/** A fluid's state before the breach, from as much of phase, temperature and pressure as a study gives. */
record StoredFluid(Substance substance, Phase phase, double temperature, double pressure) {
    /** Nearer than this to the vapour pressure, rounding in the study or in the properties would decide the phase. */
    private static final double NEAR_SATURATION = 0.05;

    static StoredFluid of(Substance substance, Layers layers, double airPressure) throws Refusal {
        Optional<Phase> phase = layers.value(Literals.CONDITIONS__PHASE, org.isopleth.model.Phase.class)
                .map(Choices::of);
        OptionalDouble temperature = layers.number(Literals.CONDITIONS__TEMPERATURE);
        Optional<Double> pressure =
                layers.quantity(Literals.CONDITIONS__PRESSURE).map(given -> given.absolute(airPressure));
        if (pressure.isPresent() && pressure.get() <= 0) {
            throw new Refusal(
                    Literals.CONDITIONS__PRESSURE,
                    layers.quote(Literals.CONDITIONS__PRESSURE) + " is not above a vacuum");
        }
        if (temperature.isPresent() && temperature.getAsDouble() < substance.meltingPoint()) {
            throw new Refusal(
                    Literals.CONDITIONS__TEMPERATURE,
                    substance.name() + " is frozen at " + layers.quote(Literals.CONDITIONS__TEMPERATURE)
                            + ". It melts at " + Figures.of(substance.meltingPoint(), "K"));
        }
        if (temperature.isEmpty()) {
            return boilingAt(substance, phase, pressure, layers);
        }
        if (temperature.getAsDouble() >= substance.criticalTemperature()) {
            if (phase.equals(Optional.of(Phase.LIQUID))) {
                throw new Refusal(
                        Literals.CONDITIONS__TEMPERATURE,
                        substance.name() + " cannot be liquid at "
                                + layers.quote(Literals.CONDITIONS__TEMPERATURE)
                                + ", above its critical temperature of "
                                + Figures.of(substance.criticalTemperature(), "K")
                                + ". Lower it, or give 'phase: gas'");
            }
            return new StoredFluid(
                    substance,
                    Phase.GAS,
                    temperature.getAsDouble(),
                    pressure.orElseThrow(() -> gasNeedsPressure(substance)));
        }
        if (pressure.isPresent()) {
            return belowCritical(substance, phase, temperature.getAsDouble(), pressure.get(), layers);
        }
        if (phase.equals(Optional.of(Phase.GAS))) {
            throw gasNeedsPressure(substance);
        }
        // A liquid below its boiling point lies under the air.
        return new StoredFluid(
                substance,
                Phase.LIQUID,
                temperature.getAsDouble(),
                Math.max(airPressure, substance.vapourPressure(temperature.getAsDouble())));
    }

    private static Refusal gasNeedsPressure(Substance substance) {
        return new Refusal(
                Literals.CONDITIONS__PRESSURE,
                "'pressure' is missing: " + substance.name()
                        + " is a gas here. Give one that says gauge or absolute, such as 9 barg");
    }

    private static StoredFluid boilingAt(
            Substance substance, Optional<Phase> phase, Optional<Double> pressure, Layers layers) throws Refusal {
        if (pressure.isEmpty() || !phase.equals(Optional.of(Phase.LIQUID))) {
            throw new Refusal(
                    Literals.CONDITIONS__TEMPERATURE,
                    "'temperature' is missing. Give one, such as 15 C,"
                            + " or give 'phase: liquid' and a 'pressure' for a liquid that boils at that pressure");
        }
        double least = substance.vapourPressure(substance.meltingPoint());
        if (pressure.get() >= substance.criticalPressure() || pressure.get() < least) {
            throw new Refusal(
                    Literals.CONDITIONS__PRESSURE,
                    substance.name() + " does not boil at "
                            + layers.quote(Literals.CONDITIONS__PRESSURE) + ", but only from "
                            + Figures.span(least / 1e3, substance.criticalPressure() / 1e3, "kPa")
                            + " absolute. Give a 'temperature' too");
        }
        return new StoredFluid(
                substance, Phase.LIQUID, substance.saturationTemperature(pressure.get()), pressure.get());
    }

    private static StoredFluid belowCritical(
            Substance substance, Optional<Phase> given, double temperature, double pressure, Layers layers)
            throws Refusal {
        double boiling = substance.vapourPressure(temperature);
        Phase inferred = pressure > boiling ? Phase.LIQUID : Phase.GAS;
        boolean near = Math.abs(pressure / boiling - 1) <= NEAR_SATURATION;
        Supplier<String> facts = () -> "at " + layers.quote(Literals.CONDITIONS__TEMPERATURE) + " " + substance.name()
                + " boils at " + Figures.of(boiling / 1e3, "kPa") + " absolute, so at "
                + layers.quote(Literals.CONDITIONS__PRESSURE);
        if (near && given.isEmpty()) {
            throw new Refusal(
                    Literals.CONDITIONS__PRESSURE,
                    facts.get() + " it could be liquid or gas. Give 'phase: liquid' or 'phase: gas'");
        }
        Phase phase = given.orElse(inferred);
        if (!near && phase != inferred) {
            throw new Refusal(
                    Literals.CONDITIONS__PHASE,
                    facts.get() + " it cannot have " + layers.quote(Literals.CONDITIONS__PHASE)
                            + ". Correct one of the three;"
                            + " a boiling liquid needs only its temperature or its pressure");
        }
        return new StoredFluid(substance, phase, temperature, phase == inferred ? pressure : boiling);
    }

    double density() {
        return (phase == Phase.LIQUID ? substance.liquid(temperature, pressure) : substance.gas(temperature, pressure))
                .density();
    }
}

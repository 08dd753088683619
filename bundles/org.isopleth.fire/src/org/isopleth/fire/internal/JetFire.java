package org.isopleth.fire.internal;

import static org.isopleth.api.Citation.Standing.OWN_CHOICE;
import static org.isopleth.api.Citation.Standing.SECOND_HAND;
import static org.isopleth.api.Citation.Standing.UNVERIFIED;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isopleth.api.Arguments;
import org.isopleth.api.Citation;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Model;
import org.isopleth.api.Range;
import org.isopleth.api.Warnings;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.Scenario;
import org.isopleth.api.escalation.AccidentType;
import org.isopleth.api.escalation.Escalating;
import org.isopleth.api.source.Jet;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.substance.Flammability;
import org.isopleth.api.weather.Weather;
import org.osgi.service.component.annotations.Component;

/** The outcome {@code jet-fire}. */
@Component(service = Model.class)
public final class JetFire implements OutcomeModel, Escalating {
    private static final Range HEAT_RELEASE = new Range("jet fire's heat release", "W", 0, 3e9);
    private static final Range WIND = new Range("wind speed at a jet fire", "m/s", 0, 15);
    /** A late ignition gets the fire of the last time at which the flow fell to one of these shares of its peak. */
    private static final double[] STEPS = {0.5, 0.125, 0};
    /** A rupture that puts less of its mass in the air is a spill, and the pool fire covers it. */
    private static final double NOTABLE_AIRBORNE_SHARE = 0.05;

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "jet-fire",
            "1.0.0",
            "Jet fire as a solid cone",
            "A cone of uniform brightness, lifted off the breach, bent by buoyancy and wind, and pointing downwind. "
                    + "It burns at the greatest rate that is still to come at ignition, until that fuel is spent. "
                    + "Of a liquid jet, three times the share that stays airborne burns. A rupture has no jet. "
                    + "The shapes come from natural gas: sprays of heavy liquids are sootier and may radiate more, "
                    + "and small hydrogen flames radiate less.",
            List.of(
                    new Citation(
                            "length in still air, shape from 45 degrees up, least radiated share",
                            "Chamberlain, Chem. Eng. Res. Des. 65 (1987), " + Fuels.ASSAEL,
                            SECOND_HAND),
                    new Citation(
                            "shape of a level jet, radiated share of a thick flame",
                            "Johnson, Brightwell and Carsley, Process Saf. Environ. Prot. 72 (1994)",
                            UNVERIFIED),
                    new Citation(
                            "least width",
                            "Schefer et al., Int. J. Hydrogen Energy 31 (2006), as implemented in Sandia's HyRAM+",
                            SECOND_HAND),
                    new Citation(
                            "share of a liquid jet that burns; a flame that meets the ground",
                            "Cook, Bahrami and Whitehouse (1990) and DNV, " + Fuels.PHAST_NOTES,
                            SECOND_HAND),
                    new Citation(
                            "blend of the two shapes, the greater of the two radiated shares", "Isopleth", OWN_CHOICE),
                    Atmosphere.SOURCE),
            List.of(),
            List.of(HEAT_RELEASE, WIND));

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public AccidentType accidentType() {
        return AccidentType.JET_FIRE;
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.SOURCE, Need.FUEL);
    }

    @Override
    public Effect effect(Scenario scenario, double ignitionTime, Arguments arguments, Warnings warnings) {
        SourceTerm source = scenario.source();
        Flammability fuel = Fuels.flammability(source.substance());
        if (ignitionTime == 0
                && source.puff()
                        .filter(puff -> 1 - puff.rainOut() > NOTABLE_AIRBORNE_SHARE)
                        .isPresent()) {
            warnings.add(
                    "outcome-misfit",
                    "a rupture has no jet, so jet-fire leaves out the fuel that it throws into the air; "
                            + "that fuel burns only in a fireball or a flash-fire");
        }
        Optional<Jet> strongest = Fuels.strongestAfter(ignitionTime, source.jets(), JetFire::burningRate);
        if (strongest.isEmpty()) {
            return new Effect.None();
        }
        Weather weather = scenario.weather();
        Release release = source.release();
        double rate = burningRate(strongest.get());
        double wind = Wind.at(Math.max(10, release.height()), weather);
        HEAT_RELEASE.check(rate * fuel.heatOfCombustion(), warnings);
        WIND.check(wind, warnings);
        JetFlame flame = new JetFlame(source.substance(), strongest.get(), rate, wind, weather.airDensity());
        Frustum shape = flame.shape(release.height(), release.elevation());
        return new SolidFlame(
                        shape, Emission.uniform(flame.radiatedPower(shape) / shape.area()), new Atmosphere(weather))
                .burningFor(Fuels.massAfter(ignitionTime, source.jets(), JetFire::burningRate) / rate);
    }

    /** Never later than the time asked for, so neither the rate nor the fuel left is understated. */
    @Override
    public double equivalentTime(Scenario scenario, double ignitionTime, Arguments arguments) {
        List<Jet> jets = scenario.source().jets();
        double peak = Fuels.strongestAfter(0, jets, JetFire::burningRate)
                .map(JetFire::burningRate)
                .orElse(0.0);
        if (peak == 0) {
            // Only an immediate ignition warns of a rupture.
            return ignitionTime == 0 ? 0 : Double.MIN_NORMAL;
        }
        double equivalent = 0;
        for (double step : STEPS) {
            double fallen = 0;
            for (Jet jet : jets) {
                fallen = burningRate(jet) > step * peak ? jet.end() : fallen;
            }
            equivalent = fallen <= ignitionTime ? fallen : equivalent;
        }
        return equivalent;
    }

    private static double burningRate(Jet jet) {
        return jet.velocity() > 0 ? jet.rate() * Fuels.shareThatBurns(1 - jet.rainOut()) : 0;
    }
}

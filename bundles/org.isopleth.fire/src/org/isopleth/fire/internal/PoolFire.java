package org.isopleth.fire.internal;

import static org.isopleth.api.Citation.Standing.OWN_CHOICE;
import static org.isopleth.api.Citation.Standing.SECOND_HAND;
import static org.isopleth.api.Citation.Standing.UNVERIFIED;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopleth.api.Arguments;
import org.isopleth.api.Citation;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Model;
import org.isopleth.api.Parameter;
import org.isopleth.api.Range;
import org.isopleth.api.Warnings;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.Scenario;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.substance.Flammability;
import org.isopleth.api.weather.Weather;
import org.osgi.service.component.annotations.Component;

/** The outcome {@code pool-fire}. */
@Component(service = Model.class)
public final class PoolFire implements OutcomeModel {
    private static final Parameter.Quantity BURNING_RATE = Parameter.Quantity.optional(
            "burning-rate",
            "The pool's loss of mass, in place of the substance's own on that ground.",
            "kg/(m2 s)",
            0.001,
            1);
    private static final Range DIAMETER = new Range("pool fire's diameter", "m", 0, 100);
    private static final Range WIND = new Range("wind speed at a pool fire", "m/s", 0, 15);

    /** A jet that is wetter than this hardly flashes, so a study would expect it to make a pool. */
    private static final double UNFLASHED = 0.95;

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "pool-fire",
            "1.0.0",
            "Pool fire as a solid cylinder",
            "A cylinder over a round pool, tilted and dragged by the wind, with a clear base and a smoky top. "
                    + "Lit at once, the pool grows until it burns what it is fed, burns out as it spreads, or "
                    + "fills its bund. "
                    + "Lit late, it is at least as large as it then lies. Where nothing rains out there is no fire. "
                    + "It is checked on LNG and light hydrocarbons; hydrogen, alcohols and heavy fuels are less "
                    + "certain.",
            List.of(
                    new Citation(
                            "flame length; burning rate where none is measured; radiated share of fuels with "
                                    + "little soot",
                            "Thomas (1963), Burgess et al. (1961) and Safeti-NL, " + Fuels.PHAST_NOTES,
                            SECOND_HAND),
                    new Citation(
                            "tilt",
                            "American Gas Association (1973), through a public implementation of ALOHA's technical"
                                    + " documentation, 6.5.2",
                            SECOND_HAND),
                    new Citation("drag", "Moorhouse, IChemE Symposium Series 71 (1982)", UNVERIFIED),
                    new Citation(
                            "brightness and smoke of LNG on land", "Raj, J. Hazard. Mater. 142 (2007)", UNVERIFIED),
                    new Citation(
                            "brightness of LNG on water",
                            "Sandia's Phoenix trials, read in an abstract of their summary",
                            SECOND_HAND),
                    new Citation(
                            "brightness and smoke of other hydrocarbons",
                            "Rew and Hulbert, HSE contract research report 96 (1996)",
                            UNVERIFIED),
                    new Citation(
                            "spread of a sudden spill as it burns",
                            "Raj, as Mudan gives it in Prog. Energy Combust. Sci. 10 (1984)",
                            UNVERIFIED),
                    new Citation(
                            "sorting fuels by their atoms and heat; added boiling on water", "Isopleth", OWN_CHOICE),
                    Atmosphere.SOURCE),
            List.of(BURNING_RATE),
            List.of(DIAMETER, WIND));

    /** Each time step of a cloud asks about the same pool. */
    private final AtomicReferenceArray<BurningPool> recent = new AtomicReferenceArray<>(64);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Set<Need> needs() {
        return Set.of(Need.SOURCE, Need.FUEL);
    }

    @Override
    public Effect effect(Scenario scenario, double ignitionTime, Arguments arguments, Warnings warnings) {
        SourceTerm source = scenario.source();
        Flammability fuel = Fuels.flammability(source.substance());
        if (source.pool().isEmpty()) {
            if (source.jets().stream().anyMatch(jet -> jet.liquidFraction() > UNFLASHED)) {
                warnings.add(
                        "outcome-misfit",
                        "the liquid all turns to mist or vapour before it lands, so there is no pool to burn; "
                                + "that fuel burns only in a jet-fire or a flash-fire");
            }
            return new Effect.None();
        }
        Weather weather = scenario.weather();
        BurningPool pool = pool(scenario, arguments);
        double area = pool.area(ignitionTime);
        if (area == 0) {
            return new Effect.None();
        }
        double wind = Wind.at(10, weather);
        PoolFlame flame = new PoolFlame(Math.sqrt(4 * area / Math.PI), pool.burningRate(), wind, weather.airDensity());
        DIAMETER.check(flame.diameter(), warnings);
        WIND.check(wind, warnings);
        Emission emission = PoolEmission.of(fuel, flame, source.release().ground(), weather.temperature());
        return new SolidFlame(flame.shape(), emission, new Atmosphere(weather)).burningFor(pool.duration(area));
    }

    @Override
    public double equivalentTime(Scenario scenario, double ignitionTime, Arguments arguments) {
        if (ignitionTime == 0 || scenario.source().pool().isEmpty()) {
            return 0;
        }
        return pool(scenario, arguments).equivalentTime(ignitionTime);
    }

    private BurningPool pool(Scenario scenario, Arguments arguments) {
        SourceTerm source = scenario.source();
        OptionalDouble givenRate = arguments.find(BURNING_RATE);
        int slot = Math.floorMod(System.identityHashCode(source), recent.length());
        BurningPool pool = recent.get(slot);
        if (pool == null || !pool.isOf(source, scenario.weather(), givenRate)) {
            pool = new BurningPool(source, scenario.weather(), givenRate);
            recent.set(slot, pool);
        }
        return pool;
    }
}

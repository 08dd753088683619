package org.isopleth.dispersion.internal;

import static org.isopleth.api.Citation.Standing.CHECKED;
import static org.isopleth.api.Citation.Standing.OWN_CHOICE;
import static org.isopleth.api.Citation.Standing.SECOND_HAND;
import static org.isopleth.api.Citation.Standing.UNVERIFIED;

import java.util.List;
import java.util.Optional;
import org.isopleth.api.Arguments;
import org.isopleth.api.Citation;
import org.isopleth.api.Constants;
import org.isopleth.api.Descriptor;
import org.isopleth.api.InputException;
import org.isopleth.api.Model;
import org.isopleth.api.Range;
import org.isopleth.api.Warnings;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.CloudModel;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.SurfaceLayer;
import org.isopleth.api.weather.Weather;
import org.osgi.service.component.annotations.Component;

/** The default model of dispersion: one set of equations for jets, plumes and puffs, dense, passive or buoyant. */
@Component(service = Model.class)
public final class IntegralDispersion implements CloudModel {
    private static final Range WIND = new Range("wind speed at 10 m", "m/s", 1, 20);
    private static final Range ROUGHNESS = new Range("roughness length", "m", 1e-5, 1);
    private static final Range HEIGHT = new Range("release height", "m", 0, 100);
    private static final Range TEMPERATURE = new Range("temperature of the released fluid", "K", 80, 1000);
    private static final Range DISTANCE = new Range("distance downwind", "m", 0, 10_000);

    private static final List<Citation> SOURCES = List.of(
            new Citation(
                    "wind profile",
                    "Paulson 1970 and van Ulden and Holtslag 1985, as coded in Bonan's"
                            + " land-surface programs and in US EPA's AERMOD",
                    SECOND_HAND),
            new Citation(
                    "Obukhov length of a class",
                    "Golder 1972, in the lines of Seinfeld and Pandis 2006, through a public implementation",
                    SECOND_HAND),
            new Citation(
                    "crosswind spread",
                    "Turbulence of Hanna 1982, read in FLEXPART, and its convective part read in AERMOD",
                    SECOND_HAND),
            new Citation(
                    "growth of crosswind spread with age",
                    "Draxler 1976. Its form was seen in public implementations, with 1,000 s; the 300 s for"
                            + " sources near the ground was not",
                    UNVERIFIED),
            new Citation(
                    "averaging time, profiles across the wind, and mixing near the mixing height",
                    "Ermak 1990 (SLAB), through GasDispersion.jl",
                    SECOND_HAND),
            new Citation(
                    "vertical spread on the ground",
                    "van Ulden 1978 and Gryning et al. 1987, with Dyer's 1974 function for heat. Only the"
                            + " mixing level of 1.55 mean heights was seen, in a public implementation",
                    UNVERIFIED),
            new Citation(
                    "mixing height, where none is given",
                    "Venkatram 1980; the formula was seen in a public preprocessor of weather data",
                    SECOND_HAND),
            new Citation(
                    "gravity spreading",
                    "Spicer and Havens 1989 (DEGADIS), through public implementations",
                    SECOND_HAND),
            new Citation(
                    "entrainment through a dense cloud's top",
                    "Robins et al. 2001, Atmos. Environ. 35, 2243, in its abstract; measured up to a Richardson"
                            + " number of 15",
                    CHECKED),
            new Citation(
                    "other entrainment into a dense cloud",
                    "By shear: Ellison and Turner 1959. At edges, and by ground heating: Spicer and Havens 1989",
                    UNVERIFIED),
            new Citation(
                    "jet and plume entrainment",
                    "Ricou and Spalding 1961 and Fischer et al. 1979, through the notes of degadisx",
                    SECOND_HAND),
            new Citation("decay on a jet's axis; plume rise", "Chen and Rodi 1980; Briggs 1984", UNVERIFIED),
            new Citation(
                    "lift-off", "Briggs's criterion as HGSYSTEM uses it, through the notes of degadisx", SECOND_HAND),
            new Citation(
                    "added mass of a wide, rising cloud",
                    "As in DRIFT, with a disc's coefficient, through the notes of slabx",
                    SECOND_HAND),
            new Citation(
                    "spread along the wind",
                    "Hanna and Franzese 2000, J. Appl. Meteor. 39, 1700, in its abstract",
                    CHECKED),
            new Citation(
                    "expansion of a puff",
                    "Pattison's kinetic share of the expansion energy, as in DNV's Unified Dispersion Model, through"
                            + " public notes on its manuals",
                    SECOND_HAND),
            new Citation(
                    "energy of a puff's expansion",
                    "The first law: the fall in internal energy, less the work of pushing back the atmosphere",
                    OWN_CHOICE),
            new Citation(
                    "a buoyant toxic cloud on the ground",
                    "Isopleth's own bound. It lies above the fit of Hanna, Briggs and Chang 1998 to wind-tunnel"
                            + " plumes, read in the notes of slabx-lh2",
                    OWN_CHOICE),
            new Citation(
                    "blending of regimes, impingement, growth aloft and the sum over time",
                    "Isopleth's own, in docs/models/dispersion.md",
                    OWN_CHOICE));

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "integral-dispersion",
            "1.2.0",
            "Integral model of jets, plumes and puffs",
            "Follows the mass, momentum and heat of the cloud from a jet, a pool or a burst, with droplets and fog in"
                    + " equilibrium. Jet, dense, passive and buoyant behaviour are terms of one set of equations. The"
                    + " ground is flat and open and the wind steady: there are no obstacles, slopes, reactions or"
                    + " deposition. It is least certain in light wind and stable air, for jets that hit the ground,"
                    + " and for hydrogen fluoride and liquid hydrogen."
                    + " A toxic cloud that lies on the ground never lifts off, which errs long in light wind."
                    + " Taking the air as neutral, it understates chlorine trials beyond a kilometre.",
            SOURCES,
            List.of(),
            List.of(WIND, ROUGHNESS, HEIGHT, TEMPERATURE, DISTANCE));

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public Cloud disperse(Optional<SourceTerm> source, Weather weather, Arguments arguments, Warnings warnings) {
        SourceTerm term =
                source.orElseThrow(() -> new InputException("'integral-dispersion' needs a release with a substance"));
        if (!(weather.windSpeed() > 0 && weather.roughness() > 0)) {
            throw new InputException("'integral-dispersion' needs a wind speed and a roughness length above zero;"
                    + " enter a calm as 1 m/s");
        }
        // Rounded, so that a speed given at 10 m is judged as it was given.
        WIND.check(Math.round(1e6 * SurfaceLayer.of(weather).windAt(10)) / 1e6, warnings);
        ROUGHNESS.check(weather.roughness(), warnings);
        HEIGHT.check(term.release().height(), warnings);
        List<Emission> emissions = Emission.of(term, weather.pressure());
        emissions.forEach(emission -> TEMPERATURE.check(emission.inlet().temperature(), warnings));
        if (term.substance().toxicProbit().isPresent()
                && emissions.stream()
                        .anyMatch(emission -> isBuoyantPool(emission.inlet(), term.substance(), weather))) {
            warnings.add(
                    "lift-off",
                    "the pool's toxic vapour is lighter than air, but the model keeps it on the ground, as droplets"
                            + " or fog may; a real cloud may rise in light wind, so distances there may be far too"
                            + " long");
        }
        return new IntegralCloud(term.substance(), emissions, weather, reach -> checkReach(reach, warnings));
    }

    private static boolean isBuoyantPool(Inlet inlet, Substance substance, Weather weather) {
        return inlet.poolRadius() > 0
                && substance.molarMass() / inlet.temperature() < Constants.AIR_MOLAR_MASS / weather.temperature();
    }

    private static void checkReach(double reach, Warnings warnings) {
        if (reach >= CloudConcentrations.FURTHEST) {
            throw new InputException("the cloud is still above the level asked for 300 km downwind, where"
                    + " 'integral-dispersion' ends; ask for a higher level");
        }
        DISTANCE.check(Math.max(0, reach), warnings);
    }
}

package org.isopleth.source.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopleth.api.Arguments;
import org.isopleth.api.Citation;
import org.isopleth.api.Citation.Standing;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Model;
import org.isopleth.api.Parameter;
import org.isopleth.api.Warnings;
import org.isopleth.api.source.Breach;
import org.isopleth.api.source.Puff;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.SourceModel;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.source.Storage;
import org.isopleth.api.weather.Stability;
import org.isopleth.api.weather.Weather;
import org.osgi.service.component.annotations.Component;

/** Outflow, flashing, rain-out and the pool. */
@Component(service = Model.class)
public final class Discharge implements SourceModel {
    private static final Parameter.Quantity LONGEST = Parameter.Quantity.optional(
                    "longest-duration", "How long the release and its pool are followed", "s", 1, 86_400)
            .withDefault(CutOff.USUAL);
    private static final Parameter.Choice ORIFICE_FLOW = Parameter.Choice.optional(
                    "orifice-flow",
                    "Whether a superheated liquid passes a hole before it boils, or boils in it"
                            + " (homogeneous equilibrium)",
                    "metastable",
                    "equilibrium")
            .withDefault("metastable");
    private static final Parameter.Quantity SUNSHINE = Parameter.Quantity.optional(
            "solar-flux",
            "What a pool absorbs; by default 500 W/m2 in classes A and B, 250 in C and D, and none in E and F",
            "W/m2",
            0,
            1400);

    private static final Descriptor DESCRIPTOR = new Descriptor(
            "discharge",
            "1.1",
            "Real-fluid discharge, flashing, rain-out and pools",
            "Gas, liquid and two-phase flow through holes and pipes, from a vessel that takes up no"
                    + " heat. Unless a study"
                    + " gives one, the discharge coefficient is 0.62 for a liquid through a hole, and 1 for a gas or a"
                    + " full bore. Pipe flow is steady, so a long pipeline's first surge is missed. Rain-out is a"
                    + " correlation. Pools are round and level; they do not soak in, dissolve or overtop a bund.",
            List.of(
                    new Citation(
                            "flow",
                            "Homogeneous equilibrium along the real fluid's isentrope, and Bernoulli's equation for a"
                                    + " liquid in a hole (Yellow Book, CPR 14E, 2.5.3.4, through a public summary)",
                            Standing.SECOND_HAND),
                    new Citation(
                            "relaxation length; heat from water; diffusion by molar mass",
                            "Fauske (1985), Webber (1991) and Graham's law, through a transcription of ALOHA's"
                                    + " technical documentation, 3.3 and 3.4.5",
                            Standing.SECOND_HAND),
                    new Citation("friction", "Haaland (1983), through CalebBell/fluids", Standing.SECOND_HAND),
                    new Citation(
                            "rain-out",
                            "Lautkaski's and Kletz's correlations, through a transcription of DNV's report on"
                                    + " droplet sizes",
                            Standing.SECOND_HAND),
                    new Citation(
                            "droplet size",
                            "A Weber number of 15 (Yellow Book, 2.5.3.7, through a public summary)",
                            Standing.SECOND_HAND),
                    new Citation(
                            "evaporation of droplets in flight",
                            "Ranz and Marshall (1952), through public implementations, with the jet's entrainment"
                                    + " of Ricou and Spalding (1961)",
                            Standing.SECOND_HAND),
                    new Citation(
                            "surface tension",
                            "Brock and Bird (1955), through CalebBell/chemicals",
                            Standing.SECOND_HAND),
                    new Citation(
                            "spreading, least depths and the ground's properties",
                            "TNO, Shaw and Briscoe, and DNV, read in public notes on the theory manuals of Phast and"
                                    + " Safeti",
                            Standing.SECOND_HAND),
                    new Citation(
                            "evaporation",
                            "Mackay and Matsugu (1973), through a public implementation of the Yellow Book's"
                                    + " equation 3.24",
                            Standing.SECOND_HAND),
                    new Citation(
                            "latent heat of hydrogen fluoride",
                            "Perry's Handbook, table 2-150, through CalebBell/chemicals",
                            Standing.SECOND_HAND),
                    new Citation(
                            "other choices for pools",
                            "Dry soil as smooth as wet, spreading on water as on land with reduced gravity, convection"
                                    + " by analogy with evaporation, and a constant association",
                            Standing.OWN_CHOICE),
                    new Citation(
                            "passages between regimes",
                            "The fading of metastable flow with hole size and towards the critical"
                                    + " point, rain-out at small flash fractions, mist, the path of a spray,"
                                    + " impingement and sunshine",
                            Standing.OWN_CHOICE)),
            List.of(LONGEST, ORIFICE_FLOW, SUNSHINE),
            List.of(Doubts.PRESSURE, Doubts.TEMPERATURE, Doubts.PIPE_LENGTH, Doubts.POOL_RADIUS));

    /** Each release is asked for in every weather class, and its flows are most of the work. */
    private final AtomicReferenceArray<Emptying> recent = new AtomicReferenceArray<>(1021);

    @Override
    public Descriptor descriptor() {
        return DESCRIPTOR;
    }

    @Override
    public void check(Release release, double airPressure, Arguments arguments) {
        new Feasibility(release, airPressure).check();
    }

    @Override
    public SourceTerm discharge(Release release, Weather weather, Arguments arguments, Warnings warnings) {
        check(release, weather.pressure(), arguments);
        Equilibrium fluid = new Equilibrium(release.substance());
        double longest = arguments.get(LONGEST);
        Spill spill;
        if (release.breach() instanceof Breach.Rupture) {
            spill = new Spill(List.of(), Optional.of(burst(release, fluid, weather.pressure())));
        } else {
            boolean metastable = arguments.get(ORIFICE_FLOW).equals("metastable");
            Outlet outlet = new Outlet(fluid, release.breach(), weather.pressure(), metastable);
            spill = new Spill(
                    new Blowdown(release, emptying(release, outlet), new RainOut(release, weather), longest).jets(),
                    Optional.empty());
        }
        double sunshine = arguments.find(SUNSHINE).orElse(sunshine(weather.stability()));
        Pool pool = new Pool(release, spill, new PoolSurface(release.substance(), weather, sunshine));
        SourceTerm term = new SourceTerm(release, spill.jets(), spill.puff(), pool.spans(longest));
        Doubts.report(term, warnings);
        new CutOff(term, longest).report(warnings);
        return term;
    }

    private Emptying emptying(Release release, Outlet outlet) {
        int slot =
                Math.floorMod(Objects.hash(release.storage(), release.breach(), outlet.airPressure()), recent.length());
        Emptying emptying = recent.get(slot);
        if (emptying == null || !emptying.isOf(release, outlet)) {
            emptying = new Emptying(release, outlet);
            recent.set(slot, emptying);
        }
        return emptying;
    }

    /** The whole inventory expands reversibly from the pressure at its surface. */
    private static Puff burst(Release release, Equilibrium fluid, double airPressure) {
        Storage storage = release.storage();
        State stored = Vessel.of(release, airPressure).contents(storage.phase() == Storage.Phase.LIQUID ? 1 : 0);
        State expanded = fluid.expanded(stored, airPressure);
        return new Puff(
                storage.inventory(),
                Math.max(0, stored.internalEnergy() - expanded.internalEnergy()),
                expanded.temperature(),
                1 / expanded.volume(),
                expanded.liquidFraction(),
                RainOut.afterFlashing(expanded));
    }

    private static double sunshine(Stability stability) {
        return switch (stability) {
            case A, B -> 500;
            case C, D -> 250;
            case E, F -> 0;
        };
    }
}

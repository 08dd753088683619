package org.isopleth.analysis.internal.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.effect.BlastWave;
import org.isopleth.api.effect.Charge;
import org.isopleth.api.effect.Congestion;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.ExplosionModel;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.RegionExplosion;
import org.isopleth.risk.rerun.PathPhysics;

/** Answers the summation's questions about one release, from the store where it can. */
public final class ReleasePhysics extends Client {
    private final Configured<RuleSet> rules;
    private final double resolution;
    private final Map<Conditions, CloudIgnition.Clouds> clouds = new ConcurrentHashMap<>();
    private final Map<Fuel, RegionExplosion.Blasts> blasts = new ConcurrentHashMap<>();
    private final Map<Leaf, Outcomes> leaves = new ConcurrentHashMap<>();

    private final Map<String, Notes> settledNotes = new HashMap<>();

    private record Fuel(Configured<ExplosionModel> model, Substance substance, Weather weather) {}

    public ReleasePhysics(PhysicsStore store, Configured<RuleSet> rules, double resolution) {
        super(store);
        this.rules = rules;
        this.resolution = resolution;
    }

    /** For the same release, having asked nothing yet. */
    public ReleasePhysics anew(PhysicsStore store) {
        return new ReleasePhysics(store, rules, resolution);
    }

    /**
     * For a summation, whose questions are charged to this.
     *
     * @param passing whether its physics is dropped as soon as a sum is done with it
     */
    public PathPhysics path(Leaf leaf, boolean passing) {
        return new RunPath(this, leaf, rules, resolution, passing);
    }

    /** What has come of all that it was asked about the leaf, without the physics. */
    SettledReading settled(Leaf leaf) {

        Outcomes outcomes = leaves.computeIfAbsent(leaf, Outcomes::new);
        return new SettledReading(leaf, Map.copyOf(notesByModel(calculations())), outcomes.asked, outcomes.acted);
    }

    void adopt(SettledReading reading) {
        synchronized (settledNotes) {
            reading.notes()
                    .forEach((model, notes) -> notes.copyTo(settledNotes.computeIfAbsent(model, key -> new Notes())));
        }
        leaves.computeIfAbsent(reading.leaf(), Outcomes::new).adopt(reading.asked(), reading.acted());
    }

    /** Of those calculations and of its settled readings, merged across weather, times and paths. */
    public Map<String, Notes> notesByModel(Set<Calculation<?>> calculations) {
        Map<String, Notes> byModel = new HashMap<>();
        for (Calculation<?> calculation : calculations) {
            if (!calculation.notes().isEmpty()) {
                calculation.notes().copyTo(byModel.computeIfAbsent(calculation.modelId(), key -> new Notes()));
            }
        }
        synchronized (settledNotes) {
            settledNotes.forEach((model, notes) -> notes.copyTo(byModel.computeIfAbsent(model, key -> new Notes())));
        }
        return byModel;
    }

    /** Counts what the other was asked as asked of this. */
    void adopt(ReleasePhysics other) {
        adoptUses(other);
        other.leaves.forEach(
                (leaf, theirs) -> leaves.computeIfAbsent(leaf, Outcomes::new).adopt(theirs.asked, theirs.acted));
    }

    /** The same object for equal conditions, so that their paths share one calculation of ignition. */
    public CloudIgnition.Clouds clouds(Conditions conditions) {
        return clouds.computeIfAbsent(conditions, Clouds::new);
    }

    public Consequence consequence(Leaf leaf) {
        return leaves.computeIfAbsent(leaf, Outcomes::new);
    }

    /** Whether the leaf's models have been asked, and always said that nothing happens. */
    public boolean hadNoEffect(Leaf leaf) {
        Outcomes outcomes = leaves.get(leaf);
        return outcomes != null && outcomes.asked && !outcomes.acted && !leaf.burnsCloud();
    }

    private final class Clouds implements CloudIgnition.Clouds {
        private final Conditions conditions;

        Clouds(Conditions conditions) {
            this.conditions = conditions;
        }

        @Override
        public CloudHistory in(Weather weather) {
            return scenario(conditions, weather).history(resolution);
        }

        @Override
        public Optional<Cloud> cloud(Weather weather) {
            return Optional.of(scenario(conditions, weather).cloud());
        }
    }

    private final class Outcomes implements Consequence {
        private final Leaf leaf;
        private volatile boolean asked;
        private volatile boolean acted;

        Outcomes(Leaf leaf) {
            this.leaf = leaf;
        }

        /** Many threads adopt at once, so a flag is only ever raised. */
        void adopt(boolean wasAsked, boolean hasActed) {
            if (wasAsked) {
                asked = true;
            }
            if (hasActed) {
                acted = true;
            }
        }

        @Override
        public Impact in(Weather weather, OptionalDouble ignitionTime) {
            OptionalDouble time = ignitionTime.isEmpty() && leaf.burnsCloud() ? timeOfLargest(weather) : ignitionTime;
            List<Footprint> footprints = new ArrayList<>();
            for (Leaf.Outcome<OutcomeModel> outcome : leaf.outcomes()) {
                if (time.isPresent() || !outcome.burnsCloud()) {
                    Effect effect = scenario(outcome.conditions(), weather).effect(outcome.model(), time.orElse(0));
                    asked = true;
                    if (!(effect instanceof Effect.None)) {
                        acted = true;
                        footprints.add(judge(effect, weather, outcome.model()));
                    }
                }
            }
            List<RegionExplosion> inRegions = new ArrayList<>();
            if (time.isPresent()) {
                for (Leaf.Outcome<ExplosionModel> explosion : leaf.explosions()) {
                    FlammableRegion cloud = scenario(leaf.cloud().orElseThrow(), weather)
                            .cloud()
                            .flammableAt(time.getAsDouble());
                    explode(explosion, cloud, weather, footprints).ifPresent(inRegions::add);
                }
            }
            footprints.removeIf(footprint -> footprint == Footprint.NONE);
            return new Impact(footprints, inRegions);
        }

        private OptionalDouble timeOfLargest(Weather weather) {
            return scenario(leaf.cloud().orElseThrow(), weather).history(resolution).largest().stream()
                    .mapToDouble(CloudHistory.Step::time)
                    .findAny();
        }
    }

    private CachedScenario scenario(Conditions conditions, Weather weather) {
        return new CachedScenario(this, conditions, weather);
    }

    /** Adds the fire, and any blast that the site does not shape, to the footprints. */
    private Optional<RegionExplosion> explode(
            Leaf.Outcome<ExplosionModel> explosion,
            FlammableRegion cloud,
            Weather weather,
            List<Footprint> footprints) {
        Configured<ExplosionModel> model = explosion.model();
        Footprint fire = judge(new Effect.FlashFire(cloud), weather, model);
        if (!footprints.contains(fire)) {
            footprints.add(fire);
        }
        if (cloud.mass() == 0) {
            return Optional.empty();
        }
        Fuel fuel =
                new Fuel(model, explosion.conditions().release().orElseThrow().substance(), weather);
        if (resultOf(new RegionsTask(model, weather))) {
            return Optional.of(new RegionExplosion(
                    cloud,
                    blasts.computeIfAbsent(
                            fuel, unused -> (mass, region) -> blast(fuel, mass, Optional.of(region), 0))));
        }
        footprints.add(blast(fuel, cloud.mass(), Optional.empty(), cloud.centre()));
        return Optional.empty();
    }

    private Footprint blast(Fuel fuel, double mass, Optional<Congestion> region, double centre) {
        BlastWave wave =
                resultOf(new BlastTask(fuel.model(), new Charge(fuel.substance(), mass, region), fuel.weather()));
        return judge(new Effect.Blast(centre, wave), fuel.weather(), fuel.model());
    }

    private Footprint judge(Effect effect, Weather weather, Configured<?> maker) {
        return resultOf(new FootprintTask(rules, effect, weather, maker));
    }

    record RegionsTask(Configured<ExplosionModel> model, Weather weather) implements Task<Boolean> {
        @Override
        public Boolean compute(Calculation<Boolean> self) {
            return model.model().actsInRegions(model.arguments());
        }
    }
}

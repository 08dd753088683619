package org.isopleth.dispersion.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;

/** The cloud of {@link IntegralDispersion}. It is followed past its flammable part only if concentrations are asked. */
final class IntegralCloud implements Cloud {
    private final Substance substance;
    private final List<Emission> emissions;
    private final Weather weather;
    private final DoubleConsumer reachCheck;

    private final Map<Double, Concentrations> byAveragingTime = new ConcurrentHashMap<>();
    /** Null until it is asked for. */
    private volatile FlammableCloud flammable;

    /** @param reachCheck is told how far downwind each hazard reaches */
    IntegralCloud(Substance substance, List<Emission> emissions, Weather weather, DoubleConsumer reachCheck) {
        this.substance = substance;
        this.emissions = emissions;
        this.weather = weather;
        this.reachCheck = reachCheck;
        // Many poisons that can burn are only ever breathed.
        if (burns() && substance.toxicProbit().isEmpty()) {
            followFlammable();
        }
    }

    private boolean burns() {
        return substance.flammability().isPresent();
    }

    private FlammableCloud flammable() {
        FlammableCloud known = flammable;
        return known == null ? followFlammable() : known;
    }

    private synchronized FlammableCloud followFlammable() {
        if (flammable == null) {
            double limit = substance.flammability().orElseThrow().lowerLimit();
            FlammableCloud followed = new FlammableCloud(substance, limit, emissions, weather);
            reachCheck.accept(followed.reach());
            flammable = followed;
        }
        return flammable;
    }

    @Override
    public double flammableUntil() {
        return burns() ? flammable().until() : 0;
    }

    @Override
    public FlammableRegion flammableAt(double time) {
        return burns() ? flammable().at(time) : FlammableRegion.NONE;
    }

    @Override
    public Concentrations concentrations(double averagingTime) {
        return byAveragingTime.computeIfAbsent(
                averagingTime, time -> new CloudConcentrations(substance, emissions, weather, time, reachCheck));
    }
}

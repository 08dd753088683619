package org.isopleth.analysis.internal.physics;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.cloud.FlammableRegion;

/** A model's cloud, whose failures name that model, and whose region at one time is always the same object. */
final class CheckedCloud implements Cloud {
    private final Cloud cloud;
    private final Calculation<?> origin;
    private final Map<Float, FlammableRegion> regions = new ConcurrentHashMap<>();

    CheckedCloud(Cloud cloud, Calculation<?> origin) {
        this.cloud = cloud;
        this.origin = origin;
    }

    @Override
    public double flammableUntil() {
        return origin.guard(() -> {
            double until = cloud.flammableUntil();
            BadAnswer.ifNegative("the cloud's flammable life", until);
            return until;
        });
    }

    @Override
    public FlammableRegion flammableAt(double time) {
        // Times that differ only by rounding are one, as are the middles of a span and of its middle third.
        return regions.computeIfAbsent((float) time, rounded -> origin.guard(() -> cloud.flammableAt(rounded)));
    }

    @Override
    public Concentrations concentrations(double averagingTime) {
        return origin.guard(() -> cloud.concentrations(averagingTime));
    }
}

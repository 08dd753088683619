package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.CloudSteps;
import org.isopleth.risk.internal.polar.BlastProfile;
import org.isopleth.risk.internal.polar.CloudLayer;
import org.isopleth.risk.internal.polar.CloudRings;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.internal.polar.PolarFootprint;
import org.isopleth.risk.internal.polar.SampledFootprint;

/** Samples each footprint and each cloud once, for as long as the cache is kept. Safe to share between threads. */
final class FootprintCache {
    private record Over(FlammableRegion cloud, PolarFootprint fires, int coarseness) {}

    private record Graded(Footprint footprint, int coarseness) {}

    /** Beside a cloud that is this coarse, fires are sampled half as finely. Any less, and they would be biased. */
    private static final int SLIGHT = 4;

    private final Mesh mesh;
    private final Map<Graded, SampledFootprint> footprints = new ConcurrentHashMap<>();
    private final Map<List<SampledFootprint>, PolarFootprint> combined = new ConcurrentHashMap<>();
    private final Map<FlammableRegion, CloudRings> clouds = new ConcurrentHashMap<>();
    private final Map<Cloud, CloudSteps> lives = new ConcurrentHashMap<>();
    private final Map<Over, PolarFootprint> cloudLayers = new ConcurrentHashMap<>();
    private final Map<Graded, BlastProfile> blasts = new ConcurrentHashMap<>();

    FootprintCache(Mesh mesh) {
        this.mesh = mesh;
    }

    SampledFootprint sampled(Footprint footprint, int coarseness) {
        return known(
                footprints,
                new Graded(footprint, coarseness < SLIGHT ? 1 : 2),
                key -> new SampledFootprint(footprint, mesh.coarser(key.coarseness())));
    }

    /** An accident that weighs much is sampled whole, so that where death is certain the risk is exactly level. */
    Layers layers(List<Footprint> together, int coarseness) {
        List<SampledFootprint> parts = new ArrayList<>(together.size());
        FlammableRegion cloud = null;
        for (Footprint footprint : together) {
            if (coarseness > 1 && cloud == null && footprint instanceof CloudFootprint burning) {
                cloud = burning.region();
            } else {
                parts.add(sampled(footprint, coarseness));
            }
        }
        PolarFootprint shared = parts.isEmpty()
                ? PolarFootprint.NONE
                : known(combined, parts, key -> new PolarFootprint(key, mesh.coarser(coarseness < SLIGHT ? 1 : 2)));
        return cloud == null
                ? new Layers(shared, PolarFootprint.NONE, Optional.empty())
                : new Layers(shared, over(cloud, shared, coarseness), Optional.of(rings(cloud)));
    }

    /** The ground under a cloud, as certain harm. */
    PolarFootprint under(FlammableRegion cloud, int coarseness) {
        return over(cloud, PolarFootprint.NONE, coarseness);
    }

    private PolarFootprint over(FlammableRegion cloud, PolarFootprint fires, int coarseness) {
        return known(
                cloudLayers,
                new Over(cloud, fires, coarseness),
                key -> CloudLayer.of(rings(cloud), fires, mesh.coarser(coarseness)));
    }

    CloudSteps roughSteps(Cloud cloud) {
        return known(lives, cloud, key -> CloudSteps.rough(key, mesh.resolution()));
    }

    CloudRings rings(FlammableRegion cloud) {
        return known(clouds, cloud, CloudRings::new);
    }

    BlastProfile blast(Footprint footprint, int coarseness) {
        return known(
                blasts,
                new Graded(footprint, coarseness),
                key -> new BlastProfile(footprint, mesh.coarser(coarseness)));
    }

    /** Sampling is slow, so it stays outside the lock. Two threads would get equal answers, and share the first. */
    private static <K, V> V known(Map<K, V> map, K key, Function<K, V> find) {
        V known = map.get(key);
        if (known != null) {
            return known;
        }
        V found = find.apply(key);
        known = map.putIfAbsent(key, found);
        return known == null ? found : known;
    }
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.WeatherClass;
import org.isopleth.risk.rerun.PathPhysics;

/** Finds and keeps one plan's sums, each under what it depends on and no more. */
final class KeptSums {
    private record Path(Object physics, Optional<Boolean> ignites) {
        static Path of(PathGroup.Member member) {
            return new Path(member.physics().inputs(), member.path().ignition().map(CloudIgnition::ignites));
        }
    }

    /** @param explodes in congested regions. If not, the site lacks them */
    private record SumKey(
            Path path,
            Point centre,
            Extent extent,
            Job.Scope scope,
            Mesh mesh,
            List<WeatherClass> weather,
            boolean explodes,
            SiteKey site)
            implements SumStore.Key<UnitSum.Based> {
        @Override
        public Class<UnitSum.Based> type() {
            return UnitSum.Based.class;
        }
    }

    /** @param rough stands for its sum, as no other has the same object */
    private record Weighted(RiskTable rough, double frequency) {}

    private record TableKey(List<Weighted> terms) implements SumStore.Key<RiskTable> {
        static TableKey of(List<Part> parts) {
            return new TableKey(parts.stream()
                    .flatMap(
                            part -> part
                                    .sum()
                                    .tables()
                                    .map(tables -> new Weighted(
                                            tables.rough(), part.member().frequency()))
                                    .stream())
                    .toList());
        }

        @Override
        public Class<RiskTable> type() {
            return RiskTable.class;
        }
    }

    private record SizesKey(List<Path> paths, List<WeatherClass> weather, SiteKey site)
            implements SumStore.Key<GroupSizes> {
        @Override
        public Class<GroupSizes> type() {
            return GroupSizes.class;
        }
    }

    /** A site, for paths that explode in its congested regions and for those that do not. */
    private record Views(SiteKey whole, SiteKey withoutRegions) {}

    /** A site is large and is part of every key, so it is hashed once, and later runs reuse the object. */
    private record SiteKey(int hash, Site site) implements SumStore.Key<SiteKey> {
        @Override
        public Class<SiteKey> type() {
            return SiteKey.class;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof SiteKey key && hash == key.hash && (site == key.site || site.equals(key.site));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final SumStore.Visit store;
    private final Views forClouds;
    private final Views forOthers;
    private int wanted;

    KeptSums(Site site, SumStore.Visit store) {
        this.store = store;
        forClouds = views(site);
        forOthers = views(site.withoutIgnitionSources());
    }

    private Views views(Site site) {
        return new Views(key(site), key(site.withoutRegions()));
    }

    private SiteKey key(Site site) {
        SiteKey key = new SiteKey(site.hashCode(), site);
        return store.find(key).orElseGet(() -> {
            store.keep(key, key, 0);
            return key;
        });
    }

    /** Only on the thread that runs the plan. */
    Optional<UnitSum.Based> find(PathGroup.Member member, Station station, Job job) {
        wanted++;
        return store.find(key(member, station, job, false)).or(() -> store.find(key(member, station, job, true)));
    }

    void keep(PathGroup.Member member, Station station, Job job, UnitSum.Based based) {
        store.keep(key(member, station, job, based.sum().explodes()), based, based.bytes());
    }

    /** The risk of all the parts at one station. Only on the thread that runs the plan. */
    Optional<RiskTable> findTable(List<Part> parts) {
        wanted++;
        return store.find(TableKey.of(parts));
    }

    void keepTable(List<Part> parts, RiskTable table) {
        store.keep(TableKey.of(parts), table, table.bytes());
    }

    GroupSizes sizes(PathGroup group, List<WeatherClass> weather) {
        SizesKey key = new SizesKey(group.members().stream().map(Path::of).toList(), weather, forOthers.whole());
        return store.find(key).orElseGet(() -> {
            GroupSizes sizes = GroupSizes.of(group, weather, key.site().site());
            store.keep(
                    key,
                    sizes,
                    sizes.readings().stream()
                            .mapToLong(PathPhysics.Reading::bytes)
                            .sum());
            return sizes;
        });
    }

    boolean isCrowded() {
        return store.isHalfFull();
    }

    /** Once every sum has been looked for. */
    void trim() {
        store.trim(wanted);
    }

    private SumKey key(PathGroup.Member member, Station station, Job job, boolean explodes) {
        Views views = member.path().ignition().isPresent() ? forClouds : forOthers;
        return new SumKey(
                Path.of(member),
                station.centre(),
                station.extent(),
                job.scope(),
                job.mesh(),
                job.weather(),
                explodes,
                explodes ? views.whole() : views.withoutRegions());
    }
}

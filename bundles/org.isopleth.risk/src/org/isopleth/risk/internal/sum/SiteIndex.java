package org.isopleth.risk.internal.sum;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Spreads;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Population;
import org.isopleth.risk.plan.WeatherClass;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A site, arranged so that what lies near any point is quickly found. Safe to share between threads. */
final class SiteIndex {
    /** Things by the boxes around them. */
    static final class Index<T> {
        private final List<T> things;
        private final List<Envelope> boxes;
        private final STRtree tree = new STRtree();

        Index(List<T> things, Function<T, Extent> extent) {
            this.things = things;
            boxes = things.stream()
                    .map(thing -> Shapes.envelope(extent.apply(thing).points()))
                    .toList();
            IntStream.range(0, boxes.size()).forEach(place -> tree.insert(boxes.get(place), place));
            tree.build();
        }

        /** Nearest first. An area or a line is as near as its box. */
        List<Surroundings.Sighted<T>> near(Point centre, double radius) {
            IntStream.Builder found = IntStream.builder();
            tree.query(Shapes.envelope(List.of(centre), radius), place -> found.add((Integer) place));
            return found.build()
                    .sorted()
                    .mapToObj(place -> sight(place, centre))
                    .sorted(Comparator.comparingDouble(Surroundings.Sighted::distance))
                    .toList();
        }

        private Surroundings.Sighted<T> sight(int place, Point centre) {
            Envelope box = boxes.get(place);
            double east = Math.max(box.getMinX(), Math.min(box.getMaxX(), centre.east())) - centre.east();
            double north = Math.max(box.getMinY(), Math.min(box.getMaxY(), centre.north())) - centre.north();
            return new Surroundings.Sighted<>(things.get(place), Math.hypot(east, north), Math.atan2(north, east));
        }
    }

    record Counted(Surroundings.People people, int period) {}

    private final Site site;
    private final Index<Population> peopleAtSpots;
    private final Index<IgnitionSource> singleSources;
    private final Index<CongestedRegion> regions;
    private final Spreads spreadPeople;
    private final List<IgnitionSource> steadySources;
    private final Spreads steadySpreads;
    private final Map<Counted, double[]> peopleDensities = new ConcurrentHashMap<>();
    private final Map<Integer, double[]> sourceDensities = new ConcurrentHashMap<>();
    private final Map<WeatherClass, Headings> roses = Collections.synchronizedMap(new IdentityHashMap<>());

    SiteIndex(Site site) {
        this.site = site;
        peopleAtSpots = new Index<>(
                site.population().stream()
                        .filter(group -> group.extent() instanceof Extent.Spot)
                        .toList(),
                Population::extent);
        spreadPeople =
                new Spreads(site.population().stream().map(Population::extent).toList());
        steadySources =
                site.ignitionSources().stream().filter(SiteIndex::isSteady).toList();
        steadySpreads =
                new Spreads(steadySources.stream().map(IgnitionSource::extent).toList());
        singleSources = new Index<>(
                site.ignitionSources().stream()
                        .filter(source -> !isSteady(source))
                        .toList(),
                IgnitionSource::extent);
        regions = new Index<>(site.congestedRegions(), CongestedRegion::area);
    }

    /** Lines and areas that are always there, and never certain, act as one: their rates of ignition just add. */
    private static boolean isSteady(IgnitionSource source) {
        return !(source.extent() instanceof Extent.Spot)
                && source.byPeriod().stream()
                        .allMatch(activity -> activity.present() == 1 && activity.inOneMinute() < 1);
    }

    /** Per second under a cloud. */
    static double omega(IgnitionSource.Activity activity) {
        return -Math.log1p(-activity.inOneMinute()) / 60;
    }

    Site site() {
        return site;
    }

    Index<Population> peopleAtSpots() {
        return peopleAtSpots;
    }

    /** Those that are not among the steady ones. */
    Index<IgnitionSource> singleSources() {
        return singleSources;
    }

    Index<CongestedRegion> regions() {
        return regions;
    }

    Spreads spreadPeople() {
        return spreadPeople;
    }

    double[] densities(Counted counted) {
        return peopleDensities.computeIfAbsent(
                counted,
                key -> spreadPeople.densities(site.population().stream()
                        .mapToDouble(group -> key.people().of(group.byPeriod().get(key.period())))
                        .toArray()));
    }

    Spreads steadySources() {
        return steadySpreads;
    }

    double[] omegas(int period) {
        return sourceDensities.computeIfAbsent(
                period,
                key -> steadySpreads.densities(steadySources.stream()
                        .mapToDouble(source -> omega(source.byPeriod().get(key)))
                        .toArray()));
    }

    Headings wind(WeatherClass weather) {
        return roses.computeIfAbsent(
                weather, key -> Headings.ofRose(key.from(), site.mesh().bins()));
    }
}

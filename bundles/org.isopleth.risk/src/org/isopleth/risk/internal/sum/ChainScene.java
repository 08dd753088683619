package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.internal.chain.ChainTree;
import org.isopleth.risk.internal.polar.Angles;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.rerun.Escalation;
import org.isopleth.risk.rerun.PathPhysics;

/** What all chains of one plan share. Safe to share between threads. */
final class ChainScene {

    /** One way for a unit to fail in one weather. */
    record Sequel(ChainTree.Way way, Impact impact, OptionalDouble ignitionTime) {}

    private record Key(int unit, Weather weather) {}

    private final Plan plan;
    private final List<? extends PathPhysics> physics;
    private final Escalation escalation;
    private final Site site;

    private final Receptors receptors;
    private final List<TreePath> paths;
    private final List<Surroundings> surroundings;
    private final FootprintCache footprints;
    private final Map<Key, List<Sequel>> sequels = new ConcurrentHashMap<>();

    ChainScene(Plan plan, List<? extends PathPhysics> physics, Escalation escalation) {
        this.plan = plan;
        this.physics = physics;
        this.escalation = escalation;
        site = Site.of(plan);
        SiteIndex index = new SiteIndex(site);
        footprints = new FootprintCache(site.mesh());
        receptors = new Receptors(
                plan.receptors().stream().map(receptor -> receptor.point()).toList());
        paths = plan.origins().stream()
                .flatMap(origin -> origin.releases().stream())
                .flatMap(release -> release.paths().stream())
                .toList();
        surroundings = IntStream.range(0, units())
                .mapToObj(unit -> new Surroundings(index, station(unit).centre()))
                .toList();
    }

    Plan plan() {
        return plan;
    }

    Escalation escalation() {
        return escalation;
    }

    Site site() {
        return site;
    }

    Receptors receptors() {
        return receptors;
    }

    int units() {
        return escalation.failures().size();
    }

    int paths() {
        return paths.size();
    }

    /** Chains are followed in the middle of each of so many equal parts of the circle. */
    int headings() {
        return site.mesh().bins() / Mesh.GROUP;
    }

    double heading(int index) {
        return (index + 0.5) * Angles.TURN / headings();
    }

    Station station(int unit) {
        return Station.of(plan.origins().get(unit).extent());
    }

    List<PathGroup> groups(int unit) {
        int first = plan.origins().subList(0, unit).stream()
                .flatMap(origin -> origin.releases().stream())
                .mapToInt(release -> release.paths().size())
                .sum();
        return PathGroup.of(plan.origins().get(unit), first, physics);
    }

    /** For a unit's own accidents, whose footprints are wanted only once. */
    Workspace passing(int unit) {
        return workspace(unit, new FootprintCache(site.mesh()));
    }

    /** For a unit's failures, whose footprints many sources ask for. */
    Workspace lasting(int unit) {
        return workspace(unit, footprints);
    }

    private Workspace workspace(int unit, FootprintCache cache) {
        return new Workspace(surroundings.get(unit), cache);
    }

    PathSum emptySum(int unit) {
        return new PathSum(station(unit), Job.Scope.INDIVIDUAL, receptors, site.mesh());
    }

    /** Tells the path what its answers rested on, also if they failed. */
    <T> T read(int path, Function<PathPhysics.Reading, T> question) {
        PathPhysics.Reading reading = physics.get(path).open();
        try {
            return question.apply(reading);
        } finally {
            physics.get(path).restsOn(reading);
        }
    }

    List<Sequel> sequels(int unit, Weather weather) {
        Key key = new Key(unit, weather);
        List<Sequel> known = sequels.get(key);
        if (known == null) {
            // Physics is slow, so it stays outside the map's lock; two threads would get equal answers.
            known = escalation.failures().get(unit).stream()
                    .filter(path -> paths.get(path).probability() > 0)
                    .flatMap(path -> read(path, reading -> sequel(unit, path, weather, reading)).stream())
                    .toList();
            sequels.put(key, known);
        }
        return known;
    }

    /** Beside an accident, a cloud that can burn always ignites, at its largest. */
    private Optional<Sequel> sequel(int unit, int index, Weather weather, PathPhysics.Reading reading) {
        TreePath path = paths.get(index);
        OptionalDouble time = path.ignition().isEmpty()
                ? OptionalDouble.empty()
                : reading.cloud().in(weather).largest().stream()
                        .mapToDouble(CloudHistory.Step::time)
                        .findAny();
        return path.ignition()
                        .filter(asked -> asked.ignites() != time.isPresent())
                        .isPresent()
                ? Optional.empty()
                : Optional.of(new Sequel(
                        new ChainTree.Way(unit, index, path.probability()),
                        reading.consequence().in(weather, time),
                        time));
    }
}

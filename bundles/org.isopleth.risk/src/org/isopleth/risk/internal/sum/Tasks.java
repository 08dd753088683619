package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.Population;
import org.isopleth.risk.plan.WeatherClass;
import org.isopleth.risk.rerun.PathPhysics;

/** Cuts a plan into independent tasks. */
final class Tasks {
    private static final int MOST_GROUPS = 4;

    /** A route's accidents of at least so many reaches are summed on a swept mesh. */
    private static final int VARIED = 4;

    private final Plan plan;
    private final Site site;
    private final SiteIndex index;
    private final KeptSums kept;
    private final Workers workers;
    private final List<WeatherClass> weather;

    Tasks(Plan plan, SiteIndex index, KeptSums kept, Workers workers) {
        this.plan = plan;
        this.index = index;
        site = index.site();
        this.kept = kept;
        this.workers = workers;
        weather = plan.weather().stream()
                .filter(weatherClass -> weatherClass.share() > 0)
                .toList();
    }

    /** @param physics of each of the plan's paths */
    List<Task> of(List<? extends PathPhysics> physics) {
        List<Task> tasks = new ArrayList<>();
        int firstPath = 0;
        for (int index = 0; index < plan.origins().size(); index++) {
            Origin origin = plan.origins().get(index);
            List<PathGroup> groups = PathGroup.of(origin, firstPath, physics);
            tasks.addAll(
                    origin.extent() instanceof Extent.Line route
                            ? routeTasks(index, route, groups)
                            : equipmentTasks(index, Station.of(origin.extent()), groups));
            firstPath += origin.releases().stream()
                    .mapToInt(release -> release.paths().size())
                    .sum();
        }
        return tasks;
    }

    /** Neighbouring paths of a tree often share fires, so they are summed together, with at most one cloud. */
    private List<Task> equipmentTasks(int origin, Station station, List<PathGroup> groups) {
        List<List<Job>> batches = new ArrayList<>();
        PathGroup last = null;
        for (PathGroup group : groups) {
            if (last == null
                    || last.release() != group.release()
                    || last.cloud().isPresent()
                    || batches.get(batches.size() - 1).size() == MOST_GROUPS) {
                batches.add(new ArrayList<>());
            }
            batches.get(batches.size() - 1).add(new Job(group, weather, Job.Scope.EVERYTHING, site.mesh()));
            last = group;
        }
        Supplier<Surroundings> surroundings = new SharedSurroundings(station.centre(), batches.size());
        return batches.stream()
                .map(jobs -> new Task(
                        origin,
                        station,
                        jobs,
                        surroundings,
                        () -> new FootprintCache(site.mesh()),
                        jobs.get(0).group().members().get(0).physics().isPassing()))
                .toList();
    }

    /** Made for the first of a place's tasks, and let go with the last. */
    private final class SharedSurroundings implements Supplier<Surroundings> {
        private final Point centre;
        private int users;
        private Surroundings surroundings;

        SharedSurroundings(Point centre, int users) {
            this.centre = centre;
            this.users = users;
        }

        @Override
        public synchronized Surroundings get() {
            Surroundings given = surroundings == null ? new Surroundings(index, centre) : surroundings;
            surroundings = --users > 0 ? given : null;
            return given;
        }
    }

    private List<Task> routeTasks(int origin, Extent.Line route, List<PathGroup> groups) {
        List<GroupSizes> sizes = workers.map("physics", groups, group -> kept.sizes(group, weather));
        Landmarks people = landmarks(Stream.empty());
        Landmarks everything = landmarks(Stream.concat(
                plan.ignitionSources().stream().map(IgnitionSource::extent),
                plan.congestedRegions().stream().map(CongestedRegion::area)));
        Stations usual = new Stations(origin, index);
        Stations swept = new Stations(origin, new SiteIndex(site.with(Mesh.swept(plan))));
        Station whole = Station.of(route);
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            PathGroup group = groups.get(i);
            sizes.get(i).tell(group);
            boolean byPlace = sizes.get(i).explodes()
                    || group.cloud().isPresent() && !plan.settings().freeField();
            if (!byPlace && whole.size() > 0) {
                tasks.add(usual.task(whole, List.of(new Job(group, weather, Job.Scope.INDIVIDUAL, site.mesh()))));
            }
            Job.Scope scope = byPlace ? Job.Scope.EVERYTHING : Job.Scope.SOCIETAL;
            Stations onMesh = sizes.get(i).variety() >= VARIED ? swept : usual;
            stations(route, sizes.get(i), byPlace ? everything : people)
                    .forEach((station, classes) -> onMesh.add(station, group, classes, scope));
        }
        tasks.addAll(usual.tasks());
        tasks.addAll(swept.tasks());
        return tasks;
    }

    /** The jobs along one route that share a mesh, and so their footprints. */
    private static final class Stations {
        private final int origin;
        private final SiteIndex index;
        private final FootprintCache footprints;
        private final Map<Station, List<Job>> jobs = new LinkedHashMap<>();

        Stations(int origin, SiteIndex index) {
            this.origin = origin;
            this.index = index;
            footprints = new FootprintCache(index.site().mesh());
        }

        void add(Station station, PathGroup group, List<WeatherClass> classes, Job.Scope scope) {
            jobs.computeIfAbsent(station, key -> new ArrayList<>())
                    .add(new Job(group, classes, scope, index.site().mesh()));
        }

        List<Task> tasks() {
            return jobs.entrySet().stream()
                    .map(entry -> task(entry.getKey(), entry.getValue()))
                    .toList();
        }

        Task task(Station station, List<Job> atStation) {
            return new Task(
                    origin,
                    station,
                    atStation,
                    () -> new Surroundings(index, station.centre()),
                    () -> footprints,
                    false);
        }
    }

    private Map<Station, List<WeatherClass>> stations(Extent.Line route, GroupSizes sizes, Landmarks landmarks) {
        Map<Station, List<WeatherClass>> stations = new LinkedHashMap<>();
        List<List<Station>> byWeather =
                workers.map("stations", sizes.reaches(), reach -> landmarks.along(route, reach, sizes.variety()));
        for (int i = 0; i < weather.size(); i++) {
            for (Station station : byWeather.get(i)) {
                stations.computeIfAbsent(station, key -> new ArrayList<>()).add(weather.get(i));
            }
        }
        return stations;
    }

    private Landmarks landmarks(Stream<Extent> besidesPeople) {
        return new Landmarks(
                Stream.concat(plan.population().stream().map(Population::extent), besidesPeople),
                site.mesh().resolution());
    }
}

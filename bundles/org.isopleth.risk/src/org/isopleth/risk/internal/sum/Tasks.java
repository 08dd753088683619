package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Workers;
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
            batches.get(batches.size() - 1).add(new Job(group, weather, Job.Scope.EVERYTHING));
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
        FootprintCache footprints = new FootprintCache(site.mesh());
        Station whole = Station.of(route);
        List<Task> tasks = new ArrayList<>();
        Map<Station, List<Job>> jobs = new LinkedHashMap<>();
        for (int i = 0; i < groups.size(); i++) {
            PathGroup group = groups.get(i);
            sizes.get(i).tell(group);
            boolean byPlace = sizes.get(i).explodes()
                    || group.cloud().isPresent() && !plan.settings().freeField();
            if (!byPlace && whole.size() > 0) {
                tasks.add(routeTask(origin, whole, List.of(new Job(group, weather, Job.Scope.INDIVIDUAL)), footprints));
            }
            Job.Scope scope = byPlace ? Job.Scope.EVERYTHING : Job.Scope.SOCIETAL;
            stations(route, sizes.get(i), byPlace ? everything : people)
                    .forEach((station, classes) -> jobs.computeIfAbsent(station, key -> new ArrayList<>())
                            .add(new Job(group, classes, scope)));
        }
        jobs.forEach((station, atStation) -> tasks.add(routeTask(origin, station, atStation, footprints)));
        return tasks;
    }

    private Task routeTask(int origin, Station station, List<Job> jobs, FootprintCache footprints) {
        return new Task(
                origin, station, jobs, () -> new Surroundings(index, station.centre()), () -> footprints, false);
    }

    private Map<Station, List<WeatherClass>> stations(Extent.Line route, GroupSizes sizes, Landmarks landmarks) {
        Map<Station, List<WeatherClass>> stations = new LinkedHashMap<>();
        for (int i = 0; i < weather.size(); i++) {
            Cancellation.check();
            for (Station station : landmarks.along(route, sizes.reaches().get(i), sizes.variety())) {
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

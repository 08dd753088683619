package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.rerun.PathPhysics;

/** Finds the accidents of one task's paths. A task whose sums were all kept never sets it up. */
final class Bench {
    /** A path whose accidents are to be found. */
    record Open(PathGroup.Member member, Summand summand) {}

    private final Task task;
    private final Map<PathGroup.Member, PathPhysics.Reading> readings = new IdentityHashMap<>();
    private final List<PathGroup.Member> members = new ArrayList<>();
    private Workspace space;

    Bench(Task task) {
        this.task = task;
    }

    /** Adds the accidents of each job to those of its paths that are given. */
    void run(List<Job> jobs, List<List<Open>> paths) {
        for (int i = 0; i < jobs.size(); i++) {
            Job job = jobs.get(i);
            List<Open> open = paths.get(i);
            if (!open.isEmpty()) {
                read(() -> addAccidents(job, open));
            }
        }
    }

    /** Runs what reads the paths' physics, so that a failure can be traced to its release. */
    void read(Runnable reader) {
        try {
            reader.run();
        } catch (RuntimeException failure) {
            members.forEach(member -> member.physics().restsOn(readings.get(member)));
            throw failure;
        }
    }

    /** Tells the path what its sum rests on, once nothing more is to be read. */
    PathPhysics.Basis settle(PathGroup.Member member) {
        PathPhysics.Basis basis = reading(member).settle();
        member.physics().restsOn(basis);
        return basis;
    }

    private PathPhysics.Reading reading(PathGroup.Member member) {
        if (!readings.containsKey(member)) {
            readings.put(
                    member,
                    task.passing()
                            ? member.physics()
                                    .openInPassing(members.stream().findFirst().map(readings::get))
                            : member.physics().open());
            members.add(member);
        }
        return readings.get(member);
    }

    private void addAccidents(Job job, List<Open> paths) {
        space = space == null
                ? new Workspace(task.surroundings().get(), task.footprints().get())
                : space;
        List<Fates> fates = Fates.of(
                job.group()
                        .cloud()
                        .map(unused -> new SharedCloud(paths.stream()
                                .map(open -> reading(open.member()).cloud())
                                .toList())),
                job.weather(),
                space);
        for (Open open : paths) {
            Consequence consequence = reading(open.member()).consequence();
            open.summand()
                    .add(
                            Turning.of(
                                    consequence,
                                    open.member().ignites(),
                                    fates,
                                    task.station().size(),
                                    job.mesh()),
                            space);
        }
    }

    /** The paths have one cloud, but each asks for it, since each sum may outlive the others. */
    private record SharedCloud(List<CloudIgnition.Clouds> askers) implements CloudIgnition.Clouds {
        @Override
        public CloudHistory in(Weather weather) {
            askers.subList(1, askers.size()).forEach(asker -> asker.in(weather));
            return askers.get(0).in(weather);
        }

        @Override
        public Optional<Cloud> cloud(Weather weather) {
            askers.subList(1, askers.size()).forEach(asker -> asker.cloud(weather));
            return askers.get(0).cloud(weather);
        }
    }
}

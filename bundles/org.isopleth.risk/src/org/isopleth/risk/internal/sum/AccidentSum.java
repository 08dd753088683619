package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.rerun.PathPhysics;

/** Runs a plan's tasks, as far as their sums have not been kept, and adds their parts in a fixed order. */
public final class AccidentSum {
    /** @param kept for each of its jobs, by the index of the path */
    private record Due(Task task, List<Map<Integer, UnitSum>> kept) {}

    private record Done(Task task, List<Part> parts) {}

    /** A path whose accidents are to be found. */
    private record Open(PathGroup.Member member, PathPhysics.Reading reading, Summand summand) {}

    private final Plan plan;
    private final List<? extends PathPhysics> physics;
    private final Site site;
    private final Receptors receptors;

    private final KeptSums kept;
    private final Workers workers;
    private final Totals totals;
    /** From the first task that lacks a receptor on, since risks add up in the order of the tasks. */
    private final List<Done> awaitingReceptors = new ArrayList<>();
    /** The contours need not wait for these to be told what they rest on. */
    private final List<Runnable> reused = new ArrayList<>();

    /** @param physics of each of the plan's paths */
    public AccidentSum(Plan plan, List<? extends PathPhysics> physics, SumStore.Visit store, Workers workers) {
        this.plan = plan;
        this.physics = physics;
        this.workers = workers;
        site = Site.of(plan);
        receptors = new Receptors(plan.receptors().stream().map(Receptor::point).toList());

        kept = new KeptSums(site, store);
        totals = new Totals(plan, site.mesh());
    }

    /** The totals have their receptors' risks only after {@link #finish}. */
    public Totals allButReceptors() {
        List<Due> tasks = new Tasks(plan, new SiteIndex(site), kept, workers)
                .of(physics).stream().map(this::lookUp).toList();
        kept.trim();
        workers.forEach("accidents", tasks, this::run, done -> {
            totals.add(done.task().origin(), done.task().station(), done.parts());
            if (awaitingReceptors.isEmpty() && done.parts().stream().allMatch(this::hasReceptors)) {
                totals.addReceptors(done.parts());
            } else {
                awaitingReceptors.add(done);
            }
        });
        totals.closeStation();
        return totals;
    }

    public void finish() {
        reused.forEach(Runnable::run);
        workers.forEach("receptors", awaitingReceptors, this::withReceptors, totals::addReceptors);
    }

    private boolean hasReceptors(Part part) {
        return part.sum().receptorRisks().at().points().equals(receptors.points());
    }

    private Due lookUp(Task task) {
        Cancellation.check();
        List<Map<Integer, UnitSum>> found = new ArrayList<>();
        for (Job job : task.jobs()) {
            Map<Integer, UnitSum> sums = new HashMap<>();
            for (PathGroup.Member member : job.group().members()) {
                kept.find(member, task.station(), job).ifPresent(sum -> {
                    sums.put(member.index(), sum);
                    reused.add(() -> member.physics().restsOn(sum.reading()));
                });
            }
            found.add(sums.isEmpty() ? Map.of() : sums);
        }
        return new Due(task, found);
    }

    private Done run(Due due) {
        Task task = due.task();
        Bench bench = new Bench(task);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < task.jobs().size(); i++) {
            Job job = task.jobs().get(i);
            Map<Integer, UnitSum> sums = new HashMap<>(due.kept().get(i));
            List<Open> missing = new ArrayList<>();
            for (PathGroup.Member member : job.group().members()) {
                if (!sums.containsKey(member.index())) {
                    PathPhysics.Reading reading = member.physics().open();
                    missing.add(new Open(
                            member,
                            reading,
                            new PathSum(reading, task.station(), job.scope(), receptors, site.mesh())));
                }
            }
            bench.addAccidents(job, missing);
            missing.forEach(open -> sums.put(open.member().index(), keep(open.member(), task, job, open.summand())));
            job.group().members().forEach(member -> parts.add(new Part(member, job, sums.get(member.index()))));
        }
        return new Done(task, parts);
    }

    private List<Part> withReceptors(Done done) {
        Task task = done.task();
        Map<Part, NewReceptors> lacking = new IdentityHashMap<>();
        Map<Job, List<Open>> asking = new LinkedHashMap<>();
        for (Part part : done.parts()) {
            if (!hasReceptors(part)) {
                NewReceptors summand = new NewReceptors(part.sum(), task.station(), receptors);
                lacking.put(part, summand);
                if (summand.needsAccidents()) {
                    asking.computeIfAbsent(part.job(), unused -> new ArrayList<>())
                            .add(new Open(part.member(), part.member().physics().open(), summand));
                }
            }
        }
        asking.forEach(new Bench(task)::addAccidents);
        return done.parts().stream()
                .map(part -> lacking.containsKey(part)
                        ? new Part(part.member(), part.job(), keep(part.member(), task, part.job(), lacking.get(part)))
                        : part)
                .toList();
    }

    private UnitSum keep(PathGroup.Member member, Task task, Job job, Summand summand) {
        UnitSum sum = summand.finish();
        kept.keep(member, task.station(), job, sum);
        return sum;
    }

    /** Finds the accidents of one task's jobs. A task whose sums were all kept never sets it up. */
    private final class Bench {
        private final Task task;
        private Workspace space;

        Bench(Task task) {
            this.task = task;
        }

        void addAccidents(Job job, List<Open> paths) {
            if (paths.isEmpty()) {
                return;
            }
            space = space == null
                    ? new Workspace(task.surroundings().get(), task.footprints().get())
                    : space;
            try {
                List<Fates> fates = Fates.of(cloud(job, paths), job.weather(), space);
                for (Open open : paths) {
                    open.summand()
                            .add(
                                    Turning.of(
                                            open.reading().consequence(),
                                            open.member().ignites(),
                                            fates,
                                            task.station().size()),
                                    space);
                }
            } finally {
                paths.forEach(open -> open.member().physics().restsOn(open.reading()));
            }
        }

        /** The paths have one cloud, but each asks for it, since each sum may outlive the others. */
        private static Optional<CloudIgnition.Clouds> cloud(Job job, List<Open> paths) {
            return job.group().cloud().map(unused -> weather -> {
                paths.subList(1, paths.size())
                        .forEach(open -> open.reading().cloud().in(weather));
                return paths.get(0).reading().cloud().in(weather);
            });
        }
    }
}

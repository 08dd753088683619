package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.internal.polar.TableBuilder;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Receptor;
import org.isopleth.risk.rerun.PathPhysics;

/** Runs a plan's tasks, as far as their sums have not been kept, and adds their parts in a fixed order. */
public final class AccidentSum {
    /** How many times the usual error a stretch's table may have. */
    private static final double LOOSER_ON_STRETCH = 3;
    /**
     * @param kept for each of its jobs, by the index of the path
     * @param table of its whole station, if that has been kept
     * @param last whether it ends its station
     */
    private record Due(Task task, List<Map<Integer, UnitSum.Based>> kept, Optional<RiskTable> table, boolean last) {}

    private record Done(Due due, List<Part> parts) {}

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
    private final List<Part> reused = new ArrayList<>();

    private final List<Part> atStation = new ArrayList<>();

    /** @param physics of each of the plan's paths */
    public AccidentSum(Plan plan, List<? extends PathPhysics> physics, SumStore.Visit store, Workers workers) {
        this.plan = plan;
        this.physics = physics;
        this.workers = workers;
        site = Site.of(plan);
        receptors = new Receptors(plan.receptors().stream().map(Receptor::point).toList());
        kept = new KeptSums(site, store);
        totals = new Totals(plan);
    }

    /** The totals have their receptors' risks only after {@link #finish}. */
    public Totals allButReceptors() {
        List<Due> due = new ArrayList<>();
        stations().forEach(station -> due.addAll(lookUp(station)));
        kept.trim();
        workers.forEach("accidents", due, this::run, this::add);
        return totals;
    }

    /**
     * Sums one share of the stations, and adds nothing up. The store must be empty.
     *
     * @param part from 1
     */
    public StationSums part(int part, int parts) {
        List<List<Task>> stations = stations();
        List<Integer> dealt = Deal.of(stations, part, parts);
        List<Due> due = new ArrayList<>();
        dealt.forEach(order -> due.addAll(lookUp(stations.get(order))));
        List<StationSum> sums = new ArrayList<>();
        List<List<Term>> terms = new ArrayList<>();
        workers.forEach("accidents", due, this::run, done -> {
            Task task = done.due().task();
            terms.add(Term.of(done.parts()));
            Optional<RiskTable> table = tableEndedBy(done);
            if (done.due().last()) {
                sums.add(new StationSum(
                        dealt.get(sums.size()), task.origin(), task.station(), List.copyOf(terms), table));
                terms.clear();
            }
        });
        return new StationSums(plan, Deal.layout(stations), sums);
    }

    /** The tasks of each. */
    private List<List<Task>> stations() {
        List<Task> tasks = new Tasks(plan, new SiteIndex(site), kept, workers).of(physics);
        List<List<Task>> stations = new ArrayList<>();
        for (int first = 0, end = 1; first < tasks.size(); end++) {
            if (end == tasks.size()
                    || tasks.get(end).station() != tasks.get(first).station()) {
                stations.add(tasks.subList(first, end));
                first = end;
            }
        }
        return stations;
    }

    public void finish() {
        reused.forEach(part -> part.member().physics().restsOn(part.based().basis()));
        workers.forEach(
                "receptors", awaitingReceptors, this::withReceptors, parts -> totals.addReceptors(Term.of(parts)));
    }

    private boolean hasReceptors(Part part) {
        return part.sum().receptorRisks().at().points().equals(receptors.points());
    }

    /** A sum without its fine table serves only while the table of its whole station does. */
    private List<Due> lookUp(List<Task> ofStation) {
        Cancellation.check();
        List<Part> found = new ArrayList<>();
        boolean whole = true;
        for (Task task : ofStation) {
            for (Job job : task.jobs()) {
                for (PathGroup.Member member : job.group().members()) {
                    Optional<UnitSum.Based> sum = kept.find(member, task.station(), job);
                    sum.ifPresent(based -> found.add(new Part(member, job, based)));
                    whole &= sum.isPresent();
                }
            }
        }
        Optional<RiskTable> table = whole ? kept.findTable(found) : Optional.empty();
        found.removeIf(part -> table.isEmpty() && part.sum().lacksFine());
        reused.addAll(found);
        Map<Job, Map<Integer, UnitSum.Based>> byJob = new IdentityHashMap<>();
        found.forEach(part -> byJob.computeIfAbsent(part.job(), job -> new HashMap<>())
                .put(part.member().index(), part.based()));
        return ofStation.stream()
                .map(task -> new Due(
                        task,
                        task.jobs().stream()
                                .map(job -> byJob.getOrDefault(job, Map.of()))
                                .toList(),
                        table,
                        task == ofStation.get(ofStation.size() - 1)))
                .toList();
    }

    private Done run(Due due) {
        Task task = due.task();
        List<List<Bench.Open>> missing = new ArrayList<>();
        for (int i = 0; i < task.jobs().size(); i++) {
            Job job = task.jobs().get(i);
            Map<Integer, UnitSum.Based> known = due.kept().get(i);
            missing.add(job.group().members().stream()
                    .filter(member -> !known.containsKey(member.index()))
                    .map(member ->
                            new Bench.Open(member, new PathSum(task.station(), job.scope(), receptors, job.mesh())))
                    .toList());
        }
        Bench bench = new Bench(task);
        bench.run(task.jobs(), missing);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < task.jobs().size(); i++) {
            Job job = task.jobs().get(i);
            Iterator<Bench.Open> summed = missing.get(i).iterator();
            for (PathGroup.Member member : job.group().members()) {
                UnitSum.Based known = due.kept().get(i).get(member.index());
                parts.add(known != null ? new Part(member, job, known) : finish(summed.next(), task, job, bench));
            }
        }
        return new Done(due, parts);
    }

    private Part finish(Bench.Open open, Task task, Job job, Bench bench) {
        UnitSum sum = open.summand().finish();
        if (task.passing()) {
            bench.read(() -> sum.furthest()
                    .ifPresent(furthest -> furthest.settle(site.settings().footprintLethality())));
        }
        PathPhysics.Basis basis = bench.settle(open.member());
        // Without its fine table, a new frequency costs the physics of the whole station, but no more than that.
        UnitSum lasting = task.passing() && kept.isCrowded() ? sum.withoutFine() : sum;
        kept.keep(open.member(), task.station(), job, new UnitSum.Based(lasting, basis));
        return new Part(open.member(), job, new UnitSum.Based(sum, basis));
    }

    private void add(Done done) {
        Task task = done.due().task();
        List<Term> terms = Term.of(done.parts());
        totals.add(task.origin(), task.station(), terms);
        if (awaitingReceptors.isEmpty() && done.parts().stream().allMatch(this::hasReceptors)) {
            totals.addReceptors(terms);
        } else {
            awaitingReceptors.add(done);
        }
        tableEndedBy(done).ifPresent(table -> totals.addTable(task.station(), table));
    }

    /** To be given every task in turn. Empty but for the last of a station that has any risk. */
    private Optional<RiskTable> tableEndedBy(Done done) {
        atStation.addAll(done.parts());
        if (!done.due().last()) {
            return Optional.empty();
        }
        Optional<RiskTable> table =
                done.due().table().or(() -> merged(done.due().task()));
        atStation.clear();
        return table;
    }

    /** A station's parts share one table on the map. */
    private Optional<RiskTable> merged(Task last) {
        // The integral along a short stretch among many smooths its table, and a long route has very many.
        boolean stretch = !last.station()
                .extent()
                .equals(plan.origins().get(last.origin()).extent());
        Mesh mesh = last.jobs().get(0).mesh();
        TableBuilder sum = TableBuilder.ofTables(stretch ? mesh.binsOfStretch() : mesh.bins());
        atStation.forEach(part -> part.sum()
                .fine()
                .ifPresent(fine -> fine.addTo(sum, part.member().frequency())));
        Optional<RiskTable> table = sum.build(PathSum.tolerance(mesh) * (stretch ? LOOSER_ON_STRETCH : 1))
                .map(whole -> stretch ? whole.packed() : whole);
        table.ifPresent(whole -> kept.keepTable(atStation, whole));
        return table;
    }

    private List<Part> withReceptors(Done done) {
        Task task = done.due().task();
        Map<Part, NewReceptors> lacking = new IdentityHashMap<>();
        Map<Job, List<Bench.Open>> asking = new IdentityHashMap<>();
        for (Part part : done.parts()) {
            if (!hasReceptors(part)) {
                NewReceptors summand = new NewReceptors(part.sum(), task.station(), receptors);
                lacking.put(part, summand);
                if (summand.needsAccidents()) {
                    asking.computeIfAbsent(part.job(), unused -> new ArrayList<>())
                            .add(new Bench.Open(part.member(), summand));
                }
            }
        }
        Bench bench = new Bench(task);
        bench.run(
                task.jobs(),
                task.jobs().stream()
                        .map(job -> asking.getOrDefault(job, List.of()))
                        .toList());
        asking.values().forEach(paths -> paths.forEach(open -> bench.settle(open.member())));
        return done.parts().stream()
                .map(part -> {
                    if (!lacking.containsKey(part)) {
                        return part;
                    }
                    UnitSum.Based based = new UnitSum.Based(
                            lacking.get(part).finish(), part.based().basis());
                    kept.keep(part.member(), task.station(), part.job(), based);
                    return new Part(part.member(), part.job(), based);
                })
                .toList();
    }
}

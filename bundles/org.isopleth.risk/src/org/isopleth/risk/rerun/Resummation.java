package org.isopleth.risk.rerun;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.isopleth.risk.Progress;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.map.Mapper;
import org.isopleth.risk.internal.map.RiskField;
import org.isopleth.risk.internal.sum.AccidentSum;
import org.isopleth.risk.internal.sum.ChainSum;
import org.isopleth.risk.internal.sum.SumStore;
import org.isopleth.risk.internal.sum.Totals;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;
import org.isopleth.risk.result.RouteRisk;

/**
 * Sums one plan after another. Each path is summed for one release a year and then weighted, so a sum that is kept
 * serves at any frequency, and gives the very numbers that a new one would. Safe to share between threads.
 */
public final class Resummation {
    private final SumStore store;

    /** @param mostBytes of sums to keep, roughly */
    public Resummation(long mostBytes) {
        store = new SumStore(mostBytes);
    }

    /**
     * Whatever the physics, the progress or the listener throws is thrown on unchanged.
     *
     * @param physics of each of the plan's paths, in their order
     * @param early is given the contours, without their shares, before the rest is computed
     * @throws CancellationException if the calling thread is interrupted
     */
    public RiskResults run(
            Plan plan,
            List<? extends PathPhysics> physics,
            int threads,
            Progress progress,
            Consumer<List<Contour>> early) {
        try (Workers workers = new Workers(threads, progress)) {
            AccidentSum sum = new AccidentSum(plan, physics, store.visit(), workers);
            Totals totals = sum.allButReceptors();
            Mapper mapper = new Mapper(plan, totals.patches(), workers);
            early.accept(mapper.lines());
            sum.finish();
            return results(totals, mapper);
        }
    }

    static RiskResults results(Totals totals, Mapper mapper) {
        RiskField field = totals.field();
        return new RiskResults(
                totals.receptorRisks(),
                mapper.contours(field),
                mapper.grids(field),
                mapper.transects(field),
                totals.societal(),
                totals.routes(),
                totals.contributions(),
                totals.hazards(),
                field);
    }

    /** Only the societal risk along the plan's routes. It throws as {@link #run} does. */
    public List<RouteRisk> routes(Plan plan, List<? extends PathPhysics> physics, int threads, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return new AccidentSum(plan, physics, store.visit(), workers)
                    .allButReceptors()
                    .routes();
        }
    }

    /**
     * Adds the chains that the plan's accidents start. It throws as {@link #run} does.
     *
     * @param alone what {@link #run} gave for the plan
     */
    public static Escalated escalate(
            Plan plan,
            List<? extends PathPhysics> physics,
            RiskResults alone,
            Escalation escalation,
            int threads,
            Progress progress,
            Consumer<List<Contour>> early) {
        try (Workers workers = new Workers(threads, progress)) {
            return ChainSum.of(plan, physics, alone, escalation, workers, early);
        }
    }
}

package org.isopleth.risk.rerun;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.isopleth.risk.Progress;
import org.isopleth.risk.internal.Workers;
import org.isopleth.risk.internal.map.Mapper;
import org.isopleth.risk.internal.sum.AccidentSum;
import org.isopleth.risk.internal.sum.StationSums;
import org.isopleth.risk.internal.sum.SumStore;
import org.isopleth.risk.internal.sum.Totals;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.RiskResults;

/** The sums of a share of a plan's places. All its parts add up to the very numbers that {@link Resummation} gives. */
public final class PlanPart {
    private final StationSums sums;

    private PlanPart(StationSums sums) {
        this.sums = sums;
    }

    /**
     * It throws as {@link Resummation#run} does.
     *
     * @param part from 1 to {@code parts}
     */
    public static PlanPart sum(
            Plan plan, List<? extends PathPhysics> physics, int part, int parts, int threads, Progress progress) {
        try (Workers workers = new Workers(threads, progress)) {
            return new PlanPart(new AccidentSum(plan, physics, new SumStore(0).visit(), workers).part(part, parts));
        }
    }

    /** It reads the last of the physics, so what a path has heard is complete only afterwards. */
    public void write(DataOutput out) throws IOException {
        sums.write(out);
    }

    /** The caller vouches that the bytes are sound, and were written for an equal plan. */
    public static PlanPart read(Plan plan, DataInput in) throws IOException {
        return new PlanPart(StationSums.read(plan, in));
    }

    /** Whether both cut the plan into the same places. If not, they cannot be added. */
    public boolean fits(PlanPart other) {
        return sums.layout() == other.sums.layout();
    }

    /**
     * Runs no physics.
     *
     * @param parts each of them once, in any order
     */
    public static RiskResults add(Plan plan, List<PlanPart> parts, int threads, Progress progress) {
        Totals totals =
                StationSums.total(plan, parts.stream().map(part -> part.sums).toList());
        try (Workers workers = new Workers(threads, progress)) {
            return Resummation.results(totals, new Mapper(plan, totals.patches(), workers));
        }
    }
}

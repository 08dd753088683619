package org.isopleth.analysis.internal.plan;

import java.util.List;
import java.util.Optional;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.domino.DominoPlan;
import org.isopleth.analysis.internal.judge.Standards;
import org.isopleth.analysis.internal.physics.Gauge;
import org.isopleth.analysis.internal.physics.ReleasePhysics;
import org.isopleth.analysis.result.ModelUse;
import org.isopleth.analysis.result.StudyOutline;
import org.isopleth.analysis.result.Warning;
import org.isopleth.frequency.StudyLogic;
import org.isopleth.risk.plan.Plan;

/**
 * A study that is ready to run.
 *
 * @param file as the user named it
 * @param warnings those known before any physics
 * @param releases in the plan's order
 * @param outflows what planning has asked for, as the next plan will again
 * @param grid where the study gives its grid
 */
public record Planned(
        String file,
        StudyOutline outline,
        Plan plan,
        Standards standards,
        List<ModelUse> models,
        List<Warning> warnings,
        List<Physics> releases,
        Optional<Gauge> outflows,
        Place grid,
        StudyLogic logic,
        Tracer trace,
        DominoPlan.Source domino,
        UncertainValues uncertain,
        Contents contents) {
    /** A release, and the physics that it has asked for. */
    public record Physics(UnrolledRelease release, ReleasePhysics client) {}
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.plan.Extent;

/** Gives a kept sum the risks at receptors that it has not met, just as {@link PathSum} would have found them. */
final class NewReceptors implements Summand {
    /** Covers the rounding of distances. */
    private static final double MARGIN = 1.001;

    private final UnitSum sum;
    private final Station station;

    private final Receptors wanted;
    private final Receptors lacking;
    private final ReceptorSum risks;

    NewReceptors(UnitSum sum, Station station, Receptors wanted) {
        this.sum = sum;
        this.station = station;

        this.wanted = wanted;
        lacking = new Receptors(wanted.points().stream()
                .filter(point -> !sum.receptorRisks().knows(point))
                .toList());
        risks = new ReceptorSum(lacking, station);
    }

    /** If not, its accidents would add nothing, and can be left out. */
    boolean needsAccidents() {
        return station.extent() instanceof Extent.Spot
                && lacking.points().stream()
                        .anyMatch(point -> point.distanceTo(station.centre()) <= MARGIN * sum.bound());
    }

    @Override
    public void add(List<Turning> accidents, Workspace space) {
        Explosions explosions = new Explosions(space);
        for (Turning accident : accidents) {
            Cancellation.check();
            risks.addFootprints(accident, space.pointRings());
            explosions.forEach(
                    accident, (explosion, heading, from, to, frequency) -> risks.addBlasts(explosion, frequency));
        }
    }

    @Override
    public UnitSum finish() {
        Receptors.Risks found = risks.finish(sum.fine());
        return sum.with(new Receptors.Risks(
                wanted,
                wanted.points().stream()
                        .mapToDouble(point -> (found.knows(point) ? found : sum.receptorRisks()).of(point))
                        .toArray()));
    }
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.result.SocietalRisk;

/**
 * As much of a {@link Part} as the totals read. The figures are those of its {@link UnitSum}.
 *
 * @param path its index in the plan
 * @param weight how often the path starts
 */
record Term(
        int path,
        double weight,
        double frequency,
        double reach,
        double blastReach,
        double[] receptorRisks,
        SocietalRisk societal,
        Optional<RiskTable> rough,
        Optional<Furthest> furthest) {

    static List<Term> of(List<Part> parts) {
        return parts.stream().map(Term::of).toList();
    }

    private static Term of(Part part) {
        UnitSum sum = part.sum();
        return new Term(
                part.member().index(),
                part.member().frequency(),
                sum.frequency(),
                sum.reach(),
                sum.blastReach(),
                sum.receptorRisks().values(),
                sum.societal(),
                sum.tables().map(UnitSum.Tables::rough),
                sum.furthest());
    }
}

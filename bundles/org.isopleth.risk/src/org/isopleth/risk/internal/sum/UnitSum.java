package org.isopleth.risk.internal.sum;

import java.util.Optional;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.rerun.PathPhysics;
import org.isopleth.risk.result.SocietalRisk;

/**
 * What one path adds at one station if it starts once a year, or on a route once in each metre and year. It never
 * changes, since later runs share it.
 *
 * @param reach the furthest that it harms anyone, as far as its rings show
 * @param bound beyond which nothing of it is read
 * @param explodes whether it has looked for congested regions
 * @param blastReach of its blasts there, out to the footprint lethality
 */
record UnitSum(
        double frequency,
        double reach,
        double bound,
        Receptors.Risks receptorRisks,
        SocietalRisk societal,
        Optional<Tables> tables,
        boolean explodes,
        Optional<Furthest> furthest,
        double blastReach) {

    private static final int OWN_BYTES = 1000;
    private static final int FN_POINT_BYTES = Double.BYTES;

    /**
     * Individual risk; on a route, for each metre of it.
     *
     * @param fine empty once it has been dropped, to save memory
     * @param rough the one that shares are read from, and which stands for both in a key
     */
    record Tables(Optional<RiskTable> fine, RiskTable rough) {}

    /** A sum, with what its path has to hear whenever it is used. */
    record Based(UnitSum sum, PathPhysics.Basis basis) {
        /** Roughly, and without the physics that it refers to. */
        long bytes() {
            return sum.bytes() + basis.bytes();
        }
    }

    UnitSum with(Receptors.Risks others) {
        return new UnitSum(frequency, reach, bound, others, societal, tables, explodes, furthest, blastReach);
    }

    Optional<RiskTable> fine() {
        return tables.flatMap(Tables::fine);
    }

    boolean lacksFine() {
        return tables.isPresent() && fine().isEmpty();
    }

    UnitSum withoutFine() {
        Optional<Tables> rough = tables.map(both -> new Tables(Optional.empty(), both.rough()));
        return new UnitSum(frequency, reach, bound, receptorRisks, societal, rough, explodes, furthest, blastReach);
    }

    private long bytes() {
        return OWN_BYTES
                + (long) Double.BYTES * receptorRisks.values().length
                + (long) FN_POINT_BYTES * societal.curve().size()
                + fine().map(RiskTable::bytes).orElse(0L)
                + tables.map(both -> both.rough().bytes()).orElse(0L);
    }
}

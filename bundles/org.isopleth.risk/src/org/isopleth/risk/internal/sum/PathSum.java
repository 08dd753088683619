package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.polar.Canvas;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.internal.polar.PolarFootprint;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.internal.polar.TableBuilder;

/** Sums the accidents of one path at one station. */
final class PathSum implements Summand {
    /** The relative error allowed in thinning a table that results are read from. */
    private static final double TABLE_TOLERANCE = 0.002;

    private static final double SWEPT_TOLERANCE = 0.006;
    /** The same, for the tables that only shares are read from. */
    private static final double SHARE_TOLERANCE = 0.03;

    private final Station station;
    private final Job.Scope scope;
    private final Mesh mesh;
    private final TableBuilder table;
    private final FnTally tally = new FnTally();
    private final ReceptorSum receptors;
    private final Canvas blastRisks;
    private double frequency;
    private double reach;
    private double bound;
    private boolean explodes;
    private Optional<Furthest> furthest = Optional.empty();
    private double blastReach;

    PathSum(Station station, Job.Scope scope, Receptors receptors, Mesh mesh) {

        this.station = station;
        this.scope = scope;
        this.mesh = mesh;
        this.receptors = new ReceptorSum(receptors, station);
        table = TableBuilder.ofFootprints(mesh.bins());
        blastRisks = new Canvas(mesh.bins());
    }

    static double tolerance(Mesh mesh) {
        return mesh.swept() ? SWEPT_TOLERANCE / mesh.resolution() : TABLE_TOLERANCE;
    }

    @Override
    public void add(List<Turning> accidents, Workspace space) {
        RegionBlasts blasts = new RegionBlasts(space);
        SpreadDeaths spread = new SpreadDeaths(space);
        Map<PolarFootprint, List<Headings>> shared = new LinkedHashMap<>();
        Optional<RegionBlasts.Risks> risks = scope == Job.Scope.SOCIETAL
                ? Optional.empty()
                : Optional.of(new RegionBlasts.Risks(blastRisks, 1 / station.size(), receptors));
        for (Turning accident : accidents) {
            Cancellation.check();
            Layers layers = accident.layers(space);
            reach = Math.max(reach, layers.reach());
            accident.impact()
                    .footprints()
                    .forEach(one -> bound = Math.max(bound, one.bounds().reach()));
            explodes |= !accident.impact().explosions().isEmpty();
            if (scope != Job.Scope.SOCIETAL) {
                noteReach(accident, layers, space.site().settings().footprintLethality());
                frequency += accident.frequencies().total();
                Headings perSize = accident.frequencies().times(1 / station.size());
                table.add(layers.own(), perSize);
                if (layers.shared().size() > 0) {
                    shared.computeIfAbsent(layers.shared(), key -> new ArrayList<>())
                            .add(perSize);
                }
                receptors.addFootprints(accident, space.pointRings());
            }
            Optional<DeathsByHeading> deaths = scope == Job.Scope.INDIVIDUAL
                    ? Optional.empty()
                    : Optional.of(new DeathsByHeading(accident, layers, spread, space));
            blasts.add(accident, layers, risks, deaths);
            deaths.ifPresent(found -> found.tally(accident.frequencies(), tally));
        }
        shared.forEach((footprint, frequencies) -> table.add(footprint, Headings.sum(frequencies)));
        reach = Math.max(reach, blasts.reach());
        blastReach = Math.max(blastReach, blasts.lethalReach());
    }

    private void noteReach(Turning accident, Layers layers, double lethality) {
        if (furthest.isEmpty() || layers.reach() > furthest.get().reach()) {
            furthest = Furthest.further(
                    furthest,
                    Optional.of(new Furthest(
                            layers.reachOf(lethality),
                            accident.weather().weather(),
                            accident.impact().footprints())));
        }
    }

    @Override
    public UnitSum finish() {
        blastRisks.addTo(table);
        Optional<UnitSum.Tables> tables =
                table.build(tolerance(mesh)).map(fine -> new UnitSum.Tables(Optional.of(fine.packed()), rough(fine)));
        return new UnitSum(
                frequency,
                reach,
                Math.max(bound, reach),
                receptors.finish(tables.flatMap(UnitSum.Tables::fine)),
                tally.total(),
                tables,
                explodes,
                furthest,
                blastReach);
    }

    private RiskTable rough(RiskTable fine) {
        TableBuilder rough = TableBuilder.ofTables(table.bins() / Mesh.GROUP);
        fine.addTo(rough, 1);
        return rough.build(SHARE_TOLERANCE).orElse(fine).packed();
    }
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import java.util.function.DoubleFunction;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.risk.internal.WindFrame;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.rerun.RegionCharge;

/** The charges of a cloud, for those who need its blasts and not their harm. */
public final class RegionCharges {

    private RegionCharges() {}

    public static DoubleFunction<List<RegionCharge>> of(FlammableRegion cloud, Point release, Plan plan) {
        Charges charges = new Charges(cloud, release);
        List<Charges.Region> regions = plan.congestedRegions().stream()
                .filter(charges::canReach)
                .map(charges::in)
                .toList();
        Mesh mesh = Mesh.of(plan);
        return heading -> regions.stream()
                .flatMap(region -> region
                        .within(WindFrame.of(release, heading))
                        .map(fuel ->
                                new RegionCharge(fuel.centre(), Masses.rounded(fuel.mass(), mesh), region.congestion()))
                        .stream())
                .toList();
    }
}

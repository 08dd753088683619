package org.isopleth.risk.internal.sum;

import java.util.List;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.IgnitionSource;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Population;
import org.isopleth.risk.plan.Settings;

/**
 * All that the sum of a path can see of its plan, beyond its own physics, place and weather. Sums are made from this
 * and kept under it, so none can depend on something that its key lacks. Names are left out.
 */
record Site(
        Mesh mesh,
        Settings settings,
        List<Population> population,
        List<IgnitionSource> ignitionSources,
        List<CongestedRegion> congestedRegions) {

    static Site of(Plan plan) {
        return new Site(
                Mesh.of(plan),
                plan.settings(),
                plan.population().stream()
                        .map(group -> new Population("", group.extent(), group.byPeriod()))
                        .toList(),
                plan.ignitionSources().stream()
                        .map(source -> new IgnitionSource("", source.extent(), source.byPeriod()))
                        .toList(),
                plan.congestedRegions().stream()
                        .map(region -> new CongestedRegion("", region.area(), region.height(), region.congestion()))
                        .toList());
    }

    Site with(Mesh other) {
        return new Site(other, settings, population, ignitionSources, congestedRegions);
    }

    Site withoutIgnitionSources() {
        return new Site(mesh, settings, population, List.of(), congestedRegions);
    }

    Site withoutRegions() {
        return new Site(mesh, settings, population, ignitionSources, List.of());
    }
}

package org.isopleth.benchmarks.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.plan.WeatherClass;

/** One path of one release in one weather class, in any wind direction. */
final class Accident {
    final Point at;
    /** Per year, were it always this weather. The rose holds the weather's share. */
    final double frequency;

    final WindRose rose;
    /** Of all its footprints. */
    final Bounds bounds;

    final Bounds[] boundsOfEach;
    private final Footprint[] footprints;

    private Accident(Point at, double frequency, WindRose rose, List<Footprint> footprints) {
        this.at = at;
        this.frequency = frequency;
        this.rose = rose;
        this.footprints = footprints.toArray(Footprint[]::new);
        boundsOfEach = footprints.stream().map(Footprint::bounds).toArray(Bounds[]::new);
        bounds = footprints.stream().map(Footprint::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Those that harm anyone. Routes, ignition by sources and blasts in regions are refused. */
    static List<Accident> of(Plan plan) {
        List<WindRose> roses =
                plan.weather().stream().map(one -> new WindRose(one.from())).toList();
        List<Accident> accidents = new ArrayList<>();
        for (Origin origin : plan.origins()) {
            for (PlannedRelease release : origin.releases()) {
                for (TreePath path : release.paths()) {
                    for (int i = 0; i < roses.size(); i++) {
                        accidents.add(new Accident(
                                origin.extent().points().get(0),
                                release.frequency() * path.probability(),
                                roses.get(i),
                                footprints(origin, path, plan.weather().get(i))));
                    }
                }
            }
        }
        accidents.removeIf(accident -> accident.bounds.isEmpty() || accident.frequency == 0);
        return accidents;
    }

    private static List<Footprint> footprints(Origin origin, TreePath path, WeatherClass weather) {
        Impact impact = path.consequence().in(weather.weather(), OptionalDouble.empty());
        if (!(origin.extent() instanceof Extent.Spot)
                || path.ignition().isPresent()
                || !impact.explosions().isEmpty()) {
            throw new IllegalArgumentException(
                    origin.name() + " has an accident that does more than turn with the wind");
        }
        return impact.footprints();
    }

    /** For individual risk, at a distance down the wind and one to its left. */
    double lethality(double x, double y) {
        double survival = 1;
        for (int i = 0; i < footprints.length && survival > 0; i++) {
            if (boundsOfEach[i].contains(x, y)) {
                survival *= 1 - footprints[i].at(x, y).individual();
            }
        }
        return 1 - survival;
    }
}

package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.internal.CloudSteps;
import org.isopleth.risk.internal.polar.Ladder;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.CongestedRegion;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.RegionExplosion;
import org.isopleth.risk.plan.WeatherClass;
import org.isopleth.risk.rerun.PathPhysics;

/**
 * How far a group's accidents reach, which sets the spacing of stations along a route.
 *
 * @param reaches for each weather class
 * @param variety how many clearly different reaches its accidents have
 * @param explodes whether any of them explodes in congested regions
 * @param readings of each member's physics
 */
record GroupSizes(List<Double> reaches, int variety, boolean explodes, List<PathPhysics.Reading> readings) {
    /** Reaches count as different about 4 % apart. */
    private static final int RUNGS_APART = 16;

    static GroupSizes of(PathGroup group, List<WeatherClass> classes, Site site) {
        List<PathPhysics.Reading> readings =
                group.members().stream().map(member -> member.physics().open()).toList();
        try {
            return of(group, readings, classes, site);
        } catch (RuntimeException failure) {
            tell(group, readings);
            throw failure;
        }
    }

    /** Tells the group's members what their results rest on. */
    void tell(PathGroup group) {
        tell(group, readings);
    }

    private static void tell(PathGroup group, List<PathPhysics.Reading> readings) {
        for (int i = 0; i < readings.size(); i++) {
            group.members().get(i).physics().restsOn(readings.get(i));
        }
    }

    private static GroupSizes of(
            PathGroup group, List<PathPhysics.Reading> readings, List<WeatherClass> classes, Site site) {
        List<Double> reaches = new ArrayList<>();
        Set<Integer> kinds = new HashSet<>();
        boolean explodes = false;
        for (WeatherClass weather : classes) {
            List<CloudHistory.Step> steps = group.cloud().isPresent()
                    ? history(readings.get(0).cloud(), weather.weather(), site).steps()
                    : List.of();
            double furthest = steps.stream()
                    .mapToDouble(step -> step.region().bounds().reach())
                    .max()
                    .orElse(0);
            for (Impact impact : impacts(group, readings, weather.weather(), steps)) {
                double reach = reach(impact, site);
                if (reach > 0) {
                    kinds.add(Math.floorDiv(Ladder.above(reach), RUNGS_APART));
                }
                furthest = Math.max(furthest, reach);
                explodes |= !impact.explosions().isEmpty();
            }
            reaches.add(furthest);
        }
        return new GroupSizes(reaches, Math.max(1, kinds.size()), explodes, readings);
    }

    private static CloudHistory history(CloudIgnition.Clouds clouds, Weather weather, Site site) {
        return clouds.cloud(weather)
                .map(cloud -> CloudSteps.rough(cloud, site.mesh().resolution()).history())
                .orElseGet(() -> clouds.in(weather));
    }

    private static List<Impact> impacts(
            PathGroup group, List<PathPhysics.Reading> readings, Weather weather, List<CloudHistory.Step> steps) {
        List<Impact> impacts = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            Consequence consequence = readings.get(i).consequence();
            if (group.members().get(i).ignites()) {
                steps.forEach(step -> impacts.add(consequence.in(weather, OptionalDouble.of(step.time()))));
            } else {
                impacts.add(consequence.in(weather, OptionalDouble.empty()));
            }
        }
        return impacts;
    }

    private static double reach(Impact impact, Site site) {
        double reach = impact.footprints().stream()
                .mapToDouble(footprint -> footprint.bounds().reach())
                .max()
                .orElse(0);
        for (RegionExplosion explosion : impact.explosions()) {
            double mass = explosion.cloud().mass();
            for (CongestedRegion region : mass > 0 ? site.congestedRegions() : List.<CongestedRegion>of()) {
                Footprint blast = explosion.blasts().of(Masses.rounded(mass, site.mesh()), region.congestion());
                reach = Math.max(
                        reach,
                        explosion.cloud().boundsAtAnyHeight().reach()
                                + blast.bounds().maxX());
            }
        }
        return reach;
    }
}

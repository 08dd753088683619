package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.plan.Impact;
import org.isopleth.risk.plan.RegionExplosion;
import org.isopleth.risk.plan.WeatherClass;

/**
 * An impact in one weather class, as the wind turns.
 *
 * @param frequencies how often a year it heads each way
 * @param ignitionTime the first that gives this impact; present where a cloud meets an ignition source
 * @param coarseness how many times the usual error its cloud may have: see {@link Importance}
 * @param place among its path's accidents, by which coarse ones stagger their headings
 */
record Turning(
        WeatherClass weather,
        Impact impact,
        Headings frequencies,
        OptionalDouble ignitionTime,
        int coarseness,
        int place) {

    /** One that is summed in full detail. */
    Turning(WeatherClass weather, Impact impact, Headings frequencies, OptionalDouble ignitionTime) {
        this(weather, impact, frequencies, ignitionTime, 1, 0);
    }

    /** All that a path does, in order of weather. Steps in time with the same impact are one accident. */
    static List<Turning> of(
            Consequence consequence, boolean ignites, List<Fates> byWeather, double perYear, Mesh mesh) {
        List<Turning> accidents = new ArrayList<>();
        for (Fates fates : byWeather) {
            WeatherClass weather = fates.weather();
            if (!ignites && fates.unignited().total() > 0) {
                accidents.add(new Turning(
                        weather,
                        consequence.in(weather.weather(), OptionalDouble.empty()),
                        fates.unignited().times(perYear),
                        OptionalDouble.empty()));
            }
            Map<Impact, Turning> merged = new LinkedHashMap<>();
            for (Ignition ignition : ignites ? fates.ignitions() : List.<Ignition>of()) {
                OptionalDouble time = OptionalDouble.of(ignition.step().time());
                Impact impact = consequence.in(weather.weather(), time);
                merged.merge(
                        impact,
                        new Turning(weather, impact, ignition.headings().times(perYear), time),
                        (first, next) -> new Turning(
                                weather, impact, first.frequencies.plus(next.frequencies), first.ignitionTime));
            }
            accidents.addAll(merged.values());
        }
        return graded(accidents, mesh);
    }

    private static List<Turning> graded(List<Turning> accidents, Mesh mesh) {
        double[] reaches = accidents.stream().mapToDouble(Turning::cloudReach).toArray();
        if (Arrays.stream(reaches).allMatch(reach -> reach == 0)) {
            return accidents;
        }
        Importance importance = new Importance(
                reaches, accidents.stream().map(Turning::frequencies).toList());
        List<Turning> graded = new ArrayList<>(accidents.size());
        for (Turning one : accidents) {
            int place = graded.size();
            graded.add(new Turning(
                    one.weather,
                    one.impact,
                    one.frequencies,
                    one.ignitionTime,
                    importance.coarseness(place, mesh),
                    place));
        }
        return graded;
    }

    private double cloudReach() {
        double reach = 0;
        for (Footprint footprint : impact.footprints()) {
            reach = footprint instanceof CloudFootprint
                    ? Math.max(reach, footprint.bounds().reach())
                    : reach;
        }
        for (RegionExplosion explosion : impact.explosions()) {
            reach = Math.max(reach, explosion.cloud().boundsAtAnyHeight().reach());
        }
        return reach;
    }

    Layers layers(Workspace space) {
        return space.footprints().layers(impact.footprints(), coarseness);
    }
}

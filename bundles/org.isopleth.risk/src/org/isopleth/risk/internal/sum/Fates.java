package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Settings;
import org.isopleth.risk.plan.WeatherClass;

/**
 * How the weight of one weather class divides between the times at which a cloud first ignites.
 *
 * @param ignitions in order of time
 */
record Fates(WeatherClass weather, List<Ignition> ignitions, Headings unignited) {
    /** @param cloud empty on a path that does not ask about ignition */
    static List<Fates> of(Optional<CloudIgnition.Clouds> cloud, List<WeatherClass> classes, Workspace space) {
        Settings settings = space.site().settings();
        List<Fates> fates = new ArrayList<>();
        for (WeatherClass weather : classes) {
            Headings wind = space.surroundings().index().wind(weather);
            if (cloud.isEmpty()) {
                fates.add(new Fates(weather, List.of(), wind));
            } else if (settings.freeField()) {
                fates.add(cloud.get()
                        .in(weather.weather())
                        .largest()
                        .map(step -> new Fates(weather, List.of(new Ignition(step, wind)), wind.times(0)))
                        .orElseGet(() -> new Fates(weather, List.of(), wind)));
            } else {
                fates.add(DelayedIgnition.follow(cloud.get().in(weather.weather()), weather, space));
            }
        }
        if (cloud.isPresent()) {
            List<List<Ignition>> thinned =
                    Ignition.thinned(fates.stream().map(Fates::ignitions).toList(), settings.resolution());
            for (int i = 0; i < fates.size(); i++) {
                fates.set(
                        i,
                        new Fates(classes.get(i), thinned.get(i), fates.get(i).unignited()));
            }
        }
        return fates;
    }
}

package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.CloudSteps;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.plan.CloudHistory;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.WeatherClass;

/**
 * How the weight of one weather class divides between the times at which a cloud first ignites.
 *
 * @param ignitions in order of time
 */
record Fates(WeatherClass weather, List<Ignition> ignitions, Headings unignited) {
    /** A rough step is refined if it has more than this share of the ignitions that reach as far. */
    private static final double WEIGHTY = 0.04;

    /** How many times as much a step may weigh on a swept mesh, here and in merging. */
    private static final double SWEPT = 6;

    /** @param cloud empty on a path that does not ask about ignition */
    static List<Fates> of(Optional<CloudIgnition.Clouds> cloud, List<WeatherClass> classes, Workspace space) {
        if (cloud.isPresent() && !space.site().settings().freeField()) {
            return ofSources(cloud.get(), classes, space);
        }
        return classes.stream()
                .map(weather -> {
                    Headings wind = space.surroundings().index().wind(weather);
                    return cloud.flatMap(clouds -> clouds.in(weather.weather()).largest())
                            .map(step -> new Fates(weather, List.of(new Ignition(step, wind)), wind.times(0)))
                            .orElseGet(() -> new Fates(weather, List.of(), wind));
                })
                .toList();
    }

    private static List<Fates> ofSources(CloudIgnition.Clouds clouds, List<WeatherClass> classes, Workspace space) {
        double slack = (space.mesh().swept() ? SWEPT : 1) / space.mesh().resolution();
        List<Optional<CloudSteps>> rough = new ArrayList<>();
        List<Fates> fates = new ArrayList<>();
        for (WeatherClass weather : classes) {
            Optional<CloudSteps> steps = clouds.cloud(weather.weather()).map(space.footprints()::roughSteps);
            rough.add(steps);
            fates.add(DelayedIgnition.follow(
                    steps.map(CloudSteps::history).orElseGet(() -> clouds.in(weather.weather())), weather, space));
        }
        Importance importance = Ignition.importance(ignitions(fates));
        int first = 0;
        for (int i = 0; i < fates.size(); i++) {
            Fates found = fates.get(i);
            DoublePredicate weighty = found.weightyTimes(importance, first, WEIGHTY * slack);
            first += found.ignitions.size();
            if (rough.get(i).isPresent()) {
                CloudSteps finer = rough.get(i).get().refined(weighty);
                fates.set(
                        i,
                        finer == rough.get(i).get()
                                ? found
                                : DelayedIgnition.follow(finer.history(), found.weather, space));
            }
        }
        List<List<Ignition>> thinned =
                Ignition.thinned(ignitions(fates), slack, space.mesh().resolution());
        return IntStream.range(0, fates.size())
                .mapToObj(i -> new Fates(classes.get(i), thinned.get(i), fates.get(i).unignited))
                .toList();
    }

    private static List<List<Ignition>> ignitions(List<Fates> fates) {
        return fates.stream().map(Fates::ignitions).toList();
    }

    /** With as long again before each step, since a source may first have been touched late in the one before. */
    private DoublePredicate weightyTimes(Importance importance, int first, double share) {
        CloudHistory.Step[] weighty = IntStream.range(0, ignitions.size())
                .filter(i -> !importance.areWithin(share, first + i, first + i + 1))
                .mapToObj(i -> ignitions.get(i).step())
                .toArray(CloudHistory.Step[]::new);
        return time -> {
            for (CloudHistory.Step step : weighty) {
                if (time < step.end() && time > Math.max(0.6 * step.start(), step.start() - step.duration())) {
                    return true;
                }
            }
            return false;
        };
    }
}

package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.chain.Crowd;
import org.isopleth.risk.internal.chain.Lattice;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.WeatherClass;

/** Sums the chains that start at one unit. It belongs to one thread. */
final class SourceChains {

    /** Fewer added deaths than this are rounding error. */
    private static final double ROUNDING = 1e-9;

    /**
     * A first accident as the wind turns.
     *
     * @param frequencies in each heading
     * @param chances of damage in each heading in which it starts a chain
     */
    private record First(
            ChainStart start,
            Function<Double, Explosion> turned,
            double[] frequencies,
            Map<Integer, double[]> chances,
            List<FirstDeaths> deaths) {}

    private final ChainScene scene;
    private final int source;
    private final Point centre;
    private final Lattice lattice;
    private final Crowd crowd;
    private final ChainCounts counts;
    private final Map<Integer, ChainStart> starts = new TreeMap<>();
    private final Map<Integer, PathSum> byUnit = new TreeMap<>();
    private double[] inFull = new double[0];

    private SourceChains(ChainScene scene, int source) {
        this.scene = scene;
        this.source = source;
        centre = scene.station(source).centre();
        lattice = new Lattice(centre, scene.site().mesh().resolution());
        crowd = new Crowd(scene.site().population(), centre, scene.site().mesh().resolution());
        counts = new ChainCounts(scene.paths());
    }

    static ChainPart of(ChainScene scene, int source) {
        SourceChains sum = new SourceChains(scene, source);
        scene.plan().weather().stream().filter(weather -> weather.share() > 0).forEach(sum::add);
        return ChainPart.of(
                scene,
                sum.counts,
                sum.starts.values().stream().filter(start -> start.later() > 0).toList(),
                sum.byUnit,
                sum.lattice,
                sum.inFull);
    }

    /** The chains are followed twice: first to find their frequencies and their reach, and then for their harm. */
    private void add(WeatherClass weather) {
        Workspace space = scene.passing(source);
        Sequels sequels = new Sequels(scene, weather);
        SpreadDeaths spread = new SpreadDeaths(space);
        RegionBlasts blasts = new RegionBlasts(space);
        List<First> firsts = new ArrayList<>();
        for (PathGroup group : scene.groups(source)) {
            Optional<CloudIgnition.Clouds> cloud = group.cloud()
                    .map(unused -> air -> scene.read(
                            group.members().get(0).index(),
                            reading -> reading.cloud().in(air)));
            List<Fates> fates = Fates.of(cloud, List.of(weather), space);
            for (PathGroup.Member member : group.members()) {
                for (Turning accident : scene.read(
                        member.index(),
                        reading -> Turning.of(
                                reading.consequence(), member.ignites(), fates, member.frequency(), space.mesh()))) {
                    Layers layers = accident.layers(space);
                    DeathsByHeading deaths = new DeathsByHeading(accident, layers, spread, space);
                    blasts.add(accident, layers, Optional.empty(), Optional.of(deaths));
                    first(member.index(), accident, deaths, weather, sequels, space)
                            .ifPresent(firsts::add);
                }
            }
        }
        if (!firsts.isEmpty()) {
            sequels.addTo(byUnit);
            addHarm(firsts, sequels, weather.period());
        }
    }

    /** Empty, with its deaths tallied, if it starts no chain. */
    private Optional<First> first(
            int path,
            Turning accident,
            DeathsByHeading deaths,
            WeatherClass weather,
            Sequels sequels,
            Workspace space) {
        ChainStart start = starts.computeIfAbsent(path, ChainStart::new);
        DoubleFunction<double[]> byHeading =
                scene.escalation().chances(path, weather.weather(), accident.ignitionTime());
        double[] sums = accident.frequencies().runningSum(scene.headings());
        double[] frequencies = new double[scene.headings()];
        Arrays.setAll(frequencies, heading -> sums[heading + 1] - sums[heading]);
        Map<Integer, double[]> chances = new HashMap<>();
        for (int index = 0; index < frequencies.length; index++) {
            Cancellation.check();
            int heading = index;
            if (frequencies[heading] > 0) {
                double[] damage = byHeading.apply(scene.heading(heading));
                sequels.follow(source, damage, heading, (chain, chance, belowCutOff, beyondDepth) -> {
                    double frequency = frequencies[heading] * chance;
                    counts.add(chain, frequency, belowCutOff, beyondDepth);
                    if (!chain.isEmpty() && frequency > 0) {
                        chain.forEach(link -> sequels.count(link.way().path(), heading, frequency));
                        chances.put(heading, damage);
                    }
                });
            }
        }
        if (chances.isEmpty()) {
            deaths.tally(accident.frequencies(), start.tally());
            return Optional.empty();
        }
        return Optional.of(new First(
                start,
                new Explosions(space).turned(accident.impact()),
                frequencies,
                chances,
                FirstDeaths.of(deaths, accident.frequencies(), scene.headings())));
    }

    private void addHarm(List<First> firsts, Sequels sequels, int period) {
        double[] reaches = new double[scene.paths()];
        double firstReach = 0;
        for (int heading = 0; heading < scene.headings(); heading++) {
            for (int path : sequels.paths(heading)) {
                Explosion accident = sequels.accident(path, heading);
                reaches[path] = Math.max(
                        reaches[path], centre.distanceTo(accident.wind().release()) + Probes.reach(accident));
            }
            for (First first : firsts) {
                if (first.chances().containsKey(heading)) {
                    firstReach =
                            Math.max(firstReach, Probes.reach(first.turned().apply(scene.heading(heading))));
                }
            }
        }
        double reach = DoubleStream.of(reaches).max().orElseThrow();
        Probes probes = new Probes(
                Stream.concat(scene.receptors().points().stream(), lattice.within(reach).stream())
                        .toList(),
                crowd.within(Math.max(reach, firstReach)),
                period);
        inFull = Arrays.copyOf(inFull, Math.max(inFull.length, probes.points()));
        for (int heading = 0; heading < scene.headings(); heading++) {
            ChainHarms harms = new ChainHarms(sequels, heading, probes);
            for (int path : sequels.paths(heading)) {
                addTo(inFull, sequels.frequency(path, heading), harms.of(path), probes.points());
            }
            for (First first : firsts) {
                Cancellation.check();
                if (first.chances().containsKey(heading)) {
                    addHarm(first, heading, sequels, harms, probes, reaches);
                } else {
                    first.deaths().get(heading).tally(1, 0, first.start().tally());
                }
            }
        }
    }

    private void addHarm(First first, int heading, Sequels sequels, ChainHarms harms, Probes probes, double[] reaches) {
        ChainStart start = first.start();
        double frequency = first.frequencies()[heading];
        Cohorts cohorts = harms.cohorts();
        double[] own = cohorts.harm(probes.harm(first.turned().apply(scene.heading(heading))));
        double ownDeaths = cohorts.deaths(own);
        double[] later = new double[probes.points()];
        FirstDeaths deaths = first.deaths().get(heading);
        sequels.follow(source, first.chances().get(heading), heading, (chain, chance, belowCutOff, beyondDepth) -> {
            if (chain.isEmpty() || frequency * chance == 0) {
                deaths.tally(chance, 0, start.tally());
                return;
            }
            ChainHarms.Harms harm = harms.of(chain);
            addTo(later, chance, harm.values, later.length);
            double more = cohorts.deathsAfter(own, harm.values);
            start.add(
                    chain,
                    frequency * chance,
                    deaths.tally(chance, more > ROUNDING ? ownDeaths + more : 0, start.tally()));
            chain.forEach(link -> start.reaches(reaches[link.way().path()]));
        });
        double[] added = start.added(later.length);
        for (int i = 0; i < later.length; i++) {
            added[i] += frequency * later[i] * Math.max(0, 1 - own[i]);
        }
    }

    private static void addTo(double[] sums, double weight, double[] values, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += weight * values[i];
        }
    }
}

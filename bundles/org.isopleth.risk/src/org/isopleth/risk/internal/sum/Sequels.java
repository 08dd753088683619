package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.chain.ChainTree;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.WeatherClass;

/** The later accidents of one source's chains in one weather class. It remembers, so it belongs to one thread. */
final class Sequels {

    /** One way to fail, with how often it happens in each heading. */
    private final class Known {

        private final ChainScene.Sequel sequel;
        private final double[] frequencies = new double[scene.headings()];
        private final double[][] onward = new double[scene.headings()][];
        private DoubleFunction<double[]> chances;
        private Function<Double, Explosion> turned;

        Known(ChainScene.Sequel sequel) {
            this.sequel = sequel;
        }

        Explosion in(int heading) {
            if (turned == null) {
                turned = new Explosions(scene.lasting(sequel.way().unit())).turned(sequel.impact());
            }
            return turned.apply(scene.heading(heading));
        }

        double[] onward(int heading) {
            if (chances == null) {
                chances = scene.escalation().chances(sequel.way().path(), weather.weather(), sequel.ignitionTime());
            }
            if (onward[heading] == null) {
                onward[heading] = chances.apply(scene.heading(heading));
            }
            return onward[heading];
        }
    }

    private final ChainScene scene;
    private final WeatherClass weather;
    private final List<List<ChainTree.Way>> ways;
    private final Known[] byPath;

    Sequels(ChainScene scene, WeatherClass weather) {
        this.scene = scene;
        this.weather = weather;
        ways = new ArrayList<>(Collections.nCopies(scene.units(), null));
        byPath = new Known[scene.paths()];
    }

    void follow(int source, double[] chances, int heading, ChainTree.Listener listener) {
        ChainTree.Units units = new ChainTree.Units() {
            @Override
            public List<ChainTree.Way> ways(int unit) {
                return waysOf(unit);
            }

            @Override
            public double[] onward(ChainTree.Way way) {
                return byPath[way.path()].onward(heading);
            }
        };
        ChainTree.follow(
                source,
                chances,
                units,
                scene.escalation().depth(),
                scene.escalation().cutOff(),
                listener);
    }

    /** Branches may miss a sum of one by what validation allows. */
    private List<ChainTree.Way> waysOf(int unit) {
        if (ways.get(unit) == null) {
            List<ChainScene.Sequel> sequels = scene.sequels(unit, weather.weather());
            double sum = sequels.stream()
                    .mapToDouble(sequel -> sequel.way().chance())
                    .sum();
            sequels.forEach(sequel -> byPath[sequel.way().path()] = new Known(sequel));
            ways.set(
                    unit,
                    sequels.stream()
                            .map(ChainScene.Sequel::way)
                            .map(way -> new ChainTree.Way(unit, way.path(), way.chance() / sum))
                            .toList());
        }
        return ways.get(unit);
    }

    void count(int path, int heading, double frequency) {
        byPath[path].frequencies[heading] += frequency;
    }

    /** Those that have been counted. */
    int[] paths(int heading) {
        return IntStream.range(0, byPath.length)
                .filter(path -> byPath[path] != null && byPath[path].frequencies[heading] > 0)
                .toArray();
    }

    double frequency(int path, int heading) {
        return byPath[path].frequencies[heading];
    }

    Explosion accident(int path, int heading) {
        return byPath[path].in(heading);
    }

    /** Adds each accident that has been counted, in full, to its unit's sum. */
    void addTo(Map<Integer, PathSum> byUnit) {
        Headings wind = Headings.ofRose(weather.from(), scene.site().mesh().bins());
        for (Known known : byPath) {
            if (known != null && DoubleStream.of(known.frequencies).sum() > 0) {
                int unit = known.sequel.way().unit();
                Turning accident = new Turning(
                        weather, known.sequel.impact(), spread(known.frequencies, wind), known.sequel.ignitionTime());
                byUnit.computeIfAbsent(unit, scene::emptySum).add(List.of(accident), scene.lasting(unit));
            }
        }
    }

    /** Within each heading as the wind is. */
    private static Headings spread(double[] frequencies, Headings wind) {
        double[] sums = wind.runningSum(frequencies.length);
        double[] weights = new double[wind.bins()];
        Arrays.setAll(weights, bin -> {
            int heading = bin / Mesh.GROUP;
            double whole = sums[heading + 1] - sums[heading];
            return whole > 0 ? frequencies[heading] * wind.weight(bin) / whole : 0;
        });
        return new Headings(weights);
    }
}

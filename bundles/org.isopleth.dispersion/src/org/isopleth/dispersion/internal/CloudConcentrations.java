package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;

/** The concentrations of a cloud that has been followed far downwind. */
final class CloudConcentrations implements Concentrations {
    /** Fields end here, m. It is far beyond any distance over which the weather holds. */
    static final double FURTHEST = 300_000;

    private static final double STATION_GROWTH = 0.07;

    private record Followed(Emission emission, List<Section> trajectory) {}

    private final List<Followed> emissions = new ArrayList<>();
    private final DoubleConsumer reachCheck;
    private final Map<Double, List<Train>> trainsByHeight = new ConcurrentHashMap<>();

    /** @param reachCheck is told how far downwind each level that is asked for reaches */
    CloudConcentrations(
            Substance substance,
            List<Emission> emitted,
            Weather weather,
            double averagingTime,
            DoubleConsumer reachCheck) {
        this.reachCheck = reachCheck;
        for (Emission emission : emitted) {
            // The wind cannot swing a cloud about for longer than the cloud takes to leave its source.
            Atmosphere air = new Atmosphere(
                    weather, Math.min(averagingTime, emission.inlet().duration()));
            emissions.add(new Followed(
                    emission, Trajectory.follow(substance, emission.inlet(), air, at -> at.x() > 2 * FURTHEST)));
        }
    }

    @Override
    public double at(double x, double y, double z, double time) {
        return Math.min(
                1, new Cut(Train.parcelsAt(trains(z), time), 0).moveTo(x).seenAt(Math.abs(y)));
    }

    @Override
    public GroundField peak(double height) {
        return field(height, 1, History::peak);
    }

    @Override
    public GroundField load(double height, double exponent, double longestExposure) {
        return field(height, 1 / Math.sqrt(exponent), history -> history.load(exponent, longestExposure));
    }

    private List<Train> trains(double height) {
        Shape.View view = new Shape.View(height, height);
        return trainsByHeight.computeIfAbsent(
                height,
                key -> emissions.stream()
                        .map(followed -> new Train(followed.emission(), followed.trajectory(), view))
                        .toList());
    }

    /** @param narrowing the field's width over the cloud's */
    private GroundField field(double height, double narrowing, ToDoubleFunction<History> measure) {
        List<Train> trains = trains(height);
        Passage passage = new Passage(trains);
        Parcels envelope = Train.envelope(trains);
        Cut covering = new Cut(envelope, 0);
        double sourceSize = emissions.stream()
                .mapToDouble(followed -> followed.trajectory().get(0).halfWidth())
                .min()
                .orElse(0);
        Stations stations = new Stations(Math.max(1, sourceSize), STATION_GROWTH);
        List<TabulatedField.Row> rows = new ArrayList<>();
        for (double x : stations.covering(envelope)) {
            // Upwind, all that lies further out than this is the fringe of a cloud that is hundreds of kilometres off.
            if (x > -FURTHEST / 30 && x < 1.1 * FURTHEST) {
                covering.moveTo(x);
                double width = narrowing * covering.typicalHalfWidth();
                double[] values = new double[TabulatedField.POINTS];
                if (width > 0) {
                    List<History> histories = passage.at(x, TabulatedField.distances(width), covering.youngest());
                    for (int k = 0; k < histories.size(); k++) {
                        values[k] = measure.applyAsDouble(histories.get(k));
                    }
                }
                rows.add(new TabulatedField.Row(x, width > 0 ? width : 1, values));
            }
        }
        return new TabulatedField(stations, rows, reachCheck);
    }
}

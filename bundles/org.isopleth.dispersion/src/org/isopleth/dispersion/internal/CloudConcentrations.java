package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.isopleth.api.cloud.Concentrations;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;

/** The concentrations of a cloud that has been followed far downwind. */
final class CloudConcentrations implements Concentrations {
    /** Fields end here, m. It is far beyond any distance over which the weather holds. */
    static final double FURTHEST = 300_000;

    private static final double LOAD_STATION_GROWTH = 0.125;
    /** A peak has kinks where one part of the cloud takes over from another. */
    private static final double PEAK_STATION_GROWTH = 0.07;

    private final Substance substance;
    private final List<Emission> emissions;
    private final Weather weather;
    private final double averagingTime;
    private final DoubleConsumer reachCheck;
    /** For single points. A field follows the cloud anew, so that a study need not hold thousands of trains. */
    private final Map<Double, List<Train>> trainsByHeight = new ConcurrentHashMap<>();

    /** @param reachCheck is told how far downwind each level that is asked for reaches */
    CloudConcentrations(
            Substance substance,
            List<Emission> emissions,
            Weather weather,
            double averagingTime,
            DoubleConsumer reachCheck) {
        this.substance = substance;
        this.emissions = emissions;
        this.weather = weather;
        this.averagingTime = averagingTime;
        this.reachCheck = reachCheck;
    }

    @Override
    public double at(double x, double y, double z, double time) {
        Parcels parcels = Train.parcelsAt(trainsByHeight.computeIfAbsent(z, this::trains), time);
        return Math.min(1, new Cut(parcels, 0).moveTo(x).seenAt(Math.abs(y)));
    }

    @Override
    public GroundField peak(double height) {
        return new TabulatedField(
                PEAK_STATION_GROWTH, () -> new Passage(trains(height), new Measure.Peak()), reachCheck);
    }

    @Override
    public GroundField load(double height, double exponent, double longestExposure) {
        return new TabulatedField(
                LOAD_STATION_GROWTH,
                () -> new Passage(trains(height), new Measure.Load(exponent, longestExposure)),
                reachCheck);
    }

    private List<Train> trains(double height) {
        List<Train> trains = new ArrayList<>();
        for (Emission emission : emissions) {
            // The wind cannot swing a cloud about for longer than the cloud takes to leave its source.
            Atmosphere air = new Atmosphere(
                    weather, Math.min(averagingTime, emission.inlet().duration()));
            List<Section> trajectory = Trajectory.follow(substance, emission.inlet(), air, at -> at.x() > 2 * FURTHEST);
            trains.add(new Train(emission, trajectory, new Shape.View(height, height)));
        }
        return trains;
    }
}

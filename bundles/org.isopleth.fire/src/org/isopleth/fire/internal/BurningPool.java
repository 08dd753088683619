package org.isopleth.fire.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.isopleth.api.Constants;
import org.isopleth.api.source.Ground;
import org.isopleth.api.source.Jet;
import org.isopleth.api.source.PoolSpan;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.substance.Flammability;
import org.isopleth.api.substance.Substance;
import org.isopleth.api.weather.Weather;

/** How large a release's pool burns, and for how long, by the time of ignition. */
final class BurningPool {
    /** W/(m2 K), for a cold liquid that boils on water through a film of its vapour. */
    private static final double FILM_BOILING = 200;
    /** Less of the spill than this is rounding, and no pool. */
    private static final double TRACE = 1e-6;
    /** Late pools are grouped by these shares of the largest one's area. */
    private static final double[] STEPS = {0.5, 0.125};

    private final SourceTerm source;
    private final Weather weather;
    private final OptionalDouble givenRate;
    private final double spilledAtOnce;
    private final double burningRate;
    private final double density;
    /** The greatest area that the unignited pool covers, from each span on. */
    private final double[] widestFrom;
    /** For an ignition in each span, and after the last. */
    private final double[] lateAreas;

    private final double largest;
    /** When the pool is the largest of each group; NaN if no time falls in it. */
    private final double[] groupTimes;

    BurningPool(SourceTerm source, Weather weather, OptionalDouble givenRate) {
        this.source = source;
        this.weather = weather;
        this.givenRate = givenRate;
        spilledAtOnce = source.puff().map(puff -> puff.mass() * puff.rainOut()).orElse(0.0);
        List<PoolSpan> spans = source.pool();
        widestFrom = new double[spans.size() + 1];
        double boilOff = 0;
        for (int i = spans.size() - 1; i >= 0; i--) {
            double area = area(spans.get(i));
            boilOff = area > widestFrom[i + 1] ? spans.get(i).evaporationRate() / area : boilOff;
            widestFrom[i] = Math.max(area, widestFrom[i + 1]);
        }
        Substance substance = source.substance();
        double boiling = substance.saturationTemperature(weather.pressure());
        density = substance.liquidDensity(Math.min(boiling, weather.temperature()));
        // A fire cannot slow a pool's boiling.
        burningRate = givenRate.orElse(Math.max(boilOff, ownRate(source.release(), boiling, weather.temperature())));
        lateAreas = new double[spans.size() + 1];
        Arrays.setAll(lateAreas, this::lateArea);
        largest = Arrays.stream(lateAreas).max().orElseThrow();
        groupTimes = findGroupTimes();
    }

    /** Source terms are long, so only the very same one counts. */
    boolean isOf(SourceTerm otherSource, Weather otherWeather, OptionalDouble otherRate) {
        return source == otherSource && weather.equals(otherWeather) && givenRate.equals(otherRate);
    }

    /** kg/(m2 s). */
    double burningRate() {
        return burningRate;
    }

    /** Zero if there is no pool and none to come. */
    double area(double ignitionTime) {
        return ignitionTime == 0
                ? spreadWhileBurning(0, spilledAtOnce, widestFrom[0])
                : lateAreas[spanAt(ignitionTime)];
    }

    /** What evaporated before ignition is not deducted, so that a larger pool never has less fuel than a smaller. */
    double duration(double area) {
        return (spilledAtOnce + Fuels.massAfter(0, source.jets(), BurningPool::feed)) / (burningRate * area);
    }

    /** A time at which the pool is the largest of its group, for a late ignition. */
    double equivalentTime(double ignitionTime) {
        double area = lateAreas[spanAt(ignitionTime)];
        double time = groupTimes[group(area)];
        return Double.isNaN(time) ? ignitionTime : time;
    }

    private double[] findGroupTimes() {
        double[] times = new double[STEPS.length + 2];
        double[] areas = new double[times.length];
        Arrays.fill(times, Double.NaN);
        for (int i = 0; i < lateAreas.length; i++) {
            int group = group(lateAreas[i]);
            if ((Double.isNaN(times[group]) || lateAreas[i] > areas[group]) && spanAt(timeIn(i)) == i) {
                times[group] = timeIn(i);
                areas[group] = lateAreas[i];
            }
        }
        return times;
    }

    /** The last is that of no pool. */
    private int group(double area) {
        int group = 0;
        for (double step : STEPS) {
            group += area <= step * largest ? 1 : 0;
        }
        return area > 0 ? group : STEPS.length + 1;
    }

    /** The number of spans stands for the time after the last. */
    private int spanAt(double time) {
        int span = 0;
        while (span < source.pool().size() && source.pool().get(span).end() <= time) {
            span++;
        }
        return span;
    }

    private double timeIn(int index) {
        if (index == source.pool().size()) {
            return source.pool().get(index - 1).end();
        }
        PoolSpan span = source.pool().get(index);
        return span.start() + Math.min(span.duration() / 2, 1);
    }

    private double lateArea(int index) {
        List<PoolSpan> spans = source.pool();
        double before = index == 0 ? spilledAtOnce : spans.get(index - 1).mass();
        if (index < spans.size()) {
            PoolSpan span = spans.get(index);
            return Math.max(area(span), spreadWhileBurning(span.start(), before, widestFrom[index]));
        }
        // The source model may stop before the pool has gone.
        double fullest = spans.stream().mapToDouble(PoolSpan::mass).max().orElse(0);
        return index > 0 && before > TRACE * fullest ? area(spans.get(index - 1)) : 0;
    }

    /** A fed pool grows until it burns what it gets, and no spill outruns its own burning. */
    private double spreadWhileBurning(double time, double lying, double unignitedArea) {
        double fed = Fuels.strongestAfter(time, source.jets(), BurningPool::feed)
                .map(BurningPool::feed)
                .orElse(0.0);
        double all = lying + Fuels.massAfter(time, source.jets(), BurningPool::feed);
        double area = Math.max(areaAtBurnOut(lying), Math.min(fed / burningRate, areaAtBurnOut(all)));
        return Math.min(area, Math.min(unignitedArea, source.release().bundArea()));
    }

    /** Raj's radius for a sudden spill that spreads under gravity as it burns. */
    private double areaAtBurnOut(double mass) {
        double volume = mass / density;
        double regression = burningRate / density;
        return Math.PI * Math.sqrt(Math.sqrt(Constants.GRAVITY * volume * volume * volume) / regression);
    }

    private static double ownRate(Release release, double boiling, double ambient) {
        Substance substance = release.substance();
        Flammability fuel = Fuels.flammability(substance);
        double latent = substance.latentHeat(boiling);
        double warming = substance.liquidHeatCapacity(Math.min(boiling, ambient)) * Math.max(0, boiling - ambient);
        double onLand = fuel.burningRate().orElse(1e-3 * fuel.heatOfCombustion() / (latent + warming));
        return onLand + (release.ground() == Ground.WATER ? FILM_BOILING * Math.max(0, ambient - boiling) / latent : 0);
    }

    private static double feed(Jet jet) {
        return jet.rate() * jet.rainOut();
    }

    private static double area(PoolSpan span) {
        return Math.PI * span.radius() * span.radius();
    }
}

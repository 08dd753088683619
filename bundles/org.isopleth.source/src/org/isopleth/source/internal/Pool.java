package org.isopleth.source.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isopleth.api.source.PoolSpan;
import org.isopleth.api.source.Release;
import org.isopleth.api.substance.Substance;

/** A well-mixed round pool that spreads under its own weight. Each step is implicit in radius and temperature. */
final class Pool {
    private static final int SPANS = 20;
    private static final int STEPS_PER_SPAN = 6;
    /** Spans lengthen geometrically from about this scale, s, after the spill's start and again after its end. */
    private static final double TIME_SCALE = 4;
    /** The share of the spill that may be left when the pool counts as dry. */
    private static final double DRY = 1e-4;

    private static final double ACCURACY = 1e-7;

    private final Substance substance;
    private final Spill spill;
    private final PoolSurface surface;
    private final Substrate substrate;
    private final double bundRadius;
    private final double boilingPoint;
    private double mass;
    private double radius;
    private double temperature;
    /** The last step's evaporation, kg/(m2 s). */
    private double flux;

    Pool(Release release, Spill spill, PoolSurface surface) {
        this.spill = spill;
        this.surface = surface;
        substance = release.substance();
        substrate = new Substrate(release.ground(), SPANS * STEPS_PER_SPAN);
        bundRadius = Math.sqrt(release.bundArea() / Math.PI);
        boilingPoint = surface.boilingPoint();
        temperature = Math.min(boilingPoint, surface.airTemperature());
    }

    List<PoolSpan> spans(double longest) {
        List<PoolSpan> spans = new ArrayList<>();
        double spilled = spill.between(0, longest).mass();
        if (spilled == 0) {
            return spans;
        }
        double fed = Math.min(spill.end(), longest);
        int whileFed = fed > 0 ? SPANS / 2 : 0;
        for (int i = 0; i < whileFed; i++) {
            spans.add(span(edge(0, fed, i, whileFed), edge(0, fed, i + 1, whileFed)));
        }
        int after = longest - fed > ACCURACY * longest ? SPANS - whileFed : 0;
        for (int i = 0; i < after && (spans.isEmpty() || mass > DRY * spilled); i++) {
            spans.add(span(edge(fed, longest, i, after), edge(fed, longest, i + 1, after)));
        }
        return spans;
    }

    private static double edge(double start, double end, int index, int count) {
        return index == count
                ? end
                : start + TIME_SCALE * Math.expm1(Math.log1p((end - start) / TIME_SCALE) * index / count);
    }

    /** With the means of area, evaporation and temperature. */
    private PoolSpan span(double start, double end) {
        double evaporated = 0;
        double squaredRadius = 0;
        double warmth = 0;
        double from = start;
        for (int i = 1; i <= STEPS_PER_SPAN; i++) {
            double to = i == STEPS_PER_SPAN ? end : start + (end - start) * i / STEPS_PER_SPAN;
            evaporated += step(from, to);
            squaredRadius += radius * radius / STEPS_PER_SPAN;
            warmth += temperature / STEPS_PER_SPAN;
            from = to;
        }
        return new PoolSpan(start, end - start, Math.sqrt(squaredRadius), mass, evaporated / (end - start), warmth);
    }

    /** Returns the mass that evaporates. */
    private double step(double start, double end) {
        Spill.Parcel landed = spill.between(start, end);
        mass += landed.mass();
        if (mass == 0) {
            radius = 0;
            return 0;
        }
        temperature += landed.mass() / mass * (landed.temperature() - temperature);
        spread(end - start);
        double evaporated = Math.min(mass, evaporate(start, end - start));
        flux = evaporated / (Math.PI * radius * radius * (end - start));
        mass -= evaporated;
        return evaporated;
    }

    /** The edge moves at sqrt(2 g (h - least depth)), and draws back once the pool is that shallow. */
    private void spread(double duration) {
        double density = substance.liquidDensity(temperature);
        double depthNeeded = substrate.leastDepth() + flux * duration / density;
        double volume = mass / density;
        double widest = Math.min(bundRadius, Math.sqrt(volume / (Math.PI * depthNeeded)));
        double reach = 2 * substrate.gravity(density) * duration * duration;
        double before = radius;
        double explicit = before + Math.sqrt(reach * Math.max(0, volume / (Math.PI * before * before) - depthNeeded));
        radius = Roots.near(
                explicit,
                r -> r * r * ((r - before) * (r - before) + reach * depthNeeded) - reach * volume / Math.PI,
                before,
                widest,
                ACCURACY);
    }

    /** Finds the temperature that balances the heat; at the boiling point, all the heat to spare makes vapour. */
    private double evaporate(double start, double duration) {
        double area = Math.PI * radius * radius;
        double size = PoolSurface.sizeFactor(radius);
        double before = temperature;
        double capacity = mass * substance.liquidHeatCapacity(before);
        double latent = surface.latentHeat(before);
        double ambient = surface.airTemperature();
        Substrate.Heat ground = substrate.cover(area, start, duration);
        DoubleUnaryOperator spare = t -> capacity * (before - t)
                + ground.perKelvin() * (ambient - t)
                + ground.rest()
                + area * duration * surface.heatGain(t, size);
        DoubleUnaryOperator diffusing = t -> area * duration * surface.evaporation(t, size);
        temperature = Roots.near(
                before,
                t -> latent * diffusing.applyAsDouble(t) - spare.applyAsDouble(t),
                Math.min(before, ambient) / 2,
                boilingPoint,
                ACCURACY);
        substrate.cool(start, ambient - temperature);
        return temperature < boilingPoint
                ? diffusing.applyAsDouble(temperature)
                : spare.applyAsDouble(temperature) / latent;
    }
}

package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isopleth.api.source.Puff;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.source.Storage;

/**
 * A part of the airborne mass whose elements all follow one trajectory. A varying source is shared between a few
 * rates, each a quarter of the last, by weights that move smoothly with its own rate.
 *
 * @param headroom how many times the trajectory's concentration the faster spans that share in it may reach
 */
record Emission(Origin origin, Inlet inlet, Schedule schedule, double headroom) {
    private static final double RATE_RATIO = 4;
    private static final int RATES = 4;

    /** The kinds of source, whose clouds add. */
    enum Origin {
        JET,
        PUFF,
        POOL
    }

    private record Flow(
            double start,
            double duration,
            double rate,
            double velocity,
            double poolRadius,
            double temperature,
            double liquidFraction) {}

    /** All that does not stay on the ground. */
    static List<Emission> of(SourceTerm source, double airPressure) {
        Release release = source.release();
        List<Emission> emissions = new ArrayList<>();
        source.puff()
                .filter(puff -> puff.mass() * (1 - puff.rainOut()) > 0)
                .ifPresent(puff -> emissions.add(of(puff, release, airPressure)));
        Stream<Flow> jets = source.jets().stream()
                .map(jet -> new Flow(
                        jet.start(),
                        jet.duration(),
                        jet.rate() * (1 - jet.rainOut()),
                        jet.velocity(),
                        0,
                        jet.temperature(),
                        airborneLiquid(jet.liquidFraction(), jet.rainOut())));
        emissions.addAll(byRate(Origin.JET, jets, release.height(), release.elevation()));
        Stream<Flow> pool = source.pool().stream()
                .map(span -> new Flow(
                        span.start(),
                        span.duration(),
                        span.evaporationRate(),
                        0,
                        span.radius(),
                        span.temperature(),
                        0));
        emissions.addAll(byRate(Origin.POOL, pool, 0, 0));
        return List.copyOf(emissions);
    }

    private static Emission of(Puff puff, Release release, double airPressure) {
        double mass = puff.mass() * (1 - puff.rainOut());
        Inlet inlet = new Inlet(
                mass,
                0,
                release.height(),
                0,
                0,
                burstEnergy(puff, release, airPressure),
                0,
                puff.temperature(),
                airborneLiquid(puff.liquidFraction(), puff.rainOut()));
        return new Emission(Origin.PUFF, inlet, new Schedule(List.of(new Schedule.Span(0, 0, mass))), 1);
    }

    /** The work of expansion, less that of pushing back the atmosphere, which sets nothing in motion. */
    private static double burstEnergy(Puff puff, Release release, double airPressure) {
        if (puff.expansionEnergy() == 0) {
            return 0;
        }
        Storage storage = release.storage();
        double storedDensity = storage.phase() == Storage.Phase.LIQUID
                ? release.substance().liquidDensity(storage.temperature())
                : release.substance()
                        .gas(storage.temperature(), storage.pressure())
                        .density();
        double swelling = Math.max(0, 1 / puff.density() - 1 / storedDensity);
        return Math.max(0, puff.expansionEnergy() - airPressure * swelling);
    }

    private static double airborneLiquid(double liquidFraction, double rainOut) {
        return rainOut < 1 ? Math.max(0, liquidFraction - rainOut) / (1 - rainOut) : 0;
    }

    private static List<Emission> byRate(Origin origin, Stream<Flow> all, double height, double elevation) {
        List<Flow> flows =
                all.filter(flow -> flow.rate() != 0 && flow.duration() != 0).toList();
        double peak = 0;
        for (Flow flow : flows) {
            if (!(flow.rate() > 0 && flow.duration() > 0 && Double.isFinite(flow.rate() * flow.duration()))) {
                throw new IllegalArgumentException("a source's span must have a finite, positive mass: " + flow);
            }
            peak = Math.max(peak, flow.rate());
        }
        List<Emission> emissions = new ArrayList<>();
        for (int level = 0; level < RATES; level++) {
            double[] masses = new double[flows.size()];
            List<Schedule.Span> spans = new ArrayList<>();
            for (int i = 0; i < masses.length; i++) {
                Flow flow = flows.get(i);
                double position = Math.min(RATES - 1, Math.log(peak / flow.rate()) / Math.log(RATE_RATIO));
                masses[i] = Math.max(0, 1 - Math.abs(position - level)) * flow.rate() * flow.duration();
                if (masses[i] > 0) {
                    spans.add(new Schedule.Span(flow.start(), flow.start() + flow.duration(), masses[i]));
                }
            }
            if (!spans.isEmpty()) {
                double nominal = peak / Math.pow(RATE_RATIO, level);
                // The last rate stands for all below it, however low.
                double rate = level < RATES - 1 ? nominal : mean(flows, masses, flow -> Math.min(nominal, flow.rate()));
                double mass = flows.stream()
                        .mapToDouble(flow -> Math.min(rate, flow.rate()) * flow.duration())
                        .sum();
                Inlet inlet = new Inlet(
                        mass,
                        mass / rate,
                        height,
                        elevation,
                        mean(flows, masses, Flow::velocity),
                        0,
                        mean(flows, masses, Flow::poolRadius),
                        mean(flows, masses, Flow::temperature),
                        mean(flows, masses, Flow::liquidFraction));
                emissions.add(new Emission(origin, inlet, new Schedule(spans), level == 0 ? 1 : Math.sqrt(RATE_RATIO)));
            }
        }
        return emissions;
    }

    private static double mean(List<Flow> flows, double[] weights, ToDoubleFunction<Flow> quantity) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * quantity.applyAsDouble(flows.get(i));
            total += weights[i];
        }
        return sum / total;
    }
}

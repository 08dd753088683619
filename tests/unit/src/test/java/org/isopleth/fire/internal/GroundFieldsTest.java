package org.isopleth.fire.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;
import org.isopleth.api.field.Vector3;
import org.isopleth.api.source.Ground;
import org.isopleth.api.source.Jet;
import org.isopleth.api.substance.Flammability;
import org.isopleth.api.weather.Stability;
import org.isopleth.testing.Weathers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The flux, the flame's footprint and their bounds, against direct evaluation, on seeded flames. */
class GroundFieldsTest {
    private static final Atmosphere AIR = new Atmosphere(Weathers.of(Stability.D, 5));
    private static final List<PlainFuel> FUELS =
            List.of(PlainFuel.METHANE, PlainFuel.PROPANE, PlainFuel.PETROL, PlainFuel.HYDROGEN);

    static Stream<Sample> flames() {
        Random random = new Random(1);
        return IntStream.range(0, Integer.getInteger("flames", 80))
                .mapToObj(i -> i % 2 == 0 ? pool(random) : jet(random));
    }

    @ParameterizedTest
    @MethodSource("flames")
    void fluxMatchesTheSumOverFacesAndStaysInItsBounds(Sample sample) {
        GroundField flux = sample.flame().burningFor(1).flux();
        Random random = new Random(2);
        double size = sample.shape().axis().length() + sample.shape().tipRadius();
        double worst = 0;
        List<Vector3> outside = new ArrayList<>();
        int count = 1000;
        for (int i = 0; i < count; i++) {
            double distance = size * logUniform(random, 0.03, i % 10 == 0 ? 300 : 3);
            double angle = random.nextDouble(2 * Math.PI);
            Vector3 point = new Vector3(
                    sample.shape().centre(random.nextDouble()).x() + distance * Math.cos(angle),
                    distance * Math.sin(angle),
                    1);
            double read = flux.at(point.x(), point.y());
            if (i % 25 == 0) {
                worst = Math.max(worst, Math.abs(read / byFaces(sample.flame(), point) - 1));
            }
            if (!flux.above(read).contains(point.x(), point.y())) {
                outside.add(point);
            }
        }

        assertThat(worst).isLessThan(1e-3);
        assertThat(outside).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("flames")
    void boundsFitClosely(Sample sample) {
        GroundField flux = sample.flame().burningFor(1).flux();
        double far = sample.shape().tip().length() * 2 + 3 * sample.shape().tipRadius() + 2;
        double level = flux.at(far, 0);
        Bounds bounds = flux.above(level);
        double length = bounds.maxX() - bounds.minX();
        double nearEnd = 0;
        double nearSide = 0;
        for (double share = 0; share <= 1; share += 0.01) {
            nearEnd = Math.max(nearEnd, flux.at(bounds.maxX() - 0.15 * length, share * bounds.halfWidth()));
            nearSide = Math.max(nearSide, flux.at(bounds.minX() + share * length, 0.8 * bounds.halfWidth()));
        }

        assertThat(Math.min(nearEnd, nearSide)).isGreaterThan(level);
        assertThat(flux.above(1e8).isEmpty()).isTrue();
    }

    /** The footprint holds every low point of the solid, and no point that a fine search finds clear of it. */
    @ParameterizedTest
    @MethodSource("flames")
    void footprintIsTheLowPartOfTheFlame(Sample sample) {
        Frustum shape = sample.shape();
        GroundField contact = new FlameContact(shape);
        Random random = new Random(3);
        for (int i = 0; i < 200; i++) {
            double along = Math.pow(random.nextDouble(), 3);
            double angle = random.nextDouble(2 * Math.PI);
            Vector3 outward = shape.across().times(Math.cos(angle)).plus(new Vector3(0, Math.sin(angle), 0));
            Vector3 point = shape.centre(along).plus(outward.times(shape.radius(along) * random.nextDouble(1.5)));
            boolean touched = contact.at(point.x(), point.y()) == 1;

            assertThat(touched ? touches(shape, point, 1.05) : !touches(shape, point, 1))
                    .as("at %s", point)
                    .isTrue();
        }
    }

    @Test
    void stabilityDoesNotPartEqualFires() {
        assertThat(Wind.at(10, Weathers.of(Stability.A, 2.83))).isEqualTo(Wind.at(10, Weathers.of(Stability.F, 2.83)));
        Sample sample = jet(new Random(4));
        assertThat(sample.flame().burningFor(1))
                .isEqualTo(jet(new Random(4)).flame().burningFor(1))
                .hasSameHashCodeAs(jet(new Random(4)).flame().burningFor(1))
                .isNotEqualTo(new SolidFlame(sample.shape(), Emission.uniform(1), AIR).burningFor(1));
    }

    /** The two sides of a gauge differ by the flux's component along its normal, and inside the flame not at all. */
    private static double byFaces(SolidFlame flame, Vector3 point) {
        double squares = 0;
        for (Vector3 normal : List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))) {
            squares += Math.pow(flame.flux(point, normal) - flame.flux(point, normal.times(-1)), 2);
        }
        return squares > 0 ? Math.sqrt(squares) : flame.flux(point, new Vector3(0, 0, 1));
    }

    /** Searches the sections, each widened by a factor, for one that meets a person standing at the point. */
    private static boolean touches(Frustum shape, Vector3 point, double widening) {
        Vector3 axis = shape.axis();
        Vector3 across = shape.across();
        double determinant = axis.x() * across.z() - axis.z() * across.x();
        double slack = widening - 1;
        for (int millimetres = 0; millimetres <= 1800; millimetres++) {
            double dx = point.x() - shape.base().x();
            double dz = millimetres / 1000.0 - shape.base().z();
            double along = (dx * across.z() - dz * across.x()) / determinant;
            double off = (axis.x() * dz - axis.z() * dx) / determinant;
            if (along >= -slack
                    && along <= 1 + slack
                    && Math.hypot(off, point.y()) <= widening * shape.radius(along) + slack / 50) {
                return true;
            }
        }
        return false;
    }

    private static Sample pool(Random random) {
        Flammability fuel = FUELS.get(random.nextInt(FUELS.size())).burning();
        PoolFlame flame = new PoolFlame(
                logUniform(random, 0.05, 300), fuel.burningRate().orElseThrow(), logUniform(random, 0.5, 20), 1.2);
        return new Sample(flame.shape(), PoolEmission.of(fuel, flame, Ground.CONCRETE, 288));
    }

    private static Sample jet(Random random) {
        double rate = logUniform(random, 1e-4, 1e3);
        Jet jet = new Jet(0, 1, rate, logUniform(random, 1, 2000), 250, logUniform(random, 0.1, 700), 0, 0);
        JetFlame flame =
                new JetFlame(FUELS.get(random.nextInt(FUELS.size())), jet, rate, logUniform(random, 0.5, 20), 1.2);
        Frustum shape = flame.shape(logUniform(random, 0.2, 20), Math.PI / 8 * random.nextInt(-4, 5));
        return new Sample(shape, Emission.uniform(flame.radiatedPower(shape) / shape.area()));
    }

    private static double logUniform(Random random, double min, double max) {
        return min * Math.pow(max / min, random.nextDouble());
    }

    record Sample(Frustum shape, Emission emission) {
        SolidFlame flame() {
            return new SolidFlame(shape, emission, AIR);
        }
    }
}

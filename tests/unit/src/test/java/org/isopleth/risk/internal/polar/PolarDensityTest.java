package org.isopleth.risk.internal.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;
import org.isopleth.risk.internal.polar.Ring.Channel;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What sectors and footprints take of areas and lines, against the areas and lengths of JTS's intersections. */
class PolarDensityTest {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final Mesh MESH = new Mesh(360, 1);
    private static final Point CENTRE = new Point(500_000, 4_000_000);
    private static final int ARC_POINTS = 400;

    private static List<Point> points(double... offsets) {
        return IntStream.range(0, offsets.length / 2)
                .mapToObj(i -> new Point(CENTRE.east() + offsets[2 * i], CENTRE.north() + offsets[2 * i + 1]))
                .toList();
    }

    private static Extent area(double... offsets) {
        return new Extent.Area(points(offsets));
    }

    private static Named<List<Extent>> site(String name, Extent... extents) {
        return Named.of(name, List.of(extents));
    }

    static Stream<Named<List<Extent>>> sites() {
        return Stream.of(
                site("about the centre", area(-70, -40, 130, -90, 110, 60, -50, 120)),
                site("clockwise, due east", area(60, -50, 40, 70, 300, 90, 350, -30)),
                site("due west", area(-60, -50, -40, 70, -300, 90, -350, -30)),
                site("with a corner at the centre and an edge due east", area(0, 0, 150, 0, 150, 100, 0, 100)),
                site("a horseshoe", area(-90, -90, 90, -90, 90, -40, -40, -40, -40, 40, 90, 40, 90, 90, -90, 90)),
                site("overlapping", area(20, 20, 200, 30, 90, 180), area(-30, 50, 120, 60, 100, 400, -60, 300)),
                site("with no edge near", area(-900, -900, 900, -900, 900, 900, -900, 900)),
                site("a line", new Extent.Line(points(-300, 47, 90, 31, 90, 31, 150, -260))));
    }

    /** The first extent holds 1000, the second 2000. */
    private static double amount(int extent) {
        return 1000.0 * (extent + 1);
    }

    private static PolarDensity density(List<Extent> extents) {
        Spreads spreads = new Spreads(extents);
        double[] amounts = new double[extents.size()];
        Arrays.setAll(amounts, PolarDensityTest::amount);
        return new PolarDensity(new Outlines(spreads, CENTRE, MESH.bins()), spreads.densities(amounts));
    }

    private static Geometry polygon(List<Coordinate> corners) {
        return JTS.createPolygon(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toArray(Coordinate[]::new));
    }

    /** @param zone about the origin, which stands for the centre */
    private static double inside(Geometry zone, List<Extent> extents) {
        double sum = 0;
        for (int i = 0; i < extents.size(); i++) {
            List<Coordinate> corners = extents.get(i).points().stream()
                    .map(point -> new Coordinate(point.east() - CENTRE.east(), point.north() - CENTRE.north()))
                    .toList();
            if (extents.get(i) instanceof Extent.Area) {
                Geometry area = polygon(corners);
                sum += amount(i) * area.intersection(zone).getArea() / area.getArea();
            } else {
                Geometry line = JTS.createLineString(corners.toArray(Coordinate[]::new));
                sum += amount(i) * line.intersection(zone).getLength() / line.getLength();
            }
        }
        return sum;
    }

    private static Geometry sector(double inner, double outer, double from, double to) {
        List<Coordinate> corners = new ArrayList<>();
        for (int i = 0; i <= ARC_POINTS; i++) {
            double angle = from + (to - from) * i / ARC_POINTS;
            corners.add(new Coordinate(outer * Math.cos(angle), outer * Math.sin(angle)));
            corners.add(0, new Coordinate(inner * Math.cos(angle), inner * Math.sin(angle)));
        }
        return polygon(corners);
    }

    @ParameterizedTest
    @MethodSource("sites")
    void sectorsOfRows(List<Extent> extents) {
        PolarDensity density = density(extents);
        Rows rows = Rows.of(16, 400);
        Ring.Builder arcs = new Ring.Builder();
        arcs.extend(Math.toRadians(-20), 0, 0, 0);
        arcs.extend(Math.toRadians(50), 1, 0.5, 1);
        Ring ring = arcs.finish();
        for (int row = 0; row < 24; row++) {
            double[] found = new double[8];
            double[] expected = new double[found.length];
            for (int i = 0; i < found.length; i++) {
                double bearing = Math.toRadians(45 * i);
                found[i] = density.takenBy(ring, Channel.INDOORS, bearing, rows, row);
                expected[i] = 0.5
                        * inside(
                                sector(16 * row, 16 * (row + 1), bearing + ring.start(1), bearing + ring.end(1)),
                                extents);
            }
            assertClose(found, expected, 0.01, "row " + row);
        }
    }

    private static void assertClose(double[] found, double[] expected, double shareOfMost, String where) {
        double most = Arrays.stream(expected).max().orElseThrow();
        assertThat(found).as(where).containsExactly(expected, within(shareOfMost * most + 1e-9));
    }

    /** Deadly from 30 m upwind to 270 m downwind, and 45 m to each side. */
    private record Ellipse() implements Footprint {
        @Override
        public Bounds bounds() {
            return new Bounds(-30, 270, 45);
        }

        @Override
        public Harm at(double x, double y) {
            return Math.hypot((x - 120) / 150, y / 45) <= 1 ? new Harm(1, 1, 1) : Harm.NONE;
        }

        Geometry outline() {
            return polygon(IntStream.range(0, ARC_POINTS)
                    .mapToDouble(i -> 2 * Math.PI * i / ARC_POINTS)
                    .mapToObj(angle -> new Coordinate(120 + 150 * Math.cos(angle), 45 * Math.sin(angle)))
                    .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("sites")
    void aFootprintInEveryHeading(List<Extent> extents) {
        Ellipse ellipse = new Ellipse();
        Convolution taken = new Convolution(MESH.bins());
        density(extents)
                .addTaken(
                        new PolarFootprint(List.of(new SampledFootprint(ellipse, MESH)), MESH),
                        Channel.OUTDOORS,
                        1,
                        taken);
        double[] found = new double[MESH.bins()];
        taken.values(found);
        Geometry outline = ellipse.outline();
        double[] expected = new double[MESH.bins()];
        Arrays.setAll(
                expected,
                bin -> inside(
                        AffineTransformation.rotationInstance(Math.toRadians(bin + 0.5))
                                .transform(outline),
                        extents));

        // Where the rim grazes a line, the least shift moves much of it in or out.
        assertClose(found, expected, extents.get(0) instanceof Extent.Line ? 0.05 : 0.005, "by heading");
        double mean = Arrays.stream(expected).average().orElseThrow();
        assertThat(taken.mean()).isCloseTo(mean, within(0.005 * mean));
    }

    @Test
    void itKnowsWhereNothingChanges() {
        PolarDensity away = density(List.of(area(300, -50, 400, -50, 400, 50, 300, 50)));
        assertThat(away.isEmptyWithin(299)).isTrue();
        assertThat(away.isEmptyWithin(301)).isFalse();

        PolarDensity around = density(List.of(area(-20, -50, -20, 50, 80, 50, 80, -50)));
        assertThat(around.central()).isCloseTo(1000.0 / (100 * 100), within(1e-12));
        assertThat(around.isEvenWithin(19.9)).isTrue();
        assertThat(around.isEvenWithin(20.1)).isFalse();
        assertThat(around.isEmptyWithin(1)).isFalse();
    }
}

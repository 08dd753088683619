package org.isopleth.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopleth.risk.Footprints.circle;
import static org.isopleth.risk.Plans.line;
import static org.isopleth.risk.Plans.path;

import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;
import org.junit.jupiter.api.Test;

/**
 * Hand derivation: a lethal circle of radius 5 m covers a point 3 m off its track along 2 sqrt(25 - 9) = 8 m. At
 * 1.25e-10 a metre and year, the 1e-9 contour is so a strip 6 m wide. Its ends and corners are too small to count.
 */
class LongRouteContourTest {
    private static final double FREQUENCY = 1.25e-10;
    private static final double WIDTH = 6;

    @Test
    void aNarrowStripStaysWholeAlongABentDiagonalLine() {
        Extent.Line route = new Extent.Line(IntStream.rangeClosed(0, 300)
                .mapToObj(i -> new Point(1000 * i, 900 * i + 700 * Math.sin(i)))
                .toList());
        Contour contour = lowest(new Plans().origin(route, FREQUENCY, path(1, circle(5, 1))));
        assertStrip(contour, WIDTH * route.length(), 0);
        assertThat(contour.zones().get(0).outline()).hasSizeLessThan(20_000);
    }

    @Test
    void aRingKeepsItsHole() {
        Extent.Line ring = line(0, 0, 20_000, 5000, 15_000, 30_000, -4000, 21_000, 0, 0);
        assertStrip(lowest(new Plans().origin(ring, FREQUENCY, path(1, circle(5, 1)))), WIDTH * ring.length(), 1);
    }

    @Test
    void aNarrowStripStaysWholeWhereItLeavesAWideOne() {
        // A hundred times the radius at a hundredth of the frequency gives a hundred times the width.
        Plans plans = new Plans()
                .origin(line(0, 0, 120_000, 90_000), FREQUENCY / 100, path(1, circle(500, 1)))
                .origin(line(60_000, 45_000, 54_000, 53_000), FREQUENCY, path(1, circle(5, 1)));
        assertStrip(lowest(plans), 100 * WIDTH * 150_000 + WIDTH * (10_000 - 300), 0);
    }

    @Test
    void aStripThatTheWindCarriesOffTheRouteStaysWhole() {
        Footprint downwind = Footprints.of(new Bounds(25, 35, 5), (x, y) -> Math.hypot(x - 30, y) <= 5 ? 1 : 0);
        List<Double> north =
                IntStream.range(0, 72).mapToObj(i -> i == 0 ? 1.0 : 0.0).toList();
        Extent.Line route = line(0, 0, 100_000, 15_000, 200_000, 5000);
        Contour contour = lowest(new Plans().rose(north).origin(route, FREQUENCY, path(1, downwind)));
        assertStrip(contour, WIDTH * route.length(), 0);
    }

    private static Contour lowest(Plans plans) {
        return plans.run().contour(1e-9).orElseThrow();
    }

    private static void assertStrip(Contour contour, double area, int holes) {
        assertThat(contour.zones().size()).isOne();
        assertThat(contour.zones().get(0).holes().size()).isEqualTo(holes);
        assertThat(contour.area()).isCloseTo(area, withinPercentage(2));
    }
}

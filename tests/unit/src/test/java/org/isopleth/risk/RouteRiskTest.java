package org.isopleth.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.isopleth.risk.Footprints.circle;
import static org.isopleth.risk.Plans.line;
import static org.isopleth.risk.Plans.path;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;
import org.isopleth.risk.result.TransectRisk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hand derivations: a circle of radius r on a straight route covers a point at offset h along 2 sqrt(r2 - h2). */
class RouteRiskTest {
    private static final Extent.Line ROAD = line(-1000, 0, 0, 0, 0, 0, 1000, 0);

    @Test
    void riskFollowsTheChord() {
        RiskResults results = new Plans()
                .origin(ROAD, 1e-8, path(1, circle(100, 1)))
                .receptor(new Point(3, 60))
                .receptor(new Point(1060, 0))
                .transect(new Point(200, -200), new Point(200, 200))
                .run();
        assertThat(results.receptorRisks().get(0)).isCloseTo(160e-8, withinPercentage(0.5));
        assertThat(results.receptorRisks().get(1)).isCloseTo(40e-8, withinPercentage(0.5));
        List<TransectRisk.Sample> samples = results.transects().get(0).samples();
        assertThat(samples.get(samples.size() / 2).risk()).isCloseTo(200e-8, withinPercentage(0.5));
        assertThat(samples.get(0).risk()).isZero();
        assertThat(results.contributions().get(0).frequency()).isCloseTo(2000e-8, withinPercentage(1e-6));
    }

    @Test
    void aContourRunsUnbeadedAlongTheRoute() {
        Contour contour = new Plans()
                .origin(ROAD, 1e-8, path(1, circle(100, 1)))
                .run()
                .contours()
                .get(0);
        assertThat(contour.level()).isEqualTo(1e-6);
        assertThat(contour.zones()).hasSize(1);
        assertThat(contour.zones().get(0).outline())
                .filteredOn(point -> Math.abs(point.east()) < 900)
                .allSatisfy(
                        point -> assertThat(Math.abs(point.north())).isCloseTo(Math.sqrt(7500), withinPercentage(0.5)));
    }

    @Test
    void deathsAreKeptByPlaceAlongTheRoute() {
        RiskResults results = new Plans()
                .origin(ROAD, 1e-8, path(1, circle(100, 1)))
                .people(Plans.spot(500, 60), 40, 0)
                .people(Plans.box(-503, -82, -499, -78), 0, 12)
                .run();
        assertThat(results.societal().frequencyOfAtLeast(40)).isCloseTo(160e-8, withinPercentage(1));
        assertThat(results.societal().expectedFatalities()).isCloseTo(40 * 160e-8 + 12 * 120e-8, withinPercentage(1));
        RouteRisk route = results.routes().get(0);
        assertThat(route.inParts(2).get(0).expectedFatalities()).isCloseTo(12 * 120e-8, withinPercentage(1));
        assertThat(route.inParts(4).get(2).frequencyOfAtLeast(40)).isCloseTo(80e-8, withinPercentage(1));
    }

    /** A narrow town gives a peak of deaths and a long one a plateau, which has fewer stations. */
    @ParameterizedTest
    @ValueSource(doubles = {30, 170, 320, 560, 930, 1700})
    void aTownAcrossTheRouteKillsByTheCirclesSegments(double length) {
        double density = 0.0037;
        double west = -863;
        SocietalRisk risk = new Plans()
                .origin(ROAD, 1e-8, path(1, circle(100, 1)))
                .people(Plans.box(west, -500, west + length, 500), 0, density * 1000 * length)
                .run()
                .societal();
        double[] deaths = IntStream.range(0, 200_000)
                .mapToDouble(centimetre -> (centimetre + 0.5) / 100 - 1000)
                .map(east -> density * (westOf(west + length - east) - westOf(west - east)))
                .toArray();
        // At the top of a peak the curve is upright, so the deaths may be off by half a percent too.
        assertThat(risk.curve())
                .hasSizeGreaterThan(25)
                .allSatisfy(point -> assertThat(point.frequency())
                        .isBetween(
                                0.98 * frequencyOf(1.005 * point.n(), deaths),
                                1.02 * frequencyOf(0.995 * point.n(), deaths)));
    }

    private static double frequencyOf(double least, double[] deathsByCentimetre) {
        return 1e-10 * Arrays.stream(deathsByCentimetre).filter(n -> n >= least).count();
    }

    /** The area of a circle of 100 m on one side of a line so far from its centre. */
    private static double westOf(double offset) {
        double u = Math.max(-1, Math.min(1, offset / 100));
        return 1e4 * (Math.PI - Math.acos(u) + u * Math.sqrt(1 - u * u));
    }

    @Test
    void cloudsIgniteOnlyWhereTheyReachASource() {
        // The standing disc holds the source from -80 to 80 m, and the receptor from 0 to 200 m.
        Cloud disc = Footprints.cloud(60, time -> Footprints.region(-100, 100, 200));
        RiskResults results = new Plans()
                .origin(ROAD, 1e-8, Plans.flashFire(disc, 1))
                .source(Plans.spot(0, 60), 1, 0.4)
                .receptor(new Point(100, 0))
                .receptor(new Point(600, 0))
                .run();
        assertThat(results.contributions().get(0).frequency()).isCloseTo(0.4 * 160e-8, withinPercentage(1));
        assertThat(results.receptorRisks().get(0)).isCloseTo(0.4 * 80e-8, withinPercentage(1));
        assertThat(results.receptorRisks().get(1)).isZero();
        assertThat(results.map().at(new Point(100, 0))).isCloseTo(0.4 * 80e-8, withinPercentage(1));
    }

    @Test
    void evenPopulationGivesEveryMetreTheSameRisk() {
        SocietalRisk risk = new Plans()
                .origin(line(0, 0, 30_000, 40_000), 1e-9, path(1, Footprints.ellipse(80, 40, 1)))
                .people(Plans.box(-1000, -1000, 49_000, 49_000), 0, 0.01 * 2.5e9)
                .run()
                .societal();
        assertThat(risk.expectedFatalities()).isCloseTo(5e-5 * 0.01 * Math.PI * 40 * 20, withinPercentage(0.5));
    }
}

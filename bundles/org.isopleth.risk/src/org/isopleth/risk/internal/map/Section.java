package org.isopleth.risk.internal.map;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskMap;

/**
 * The risk across a route at one place. A long route's grid is too coarse to show where its contours lie.
 *
 * @param left where the risk is highest on that side; the middle, unless the wind carries it off the route
 */
record Section(Point middle, Point left, Point right, List<Reading> readings) {
    /** From the route, as shares of the reach. */
    private static final double[] OFFSETS = {0, 0.005, 0.015, 0.04, 0.08, 0.14, 0.22, 0.32, 0.45, 0.6, 0.8, 1};

    private static final int CREST_HALVINGS = 4;
    private static final double LEAST_STEP = 50;

    /** A point of a route, and the point that lies one reach to its left. */
    record Cut(Point middle, Point leftEnd) {}

    /** Where to read sections: at corners, unless these crowd, and along the legs between them. */
    static List<Cut> along(List<Point> route, double reach) {
        double step = Math.max(LEAST_STEP, reach);
        List<Cut> cuts = new ArrayList<>();
        double since = step;
        for (int leg = 1; leg < route.size(); leg++) {
            Point from = route.get(leg - 1);
            Point to = route.get(leg);
            double length = from.distanceTo(to);
            int parts = (int) Math.ceil(length / step);
            for (int part = 0; part < parts; part++) {
                if (since >= step / 2) {
                    cuts.add(cut(from, to, (double) part / parts, reach));
                    since = 0;
                }
                since += length / parts;
            }
            if (leg == route.size() - 1 && length > 0) {
                cuts.add(cut(from, to, 1, reach));
            }
        }
        return cuts;
    }

    private static Cut cut(Point from, Point to, double share, double reach) {
        Point middle = from.toward(to, share);
        double scale = reach / from.distanceTo(to);
        return new Cut(
                middle,
                new Point(
                        middle.east() - scale * (to.north() - from.north()),
                        middle.north() + scale * (to.east() - from.east())));
    }

    static Section of(RiskMap field, Cut cut) {
        List<Reading> readings = new ArrayList<>(List.of(Reading.of(field, cut.middle())));
        Point left = crest(field, cut.leftEnd(), readings);
        Point right = crest(field, cut.middle().toward(cut.leftEnd(), -1), readings);
        return new Section(cut.middle(), left, right, readings);
    }

    /** @param readings the middle's first; those toward the end are added */
    private static Point crest(RiskMap field, Point end, List<Reading> readings) {
        Point middle = readings.get(0).point();
        Reading best = readings.get(0);
        int highest = 0;
        for (int i = 1; i < OFFSETS.length; i++) {
            Reading reading = Reading.of(field, middle.toward(end, OFFSETS[i]));
            readings.add(reading);
            if (reading.risk() > best.risk()) {
                best = reading;
                highest = i;
            }
        }
        if (highest == 0) {
            return middle;
        }
        double offset = OFFSETS[highest];
        double step = offset - OFFSETS[highest - 1];
        for (int i = 0; i < CREST_HALVINGS; i++) {
            step /= 2;
            for (double tried : new double[] {offset - step, offset + step}) {
                Reading reading = Reading.of(field, middle.toward(end, tried));
                if (reading.risk() > best.risk()) {
                    best = reading;
                    offset = tried;
                }
            }
        }
        readings.add(best);
        return best.point();
    }
}

package org.isopleth.fire.internal;

import java.util.function.DoubleUnaryOperator;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.field.GroundField;

/** The flux from a solid flame on a person. Those of equal flames are equal. */
final class FlameFlux implements GroundField {
    /** Where on a person the flux is taken. */
    static final double HEIGHT = 1;

    /** A line's highest flux may lie between its readings. */
    private static final double HEADROOM = 1.13;

    private static final int MOST_STEPS = 6;
    /** A step leaves at least this share of the gap, so that it passes over no peak. */
    private static final double BOLDEST = 0.45;
    /** A step that would leave more of it is not worth its readings. */
    private static final double ARRIVED = 0.93;

    private static final double[] ALONG = {0.05, 0.3, 0.6, 0.9};

    private final SolidFlame flame;
    private final FlameView view;

    FlameFlux(SolidFlame flame) {
        this.flame = flame;
        view = flame.view();
    }

    @Override
    public double at(double x, double y) {
        return view.greatestFlux(x, y, HEIGHT);
    }

    @Override
    public boolean isEven() {
        return true;
    }

    /** Each side closes in on the flame's shadow from afar, for as long as the flux along it stays below the level. */
    @Override
    public Bounds above(double level) {
        Frustum shape = flame.shape();
        double power = Math.max(flame.emission().clear(), flame.emission().smoky());
        double furthest = Math.sqrt(HEADROOM * power * shape.greatestSilhouette() / (Math.PI * level));
        double clearance = Math.max(0, Math.max(shape.lowest() - HEIGHT, HEIGHT - shape.highest()));
        if (level > HEADROOM * power || furthest <= clearance) {
            return Bounds.EMPTY;
        }
        Bounds shadow = shape.shadow();
        Approach approach = new Approach(level, furthest, clearance);
        return new Bounds(
                shadow.minX() - approach.gap(gap -> mostAcross(shadow.minX() - gap, gap, clearance)),
                shadow.maxX() + approach.gap(gap -> mostAcross(shadow.maxX() + gap, gap, clearance)),
                shadow.halfWidth() + approach.gap(gap -> mostAlong(shadow.halfWidth() + gap)));
    }

    /** A flame seen end-on is small, so the flux may peak well off the axis. */
    private double mostAcross(double x, double gap, double clearance) {
        double nearest = Math.sqrt(gap * gap + clearance * clearance);
        double aside = 0.7 * (nearest + Math.min(flame.shape().axis().length() / 2, nearest));
        return Math.max(at(x, 0), Math.max(at(x, aside / 2), at(x, aside)));
    }

    private double mostAlong(double y) {
        double most = 0;
        for (double along : ALONG) {
            most = Math.max(most, at(flame.shape().centre(along).x(), y));
        }
        return most;
    }

    /**
     * @param furthest a distance from the flame beyond which the flux is surely below the level
     * @param clearance between the flame and the height of the readings
     */
    private record Approach(double level, double furthest, double clearance) {
        double gap(DoubleUnaryOperator mostAtGap) {
            double safe = onGround(furthest);
            double tooClose = 0;
            double trial = safe;
            double estimate = 0;
            for (int step = 0; step < MOST_STEPS; step++) {
                double share = HEADROOM * mostAtGap.applyAsDouble(trial) / level;
                if (share < 1) {
                    safe = trial;
                    // By the inverse square law, and a little short of it.
                    estimate = onGround(Math.sqrt(1.03 * share * (safe * safe + clearance * clearance)));
                } else {
                    tooClose = trial;
                }
                trial = Math.max(estimate, tooClose + BOLDEST * (safe - tooClose));
                if (trial > ARRIVED * safe) {
                    break;
                }
            }
            return safe;
        }

        private double onGround(double distance) {
            return Math.sqrt(Math.max(0, distance * distance - clearance * clearance));
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FlameFlux flux && flame.equals(flux.flame);
    }

    @Override
    public int hashCode() {
        return flame.shape().hashCode();
    }
}

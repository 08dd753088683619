package org.isopleth.risk.internal.polar;

/** Angles in radians, anticlockwise from east on the site and from downwind in a footprint. */
public final class Angles {
    public static final double TURN = 2 * Math.PI;

    private Angles() {}

    /** {@link Math#atan2} to within 1e-7, by a polynomial: the exact one would take most of a grid's time. */
    public static double of(double x, double y) {
        double along = Math.abs(x);
        double across = Math.abs(y);
        if (across == 0) {
            return x < 0 ? Math.PI : 0;
        }
        double angle = across <= along ? smallAtan(across / along) : Math.PI / 2 - smallAtan(along / across);
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** {@link Math#acos}, as closely as {@link #of}, and level beyond its ends. */
    static double ofCosine(double cosine) {
        return cosine >= 1 ? 0 : cosine <= -1 ? Math.PI : of(cosine, Math.sqrt(1 - cosine * cosine));
    }

    /** The same direction, from zero up to a turn. */
    public static double withinTurn(double angle) {
        double wrapped = angle - TURN * Math.floor(angle / TURN);
        return wrapped < TURN ? wrapped : 0;
    }

    private static double smallAtan(double ratio) {
        double square = ratio * ratio;
        double tail = -0.0752896400 + square * (0.0429096138 + square * (-0.0161657367 + square * 0.0028662257));
        double middle = -0.1420889944 + square * (0.1065626393 + square * tail);
        return ratio * (1 + square * (-0.3333314528 + square * (0.1999355085 + square * middle)));
    }
}

package org.isopleth.fire.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isopleth.api.field.Vector3;

/**
 * The greatest flux from a solid flame, by Lambert's integral around its outline and the borders of its zones. Every
 * reading of a jet or pool fire comes here, so it works in the plane of the flame's ends, where a ring is cheap: u lies
 * in that plane and in the wind's, and n is its normal.
 */
final class FlameView {
    static final int STRIPS = 24;
    /** Gives the polygon the circle's mean width. */
    static final double WIDENING = Math.PI / STRIPS / Math.sin(Math.PI / STRIPS);

    private static final double APOTHEM = WIDENING * Math.cos(Math.PI / STRIPS);
    private static final double SIDE = 2 * Math.PI / STRIPS;
    private static final int STATIONS = 6;
    private static final double[] CORNER_COS = twiceAround(0, Math::cos);
    private static final double[] CORNER_SIN = twiceAround(0, Math::sin);
    private static final double[] STRIP_COS = twiceAround(0.5, Math::cos);
    private static final double[] STRIP_SIN = twiceAround(0.5, Math::sin);

    private final Frustum shape;
    private final Emission emission;
    private final Atmosphere air;
    private final double stretch;
    private final double ux;
    private final double uz;
    private final double axisU;
    private final double axisN;
    private final double[] stationWeights = new double[STATIONS];

    FlameView(Frustum shape, Emission emission, Atmosphere air) {
        this.shape = shape;
        this.emission = emission;
        this.air = air;
        stretch = shape.across().length();
        ux = shape.across().x() / stretch;
        uz = shape.across().z() / stretch;
        Vector3 axis = shape.axis();
        axisU = axis.x() * ux + axis.z() * uz;
        axisN = axis.z() * ux - axis.x() * uz;
        for (int i = 0; i < STATIONS; i++) {
            double clear = Math.max(0, Math.min(1, emission.clearShare() * STATIONS - i));
            double power = clear * emission.clear() + (1 - clear) * emission.smoky();
            stationWeights[i] = power * shape.radius((i + 0.5) / STATIONS);
        }
    }

    double greatestFlux(double x, double y, double z) {
        Eye eye = new Eye(x, y, z);
        return eye.unabsorbedFlux() * eye.transmissivity();
    }

    double transmissivity(Vector3 point) {
        return new Eye(point.x(), point.y(), point.z()).transmissivity();
    }

    /** A point from the centre of the base, and the sum of what it sees. */
    private final class Eye {
        private final double u;
        private final double y;
        private final double n;
        private double sumU;
        private double sumY;
        private double sumN;

        Eye(double x, double y, double z) {
            double dx = x - shape.base().x();
            double dz = z - shape.base().z();
            this.u = dx * ux + dz * uz;
            this.y = Math.abs(y);
            this.n = dz * ux - dx * uz;
        }

        /** Edges between two faces in view cancel, so only the outline and the zones' border are summed. */
        double unabsorbedFlux() {
            int seen = stripsSeen();
            boolean seesBase = n < 0;
            boolean seesTip = n > axisN;
            if (seen == 0 && !seesBase && !seesTip) {
                return emission.clear();
            }
            int count = Integer.bitCount(seen);
            int first = Integer.numberOfTrailingZeros(seen & ~(seen << 1 | seen >>> STRIPS - 1)) % STRIPS;
            int last = first + count;
            double border = emission.clearShare();
            double upper = border < 1 ? emission.smoky() : emission.clear();
            addRing(
                    0,
                    seesBase ? last : first,
                    seesBase ? first + STRIPS : last,
                    seesBase ? -emission.clear() : emission.clear());
            addRing(1, seesTip ? last : first, seesTip ? first + STRIPS : last, seesTip ? upper : -upper);
            addSeam(first, 0, border, -emission.clear());
            addSeam(last, 0, border, emission.clear());
            if (border < 1) {
                addRing(border, first, last, upper - emission.clear());
                addSeam(first, border, 1, -upper);
                addSeam(last, border, 1, upper);
            }
            return Math.sqrt(sumU * sumU + sumY * sumY + sumN * sumN) / (2 * Math.PI);
        }

        /** One bit for each. They are neighbours, since the flame is convex. */
        private int stripsSeen() {
            double along = n / axisN;
            double across = (u - along * axisU) / stretch;
            double apothem = APOTHEM * shape.radius(along);
            int seen = 0;
            for (int i = 0; i < STRIPS / 2; i++) {
                double outward = across * STRIP_COS[i] + y * STRIP_SIN[i];
                seen |= signBit(apothem - outward) << i | signBit(apothem + outward) << i + STRIPS / 2;
            }
            return seen;
        }

        /**
         * Adds the edges of a section from one corner to another. The products of the rays to an edge's ends are
         * short polynomials in the cosine and sine of its middle, so their coefficients are found once.
         */
        private void addRing(double along, int from, int to, double power) {
            double radius = shape.radius(along);
            double centreU = along * axisU - u;
            double height = along * axisN - n;
            double apothem = APOTHEM * radius;
            double side = SIDE * radius;
            double oval = stretch * stretch - 1;
            double crossConstant = stretch * apothem * side;
            double crossCos = centreU * side;
            double crossSin = -y * side * stretch;
            double dotConstant =
                    centreU * centreU + y * y + height * height + apothem * apothem - 0.25 * side * side * (1 + oval);
            double dotCos = 2 * centreU * apothem * stretch;
            double dotSin = -2 * y * apothem;
            double dotCosSquared = oval * (apothem * apothem + 0.25 * side * side);
            double lift = height * height * side * side;
            double liftSinSquared = lift * oval;
            double weights = 0;
            double cosines = 0;
            double sines = 0;
            for (int i = from; i < to; i++) {
                double cos = STRIP_COS[i];
                double sin = STRIP_SIN[i];
                double crossN = crossConstant + crossCos * cos + crossSin * sin;
                double weight = ViewVector.angleOverCross(
                        dotConstant + (dotCos + dotCosSquared * cos) * cos + dotSin * sin,
                        lift + liftSinSquared * sin * sin + crossN * crossN);
                weights += weight;
                cosines += weight * cos;
                sines += weight * sin;
            }
            sumU -= power * height * side * cosines;
            sumY -= power * height * side * stretch * sines;
            sumN += power * (crossConstant * weights + crossCos * cosines + crossSin * sines);
        }

        /** Adds the line between two strips, from one section to another. */
        private void addSeam(int corner, double from, double to, double power) {
            double outU = WIDENING * stretch * CORNER_COS[corner];
            double outY = WIDENING * CORNER_SIN[corner];
            double au = from * axisU + shape.radius(from) * outU - u;
            double ay = shape.radius(from) * outY - y;
            double an = from * axisN - n;
            double bu = to * axisU + shape.radius(to) * outU - u;
            double by = shape.radius(to) * outY - y;
            double bn = to * axisN - n;
            double crossU = ay * bn - an * by;
            double crossY = an * bu - au * bn;
            double crossN = au * by - ay * bu;
            double weight = power
                    * ViewVector.angleOverCross(
                            au * bu + ay * by + an * bn, crossU * crossU + crossY * crossY + crossN * crossN);
            sumU += weight * crossU;
            sumY += weight * crossY;
            sumN += weight * crossN;
        }

        /** Over one mean path, since it changes only with the path's logarithm. */
        double transmissivity() {
            double paths = 0;
            double weights = 0;
            for (int i = 0; i < STATIONS; i++) {
                double along = (i + 0.5) * (1.0 / STATIONS);
                double radius = shape.radius(along);
                double du = u - along * axisU;
                double dn = n - along * axisN;
                double squared = du * du + dn * dn + y * y;
                if (squared > radius * radius) {
                    double weight = stationWeights[i] / squared;
                    paths += weight * (Math.sqrt(squared) - radius);
                    weights += weight;
                } else {
                    weights += stationWeights[i] / (radius * radius);
                }
            }
            return air.transmissivity(paths / weights);
        }
    }

    /** So that no run of strips wraps. */
    private static double[] twiceAround(double offset, DoubleUnaryOperator function) {
        return IntStream.range(0, 2 * STRIPS)
                .mapToDouble(i -> function.applyAsDouble((i + offset) * SIDE))
                .toArray();
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> Long.SIZE - 1);
    }
}

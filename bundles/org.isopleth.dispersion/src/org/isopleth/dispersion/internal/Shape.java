package org.isopleth.dispersion.internal;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * How one kilogram of an emission lies in space between two ages: level with Gaussian edges along and across the
 * wind, and as exp(-|z|^s), reflected by the ground, in the vertical.
 */
final class Shape {
    /** The level part's half-width over its edge's deviation: all but Gaussian at least, a slumped pancake at most. */
    private static final double SOFTEST = 0.25;

    private static final double SHARPEST = 5;

    /** Past exp(-this) of its peak, the vertical profile is taken as zero. */
    private static final double FAINTEST = 60;

    // How far apart shapes may lie and still stand as one: their ends in deviations along the wind, the same times
    // the logarithm of their dilution, and their axes in vertical scales.
    private static final double CLOSE = 0.4;
    private static final double CLOSE_DILUTED = 0.12;
    private static final double CLOSE_IN_HEIGHT = 0.1;

    /** What is asked of a cloud: its strongest concentration between two heights. */
    record View(double lowest, double highest) {}

    private final Emission.Origin origin;
    private final double x;
    private final double minX;
    private final double maxX;
    private final double halfLength;
    private final double inverseLengthDeviation;
    private final double inverseLength;
    private final double flatHalfWidth;
    private final double inverseWidthDeviation;
    private final double inverseCentre;
    private final double halfWidth;
    private final double coreWidth;
    private final double edgeWidth;
    private final double height;
    private final double contact;
    private final double verticalScale;
    private final double inversePower;
    private final double order;
    private final double ownMoleFraction;
    private final double seen;
    private final double peak;

    Shape(Emission emission, Section young, Section middle, Section old, View view) {
        origin = emission.origin();
        x = middle.x();
        height = middle.height();
        contact = middle.contact();
        ownMoleFraction = middle.moleFraction() * emission.headroom();
        // As in DEGADIS, the edges make up the width that is not level. This inverts that rule roughly.
        double flatShare = Math.min(0.9, middle.flatHalfWidth() / middle.halfWidth());
        double sharpness = Math.max(SOFTEST, Math.min(SHARPEST, 1.6 * Math.sqrt(flatShare) / (1 - flatShare)));
        double centre = Profiles.blurred(0, sharpness, 1);
        halfWidth = middle.halfWidth();
        flatHalfWidth = halfWidth * centre;
        double widthDeviation = flatHalfWidth / sharpness;
        inverseWidthDeviation = 1 / widthDeviation;
        inverseCentre = 1 / centre;
        double edgeShare = Math.min(1, Math.sqrt(Math.PI / 2) * widthDeviation / halfWidth);
        coreWidth = halfWidth * (1 - edgeShare);
        edgeWidth = Math.sqrt(2) * widthDeviation;

        halfLength = Box.norm(flatHalfWidth, (old.x() - young.x()) / 2);
        double lengthDeviation = Box.norm(widthDeviation, middle.shearSpread());
        inverseLengthDeviation = 1 / lengthDeviation;
        inverseLength = 1 / (2 * halfLength);
        double reach = halfLength + Profiles.REACH * lengthDeviation;
        minX = x - reach;
        maxX = x + reach;

        double power = middle.profilePower();
        inversePower = 1 / power;
        order = edgeShare / 2 + inversePower;
        double depth = Box.norm(middle.depth(), Math.sqrt(Math.PI / 6) * (old.height() - young.height()));
        verticalScale = depth / (2 * Profiles.depthPerScale(inversePower));
        double perLineDensity = middle.moleFraction() * middle.volume() / (2 * halfWidth * depth);
        double nearest = Math.max(view.lowest(), Math.min(height, view.highest()));
        double atLowest = vertical(view.lowest(), power);
        double atNearest = nearest == view.lowest() ? atLowest : vertical(nearest, power);
        seen = perLineDensity * Math.max(atLowest, atNearest);
        peak = Math.max(seen, perLineDensity * (nearest == height ? atNearest : vertical(height, power)));
    }

    /**
     * Shapes that lie {@link #isCloseTo close}, as one.
     *
     * @param members from the youngest to the oldest
     * @param shares of the mass
     */
    Shape(Shape[] members, double[] shares) {
        Shape oldest = members[members.length - 1];
        origin = oldest.origin;
        height = oldest.height;
        verticalScale = oldest.verticalScale;
        inversePower = oldest.inversePower;
        seen = mean(members, shares, Shape::seen);
        peak = mean(members, shares, Shape::peak);
        contact = mean(members, shares, Shape::contact);
        order = mean(members, shares, member -> member.order);
        ownMoleFraction = 1 / mean(members, shares, member -> 1 / member.ownMoleFraction);

        double[] strengths = new double[members.length];
        Arrays.setAll(strengths, i -> shares[i] * members[i].peak / peak);
        double middle = mean(members, strengths, Shape::x);
        x = middle;
        halfLength = mean(members, strengths, member -> member.halfLength);
        double lengthDeviation = Math.sqrt(mean(members, strengths, member -> member.varianceAbout(middle)));
        inverseLengthDeviation = 1 / lengthDeviation;
        inverseLength = 1 / (2 * halfLength);
        minX = x - halfLength - Profiles.REACH * lengthDeviation;
        maxX = x + halfLength + Profiles.REACH * lengthDeviation;
        halfWidth = mean(members, strengths, Shape::halfWidth);
        flatHalfWidth = mean(members, strengths, member -> member.flatHalfWidth);
        edgeWidth = mean(members, strengths, member -> member.edgeWidth);
        coreWidth = mean(members, strengths, member -> member.coreWidth);
        inverseWidthDeviation = Math.sqrt(2) / edgeWidth;
        inverseCentre = 1 / Profiles.blurred(0, flatHalfWidth, inverseWidthDeviation);
    }

    private static double mean(Shape[] members, double[] weights, ToDoubleFunction<Shape> quantity) {
        double sum = 0;
        for (int i = 0; i < members.length; i++) {
            sum += weights[i] * quantity.applyAsDouble(members[i]);
        }
        return sum;
    }

    private double varianceAbout(double at) {
        return 1 / (inverseLengthDeviation * inverseLengthDeviation) + (x - at) * (x - at);
    }

    /** Whether an older shape covers so nearly the same ground that the two, and those between, can stand as one. */
    boolean isCloseTo(Shape older) {
        double apart = (Math.abs(older.minX - minX) + Math.abs(older.maxX - maxX)) / 2 * inverseLengthDeviation;
        double dilution = Octaves.log(ownMoleFraction / older.ownMoleFraction);
        return apart < CLOSE
                && apart * dilution < CLOSE_DILUTED
                && Math.abs(older.height - height) < CLOSE_IN_HEIGHT * older.verticalScale;
    }

    private double vertical(double at, double power) {
        double direct = fallOff(at - height, power);
        return direct + (at == 0 || height == 0 ? direct : fallOff(at + height, power));
    }

    private double fallOff(double distance, double power) {
        if (distance == 0) {
            return 1;
        }
        double scaled = Math.abs(distance) / verticalScale;
        double exponent = power == 2 ? scaled * scaled : Math.exp(power * Octaves.log(scaled));
        return exponent > FAINTEST ? 0 : Math.exp(-exponent);
    }

    Emission.Origin origin() {
        return origin;
    }

    double contact() {
        return contact;
    }

    double height() {
        return height;
    }

    /** Of its middle. */
    double x() {
        return x;
    }

    double minX() {
        return minX;
    }

    double maxX() {
        return maxX;
    }

    /** The distance from the axis at which it ends. */
    double maxY() {
        return flatHalfWidth + Profiles.REACH / Math.sqrt(2) * edgeWidth;
    }

    /** Of the uniform strip that has the same peak and mass. */
    double halfWidth() {
        return halfWidth;
    }

    /** The share of the mass in each metre along the wind. */
    double along(double at) {
        return Profiles.blurred(Math.abs(at - x), halfLength, inverseLengthDeviation) * inverseLength;
    }

    /** No less than the most that {@link #along} gives. */
    double mostAlong() {
        return Math.min(inverseLength, inverseLengthDeviation / Math.sqrt(2 * Math.PI) * 1.001);
    }

    /** The concentration so far from the axis, over that on it. */
    double across(double distance) {
        return Profiles.blurred(distance, flatHalfWidth, inverseWidthDeviation) * inverseCentre;
    }

    /** The mole fraction on the axis at the heights in view, for each kg/m along the wind. */
    double seen() {
        return seen;
    }

    /** The same at whatever height it is strongest. */
    double peak() {
        return peak;
    }

    /** The most that the emission's own elements together reach here. */
    double ownMoleFraction() {
        return ownMoleFraction;
    }

    /** The share of a cross-section's mass within the contour at exp(-root^2) of its peak. */
    double massWithin(double root) {
        return Profiles.massWithin(order, root);
    }

    /** That contour's half-width, roughly. */
    double widthWithin(double root) {
        return coreWidth + edgeWidth * root;
    }

    /** That contour's distance above and below the axis, roughly. */
    double heightWithin(double root) {
        return verticalScale * (root + (2 * inversePower - 1) * (root * root - root));
    }
}

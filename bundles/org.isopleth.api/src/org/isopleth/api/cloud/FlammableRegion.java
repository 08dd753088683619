package org.isopleth.api.cloud;

import java.util.Arrays;
import java.util.List;
import org.isopleth.api.field.Bounds;

/** The part of a cloud above its lower flammable limit at one time, as slices across the wind, linear in between. */
public final class FlammableRegion {
    public static final FlammableRegion NONE = new FlammableRegion(List.of());

    /**
     * A cut across the wind. Slices of zero width separate the pieces of a cloud.
     *
     * @param halfWidth where people and ignition sources stand; zero if the cloud passes overhead
     * @param widestHalfWidth at any height
     * @param bottom the lowest flammable height
     * @param top the highest flammable height
     * @param massPerLength the fuel above the limit, in kg per metre along the wind
     */
    public record Slice(
            double x, double halfWidth, double widestHalfWidth, double bottom, double top, double massPerLength) {}

    private final List<Slice> slices;
    private final double[] positions;
    private final double[] halfWidths;
    private final Bounds bounds;
    private final Bounds boundsAtAnyHeight;
    private final double area;
    private final double areaAtAnyHeight;
    private final double mass;
    private final double moment;

    /** @param slices in order downwind */
    public FlammableRegion(List<Slice> slices) {
        Slice[] all = slices.toArray(new Slice[0]);
        this.slices = List.of(all);
        positions = new double[all.length];
        halfWidths = new double[all.length];
        double[] widest = new double[all.length];
        double onGround = 0;
        double fromAbove = 0;
        double fuel = 0;
        double fuelMoment = 0;
        for (int i = 0; i < all.length; i++) {
            Slice slice = all[i];
            Slice last = all[Math.max(0, i - 1)];
            check(slice, last);
            positions[i] = slice.x();
            halfWidths[i] = slice.halfWidth();
            widest[i] = slice.widestHalfWidth();
            double length = slice.x() - last.x();
            onGround += length * (last.halfWidth() + slice.halfWidth());
            fromAbove += length * (last.widestHalfWidth() + slice.widestHalfWidth());
            fuel += length * (last.massPerLength() + slice.massPerLength()) / 2;
            fuelMoment += length * (last.x() * last.massPerLength() + slice.x() * slice.massPerLength()) / 2;
        }
        bounds = covering(positions, halfWidths);
        boundsAtAnyHeight = covering(positions, widest);
        area = onGround;
        areaAtAnyHeight = fromAbove;
        mass = fuel;
        moment = fuelMoment;
    }

    private static void check(Slice slice, Slice last) {
        boolean finite = Double.isFinite(slice.x()
                + slice.halfWidth()
                + slice.widestHalfWidth()
                + slice.bottom()
                + slice.top()
                + slice.massPerLength());
        if (!finite || slice.halfWidth() < 0 || slice.massPerLength() < 0 || slice.x() < last.x()) {
            throw new IllegalArgumentException("a cloud's slice is not finite, negative or out of order: " + slice);
        }
    }

    private static Bounds covering(double[] positions, double[] halfWidths) {
        int first = 0;
        int last = 0;
        double widest = 0;
        for (int i = 1; i < positions.length; i++) {
            double wider = halfWidths[i] > halfWidths[i - 1] ? halfWidths[i] : halfWidths[i - 1];
            if (wider > 0 && positions[i] > positions[i - 1]) {
                first = last == 0 ? i - 1 : first;
                last = i;
                widest = wider > widest ? wider : widest;
            }
        }
        return last == 0 ? Bounds.EMPTY : new Bounds(positions[first], positions[last], widest);
    }

    public List<Slice> slices() {
        return slices;
    }

    /** Of the footprint on the ground. */
    public Bounds bounds() {
        return bounds;
    }

    /** Of the whole region, as seen from above. */
    public Bounds boundsAtAnyHeight() {
        return boundsAtAnyHeight;
    }

    /** Of the footprint on the ground. */
    public double halfWidthAt(double x) {
        if (positions.length < 2 || x < positions[0] || x > positions[positions.length - 1]) {
            return 0;
        }
        int found = Arrays.binarySearch(positions, x);
        if (found >= 0) {
            return halfWidths[found];
        }
        int after = -found - 1;
        double share = (x - positions[after - 1]) / (positions[after] - positions[after - 1]);
        return halfWidths[after - 1] + share * (halfWidths[after] - halfWidths[after - 1]);
    }

    /** Whether the footprint on the ground holds the point. */
    public boolean contains(double x, double y) {
        if (!bounds.contains(x, y)) {
            return false;
        }
        double halfWidth = halfWidthAt(x);
        return halfWidth > 0 && Math.abs(y) <= halfWidth;
    }

    /** Of the footprint on the ground. */
    public double area() {
        return area;
    }

    /** Of the whole region, as seen from above. */
    public double areaAtAnyHeight() {
        return areaAtAnyHeight;
    }

    /** Of the fuel above the limit, at any height. */
    public double mass() {
        return mass;
    }

    /** How far downwind that fuel's centre lies; zero if there is none. */
    public double centre() {
        return mass > 0 ? moment / mass : 0;
    }
}

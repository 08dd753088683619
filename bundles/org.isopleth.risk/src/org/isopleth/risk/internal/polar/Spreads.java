package org.isopleth.risk.internal.polar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.index.strtree.STRtree;

/** Areas and lines, over each of which something is spread evenly, indexed by place. Safe to share. */
public final class Spreads {
    private final List<Extent> extents;
    private final double[] sizes;
    private final STRtree index = new STRtree();

    public Spreads(List<Extent> extents) {
        this.extents = extents;
        sizes = new double[extents.size()];
        for (int i = 0; i < sizes.length; i++) {
            Extent extent = extents.get(i);
            sizes[i] = extent instanceof Extent.Area area
                    ? area.signedArea()
                    : extent instanceof Extent.Line line ? line.length() : 0;
            if (sizes[i] != 0) {
                index.insert(Shapes.envelope(extent.points()), i);
            }
        }
        index.build();
    }

    /**
     * Per square metre, or per metre of a line; negative if an area runs clockwise.
     *
     * @param amounts over each whole extent
     */
    public double[] densities(double[] amounts) {
        double[] densities = new double[amounts.length];
        Arrays.setAll(densities, i -> sizes[i] == 0 ? 0 : amounts[i] / sizes[i]);
        return densities;
    }

    Extent extent(int place) {
        return extents.get(place);
    }

    /** The places in the list, in order, of all that may lie so near. */
    int[] near(Point centre, double radius) {
        IntStream.Builder found = IntStream.builder();
        index.query(Shapes.envelope(List.of(centre), radius), place -> found.add((Integer) place));
        int[] places = found.build().toArray();
        Arrays.sort(places);
        return places;
    }
}

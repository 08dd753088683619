package org.isopleth.risk.internal.map;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;

/** Patches that overlap, with a grid of their own, so that nothing far away changes how they are mapped. */
record Cluster(RiskField field, Grid grid, double reach) {
    private static final double CELLS_ACROSS = 160;
    private static final double CELLS_IN_REACH = 25;
    private static final double MOST_CELLS = 250_000;

    private record Box(Envelope envelope, List<RiskPatch> patches) {}

    static List<Cluster> of(List<RiskPatch> patches, double resolution) {
        List<Box> boxes = new ArrayList<>();
        for (RiskPatch patch : patches) {
            Envelope envelope = patch.envelope();
            if (!boxes.isEmpty() && boxes.get(boxes.size() - 1).envelope().covers(envelope)) {
                boxes.get(boxes.size() - 1).patches().add(patch);
                continue;
            }
            Box grown = new Box(envelope, new ArrayList<>(List.of(patch)));
            for (int i = boxes.size() - 1; i >= 0; i--) {
                if (boxes.get(i).envelope().intersects(grown.envelope())) {
                    Box met = boxes.remove(i);
                    met.envelope().expandToInclude(grown.envelope());
                    met.patches().addAll(grown.patches());
                    grown = met;
                    // The larger box may now meet one that was passed over.
                    i = boxes.size();
                }
            }
            boxes.add(grown);
        }
        return boxes.stream().map(box -> of(box, resolution)).toList();
    }

    private static Cluster of(Box box, double resolution) {
        Envelope bounds = box.envelope();
        double reach =
                box.patches().stream().mapToDouble(RiskPatch::reach).max().orElseThrow();
        double wanted = Math.min(bounds.maxExtent() / CELLS_ACROSS, reach / CELLS_IN_REACH);
        double allowed = Math.max(wanted, Math.sqrt(bounds.getArea() / MOST_CELLS));
        double cell = new BigDecimal(allowed / resolution, new MathContext(2)).doubleValue();
        Grid grid = new Grid(
                new Point(bounds.getMinX(), bounds.getMinY()), new Point(bounds.getMaxX(), bounds.getMaxY()), cell);
        return new Cluster(new RiskField(box.patches(), List.of(), 0), grid, reach);
    }
}

package org.isopleth.risk.internal.polar;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/** The edges of some {@link Spreads} as seen from one point, found as far out as they are asked for. Safe to share. */
public final class Outlines {
    static final int OCTAVES = (Ladder.HIGHEST - Ladder.LOWEST) / Ladder.OCTAVE;

    /** All octaves up to this one, which ends at 256 m, share one search. */
    private static final int FIRST_SEARCH = 13;

    /**
     * A straight edge that stays on one side of the line from west to east, seen from its near end.
     *
     * @param owner its extent's place in the list
     * @param sense 1 if the outline runs outward along it, -1 if inward, and 0 if it is part of a line
     */
    record Edge(Sightline line, double nearest, double furthest, boolean south, int owner, int sense) {}

    /** @param sense 1 if the outline passes due east of the centre on its way north, and -1 on its way south */
    record Crossing(double distance, int owner, int sense) {}

    /** @param clear the distance within which there is no edge */
    record Search(List<Edge> edges, List<Crossing> crossings, double clear) {}

    private final Spreads spreads;
    private final Point centre;
    private final int bins;
    private final AtomicReferenceArray<Search> searches = new AtomicReferenceArray<>(OCTAVES);
    private final AtomicReferenceArray<Pieces> pieces = new AtomicReferenceArray<>(OCTAVES);

    public Outlines(Spreads spreads, Point centre, int bins) {
        this.spreads = spreads;
        this.centre = centre;
        this.bins = bins;
    }

    int bins() {
        return bins;
    }

    /** Counted from the lowest rung. */
    static int octaveOf(double radius) {
        return Math.max(0, Math.getExponent(radius) - Ladder.LOWEST / Ladder.OCTAVE);
    }

    static double innerRadius(int octave) {
        return Ladder.radius(Ladder.LOWEST + octave * Ladder.OCTAVE);
    }

    /** Holds all that lies in the octave or further in. */
    Search search(int octave) {
        int searched = Math.max(FIRST_SEARCH, octave);
        if (searches.get(searched) == null) {
            searches.set(searched, find(innerRadius(searched + 1)));
        }
        return searches.get(searched);
    }

    Pieces pieces(int octave) {
        if (pieces.get(octave) == null) {
            pieces.set(octave, new Pieces(search(octave).edges(), innerRadius(octave), innerRadius(octave + 1), bins));
        }
        return pieces.get(octave);
    }

    private Search find(double radius) {
        List<Edge> edges = new ArrayList<>();
        List<Crossing> crossings = new ArrayList<>();
        for (int owner : spreads.near(centre, radius)) {
            List<Point> points = spreads.extent(owner).points();
            int sense = spreads.extent(owner) instanceof Extent.Area ? 1 : 0;
            Point from = offset(points.get(sense == 1 ? points.size() - 1 : 0));
            for (int i = 1 - sense; i < points.size(); i++) {
                Point to = offset(points.get(i));
                boolean south = from.north() < 0;
                if (south == to.north() < 0) {
                    add(Sightline.of(from, to), south, owner, sense, radius, edges);
                } else {
                    Point level = new Point(
                            from.toward(to, from.north() / (from.north() - to.north()))
                                    .east(),
                            0);
                    add(Sightline.of(from, level), south, owner, sense, radius, edges);
                    add(Sightline.of(level, to), !south, owner, sense, radius, edges);
                    if (sense != 0 && level.east() > 0) {
                        crossings.add(new Crossing(level.east(), owner, south ? 1 : -1));
                    }
                }
                from = to;
            }
        }
        double clear = radius;
        for (Edge edge : edges) {
            clear = Math.min(clear, edge.nearest());
        }
        return new Search(edges, crossings, clear);
    }

    private Point offset(Point point) {
        return new Point(point.east() - centre.east(), point.north() - centre.north());
    }

    private static void add(Sightline line, boolean south, int owner, int sense, double radius, List<Edge> edges) {
        addOutward(line, south, owner, sense, radius, edges);
        addOutward(line.reversed(), south, owner, -sense, radius, edges);
    }

    private static void addOutward(
            Sightline line, boolean south, int owner, int sense, double radius, List<Edge> edges) {
        double nearest = line.radiusAt(Math.max(0, line.start()));
        if (line.end() > 0 && line.end() > line.start() && nearest < radius) {
            edges.add(new Edge(line, nearest, line.radiusAt(line.end()), south, owner, sense));
        }
    }
}

package org.isopleth.risk.internal.map;

import java.util.HashMap;
import java.util.Map;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Point;
import org.locationtech.jts.geom.Envelope;

/**
 * A square lattice through the centres of a survey's cells, which is read only where it is asked. A node moves within
 * its own square onto a ridge that reaches the level, so a strip stays whole however much narrower than a square it is.
 */
final class Nodes {
    record Node(long column, long row) {
        Node plus(long columns, long rows) {
            return new Node(column + columns, row + rows);
        }
    }

    /** Where a node has come to lie, and the risk there. */
    record Place(Point point, double risk, boolean onRidge) {}

    private final Survey survey;
    private final double level;
    private final double spacing;
    private final Point origin;
    private final long lastColumn;
    private final Map<Node, Place> places = new HashMap<>();

    Nodes(Survey survey, double level, long perCell) {
        this.survey = survey;
        this.level = level;
        Grid grid = survey.grid().grid();
        spacing = grid.cell() / perCell;
        origin = grid.centre(0, 0);
        lastColumn = grid.columns() * perCell;
    }

    /** Beyond it there is no risk. */
    long lastColumn() {
        return lastColumn;
    }

    Node nearest(Point point) {
        return new Node(
                Math.round((point.east() - origin.east()) / spacing),
                Math.round((point.north() - origin.north()) / spacing));
    }

    boolean isInside(Node node) {
        return place(node).risk() >= level;
    }

    Place place(Node node) {
        return places.computeIfAbsent(node, this::read);
    }

    private Place read(Node node) {
        Envelope square = new Envelope(
                east(node.column() - 0.5), east(node.column() + 0.5), north(node.row() - 0.5), north(node.row() + 0.5));
        for (Point point : survey.ridges().within(square, level)) {
            double risk = survey.field().at(point);
            if (risk >= level) {
                return new Place(point, risk, true);
            }
        }
        Point centre = new Point(east(node.column()), north(node.row()));
        return new Place(centre, survey.field().at(centre), false);
    }

    private double east(double column) {
        return origin.east() + column * spacing;
    }

    private double north(double row) {
        return origin.north() + row * spacing;
    }
}

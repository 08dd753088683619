package org.isopleth.risk.internal.map;

import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskMap;

/** A place and its risk. */
record Reading(Point point, double risk) {
    static Reading of(RiskMap field, Point point) {
        return new Reading(point, field.at(point));
    }
}

package org.isopleth.risk.internal.sum;

import java.util.List;
import org.isopleth.risk.internal.polar.Mesh;
import org.isopleth.risk.plan.WeatherClass;

/** A group of paths to sum at a station, in some weather classes. */
record Job(PathGroup group, List<WeatherClass> weather, Scope scope, Mesh mesh) {
    /** Along a route, individual risk that does not depend on the place is found once, apart from the deaths. */
    enum Scope {
        EVERYTHING,
        INDIVIDUAL,
        SOCIETAL
    }
}

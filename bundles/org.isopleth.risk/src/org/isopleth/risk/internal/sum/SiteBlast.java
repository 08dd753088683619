package org.isopleth.risk.internal.sum;

import java.util.Optional;
import org.isopleth.api.harm.Harm;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.polar.Angles;
import org.isopleth.risk.internal.polar.BlastProfile;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Point;

/** One blast at one place on the site. */
record SiteBlast(BlastProfile profile, Point centre) {
    Harm at(Point point) {
        return profile.at(centre.distanceTo(point));
    }

    double reachFrom(Point release) {
        return release.distanceTo(centre) + profile.reach();
    }

    /** As far as a person's chance of death is so high; zero if it is nowhere. */
    double reachFrom(Point release, double lethality) {
        double reach = profile.reachOf(lethality);
        return reach == 0 ? 0 : release.distanceTo(centre) + reach;
    }

    double bearingFrom(Point release) {
        return Angles.withinTurn(Angles.of(centre.east() - release.east(), centre.north() - release.north()));
    }

    /** The land on which a person's chance of death is so high, if there is any. */
    Optional<Extent.Area> area(double lethality) {
        return Optional.of(profile.reachOf(lethality))
                .filter(reach -> reach > 0)
                .map(reach -> Shapes.around(new Extent.Spot(centre), reach))
                .map(disc -> new Extent.Area(disc.get(0).outline()));
    }
}

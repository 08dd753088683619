package org.isopleth.risk.internal.sum;

import java.util.List;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.rerun.PathPhysics;

/** The physics that a path brings with it, which is like no other's and remembers nothing. */
public final class PlainPhysics implements PathPhysics, PathPhysics.Reading {
    private final TreePath path;

    PlainPhysics(TreePath path) {
        this.path = path;
    }

    public static List<PlainPhysics> of(Plan plan) {
        return plan.origins().stream()
                .flatMap(origin -> origin.releases().stream())
                .flatMap(release -> release.paths().stream())
                .map(PlainPhysics::new)
                .toList();
    }

    @Override
    public Object inputs() {
        return this;
    }

    @Override
    public Reading open() {
        return this;
    }

    @Override
    public void restsOn(Basis basis) {
        // Nobody asks what was read.
    }

    @Override
    public Consequence consequence() {
        return path.consequence();
    }

    @Override
    public CloudIgnition.Clouds cloud() {
        return path.ignition().orElseThrow().cloud();
    }

    @Override
    public long bytes() {
        return 0;
    }
}

package org.isopleth.analysis.internal.physics;

import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Consequence;
import org.isopleth.risk.rerun.PathPhysics;

/**
 * Answers the questions of one sum. It stays with that sum, so that a run which reuses the sum has its warnings too.
 *
 * @param physics its own
 * @param passing whether nothing else keeps that physics
 */
record PathReading(ReleasePhysics physics, Leaf leaf, boolean passing) implements PathPhysics.Reading {
    private static final int OWN_BYTES = 1000;
    private static final int BYTES_FOR_EACH_USE = 40;

    @Override
    public Consequence consequence() {
        return physics.consequence(leaf);
    }

    @Override
    public CloudIgnition.Clouds cloud() {
        return physics.clouds(leaf.cloud().orElseThrow());
    }

    @Override
    public PathPhysics.Basis settle() {
        return passing ? physics.settled(leaf) : this;
    }

    @Override
    public long bytes() {
        return OWN_BYTES + (long) BYTES_FOR_EACH_USE * physics.uses();
    }
}

package org.isopleth.analysis.internal.physics;

import java.util.Optional;
import org.isopleth.api.cloud.CloudModel;
import org.isopleth.api.source.Release;
import org.isopleth.api.source.SourceModel;

/** All that the physics knows of a release. Every question to the physics hashes it, so it keeps its hash. */
public final class Conditions {
    /** A release, and the model that lets it out. */
    public record Discharge(Release release, Configured<SourceModel> model) {}

    private final Optional<Discharge> discharge;
    private final Optional<Configured<CloudModel>> cloud;
    private final int hash;

    /**
     * @param discharge empty without a substance
     * @param cloud empty where no cloud is needed
     */
    public Conditions(Optional<Discharge> discharge, Optional<Configured<CloudModel>> cloud) {
        this.discharge = discharge;
        this.cloud = cloud;
        hash = 31 * discharge.hashCode() + cloud.hashCode();
    }

    public Optional<Discharge> discharge() {
        return discharge;
    }

    public Optional<Configured<CloudModel>> cloud() {
        return cloud;
    }

    public Optional<Release> release() {
        return discharge.map(Discharge::release);
    }

    @Override
    public boolean equals(Object other) {
        return other == this
                || other instanceof Conditions conditions
                        && hash == conditions.hash
                        && discharge.equals(conditions.discharge)
                        && cloud.equals(conditions.cloud);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

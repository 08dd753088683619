package org.isopleth.analysis.internal.physics;

import java.util.Optional;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.risk.rerun.PathPhysics;

/** One path in one run. All that its sums rest on is charged to its release. */
final class RunPath implements PathPhysics {
    private record Inputs(Leaf leaf, Configured<RuleSet> rules, double resolution) {}

    /** The hash is slow to find, and a route asks for it at every station. */
    private record Hashed(int hash, Inputs inputs) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Hashed hashed && hash == hashed.hash && inputs.equals(hashed.inputs);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final ReleasePhysics release;
    private final Hashed key;
    private final boolean passing;

    RunPath(ReleasePhysics release, Leaf leaf, Configured<RuleSet> rules, double resolution, boolean passing) {
        this.passing = passing;
        this.release = release;
        Inputs inputs = new Inputs(leaf, rules, resolution);
        key = new Hashed(inputs.hashCode(), inputs);
    }

    @Override
    public Object inputs() {
        return key;
    }

    @Override
    public Reading open() {
        return new PathReading(release.anew(release.store()), key.inputs().leaf(), false);
    }

    @Override
    public boolean isPassing() {
        return passing;
    }

    @Override
    public Reading openInPassing(Optional<Reading> beside) {
        PhysicsStore store =
                beside.map(other -> ((PathReading) other).physics().store()).orElseGet(PhysicsStore::new);
        return new PathReading(release.anew(store), key.inputs().leaf(), true);
    }

    @Override
    public void restsOn(Basis basis) {
        if (basis instanceof SettledReading settled) {
            release.adopt(settled);
        } else {
            release.adopt(((PathReading) basis).physics());
        }
    }
}

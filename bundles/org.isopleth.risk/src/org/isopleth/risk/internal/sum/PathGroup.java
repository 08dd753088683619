package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.rerun.PathPhysics;

/**
 * Paths of one release that are summed together, because they ask about the ignition of the same cloud.
 *
 * @param release its place among the origin's
 */
record PathGroup(int release, Optional<CloudIgnition.Clouds> cloud, List<Member> members) {
    /**
     * One path.
     *
     * @param index among all the plan's paths
     * @param frequency of the release, times the path's fixed probability
     */
    record Member(int index, TreePath path, PathPhysics physics, double frequency) {
        boolean ignites() {
            return path.ignition().map(CloudIgnition::ignites).orElse(false);
        }
    }

    /** The groups of an origin whose first path has the given index. Paths that never happen are left out. */
    static List<PathGroup> of(Origin origin, int firstIndex, List<? extends PathPhysics> physics) {
        List<PathGroup> groups = new ArrayList<>();
        int index = firstIndex;
        for (int place = 0; place < origin.releases().size(); place++) {
            PlannedRelease release = origin.releases().get(place);
            Map<CloudIgnition.Clouds, List<Member>> byCloud = new HashMap<>();
            for (TreePath path : release.paths()) {
                Member member = new Member(index, path, physics.get(index), release.frequency() * path.probability());
                index++;
                if (member.frequency() > 0 && path.ignition().isPresent()) {
                    CloudIgnition.Clouds cloud = path.ignition().get().cloud();
                    if (!byCloud.containsKey(cloud)) {
                        byCloud.put(cloud, new ArrayList<>());
                        groups.add(new PathGroup(place, Optional.of(cloud), byCloud.get(cloud)));
                    }
                    byCloud.get(cloud).add(member);
                } else if (member.frequency() > 0) {
                    groups.add(new PathGroup(place, Optional.empty(), List.of(member)));
                }
            }
        }
        return groups;
    }
}

package org.isopleth.risk.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.risk.internal.CloudSteps;

/** A cloud's flammable life, cut into steps within which its footprint changes little. */
public record CloudHistory(List<Step> steps) {
    /** A plume swells a little as its source stops. Taking that moment would lose the jet fire that follows it. */
    private static final double NEARLY_LARGEST = 0.97;

    private static final double BARELY_TOUCHING = 0.05;

    public CloudHistory {
        steps = List.copyOf(steps);
    }

    /** A span of time, and the cloud at its middle. */
    public record Step(double start, double end, FlammableRegion region) {
        public double time() {
            return (start + end) / 2;
        }

        public double duration() {
            return end - start;
        }
    }

    /** @param resolution 2 halves the steps */
    public static CloudHistory of(Cloud cloud, double resolution) {
        return CloudSteps.rough(cloud, resolution).refined(time -> true).history();
    }

    /**
     * The first step at which the cloud is about its largest: on the ground, and then from above. A cloud that hardly
     * touches the ground is measured from above alone. Empty if nothing is ever flammable.
     */
    public Optional<Step> largest() {
        boolean aloft =
                peak(steps, FlammableRegion::area) <= BARELY_TOUCHING * peak(steps, FlammableRegion::areaAtAnyHeight);
        return nearPeak(aloft ? steps : nearPeak(steps, FlammableRegion::area), FlammableRegion::areaAtAnyHeight)
                .stream()
                .filter(step -> step.region().area() + step.region().areaAtAnyHeight() > 0)
                .findFirst();
    }

    private static List<Step> nearPeak(List<Step> among, ToDoubleFunction<FlammableRegion> size) {
        double least = NEARLY_LARGEST * peak(among, size);
        return among.stream()
                .filter(step -> size.applyAsDouble(step.region()) >= least)
                .toList();
    }

    private static double peak(List<Step> among, ToDoubleFunction<FlammableRegion> size) {
        return among.stream().map(Step::region).mapToDouble(size).max().orElse(0);
    }
}

package org.isopleth.risk.plan;

import java.util.Optional;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.weather.Weather;

/**
 * A path's answer to whether a cloud meets an ignition source.
 *
 * @param cloud paths with equal ones share one calculation
 */
public record CloudIgnition(Clouds cloud, boolean ignites) {
    /** A release's cloud in each weather. Called from many threads, and often, so it should cache. */
    public interface Clouds {
        CloudHistory in(Weather weather);

        /**
         * The cloud itself, if the summation may read it at times of its own choosing. It then takes fine steps only
         * where they matter.
         */
        default Optional<Cloud> cloud(Weather weather) {
            return Optional.empty();
        }
    }
}

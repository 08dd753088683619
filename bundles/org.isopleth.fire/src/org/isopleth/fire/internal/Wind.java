package org.isopleth.fire.internal;

import org.isopleth.api.weather.SurfaceLayer;
import org.isopleth.api.weather.Weather;

/** The wind that bends a flame. */
final class Wind {
    private Wind() {}

    /** Where it is given, it is spared the profile's rounding, so that stability cannot part equal fires. */
    static double at(double height, Weather weather) {
        return height == weather.windHeight()
                ? weather.windSpeed()
                : SurfaceLayer.of(weather).windAt(height);
    }
}

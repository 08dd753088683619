package org.isopleth.dispersion.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isopleth.api.weather.SurfaceLayer;

/**
 * A surface layer's wind at each height, in tables that all its clouds share.
 *
 * @param exponent the power of height that the wind follows there
 */
record WindProfile(Octaves speed, Octaves exponent) {
    // The tables run from a quarter of a millimetre to 4 km.
    private static final int LOWEST_OCTAVE = -12;
    private static final int HIGHEST_OCTAVE = 12;

    /** Far more weather classes than a study has, in 6 MB. */
    private static final int MOST_KEPT = 256;

    private static final Map<SurfaceLayer, WindProfile> KEPT = new ConcurrentHashMap<>();

    static WindProfile of(SurfaceLayer layer) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(layer, WindProfile::tabulate);
    }

    private static WindProfile tabulate(SurfaceLayer layer) {
        Octaves speed = new Octaves(layer::windAt, LOWEST_OCTAVE, HIGHEST_OCTAVE);
        Octaves exponent = new Octaves(
                height -> (layer.windAt(1.01 * height) / layer.windAt(height) - 1) / 0.01,
                LOWEST_OCTAVE,
                HIGHEST_OCTAVE);
        return new WindProfile(speed, exponent);
    }
}

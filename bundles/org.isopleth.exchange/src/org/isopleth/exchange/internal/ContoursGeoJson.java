package org.isopleth.exchange.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.geo.LonLat;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Contour;

/** {@code contours.geojson}: a multipolygon for each level, in the site's coordinates. */
public final class ContoursGeoJson {
    private ContoursGeoJson() {}

    public static void write(AnalysisResults results, Writer out) throws IOException {
        collection(results, out, results.risk().contours(), ContoursGeoJson::figures, Contour::zones);
    }

    static void write(AnalysisResults results, Function<Point, LonLat> places, Writer out) throws IOException {
        onEarth(results, places, out, results.risk().contours(), ContoursGeoJson::figures, Contour::zones);
    }

    /** In longitude and latitude, as the GeoJSON standard has it. */
    static <T> void onEarth(
            AnalysisResults results,
            Function<Point, LonLat> places,
            Writer out,
            List<T> items,
            Properties<T> properties,
            Function<T, List<Contour.Zone>> zones)
            throws IOException {
        Json.document(out, results.study().coordinateUnit(), json -> {
            json.key("type").text("FeatureCollection");
            json.key("name").text(results.study().name());
            json.key("features")
                    .objects(
                            items,
                            item -> feature(
                                    json,
                                    () -> properties.write(json, item),
                                    zones.apply(item),
                                    point -> json.place(places.apply(point))));
        });
    }

    /** Writes the properties of a feature. */
    interface Properties<T> {
        void write(Json json, T item) throws IOException;
    }

    /** A multipolygon for each item. */
    static <T> void collection(
            AnalysisResults results,
            Writer out,
            List<T> items,
            Properties<T> properties,
            Function<T, List<Contour.Zone>> zones)
            throws IOException {
        Json.document(out, results.study().coordinateUnit(), json -> {
            json.key("type").text("FeatureCollection");
            json.key("name").text(results.study().name());
            json.key("coordinateUnit").text(results.study().coordinateUnit().symbol());
            json.key("features")
                    .objects(
                            items,
                            item -> feature(json, () -> properties.write(json, item), zones.apply(item), json::point));
        });
    }

    /** What the summary says of a contour too. */
    static void figures(Json json, Contour contour) throws IOException {
        json.key("level").figure(contour.level());
        json.key("areaM2").figure(contour.area());
        json.key("clipped").flag(contour.clipped());
        json.key("wholeAreaM2").figure(contour.wholeArea());
    }

    private static void feature(Json json, Json.Fields properties, List<Contour.Zone> zones, Json.Part<Point> corner)
            throws IOException {
        json.key("type").text("Feature");
        json.key("properties").object(properties);
        json.key("geometry").object(() -> {
            json.key("type").text("MultiPolygon");
            json.key("coordinates").array(zones, zone -> json.array(rings(zone), ring -> json.array(ring, corner)));
        });
    }

    private static List<List<Point>> rings(Contour.Zone zone) {
        return Stream.concat(Stream.of(zone.outline()), zone.holes().stream()).toList();
    }
}

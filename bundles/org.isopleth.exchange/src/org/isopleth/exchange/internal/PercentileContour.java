package org.isopleth.exchange.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.exchange.ResultFile;
import org.isopleth.risk.result.Contour;

/** One level of one percentile of the risk. */
public record PercentileContour(int percentile, Contour contour) {

    static List<PercentileContour> all(Uncertainty uncertainty) {
        return uncertainty.contours().stream()
                .flatMap(
                        set -> set.contours().stream().map(contour -> new PercentileContour(set.percentile(), contour)))
                .toList();
    }

    /** In the site's coordinates and, if it has a place on Earth, in longitude and latitude. */
    public static List<ResultFile> files(AnalysisResults results, Uncertainty uncertainty) {
        List<PercentileContour> all = all(uncertainty);
        ContoursGeoJson.Properties<PercentileContour> properties = (json, each) -> each.figures(json);
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile(
                "contours-percentiles.geojson",
                out -> ContoursGeoJson.collection(results, out, all, properties, PercentileContour::zones)));
        results.study()
                .coordinateSystem()
                .ifPresent(system -> files.add(new ResultFile(
                        "contours-percentiles-wgs84.geojson",
                        out -> ContoursGeoJson.onEarth(
                                results,
                                GisFiles.places(results, system),
                                out,
                                all,
                                properties,
                                PercentileContour::zones))));
        return files;
    }

    private List<Contour.Zone> zones() {
        return contour.zones();
    }

    void figures(Json json) throws IOException {
        json.key("percentile").whole(percentile);
        ContoursGeoJson.figures(json, contour);
    }
}

package org.isopleth.exchange.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.exchange.ResultFile;
import org.isopleth.geo.CoordinateSystem;
import org.isopleth.geo.LonLat;
import org.isopleth.model.value.Position;
import org.isopleth.risk.plan.Grid;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.RiskGrid;

/** The results that a GIS can put in their place on Earth. */
public final class GisFiles {
    private GisFiles() {}

    public static List<ResultFile> of(AnalysisResults results, CoordinateSystem system) {
        double unit = results.study().coordinateUnit().metres();
        Function<Point, LonLat> places = places(results, system);
        List<ResultFile> files = new ArrayList<>();
        files.add(new ResultFile("contours-wgs84.geojson", out -> ContoursGeoJson.write(results, places, out)));
        files.add(new ResultFile("contours.kml", out -> new ContoursKml(places, out).write(results)));
        List<RiskGrid> grids = results.risk().grids();
        for (int index = 0; index < grids.size(); index++) {
            RiskGrid risks = grids.get(index);
            String name = index == 0 ? "risk-grid" : "risk-grid-" + (index + 1);
            files.add(new ResultFile(name + ".asc", out -> asciiGrid(risks, unit, out)));
            files.add(
                    new ResultFile(name + ".prj", out -> out.write(system.wkt().orElseThrow())));
        }
        return files;
    }

    static Function<Point, LonLat> places(AnalysisResults results, CoordinateSystem system) {
        double unit = results.study().coordinateUnit().metres();
        return point -> system.toEarth(new Position(point.east() / unit, point.north() / unit));
    }

    private static void asciiGrid(RiskGrid risks, double unit, Writer out) throws IOException {
        Grid grid = risks.grid();
        // The decimal point of the last line makes GDAL read floats, even where the first rows are all 0.
        out.write("ncols " + grid.columns() + "\nnrows " + grid.rows()
                + "\nxllcorner " + exact(grid.from().east() / unit) + "\nyllcorner "
                + exact(grid.from().north() / unit)
                + "\ncellsize " + exact(grid.cell() / unit) + "\nNODATA_value -9999.0\n");
        for (int row = grid.rows() - 1; row >= 0; row--) {
            for (int column = 0; column < grid.columns(); column++) {
                out.write(Numbers.figure(risks.at(column, row)));
                out.write(column + 1 < grid.columns() ? ' ' : '\n');
            }
        }
    }

    private static String exact(double length) {
        return new BigDecimal(length, new MathContext(13)).stripTrailingZeros().toPlainString();
    }
}

package org.isopleth.exchange;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.exchange.internal.CompareJson;
import org.isopleth.exchange.internal.ContoursGeoJson;
import org.isopleth.exchange.internal.GisFiles;
import org.isopleth.exchange.internal.HazardsGeoJson;
import org.isopleth.exchange.internal.PercentileContour;
import org.isopleth.exchange.internal.RiskGridCsv;
import org.isopleth.exchange.internal.SummaryJson;

/**
 * One file of results. Text is written in UTF-8.
 *
 * @param name without a folder
 */
public record ResultFile(String name, Content content) {
    /** Writes a file's text, and leaves the writer open. */
    public interface Content {
        void writeTo(Writer out) throws IOException;

        /** Writes the file's bytes, and leaves the stream open. */
        default void writeBytes(OutputStream out) throws IOException {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            writeTo(text);
            text.flush();
        }
    }

    /** The content of a file that is not text. */
    public interface Bytes extends Content {
        @Override
        void writeBytes(OutputStream out) throws IOException;

        @Override
        default void writeTo(Writer out) throws IOException {
            throw new IOException("the file is not text");
        }
    }

    public static ResultFile binary(String name, Bytes content) {
        return new ResultFile(name, content);
    }

    /** The figures of a run, with the summary first. */
    public static List<ResultFile> of(AnalysisResults results) {
        List<ResultFile> files = new ArrayList<>(List.of(
                new ResultFile("summary.json", out -> SummaryJson.write(results, out)),
                new ResultFile("contours.geojson", out -> ContoursGeoJson.write(results, out)),
                new ResultFile("hazards.geojson", out -> HazardsGeoJson.write(results, out)),
                new ResultFile("risk-grid.csv", out -> RiskGridCsv.write(results, out))));
        results.study().coordinateSystem().ifPresent(system -> files.addAll(GisFiles.of(results, system)));
        results.uncertainty().ifPresent(uncertainty -> files.addAll(PercentileContour.files(results, uncertainty)));
        return List.copyOf(files);
    }

    /** The summaries of several studies. */
    public static ResultFile comparing(List<AnalysisResults> studies) {
        return new ResultFile("compare.json", out -> CompareJson.write(studies, out));
    }
}

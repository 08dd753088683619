package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.exchange.ResultFile;

/** Compares two ways to one study's results, to the last bit. */
final class SameResults {
    private SameResults() {}

    static void assertSame(AnalysisResults found, AnalysisResults expected) throws IOException {
        assertThat(found.warnings()).isEqualTo(expected.warnings());
        // The files round.
        assertThat(found.risk().contributions()).isEqualTo(expected.risk().contributions());
        assertThat(found.risk().societal()).isEqualTo(expected.risk().societal());
        assertThat(found.risk().contours()).isEqualTo(expected.risk().contours());
        assertThat(found.risk().routes()).isEqualTo(expected.risk().routes());
        List<ResultFile> files = ResultFile.of(found);
        List<ResultFile> wanted = ResultFile.of(expected);
        assertThat(files).hasSameSizeAs(wanted);
        for (int i = 0; i < files.size(); i++) {
            assertThat(text(files.get(i)).equals(text(wanted.get(i))))
                    .as("an equal %s", wanted.get(i).name())
                    .isTrue();
        }
    }

    private static String text(ResultFile file) throws IOException {
        StringWriter text = new StringWriter();
        file.content().writeTo(text);
        return text.toString();
    }
}

package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isopleth.analysis.SameResults.assertSame;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.analysis.internal.Ledger;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.risk.Progress;
import org.isopleth.testing.BuiltInModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A study too large to keep its physics has the results of one that keeps it. Weather classes that never occur make a
 * study count as large, and add nothing to its risk or its cost.
 */
class PassingPhysicsTest {
    private static final String STUDY = TunableStudy.withLateWarning();
    private static final String NIGHT = "from: [0.25, 0.25, 0.25, 0.25]}";
    private static final String NEVER = IntStream.range(0, 700)
            .mapToObj(i -> ", {stability: D, speed: " + (3000 + i) + "e-3 m/s, from: [0, 0, 0, 0]}")
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private final ModelCatalog catalog = new ModelCatalog(BuiltInModels.all());
    private final Analysis editor = new Analysis(catalog);

    private PlannedStudy planned(Analysis analysis, String text, boolean passing) {
        Review review = analysis.review(folder.resolve("study.qra"), text.getBytes(StandardCharsets.UTF_8));
        PlannedStudy study = review.planned().orElseThrow(() -> new AssertionError(review.problems()));
        assertThat(Ledger.of(study.planned())
                        .paths(study.planned().plan().weather().size()))
                .allMatch(path -> path.isPassing() == passing);
        return study;
    }

    private PlannedStudy large(String text) {
        return planned(editor, text.replace(NIGHT, NIGHT + NEVER), true);
    }

    private AnalysisResults kept(String text) throws StudyException {
        return planned(new Analysis(catalog), text, false).run(2, Progress.NONE);
    }

    @Test
    void aFirstRunAndItsRepeat() throws StudyException, IOException {
        AnalysisResults kept = kept(STUDY);
        assertThat(kept.warnings()).anyMatch(warning -> warning.message().contains("distance downwind"));

        assertSame(large(STUDY).run(2, Progress.NONE), kept);
        assertSame(large(STUDY).run(1, Progress.NONE), kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leak, frequency: 1e-4 | leak, frequency: 3e-4
            hole: 30 mm           | hole: 40 mm
            at: [14, -3]          | at: [16, -3]
            in-one-minute: 0.4    | in-one-minute: 0.9
            rate: 200 kg/s        | rate: 2 kg/s
            """)
    void aRerunAfterAnEdit(String before, String after) throws StudyException, IOException {
        String edited = STUDY.replace(before, after);
        assertThat(edited).isNotEqualTo(STUDY);
        large(STUDY).run(2, Progress.NONE);

        assertSame(large(edited).run(2, Progress.NONE), kept(edited));
    }

    @Test
    void inParts() throws StudyException, IOException {
        List<PartialSum> parts = new ArrayList<>();
        for (int part = 1; part <= 2; part++) {
            parts.add(large(STUDY).sumPart(new Portion(part, 2), "A 1", 2, Progress.NONE));
        }
        assertSame(large(STUDY).addParts(parts, "A 1", 2, Progress.NONE), kept(STUDY));
    }
}

package org.isopleth.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code run --part} and {@code run --parts}. */
class PartOptionsTest {
    private static final String STUDY = """
            format: 1
            settings: {resolution: 0.25, samples: 20}
            weather: [{name: year, share: 1, classes: [{stability: D, speed: 5 m/s, from: [0.3, 0.7]}]}]
            open-psa: {files: [trips.xml]}
            trees:
              - name: t
                branches:
                  - name: fire
                    when: trip
                    outcomes: [{model: given-zone, harm: blast, levels: [{lethality: 0.5, radius: 25 m}]}]
                  - {name: safe}
            equipment:
              - name: a
                at: [0, 0]
                releases: [{name: r, frequency: {distribution: uniform, min: 1e-5 /yr, max: 3e-5 /yr}, tree: t}]
              - {name: b, at: [30, 0], releases: [{name: r, frequency: 1e-4 /yr, tree: t}]}
            population: [{name: office, at: [15, 5], people: 20}]
            """;
    private static final String TRIPS = """
            <opsa-mef><model-data>
              <define-basic-event name="trip"><float value="0.1"/></define-basic-event>
            </model-data></opsa-mef>
            """;

    @TempDir
    private Path folder;

    private Path study;
    private Path parts;
    private Path out;

    @BeforeEach
    void sumThreeParts() throws IOException {
        study = Files.writeString(folder.resolve("site.qra"), STUDY);
        Files.writeString(folder.resolve("trips.xml"), TRIPS);
        parts = folder.resolve("parts");
        out = folder.resolve("out");
        for (int part = 1; part <= 3; part++) {
            Execution run = Execution.of("run", study, "--part", part + "/3", "--out", parts);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).contains(part(part).getFileName().toString());
            assertThat(run.err()).contains("the run that adds the parts draws them");
        }
    }

    private Path part(int part) {
        return parts.resolve("part-" + part + "-of-3.qrapart");
    }

    private Execution add(Object... named) {
        return Execution.of(Stream.concat(Stream.of("run", study, "--out", out, "--parts"), Stream.of(named))
                .toArray());
    }

    private void assertRefused(Execution run, String... words) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(out).doesNotExist();
    }

    @Test
    void thePartsGiveTheFilesAndMessagesOfAWholeRun() throws IOException {
        Execution added = add(parts);
        Path kept = Files.move(out, folder.resolve("added"));
        Execution whole = Execution.of("run", study, "--out", out);

        assertThat(added.status()).isZero();
        assertThat(added.out()).isEqualTo(whole.out()).contains("Uncertainty: 20 samples");
        for (String name : new String[] {"summary.json", "contours.geojson", "risk-grid.csv", "report.html"}) {
            assertThat(kept.resolve(name)).hasSameBinaryContentAs(out.resolve(name));
        }
    }

    @Test
    void theStudyMayMoveAndHaveOtherLineEnds() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        study = Files.writeString(elsewhere.resolve("copy.qra"), STUDY.replace("\n", "\r\n"));
        Files.writeString(elsewhere.resolve("trips.xml"), TRIPS);

        assertThat(add(part(3), part(1), part(2)).status()).isZero();
    }

    @Test
    void aMissingOrDoubledPart() throws IOException {
        assertRefused(add(part(1), part(3)), part(1) + ": it is one of 3 parts, and part 2 is missing");
        assertRefused(add(part(2)), "parts 1, 3 are missing");
        Path copy = Files.copy(part(2), folder.resolve("copy"));
        assertRefused(add(parts, copy), copy + ": part 2 of 3 is given twice, here and as " + part(2));
    }

    @Test
    void aPartOfAnotherSplit() {
        Execution.of("run", study, "--part", "2/2", "--out", parts);
        assertRefused(add(parts), "part-2-of-2.qrapart: it is part 2 of 2, but " + part(1) + " is one of 3");
    }

    @Test
    void aPartOfAnEditedOrAnotherStudy() throws IOException {
        Files.writeString(study, STUDY.replace("people: 20", "people: 21"));
        assertRefused(add(parts), part(1) + ": it was summed from another text of site.qra");
        study = Files.move(study, folder.resolve("other.qra"));
        assertRefused(add(parts), part(1) + ": it is a part of site.qra, which differs from other.qra");
    }

    @Test
    void aPartFromBeforeAnEditOfAFileThatTheStudyReads() throws IOException {
        Files.writeString(folder.resolve("trips.xml"), TRIPS.replace("0.1", "0.2"));
        assertRefused(add(parts), part(1) + ": it was summed with another text of trips.xml");
    }

    @Test
    void aFileThatIsNoSoundPart() throws IOException {
        assertRefused(add(study), study + ": this is not a part of a study");
        assertRefused(add(folder), folder + ": this folder holds no .qrapart file");
        assertRefused(add(folder.resolve("lost")), "lost: there is no such file");
        byte[] bytes = Files.readAllBytes(part(2));
        Files.write(part(2), Arrays.copyOf(bytes, bytes.length - 7));
        assertRefused(add(parts), part(2) + ": it is cut short: it lacks the last 7 of its bytes");
        bytes[bytes.length / 2] ^= 1;
        Files.write(part(2), bytes);
        assertRefused(add(parts), part(2) + ": it is damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "0/3, --threads=1, there is no part 0 of 3",
        "4/3, --threads=1, there is no part 4 of 3",
        "2, --threads=1, takes I/N",
        "1/99999999999, --threads=1, takes I/N",
        "1/3, --samples=5, --samples does not go with --part",
        "1/3, --parts=x, --parts does not go with --part"
    })
    void aMisusedOption(String part, String other, String message) {
        assertRefused(Execution.of("run", study, "--out", out, "--part", part, other), message);
    }
}

package org.isopleth.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopleth.testing.SharedFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The study that the manual's page on uncertainty shows, through the commands. */
class SamplesOptionTest {
    @TempDir
    private Path folder;

    private String text;

    @BeforeEach
    void readTheManual() throws IOException {
        text = Files.readString(SharedFiles.projectRoot().resolve("docs/uncertainty.md"))
                .split("```yaml")[1]
                .split("```")[0];
    }

    private Path study(String content) throws IOException {
        return Files.writeString(folder.resolve("study.qra"), content);
    }

    private JsonNode read(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out").resolve(name).toFile());
    }

    @Test
    void theOptionsOverrideTheSettings() throws IOException {
        Execution run = Execution.of("run", study(text), "--out", folder.resolve("out"), "--samples", 50, "--seed", 7);
        assertThat(run.out()).contains("Uncertainty: 50 samples of 4 inputs, seed 7");
        JsonNode uncertainty = read("summary.json").get("uncertainty");
        assertThat(uncertainty.get("samples").asInt()).isEqualTo(50);
        assertThat(uncertainty.at("/inputs/2/value/p95").asDouble()).isEqualTo(9e-5);
        assertThat(read("contours-percentiles.geojson").get("features").findValues("properties"))
                .isNotEmpty()
                .containsExactlyElementsOf(uncertainty.get("contours"));
    }

    @Test
    void aRunWithoutSamplesSaysSo() throws IOException {
        Execution run = Execution.of("run", study(text), "--out", folder.resolve("out"), "--samples", 0);
        assertThat(run.err()).contains("[not-sampled]");
        assertThat(read("summary.json").has("uncertainty")).isFalse();
    }

    @Test
    void tooFewSamplesAreRefused() throws IOException {
        Execution run = Execution.of("run", study(text), "--out", folder.resolve("out"), "--samples", 5);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--samples: 5 is out of range");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "hose, factor"  | "hoze, factor"                     | 2 | :8: hoze: item: 'hoze' has no rates of its own
            "hose, factor"  | "hose, name: ruptur, factor"       | 2 | Did you mean 'rupture'?
            "hose, factor"  | "flange, factor"                   | 2 | Name what it is made of
            "hose, factor"  | "gasket, factor"                   | 0 | no part or accident uses these rates
            sd: 0.1         | "sd: 0.1, draw: lit"               | 0 | no other value shares the draw 'lit'
            "beta, mean"    | "normal, mean"                     | 0 | :14: warning: leak/ignited: probability: 2 % of
            "lethality: 1"  | "lethality: {distribution: normal, mean: 1, sd: 0.1}" | 0 | lethality: 50 % of
            "lethality: 1"  | "lethality: {distribution: uniform, min: 0.5, max: 2}" | 2 | '2' is out of range
            "flash-fire"    | "{distribution: uniform, min: 0, max: 1}" | 2 | :15: leak/ignited: given-zone: harm:
            """)
    void checkNamesWhatIsWrong(String old, String typed, int status, String message) throws IOException {
        assertThat(text).contains(old);
        Execution check = Execution.of("check", study(text.replace(old, typed)));
        assertThat(check.out()).contains(message);
        assertThat(check.status()).isEqualTo(status);
    }

    @Test
    void puncturesMustStayWithinAWholeInEverySample() throws IOException {
        Execution check = Execution.of("check", study(text + """
                failure-rates:
                  - {item: tanker, name: small, value: 0.6, hole: 1 in, source: Assumed}
                  - {item: tanker, name: b, value: {distribution: uniform, min: 0, max: 0.5}, hole: 2 in, source: Ours}
                routes:
                  - {name: road, path: [[0, 0], [99, 0]], tree: leak, accidents: [{name: a, frequency: 1e-6 /km/yr,
                     punctures: tanker}]}
                """));
        assertThat(check.out()).contains("can add up to more than 1 in a sample");
        assertThat(check.status()).isEqualTo(2);
    }
}

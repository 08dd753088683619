package org.isopleth.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopleth.testing.SharedFiles;
import org.isopleth.testing.Tools;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Python's jsonschema is the judge, on YAML that ruamel reads. Those tests are skipped without them. */
class SchemaTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Path ROOT = Path.of(System.getProperty("isopleth.root"));
    private static final String STUDY = """
            format: 1
            settings: {rules: purple-book}
            weather: [{name: 2024, share: 1, classes: [{stability: d, speed: 5m/s, from: [100%]}]}]
            trees:
              - name: fire
                branches:
                  - name: lit
                    outcomes: [{model: Given-Zone, harm: flash-fire, levels: [{lethality: 1, radius: 100 m}]}]
            equipment: [{name: tank, at: [0, 0], releases: [{name: leak, frequency: 1E-5/year, tree: fire}]}]
            population: [{name: hall, at: [30, 0], people: {2024: 60}}]
            """;

    @TempDir
    private Path folder;

    private List<String> verdicts(List<Path> studies) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                Tools.run(folder, PYTHON, "-c", "import pkgutil; print(*(m.name for m in pkgutil.iter_modules()))")
                        .contains("jsonschema"),
                "python3-jsonschema is not installed");
        Files.writeString(folder.resolve("schema.json"), Execution.of("schema").out());
        List<String> command = new ArrayList<>(List.of(
                PYTHON,
                ROOT.resolve("tests/unit/src/test/resources/org/isopleth/validate.py")
                        .toString(),
                "schema.json"));
        studies.forEach(study -> command.add(study.toString()));
        List<String> verdicts =
                Tools.run(folder, command.toArray(String[]::new)).lines().toList();
        assertThat(verdicts).hasSameSizeAs(studies);
        return verdicts;
    }

    private void assertValid(Path under) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.walk(under)) {
            // The plug-in's example uses a model that is not installed.
            List<Path> studies = files.filter(file ->
                            file.toString().endsWith(".qra") && !file.startsWith(ROOT.resolve("examples/plugin")))
                    .toList();
            assertThat(verdicts(studies))
                    .as(studies.toString())
                    .hasSizeGreaterThan(3)
                    .containsOnly("valid");
        }
    }

    @Test
    void everyExampleIsValid() throws IOException, InterruptedException {
        assertValid(ROOT.resolve("examples"));
    }

    @Test
    void everyAcceptanceStudyIsValid() throws IOException, InterruptedException {
        try (Stream<Path> files = Files.list(SharedFiles.path("acceptance"))) {
            assertThat(verdicts(files.filter(file -> file.toString().endsWith(".qra"))
                            .toList()))
                    .isNotEmpty()
                    .containsOnly("valid");
        }
    }

    @Test
    void whatTheReaderToleratesIsValid() throws IOException, InterruptedException {
        Path study = Files.writeString(folder.resolve("a.qra"), STUDY);
        assertThat(Execution.of("check", study).status()).isZero();
        Path resources = ROOT.resolve("tests/unit/src/test/resources/org/isopleth");
        assertThat(verdicts(
                        List.of(study, resources.resolve("awkward.qra"), resources.resolve("format/frequencies.qra"))))
                .containsOnly("valid");
    }

    @Test
    void mistakesAreRefusedByName() throws IOException, InterruptedException {
        String[][] mistakes = {
            {"population:", "populaton:", "'populaton' was unexpected"},
            {"frequency:", "frequncy:", "'frequncy' was unexpected"},
            {"outcomes:", "outcome:", "'outcome' was unexpected"},
            {"harm:", "harn:", "'harn' was unexpected"},
            {"radius:", "radios:", "'radios' was unexpected"},
            {"Given-Zone", "given-zon", "outcomes/0/model"},
            {"purple-book", "fireball", "settings/rules"},
            {"stability: d", "stability: g", "classes/0/stability"},
            {"100 m", "100", "levels/0/radius"},
            {"share: 1", "share: 50", "weather/0/share"},
            {"100 m", "{distribution: uniform, min: 1 m}", "levels/0/radius"},
            {"100 m", "{distribution: uniform, min: 1 m, max: 2 m, mix: 3 m}", "'mix' was unexpected"},
            {"share: 1", "share: {distribution: uniform, min: 0, max: 1}", "weather/0/share"},
            {"at: [0, 0], ", "", "'at' is a required property"}
        };
        List<Path> studies = new ArrayList<>();
        for (String[] mistake : mistakes) {
            studies.add(
                    Files.writeString(folder.resolve(studies.size() + ".qra"), STUDY.replace(mistake[0], mistake[1])));
        }
        List<String> verdicts = verdicts(studies);
        for (int i = 0; i < mistakes.length; i++) {
            assertThat(verdicts.get(i)).contains(mistakes[i][2]);
            assertThat(Execution.of("check", studies.get(i)).status())
                    .as(mistakes[i][1])
                    .isEqualTo(2);
        }
    }

    @Test
    void keysAreDescribedAndInstalledNamesAreOffered() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(Execution.of("schema").out());
        assertThat(schema.at("/definitions/site/properties/roughness/description")
                        .asText())
                .contains("roughness length", "at most 3 m", "Default: 0.1 m");
        assertThat(schema.at("/definitions/release/properties/substance/examples")
                        .toString())
                .contains("\"propane\"");
        assertThat(schema.at("/definitions/outcomes-model/else").findValuesAsText("const"))
                .contains("jet-fire")
                .doesNotContain("purple-book");
        assertThat(schema.findValuesAsText("description")).noneMatch(text -> text.startsWith("null"));
    }
}

package org.isopleth.branding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.report.Report;
import org.isopleth.risk.Progress;
import org.isopleth.testing.BuiltInModels;
import org.isopleth.testing.SharedFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrandTest {
    private static final String NAMED = "name = Trial & Co\nlauncher = trial\n";
    private static final ModelCatalog CATALOG = new ModelCatalog(BuiltInModels.all());

    @TempDir
    Path folder;

    @AfterEach
    void dropTheBrand() {
        System.clearProperty(Brand.FOLDER_PROPERTY);
    }

    private Brand brand(String lines) throws IOException {
        Files.writeString(folder.resolve(Brand.FILE_NAME), NAMED + lines);
        System.setProperty(Brand.FOLDER_PROPERTY, folder.toString());
        return Brand.current();
    }

    private AnalysisResults run(String more) throws IOException, StudyException {
        Path study = SharedFiles.projectRoot().resolve("tests/unit/src/test/resources/circles.qra");
        Path file = Files.writeString(folder.resolve("study.qra"), Files.readString(study) + more);
        return new Analysis(CATALOG).plan(file).run(1, Progress.NONE);
    }

    private static List<String> models(AnalysisResults results) {
        return results.models().stream().map(use -> use.descriptor().id()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            colour = red        | unknown key 'colour'
            units: us           | write KEY = VALUE
            units = imperial    | units: 'imperial' is neither si nor us
            name = Again        | 'name' is given twice
            icon = absent.svg   | icon: no such file: absent.svg
            splash = ../up.png  | splash: name an .svg or .png file beside this one
            rules =             | rules: give a value
            """)
    void aFaultyLineIsNamed(String line, String cause) {
        assertThatThrownBy(() -> brand(line))
                .isInstanceOf(BrandException.class)
                .hasMessageContaining("brand.properties:3: " + cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rules = purple-bok                                        | Did you mean 'purple-book'
            rules = fireball                                          | not a rule set
            criteria = netherlands, holland                           | unknown model 'holland'
            criteria = {model: custom-criterion, unacceptable-above: 1} | unit
            criteria = {model: custom-criterion}                      | custom-criterion
            criteria = {model: netherlands                            | criteria
            """)
    void aDefaultThatCannotWorkIsNamed(String line, String cause) throws IOException {
        assertThat(CATALOG.faultsOf(brand(line))).singleElement().asString().contains("brand.properties:3: ", cause);
    }

    @Test
    void theExampleIsSound() {
        Brand example = Brand.read(SharedFiles.projectRoot().resolve("examples/distribution"));
        assertThat(CATALOG.faultsOf(example)).isEmpty();
        assertThat(example.units()).isEqualTo(Brand.Units.US);
    }

    @Test
    void aStudyThatNamesNoneTakesTheBrandsDefaultsAndSaysSo() throws Exception {
        AnalysisResults named = run("settings: {rules: three-fuels}\ncriteria: [netherlands]\n");
        AnalysisResults plain = run("");
        brand("rules = three-fuels\ncriteria = netherlands");
        AnalysisResults branded = run("");

        assertThat(branded.risk().receptorRisks()).isEqualTo(named.risk().receptorRisks());
        assertThat(models(branded)).isEqualTo(models(named)).isNotEqualTo(models(plain));
        assertThat(Report.html(branded))
                .contains(
                        "names no rule set, so it takes the default of Trial &amp; Co: three-fuels",
                        "names no criteria, so it is judged by the default of Trial &amp; Co: netherlands",
                        "netherlands, new facility (default of Trial &amp; Co)");
        assertThat(CATALOG.byDefault(RuleSet.class)).isEqualTo(CATALOG.find("three-fuels"));
    }

    @Test
    void aStudysOwnChoicesStand() throws Exception {
        brand("rules = three-fuels\ncriteria = netherlands");
        AnalysisResults results = run("settings: {rules: purple-book}\ncriteria: [uk-r2p2]\n");

        assertThat(models(results)).contains("purple-book", "uk-r2p2").doesNotContain("three-fuels", "netherlands");
        assertThat(results.warnings()).noneMatch(warning -> warning.code().equals("brand-default"));
    }
}

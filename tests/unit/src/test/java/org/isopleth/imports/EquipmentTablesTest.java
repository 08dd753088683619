package org.isopleth.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isopleth.format.StudyResource;
import org.isopleth.model.Study;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.edit.EditStack;
import org.isopleth.testing.SharedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EquipmentTablesTest {
    private static final String RICH = "format: 1\nsite: {unit: ft}\n" + Office.WEATHER + """
            trees: [{name: flammable, ready-made: flammable}]
            bunds: [{name: dike, area: [[-9, -9], [9, -9], [0, 9]]}]
            equipment:
              - name: '=1+1'
                at: [0.125, -3]
                substance: propane
                temperature: -33 C
                pressure: 2 bar(g)
                tree: flammable
                bund: dike
                shutdown: {after: 2 min, fails: 1 %}
                cloud: {model: given-cloud, downwind: 100 m, width: 40 m, lasts: 60 s}
                releases:
                  - {name: '007', frequency: 3.0e-5 /yr, hole: 1.125 in, pipe: {diameter: 2 in, length: 1.5 m}}
                  - {name: '@SUM(A1), "x"; <b>', frequency: 2e-9 /h, instantaneous: true, orientation: vertical}
                  - {name: "'-x_x0041_", frequency: 1e-6 /yr, rate: 2 kg/s, orientation: -45 deg, vapour-space: false}
                parts:
                  - {item: flange, count: 4, diameter: 50 mm}
                  - {item: flange, count: 2, diameter: 80 mm}
                  - {name: loading, item: hose, diameter: 2 in, in-use: 15 %}
              - name: unsure
                at: [5, 5]
                temperature: {distribution: normal, mean: 15 C, sd: 5 C}
                cloud: {model: given-cloud, downwind: {distribution: uniform, min: 9 m, max: 99 m},
                  width: 4 m, lasts: 6 s}
                releases:
                  - {name: a, tree: flammable, frequency: {distribution: lognormal, mean: 3e-5 /yr, error-factor: 3}}
              - {name: +b, at: [1234.567, 2], temperature: 80 F}
            routes:
              - {name: line, path: [[0, 0], [99, 0]], releases: [{name: cut, frequency: 1e-4 /km/yr, hole: 4 in}]}
            """;

    @TempDir
    Path folder;

    static Stream<String> studies() throws IOException {
        return Stream.of(
                RICH,
                Files.readString(SharedFiles.projectRoot().resolve("examples/lpg-station.qra")),
                Files.readString(SharedFiles.projectRoot().resolve("examples/three-fuels/ammonia-station.qra")));
    }

    @ParameterizedTest(name = "study {index}")
    @MethodSource("studies")
    void aRoundTripLosesNothing(String text) throws IOException {
        Office office = new Office(folder).with(text);
        Office.run("export", office.studyFile, "--out", folder.resolve("book.xlsx"))
                .done();
        Office.run("export", office.studyFile, "--out", folder.resolve("t.csv")).done();
        office.attempt("equipment", folder.resolve("book.xlsx")).done();
        assertThat(office.text()).isEqualTo(text);

        office.with(emptied(text))
                .attempt("equipment", folder.resolve("book.xlsx"))
                .done();
        assertThat(FormsTest.values(StudyResource.open(office.studyFile)))
                .isEqualTo(FormsTest.values(StudyResource.parse(text)));

        office.with(emptied(text));
        for (String kind : List.of("equipment", "releases", "parts")) {
            if (Files.readAllLines(folder.resolve("t-" + kind + ".csv")).size() > 1) {
                office.attempt(kind, folder.resolve("t-" + kind + ".csv")).done();
            }
        }
        assertThat(FormsTest.values(StudyResource.open(office.studyFile)))
                .isEqualTo(FormsTest.values(StudyResource.parse(text)));
    }

    @Test
    void aNumberThatReplacesADistributionIsReported() throws IOException {
        Office office = new Office(folder).with(RICH);
        assertThat(office.attempt("releases", office.file("r.csv", "equipment,name,frequency (/yr)\nunsure,a,3e-5\n"))
                        .done())
                .contains("distribution of 'frequency' in 'unsure/a'");
        assertThat(office.text()).doesNotContain("lognormal");
    }

    private static String emptied(String text) throws IOException {
        StudyResource resource = StudyResource.parse(text);
        resource.study().orElseThrow().getEquipment().clear();
        resource.study()
                .orElseThrow()
                .getRoutes()
                .forEach(route -> route.getReleases().clear());
        return resource.draft().text();
    }

    @Test
    void usersTextIsNoFormulaInCsv() throws IOException {
        Office office = new Office(folder).with(RICH);
        Office.run("export", office.studyFile, "--out", folder.resolve("t.csv")).done();
        assertThat(Files.readString(folder.resolve("t-equipment.csv")))
                .contains("\n'=1+1,0.125,-3,", "\n'+b,", ",'-33 C,");
        assertThat(Files.readString(folder.resolve("t-releases.csv"))).contains("\"'@SUM(A1)", ",''-x_x0041_");
    }

    @Test
    void libreOfficeOpensTheWorkbookAndWeReadWhatItSaves() throws IOException, InterruptedException {
        Office office = new Office(folder).with(RICH);
        Office.run("export", office.studyFile, "--out", folder.resolve("book.xlsx"))
                .done();
        office.file(
                "hours.csv",
                Sample.HOURLY
                        .text
                        .replace("°", "")
                        .replace("stability,", "stability,humidity (%),")
                        .replaceAll(",[FDB],", "$0 80%,")
                        .replace(" 80", "80"));
        office.tool(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved",
                "book.xlsx");
        office.tool(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--infilter=CSV:44,34,76,1,,1033,false,true",
                "--convert-to",
                "xlsx",
                "--outdir",
                "saved",
                "hours.csv");

        Map<String, byte[]> saved = Office.unzip(Files.readAllBytes(folder.resolve("saved/book.xlsx")));
        assertThat(new String(saved.get("xl/sharedStrings.xml"), StandardCharsets.UTF_8))
                .contains(">=1+1<");
        assertThat(new String(saved.get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8))
                .doesNotContain("<f");
        office.with(emptied(RICH))
                .attempt("equipment", folder.resolve("saved/book.xlsx"))
                .done();
        assertThat(FormsTest.values(StudyResource.open(office.studyFile)))
                .isEqualTo(FormsTest.values(StudyResource.parse(RICH)));

        assertThat(new String(
                        Office.unzip(Files.readAllBytes(folder.resolve("saved/hours.xlsx")))
                                .get("xl/worksheets/sheet1.xml"),
                        StandardCharsets.UTF_8))
                .as("dates and percentages are numbers")
                .contains("<v>45304.08", "<v>0.8</v>");
        assertThat(office.attempt("weather", folder.resolve("saved/hours.xlsx")).done())
                .contains("from 2024-01-13 to 2024-02-01");
        assertThat(office.text()).contains(Sample.HOURLY.expected, "humidity: 80 %");
    }

    @Test
    void anImportChangesOnlyItsOwnLinesAndSaysWhatItDid() throws IOException {
        Office office = new Office(folder).with(Office.PLACED);
        String account = office.imports("releases", "Tag,Scenario,Frequency (1/yr),Remarks\ntank,hole,2e-4,checked\n");
        assertThat(office.text()).isEqualTo(Office.PLACED.replace("1.0e-4", "2e-4"));
        assertThat(account).contains("Releases: 0 new, 1 updated", "Left out", "'Remarks'", "ready to run");

        String other = "equipment,name,frequency,tree\ntank,crack,1e-6 /yr,toxic\n";
        assertThat(office.imports("releases", other, "--dry-run"))
                .contains("and stay (--replace): tank/hole", "'toxic' is the ready-made", "Nothing was written");
        assertThat(office.text()).doesNotContain("crack");
        assertThat(office.imports("releases", other, "--replace"))
                .contains("Removed, with all that they hold: tank/hole");
        assertThat(office.text()).contains("crack", "ready-made: toxic").doesNotContain("name: hole");
    }

    @Test
    void faultsNameTheirLinesAndChangeNothing() throws IOException {
        Office office = new Office(folder).with(Office.PLACED);
        assertThat(office.refuses(
                        "releases",
                        "equipment,name,hole,tree\ntank,a,5 "
                                + "mm,fire\n\ntank,b,25,fire\ntnak,c,,\ntank,d,,frie\ntank,a,,\n"))
                .contains(
                        "in.txt:4: hole: '25' has no unit",
                        "in.txt:5: equipment: ",
                        "Did you mean 'tank'?",
                        "in.txt:6: tree:",
                        "Did you mean 'fire'?",
                        "in.txt:7: name: 'a' is the name in line 2 too");
        assertThat(office.refuses("releases", "equipment,name,frequncy (/yr)\ntank,a,1\n"))
                .contains("in.txt:1:", "Did you mean 'frequency'?");
        assertThat(office.refuses("releases", "equipment,name,hole,rate\ntank,a,5 mm,2 kg/s\n"))
                .contains("in.txt:2: tank/a:", "exclude each other");
        assertThat(office.refuses("equipment", "name,pressure (bar)\ntank,5\n")).contains("gauge or absolute");
        assertThat(office.refuses("equipment", "name,x,y\n\"tank,5,5\n")).contains("in.txt:2:", "quotation mark");
        assertThat(office.refuses("equipment", Sample.RELEASES.text.replace("equipment,name", "name,label")))
                .contains("'releases'");
        assertThat(office.refuses("equipment", Sample.EQUIPMENT.text, "--dates", "dmy"))
                .contains("--dates does not apply");
        Files.delete(office.studyFile);
        assertThat(office.refuses("equipment", folder.resolve("absent.csv"))).contains("no such file");
    }

    @Test
    void aFlatTableMakesItsEquipmentAndANewStudy() throws IOException {
        Office office = new Office(folder);
        assertThat(office.imports(
                        "releases",
                        "Vessel,X (ft),Y (ft),Release,Hole size (in)\nV1,100,0,small,1\nV1,100,0,big,4\n",
                        "--column",
                        "Vessel=equipment",
                        "--set",
                        "frequency=1e-5 /yr",
                        "--set",
                        "tree=flammable"))
                .contains("Created ", "Before it can run", "'weather' is missing");
        assertThat(office.text())
                .startsWith("format: 1\nname: study\n")
                .contains("at: [30.48, 0]", "{name: big, frequency: 1e-5 /yr, tree: flammable, hole: 4 in}");
    }

    @Test
    void mergedCellsHoldForTheirRowsAndAFormulaNeedsItsResult() throws IOException {
        Office office = new Office(folder).with(Office.PLACED);
        Map<String, byte[]> parts = Office.unzip(Sample.RELEASES.workbook());
        String sheet = new String(parts.get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8);
        parts.put(
                "xl/worksheets/sheet1.xml",
                sheet.replaceFirst("<c r=\"D3\".*?</c>", "")
                        .replace("<v>12.5</v>", "<f>25/2</f><v>12.5</v>")
                        .replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref=\"D2:D3\"/></mergeCells>")
                        .getBytes(StandardCharsets.UTF_8));
        office.attempt("releases", Files.write(folder.resolve("b.xlsx"), Office.zip(parts)))
                .done();
        assertThat(office.text()).contains("{name: large, frequency: 1e-6 /yr, tree: fire, hole: 12.5 mm}");

        parts.put(
                "xl/worksheets/sheet1.xml",
                sheet.replace("<v>12.5</v>", "<f>25/2</f>").getBytes(StandardCharsets.UTF_8));
        assertThat(office.refuses("releases", Files.write(folder.resolve("b.xlsx"), Office.zip(parts))))
                .contains("b.xlsx[Tabelle1]:2: hole (mm): its formula has no saved result");
    }

    @Test
    void theTemplateTakesRowsAndIsNotOverwritten() throws IOException {
        Office office = new Office(folder);
        Office.run("template", "--out", folder.resolve("t.csv")).done();
        Path table = Files.writeString(
                folder.resolve("t-equipment.csv"),
                "tank,1,2,propane,liquid,15,9,20,flammable\n",
                StandardOpenOption.APPEND);
        assertThat(Office.run("template", "--out", folder.resolve("t.csv")).text())
                .contains("exists. Give --force");
        office.attempt("equipment", table).done();
        assertThat(office.text()).contains("temperature: 15 C", "pressure: 9 barg", "inventory: 20 t");
        Office.run("template", "--out", folder.resolve("t.xlsx")).done();
        assertThat(office.refuses("equipment", folder.resolve("t.xlsx"))).contains("no rows");
    }

    @Test
    void anEditIsUndoneWholeAndARefusedOneLeavesNoTrace() throws IOException {
        Office office = new Office(folder);
        StudyResource resource = StudyResource.parse(Office.PLACED);
        Study study = resource.study().orElseThrow();
        EditStack stack = new EditStack();
        for (Sample sample : List.of(Sample.EQUIPMENT, Sample.HOURLY, Sample.GEOJSON, Sample.ZONES)) {
            stack.execute(Import.read(sample.kind, office.file("in.txt", sample.text), Map.of(), Office.CATALOG)
                    .edit(study));
            String after = resource.draft().text();
            assertThat(after).containsAnyOf(sample.expected.split("\\|"));
            stack.undo();
            assertThat(resource.draft().text()).isEqualTo(Office.PLACED);
            stack.redo();
            assertThat(resource.draft().text()).isEqualTo(after);
            stack.undo();
        }
        Import faulty = Import.read(
                ImportKind.RELEASES,
                office.file("in.txt", Sample.RELEASES.text.replace("100", "wide")),
                Map.of(),
                Office.CATALOG);
        assertThatThrownBy(() -> stack.execute(faulty.edit(study)))
                .isInstanceOf(EditRefused.class)
                .hasMessageContaining("in.txt:3");
        assertThat(resource.draft().text()).isEqualTo(Office.PLACED);
    }
}

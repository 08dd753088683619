package org.isopleth.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.eclipse.emf.ecore.EReference;
import org.isopleth.exchange.table.Cell;
import org.isopleth.exchange.table.Sheet;
import org.isopleth.exchange.table.Xlsx;
import org.isopleth.format.FileProblem;
import org.isopleth.format.StudyResource;
import org.isopleth.model.Elements;
import org.isopleth.model.value.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give what clean ones do. */
class FormsTest {
    @TempDir
    Path folder;

    private static Map<String, byte[]> encodings(String text) {
        Map<String, byte[]> forms = new LinkedHashMap<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            forms.put(charset, text.getBytes(Charset.forName(charset)));
            forms.put(charset + " with a mark", ("\ufeff" + text).getBytes(Charset.forName(charset)));
        }
        forms.put("Windows-1252", text.getBytes(Charset.forName("windows-1252")));
        Map.of(
                        "CRLF",
                        text.replace("\n", "\r\n"),
                        "CR",
                        text.replace("\n", "\r"),
                        "no last line end",
                        text.strip(),
                        "empty lines",
                        "\n" + text.replace("\n", "\n\n"),
                        "spaces at line ends",
                        text.replace("\n", "  \n"))
                .forEach((name, form) -> forms.put(name, form.getBytes(StandardCharsets.UTF_8)));
        return forms;
    }

    private static Map<String, String> layouts(String text) {
        String head = text.substring(0, text.indexOf('\n'));
        String body = text.substring(head.length());
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("semicolons", text.replace(',', ';'));
        forms.put("tabs", text.replace(',', '\t'));
        forms.put("decimal commas", text.replace(',', ';').replace('.', ','));
        forms.put("decimal commas and tabs", text.replace(',', '\t').replace('.', ','));
        forms.put("quoted decimal commas", text.replaceAll("[^,\\n]+", "\"$0\"").replace('.', ','));
        forms.put("a declared separator", "sep=;\n" + text.replace(',', ';'));
        forms.put("a title", "Depot, north side; rev. 3\nname,,\n\n" + text);
        forms.put("rows of separators", text.replace("\n", ",,\n,,,,\n"));
        forms.put("an empty first column", text.replaceAll("(?m)^", ","));
        forms.put(
                "capitals",
                head.toUpperCase(Locale.ROOT)
                                .replace("M/S", "m/s")
                                .replace("(M)", "(m)")
                                .replace("BARG", "barg")
                                .replace("YR", "yr")
                        + body.replace("liquid", "LIQUID")
                                .replace("tank", "Tank")
                                .replace(",fire", ",FIRE")
                                .replace(",D,", ",d,")
                                .replace("night", "Night"));
        forms.put("stray spaces", text.replace(",", " ,\u00a0 "));
        forms.put("square brackets", head.replace('(', '[').replace(')', ']') + body);
        forms.put("bare units", head.replaceAll("[()]", "") + body);
        forms.put("underscores", head.replaceAll("[()]", "").replace(' ', '_') + body);
        forms.put(
                "a row of units",
                head.replaceAll(" \\(.*?\\)", "") + "\n" + head.replaceAll("(?<=^|,)[^,(]*", "") + body);
        forms.put("units twice", head + "\n" + head.replaceAll("(?<=^|,)[^,(]*", "") + body);
        forms.put("a row of totals", text + "Total,1,1\n");
        forms.put("a repeated header", text + head + "\n");
        return forms;
    }

    @ParameterizedTest
    @EnumSource
    void everyReaderTakesEveryForm(Sample sample) throws IOException {
        String clean = sample.into(folder, sample.bytes());
        assertThat(clean).containsAnyOf(sample.expected.split("\\|")).contains("# the big one");
        Map<String, byte[]> forms = encodings(sample.text);
        if (sample.isTable()) {
            layouts(sample.text).forEach((name, form) -> forms.put(name, form.getBytes(StandardCharsets.UTF_8)));
            forms.put("a workbook", sample.workbook());
        } else if (sample == Sample.GRID) {
            forms.put(
                    "capitals, tabs and commas",
                    sample.text
                            .toUpperCase(Locale.ROOT)
                            .replace(' ', '\t')
                            .replace('.', ',')
                            .getBytes(StandardCharsets.UTF_8));
        } else if (sample == Sample.KML) {
            forms.put("KMZ", Office.zip(Map.of("doc.kml", sample.bytes())));
        }
        SoftAssertions.assertSoftly(softly -> forms.forEach((name, form) -> softly.assertThatCode(
                        () -> assertThat(sample.into(folder, form)).isEqualTo(clean))
                .as(name)
                .doesNotThrowAnyException()));
    }

    @ParameterizedTest
    @EnumSource
    void theLocaleChangesNothing(Sample sample) throws IOException {
        String clean = sample.into(folder, sample.bytes());
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(sample.into(folder, sample.bytes())).as(tag).isEqualTo(clean);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dd/MM/yyyy HH:mm",
                "M/d/yy h:mm a",
                "dd.MM.yyyy HH:mm:ss",
                "yyyy/MM/dd HH:mm",
                "yyyyMMddHH",
                "yyyyMMdd HH:mm",
                "d-MMM-yy H:mm",
                "'\"'EEE, MMMM d, yyyy h a'\"'",
                "yyyy-MM-dd'T'HH:mm:ss.SSS'+01:00'",
                "yyyy-MM-dd'T'HH:mm'Z'",
                "dd/MM/yyyy,HH:mm",
                "yyyyMMdd,H",
                "yyyy-MM-dd,HHmm",
                "yyyy,M,d,H"
            })
    void datesHaveManySpellings(String pattern) throws IOException {
        String head = pattern.equals("yyyy,M,d,H")
                ? "Year,Month,Day,Hour"
                : pattern.matches("[^']*,.*") ? "Date,Time" : "Date/Time";
        String form = Pattern.compile("(\\S{10}) (\\S{5})(?=,\\d)")
                .matcher(Sample.HOURLY.text.replace("time", head))
                .replaceAll(time -> LocalDateTime.parse(time.group(1) + "T" + time.group(2))
                        .format(DateTimeFormatter.ofPattern(pattern, Locale.US)));
        assertThat(form).doesNotContain("2024-01-13 02:00");
        assertThat(Sample.HOURLY.into(folder, form.getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(Sample.HOURLY.into(folder, Sample.HOURLY.bytes()));
    }

    @Test
    void whatIsAmbiguousIsRefusedUntilTheUserSays() throws IOException {
        Office office = new Office(folder).with(Office.PLACED);
        String people = "name;x;y;people\nhall;50;50;1.200\n";
        assertThat(office.refuses("population", people))
                .contains("in.txt:2: people: '1.200' may be a decimal or thousands", "--decimal");
        office.imports("population", people, "--decimal", "comma");
        assertThat(office.text()).contains("people: 1200}");
        assertThat(office.imports("population", "name,x,y,people\nhall,50.5,50,\"2,400\"\n"))
                .contains("comma parts the thousands");
        assertThat(office.text()).contains("people: 2400}");
        assertThat(office.refuses("population", "name,x,y,people\nhall,50,5,50,12\n"))
                .contains("in.txt:2:", "decimal comma");

        ByteArrayOutputStream book = new ByteArrayOutputStream();
        Xlsx.write(
                List.of(new Sheet("a", List.of("name", "people"), List.of(List.of(Cell.of("hall"), Cell.of("1.200"))))),
                book);
        assertThat(office.refuses("population", Files.write(folder.resolve("b.xlsx"), book.toByteArray())))
                .contains("--decimal");

        String dates = "time,speed (m/s),direction,stability\n01/02/2024 03:00,2,90,F\n01/03/2024 13:00,4,90,D\n";
        assertThat(office.refuses("weather", dates)).contains("'01/02/2024 03:00'", "--dates dmy");
        assertThat(office.imports("weather", dates, "--dates", "mdy")).contains("from 2024-01-02 to 2024-01-03");
        assertThat(office.imports("weather", dates, "--dates", "dmy")).contains("from 2024-02-01 to 2024-03-01");
    }

    @Test
    void aStudyIsAsTolerantAsYaml() throws IOException {
        String clean = Office.PLACED.replace("tank ", "cuve é ")
                + "population:\n  - {name: a, area: [[0, 0], [90, 0], [0, 90]], density: 4000 /km2, indoors: 30 %}\n";
        String typed = clean.replace("100 m", "100m")
                .replace("30 %", "30%")
                .replace("1.0e-4 /yr", "1E-4/year")
                .replace(" /km2", "/km²")
                .replace("5 m/s", "5\u00a0m/s")
                .replace("stability: D", "stability: d");
        List<String> expected = values(StudyResource.parse(clean));
        for (Map.Entry<String, byte[]> form : encodings(typed).entrySet()) {
            StudyResource read = StudyResource.open(Files.write(folder.resolve("typed.qra"), form.getValue()));
            assertThat(read.problems()).as(form.getKey()).noneMatch(FileProblem::isFault);
            assertThat(values(read)).as(form.getKey()).isEqualTo(expected);
        }
    }

    /** Every value of a study, in SI units. */
    static List<String> values(StudyResource resource) {
        List<String> values = new ArrayList<>();
        resource.study()
                .orElseThrow()
                .eAllContents()
                .forEachRemaining(element -> element.eClass().getEAllStructuralFeatures().stream()
                        .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                        .forEach(feature -> Elements.values(element, feature)
                                .forEach(value ->
                                        values.add(Elements.path(element).replace('\u00a0', ' ') + " "
                                                + feature.getName() + " " + inSi(Elements.text(value), value)))));
        return values;
    }

    private static String inSi(String text, Object value) {
        if (value instanceof Quantity || text.matches("\\d+ ?m")) {
            return (float) Quantity.parseUncertain(text).value() + " "
                    + Quantity.parseUncertain(text).unit().datum()
                    + Quantity.parseUncertain(text)
                            .distribution()
                            .map(Object::toString)
                            .orElse("");
        }
        return text;
    }
}

package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.isopleth.analysis.SameResults.assertSame;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Warning;
import org.isopleth.risk.Progress;
import org.isopleth.testing.BuiltInModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A study's parts, each summed by an analysis of its own and passed on as bytes, add up to the whole study. */
class SplitStudyTest {
    private static final String RELEASE = "Isopleth 1.2.3";
    private static final String ROUTE = """
            format: 1
            settings: {source: simple-source, cloud: simple-cloud, resolution: 0.5}
            weather: [{name: year, share: 1, classes: [{stability: D, speed: 5 m/s, from: [0.1, 0.2, 0.3, 0.4]}]}]
            trees:
              - name: tree
                branches:
                  - {name: at once, probability: 0.3, outcomes: [simple-fire]}
                  - name: drifts
                    branches: [{name: late, probability: cloud-ignition, outcomes: [flash-fire]}, {name: never}]
            routes:
              - name: line
                path: [[0, 0], [300, 0], [500, 150]]
                trips: 100 /yr
                releases:
                  - {name: crash, frequency: 1e-4 /km, tree: tree, substance: propane, temperature: 15 C,
                     inventory: 1 t, hole: 10 mm}
            population:
              - {name: town, area: [[0, -60], [480, -60], [300, 30], [0, 3]], density: 900 /ha}
            receptors: [{name: crossing, at: [200, 4]}]
            """;

    @TempDir
    Path folder;

    private SimplePhysics physics;

    private PlannedStudy afresh(String text) throws StudyException {
        physics = new SimplePhysics();
        return physics.analysis().plan(SmallStudy.write(folder, text));
    }

    private static byte[] bytes(PartialSum sum) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        sum.writeTo(out);
        return out.toByteArray();
    }

    private AnalysisResults inParts(String text, int count) throws StudyException, IOException {
        List<PartialSum> parts = new ArrayList<>();
        for (int part = 1; part <= count; part++) {
            byte[] bytes = bytes(afresh(text).sumPart(new Portion(part, count), RELEASE, 1 + part % 2, Progress.NONE));
            parts.add(PartialSum.read(new ByteArrayInputStream(bytes), "file " + part));
        }
        Collections.shuffle(parts, new Random(count));
        return afresh(text).addParts(parts, RELEASE, 2, Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aSiteWithDelayedIgnitionBlastsInRegionsAndARoute(int count) throws StudyException, IOException {
        String text = TunableStudy.withLateWarning();
        AnalysisResults whole = new Analysis(new ModelCatalog(BuiltInModels.all()))
                .plan(SmallStudy.write(folder, text))
                .run(2, Progress.NONE);
        assertThat(whole.risk().contributions())
                .anyMatch(path -> path.branches().equals(List.of("drifts", "late", "blast"))
                        && path.societal().expectedFatalities() > 0);
        assertThat(whole.warnings()).anyMatch(warning -> warning.message().contains("distance downwind"));

        assertSame(inParts(text, count), whole);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void oneRouteWithoutPhysicsInTheAdding(int count) throws StudyException, IOException {
        AnalysisResults whole = afresh(ROUTE).run(2, Progress.NONE);
        assertThat(whole.risk().routes().get(0).stretches()).hasSizeGreaterThan(2 * count);

        assertSame(inParts(ROUTE, count), whole);
        assertThat(physics.discharges).isEmpty();
        assertThat(physics.dispersions).hasValue(0);
        assertThat(physics.fireTimes).isEmpty();
    }

    @Test
    void thePartsOfOneRouteAreEvenAndDoNothingTwice() throws StudyException {
        // Without the early fire, every station costs as much.
        String text = ROUTE.replace("probability: 0.3", "probability: 0");
        AtomicInteger tasks = new AtomicInteger();
        Progress counter = (stage, done, total) -> {
            if (stage.equals("accidents")) {
                tasks.set(total);
            }
        };
        afresh(text).run(2, counter);
        int whole = tasks.get();
        List<Integer> each = new ArrayList<>();
        for (int part = 1; part <= 4; part++) {
            afresh(text).sumPart(new Portion(part, 4), RELEASE, 2, counter);
            each.add(tasks.get());
        }
        assertThat(each).allMatch(count -> count > 1 && Math.abs(count - whole / 4.0) < 1);
        assertThat(each.stream().mapToInt(Integer::intValue).sum()).isEqualTo(whole);
    }

    @Test
    void aPartRunsOnlyThePhysicsOfItsOwnEquipment() throws StudyException {
        String text = SmallStudy.FIRE.text()
                + IntStream.rangeClosed(1, 5)
                        .mapToObj(i -> "  - {name: t%d, at: [%d, 0], releases: [{name: r, frequency: 1e-4 /yr, %s}]}\n"
                                .formatted(i, 9 * i, "tree: tree, " + SmallStudy.LEAK.replace("10 mm", i + " mm")))
                        .collect(Collectors.joining());
        afresh(text).sumPart(new Portion(2, 3), RELEASE, 2, Progress.NONE);

        // Two of six tanks, in two weathers.
        assertThat(physics.discharges).hasSize(4);
    }

    @Test
    void morePartsThanPlacesAndALeafWithoutEffect() throws StudyException, IOException {
        String text =
                SmallStudy.FIRE.conditions(SmallStudy.LEAK + ", height: 200 m").text();
        AnalysisResults whole = afresh(text).run(1, Progress.NONE);
        assertThat(whole.warnings()).extracting(Warning::code).contains("no-effect", "model-range");

        assertSame(inParts(text, 3), whole);
    }

    @Test
    void escalationIsSummedInTheAdding() throws StudyException, IOException {
        String text = """
                format: 1
                settings: {escalation: true, resolution: 0.25}
                weather: [{name: year, share: 1, classes: [{stability: D, speed: 5 m/s, from: [0.5, 0.5]}]}]
                trees: [{name: fire, outcomes: [pool-fire]}]
                equipment:
                %s%spopulation: [{name: office, at: [10, 25], people: 20, indoors: 0 %%}]
                """.formatted(tank("west", 0), tank("east", 16));
        AnalysisResults whole = afresh(text).run(2, Progress.NONE);
        assertThat(whole.escalation().orElseThrow().chains()).isNotEmpty();

        assertSame(inParts(text, 2), whole);
    }

    private static String tank(String name, int east) {
        return """
                  - name: %s
                    at: [%d, 0]
                    vessel: {kind: atmospheric, diameter: 10 m, height: 8 m, fails-as: failure}
                    substance: gasoline
                    temperature: 15 C
                    inventory: 20 m3
                    releases: [{name: failure, instantaneous: true, frequency: 1e-4 /yr, tree: fire}]
                """.formatted(name, east);
    }

    @Test
    void theAddedPartsAreSampledAsTheWholeIs() throws StudyException, IOException {
        String text = ROUTE.replace("probability: 0.3", "probability: {distribution: uniform, min: 0.1, max: 0.5}")
                .replace("resolution: 0.5", "resolution: 0.25, samples: 20");
        AnalysisResults whole = afresh(text).run(2, Progress.NONE);
        assertThat(whole.uncertainty()).isPresent();

        assertSame(afresh(text).sample(inParts(text, 2), 2, Progress.NONE), whole);
    }

    @Test
    void aPartIsTheSameOnAnyNumberOfThreadsAndAfterAnotherRun() throws StudyException, IOException {
        Portion portion = new Portion(2, 3);
        byte[] first = bytes(afresh(ROUTE).sumPart(portion, RELEASE, 1, Progress.NONE));
        PlannedStudy used = afresh(ROUTE);
        used.run(2, Progress.NONE);

        assertThat(bytes(used.sumPart(portion, RELEASE, 3, Progress.NONE))).isEqualTo(first);
    }
}

package org.isopleth.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Argument;
import org.isopleth.model.Branch;
import org.isopleth.model.Elements;
import org.isopleth.model.EventTree;
import org.isopleth.model.ModelUse;
import org.isopleth.model.NamedElement;
import org.isopleth.model.Period;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.Release;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

    /** The edit must change the text by exactly these pairs of old and new, with either line ending. */
    private static void assertEdit(Consumer<Study> edit, String... changes) throws IOException {
        String expected = Texts.commented();
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(expected).contains(changes[i]);
            expected = expected.replace(changes[i], changes[i + 1]);
        }
        for (String newline : List.of("\n", "\r\n")) {
            StudyResource resource = Texts.load(Texts.commented().replace("\n", newline));
            edit.accept(resource.study().orElseThrow());
            assertThat(Texts.text(resource)).isEqualTo(expected.replace("\n", newline));
        }
    }

    private static Release release(Study study, int index) {
        return study.getEquipment().get(0).getReleases().get(index);
    }

    private static EList<Branch> branches(Study study) {
        return study.getTrees().get(0).getBranches();
    }

    @Test
    void aDistributionKeepsItsLayoutAndCommentsWhenOneKeyChanges() throws IOException {
        String text = """
                format: 1
                trees: [{name: t, outcomes: [{model: m, radius: {distribution: uniform,min: 1 m,  max: '2 m'}}]}]
                equipment:
                  - name: tank
                    releases:
                      - name: leak
                        frequency:
                          median: 3e-5 /yr   # from records
                          distribution: lognormal
                          error-factor: 3
                """;
        StudyResource resource = Texts.load(text);
        release(resource.study().orElseThrow(), 0)
                .setFrequency(Quantity.parseUncertain("{distribution: lognormal, median: 4e-5 /yr, error-factor: 3}"));
        assertThat(Texts.text(resource)).isEqualTo(text.replace("3e-5", "4e-5"));
    }

    @Test
    void anUntouchedFileKeepsEveryByteInAnyEncoding() throws IOException {
        String text = Texts.commented().replace("🛢", "é");
        for (byte[] bytes : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.UTF_16LE),
                text.getBytes("windows-1252"))) {
            StudyResource resource = Texts.load(bytes);
            assertThat(resource.study().orElseThrow().getName()).isEqualTo("Depot é");
            assertThat(Texts.bytes(resource)).isEqualTo(bytes);
        }
    }

    @Test
    void aValueChangesInPlace() throws IOException {
        assertEdit(
                study -> branches(study).get(0).setProbability(Quantity.parse("0.2")),
                "10 %   # assumed",
                "0.2   # assumed");
        assertEdit(study -> release(study, 0).setHole(Quantity.parse("2 in")), "1 in}", "2 in}");
        assertEdit(study -> study.getEquipment().get(0).setAt(new Position(3.5, 10)), "[0.0, 1e1]", "[3.5, 1e1]");
        assertEdit(study -> study.setDescription("a: b"), "|\n  Two lines\n  of text.", "\"a: b\"");
    }

    @Test
    void keysComeAndGo() throws IOException {
        assertEdit(study -> release(study, 0).setHole(null), ", hole: 1 in", "");
        assertEdit(study -> study.getEquipment().get(0).setPressure(null), "    pressure: 145 psia\n", "");
        assertEdit(study -> release(study, 0).setHeight(Quantity.parse("2 m")), "1 in}", "1 in, height: 2 m}");
        assertEdit(
                study -> release(study, 1).setInstantaneous(true),
                "        tree: gas leak\n",
                "        tree: gas leak\n        instantaneous: true\n");
    }

    @Test
    void partsAndFaultTreesAreSavedWhole() throws IOException {
        String text = Files.readString(Texts.FOLDER.resolve("frequencies.qra"));
        StudyResource resource = Texts.load(text);
        assertThat(resource.problems()).isEmpty();
        assertThat(Texts.text(resource)).isEqualTo(text);

        Study study = resource.study().orElseThrow();
        StudyResource fresh = Texts.load("");
        fresh.getContents().add(EcoreUtil.copy(study));
        assertThat(said(Texts.load(Texts.text(fresh)).study().orElseThrow())).isEqualTo(said(study));

        study.getEquipment().get(0).getParts().get(0).setCount(Quantity.parse("3"));
        study.getFaultTrees().get(1).getInputs().get(0).setName("mains");
        study.getTrees().get(0).setName("other");
        assertThat(Texts.text(resource))
                .isEqualTo(text.replace("count: 2", "count: 3")
                        .replace("- power  #", "- mains  #")
                        .replace("spill", "other"));
    }

    @Test
    void itemsComeAndGo() throws IOException {
        assertEdit(study -> study.getReceptors().remove(0), "{name: gate, at: [5, 5]}, ", "");
        assertEdit(study -> branches(study).remove(2), "      -\n        name: never\n", "");
        assertEdit(
                study -> study.getPopulation().get(0).getArea().add(new Position(0, 90)),
                "      - [90, 90]\n",
                "      - [90, 90]\n      - [0, 90]\n");
        assertEdit(
                study -> {
                    ModelUse outcome = FACTORY.createModelUse();
                    outcome.setModel("fireball");
                    branches(study).get(0).getOutcomes().add(0, outcome);
                },
                "          - jet-fire\n",
                "          - fireball\n          - jet-fire\n");
    }

    @Test
    void aMovedItemTakesItsComments() throws IOException {
        String late = "      # About the late fire.\n"
                + "      - {name: late, probability: 0.3, outcomes: [flash-fire, pool-fire]}\n";
        assertEdit(study -> branches(study).move(0, 1), "\n" + late, "", "    branches:\n", "    branches:\n" + late);
    }

    @Test
    void aNewNameReachesItsReferences() throws IOException {
        assertEdit(study -> study.getTrees().get(0).setName("leak"), "gas leak", "leak");
        assertEdit(study -> study.getWeather().get(1).setName("dark"), "night", "dark");
    }

    @Test
    void anEditUnderAnAnchorSparesItsAliases() throws IOException {
        StudyResource resource = Texts.load(Texts.commented());
        resource.study().orElseThrow().getWeather().get(0).getClasses().get(1).setSpeed(Quantity.parse("6 m/s"));
        String text = Texts.text(resource);
        List<Period> periods = Texts.load(text).study().orElseThrow().getWeather();
        assertThat(periods)
                .extracting(period -> period.getClasses().get(1).getSpeed().text())
                .containsExactly("6 m/s", "5 m/s");
        assertThat(text).contains("# The commonest class.");
    }

    @Test
    void anEditedAnchorPassesToItsFirstAliasAndTheRestStay() throws IOException {
        String text = """
                format: 1
                receptors:
                  - {name: a, at: &spot [1, 2]}
                  - {name: b, at: *spot}   # beside it
                  - {name: c, at: *spot}
                  - {name: d, at: &other [3, 4]}
                  - {name: e, at: *other}
                """;
        StudyResource resource = Texts.load(text);
        resource.study().orElseThrow().getReceptors().get(0).setAt(new Position(9, 2));
        assertThat(Texts.text(resource))
                .isEqualTo(text.replace("&spot [1, 2]", "[9, 2]").replace("b, at: *spot", "b, at: &spot [1, 2]"));
    }

    @Test
    void aDraftIsUntouchedByLaterEditsAndUndoingGivesTheFileAgain() throws IOException {
        StudyResource resource = Texts.load(Texts.commented());
        Release release = release(resource.study().orElseThrow(), 0);
        release.setName("drip");
        StudyDraft draft = resource.draft();
        release.setName("leak");
        assertThat(draft.text()).isEqualTo(Texts.commented().replace("name: leak", "name: drip"));
        assertThat(resource.draft().text()).isEqualTo(Texts.commented());
    }

    @Test
    void swappingBackRestoresTheSameElementsWithTheirUnsavedEdits() throws IOException {
        StudyResource resource = Texts.load(Texts.commented());
        Study study = resource.study().orElseThrow();
        release(study, 0).setName("drip");
        StudyResource.Revision before = resource.swap(resource.revision("format: ["));
        assertThat(resource.study()).isEmpty();
        assertThat(resource.draft().text()).isEqualTo("format: [");
        resource.swap(before);
        assertThat(resource.study()).containsSame(study);
        assertThat(resource.draft().text()).isEqualTo(Texts.commented().replace("name: leak", "name: drip"));
    }

    @Test
    void allFragmentsAtOnceAreThoseOfEachAlone() throws IOException {
        StudyResource resource = Texts.load(Texts.commented());
        Study study = resource.study().orElseThrow();
        study.getEquipment().add(EcoreUtil.copy(study.getEquipment().get(0)));
        Map<EObject, String> all = resource.fragments();
        resource.getAllContents()
                .forEachRemaining(element -> assertThat(all).containsEntry(element, resource.getURIFragment(element)));
    }

    @Test
    void whatCouldNotBeReadIsKept() throws IOException {
        String faulty = Texts.commented()
                .replace("145 psia", "145 psi\n    colour: red")
                .replace("    releases:\n", "    releases:\n      - oops\n");
        StudyResource resource = Texts.load(faulty);
        release(resource.study().orElseThrow(), 0).setName("drip");
        assertThat(Texts.text(resource)).isEqualTo(faulty.replace("name: leak", "name: drip"));
    }

    @Test
    void aStudyBuiltInMemorySavesAndSavesAgain(@TempDir Path folder) throws IOException {
        Study study = EcoreUtil.copy(Texts.load(Texts.commented()).study().orElseThrow());
        Path file = folder.resolve("new.qra");
        StudyResource resource = new StudyResource(URI.createFileURI(file.toString()));
        resource.getContents().add(study);
        resource.save(Map.of());
        release(study, 1).setName("burst");
        resource.save(Map.of());
        assertThat(EcoreUtil.equals(StudyResource.open(file).study().orElseThrow(), study))
                .isTrue();
        assertThat(Files.readAllLines(file))
                .startsWith("format: 1")
                .element(resource.lineOf(release(study, 1)) - 1)
                .isEqualTo("      - {name: burst, frequency: 5e-7 /yr, tree: gas leak}");
        assertThat(folder.toFile().list()).containsExactly("new.qra");
    }

    @Property(tries = 600, seed = "2")
    void anyEditsReadBackAsMade(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StudyResource resource = Texts.load(Texts.commented());
        Study study = resource.study().orElseThrow();
        List<String> names = List.of("a", "b, c", "#1", "x: y", " é ", "- q", "[z]", "two\nlines", "🛢 \"");
        for (int edit = random.nextInt(5); edit >= 0; edit--) {
            List<EObject> elements = new ArrayList<>();
            study.eAllContents().forEachRemaining(elements::add);
            EObject element = elements.get(random.nextInt(elements.size()));
            boolean referredTo = element instanceof Period || element instanceof EventTree;
            int kind = random.nextInt(4);
            if (element instanceof NamedElement named && (kind == 0 || referredTo)) {
                named.setName(names.get(random.nextInt(names.size())) + edit);
            } else if (!(element instanceof Argument || element instanceof PeriodValue)) {
                rearrange(element, kind, random);
            }
        }
        String text = Texts.text(resource);
        assertThat(said(Texts.load(text).study().orElseThrow())).as(text).isEqualTo(said(study));
        assertThat(text).startsWith("# A study with").endsWith("# The end.\n");
    }

    @SuppressWarnings("unchecked") // EMF's reflective API gives a list of references as an Object.
    private static void rearrange(EObject element, int kind, Random random) {
        EList<EObject> siblings = (EList<EObject>) element.eContainer().eGet(element.eContainmentFeature());
        switch (kind) {
            case 1 -> siblings.remove(element);
            case 2 -> siblings.move(random.nextInt(siblings.size()), element);
            default -> siblings.add(random.nextInt(siblings.size() + 1), EcoreUtil.copy(element));
        }
    }

    /** Every value by the fragment of its element, and the order of all but arguments. */
    private static Set<String> said(Study study) {
        Set<String> facts = new TreeSet<>();
        study.eAllContents().forEachRemaining(element -> {
            String place = study.eResource().getURIFragment(element);
            int index = Elements.values(element.eContainer(), element.eContainmentFeature())
                    .indexOf(element);
            facts.add(place + (element instanceof Argument ? "" : index));
            element.eClass()
                    .getEAllAttributes()
                    .forEach(attribute -> facts.add(place + Elements.values(element, attribute)));
            element.eCrossReferences().forEach(target -> facts.add(place + Elements.path(target)));
        });
        return facts;
    }
}

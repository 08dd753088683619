package org.isopleth.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.model.ArgumentRow;
import org.isopleth.model.Equipment;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Population;
import org.isopleth.model.Release;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.WeatherClass;
import org.junit.jupiter.api.Test;

class PropertyEditsTest {
    private final EditedStudy file = new EditedStudy("""
            format: 1
            weather:
              - {name: day, share: 0.5, humidity: 40 %, classes: [{stability: D, speed: 5 m/s, from: [1]}]}
              - {name: night, share: 0.5, classes: [{stability: F, speed: 2 m/s, from: [1]}]}
            trees:
              - {name: leak, outcomes: [{model: fireball, fuel: inventory}]}
              - {name: burst, outcomes: [given-zone]}
            equipment:
              - name: tank   # the old one
                at: [0, 0]
                hole: 1 in
                shutdown: {after: 30 s, fails: 0.1}
                releases:
                  - {name: a, tree: leak}
                  - {name: b, rate: 2 kg/s}
            population:
              - name: houses
                area: [[0, 0], [10, 0], [10, 10]]
                people: 40
            """);
    private final Study study = file.study();
    private final Equipment tank = study.getEquipment().get(0);
    private final Release release = tank.getReleases().get(0);
    private final Population houses = study.getPopulation().get(0);

    private List<String> set(EObject element, EStructuralFeature feature, String text) {
        return file.written(PropertyEdits.set(element, feature, text));
    }

    @Test
    void takesADistributionAndWritesItAsAMap() {
        String even = "{distribution: uniform, min: 1, max: 3}";
        assertThat(set(tank, Literals.CONDITIONS__HOLE, "{distribution:normal,mean: 1 in, sd: 2 mm}"))
                .containsExactly("hole: {distribution: normal, mean: 1 in, sd: 2 mm}");
        assertThat(set(houses, Literals.POPULATION__PEOPLE, even)).containsExactly("people: " + even);
        assertThat(set(houses, Literals.POPULATION__PEOPLE, "day: 4, night: " + even))
                .containsExactly("people: {day: 4, night: " + even + "}");
        assertThat(PropertyEdits.text(houses, Literals.POPULATION__PEOPLE)).isEqualTo("day: 4; night: " + even);
    }

    @Test
    void setsEachKindOfValueInItsOwnLine() {
        assertThat(set(tank, Literals.CONDITIONS__HOLE, "\u00a050 mm ")).containsExactly("hole: 50 mm");
        assertThat(set(tank, Literals.CONDITIONS__PHASE, "LIQUID")).containsExactly("phase: liquid");
        assertThat(set(tank, Literals.CONDITIONS__VAPOUR_SPACE, "True")).containsExactly("vapour-space: true");
        assertThat(set(tank, Literals.EQUIPMENT__AT, "1.5, -2")).containsExactly("at: [1.5, -2]");
        assertThat(set(release, Literals.LEAK_SOURCE__TREE, "burst")).containsExactly("- {name: a, tree: burst}");
        assertThat(set(tank, Literals.CONDITIONS__CLOUD, "other")).containsExactly("cloud: other");
        assertThat(set(release, Literals.LEAK_SOURCE__TREE, " ")).containsExactly("- {name: a}");
    }

    @Test
    void refusesWhatTheFileWould() {
        file.refuses(PropertyEdits.set(tank, Literals.CONDITIONS__HOLE, "50"), "has no unit");
        file.refuses(PropertyEdits.set(tank, Literals.CONDITIONS__HOLE, "1,5 in"), "has a comma");
        file.refuses(PropertyEdits.set(tank, Literals.CONDITIONS__PRESSURE, "9 bar"), "gauge or absolute");
        file.refuses(PropertyEdits.set(release, Literals.LEAK_SOURCE__TREE, "leek"), "Did you mean 'leak'?");
        file.refuses(PropertyEdits.set(release, Literals.NAMED_ELEMENT__NAME, "b"), "in use");
    }

    @Test
    void neverTakesADecimalCommaForASeparator() {
        file.refuses(PropertyEdits.set(tank, Literals.EQUIPMENT__AT, "12,5"), "space after the comma");
        file.refuses(PropertyEdits.set(tank, Literals.EQUIPMENT__AT, "12,5; 3"), "has a comma");
        WeatherClass weather = study.getWeather().get(0).getClasses().get(0);
        file.refuses(PropertyEdits.set(weather, Literals.WEATHER_CLASS__FROM, "0,1; 0,9"), "has a comma");
    }

    @Test
    void editsCorners() {
        assertThat(file.written(PropertyEdits.splitSide(houses, Literals.POPULATION__AREA, 2)))
                .containsExactly("area: [[0, 0], [10, 0], [10, 10], [5, 5]]");
        assertThat(file.written(PropertyEdits.setItem(houses, Literals.POPULATION__AREA, 0, "")))
                .containsExactly("area: [[10, 0], [10, 10], [5, 5]]");
        assertThat(set(houses, Literals.POPULATION__AREA, "1\t2\r\n3\t4\r\n5\t0\r\n"))
                .containsExactly("area: [[1, 2], [3, 4], [5, 0]]");
        assertThat(set(houses, Literals.POPULATION__AREA, "[[0, 0], [9, 0], [9, 9]]"))
                .containsExactly("area: [[0, 0], [9, 0], [9, 9]]");
    }

    @Test
    void keepsTheOtherPeriodsFigures() {
        file.written(PropertyEdits.setInPeriod(
                houses, Literals.POPULATION__INDOORS, study.getWeather().get(1), "99 %"));
        assertThat(PropertyEdits.text(houses, Literals.POPULATION__INDOORS)).isEqualTo("day: 90 %; night: 99 %");
        set(houses, Literals.POPULATION__PEOPLE, "{day: 4, night: 0}");
        assertThat(PropertyEdits.text(houses, Literals.POPULATION__PEOPLE)).isEqualTo("day: 4; night: 0");
        file.refuses(PropertyEdits.set(houses, Literals.POPULATION__PEOPLE, "dusk: 4"), "No period is named 'dusk'");
    }

    @Test
    void makesAndRemovesOptionalParts() {
        String original = file.text();
        Function<String, Edit> cell = text -> PropertyEdits.within(
                study,
                Literals.STUDY__SITE,
                site -> PropertyEdits.within(
                        site, Literals.SITE__GRID, grid -> PropertyEdits.set(grid, Literals.GRID__CELL, text)));
        file.refuses(cell.apply("5"), "has no unit");
        file.written(cell.apply("5 m"));
        assertThat(study.getSite().getGrid().getCell().value()).isEqualTo(5);
        file.written(cell.apply(""));
        assertThat(file.text()).isEqualTo(original);
    }

    @Test
    void startsAnOverrideFromTheInheritedPart() {
        file.written(PropertyEdits.within(
                release,
                Literals.LEAK_SOURCE__SHUTDOWN,
                own -> PropertyEdits.set(own, Literals.EMERGENCY_SHUTDOWN__AFTER, "2 min")));
        assertThat(release.getShutdown().getFails().value()).isEqualTo(0.1);
        assertThat(tank.getShutdown().getAfter().value()).isEqualTo(30);
    }

    @Test
    void saysWhatAppliesAndWhence() {
        assertThat(Fallback.of(release, Literals.CONDITIONS__HOLE)).contains(new Fallback("1 in", Optional.of(tank)));
        assertThat(Fallback.of(tank.getReleases().get(1), Literals.CONDITIONS__HOLE))
                .isEmpty();
        assertThat(Fallback.of(release, Literals.CONDITIONS__TEMPERATURE)).isEmpty();
        assertThat(Fallback.of(release, Literals.CONDITIONS__GROUND))
                .contains(new Fallback("concrete", Optional.empty()));
        assertThat(study.getWeather().stream()
                        .map(period -> Fallback.of(period.getClasses().get(0), Literals.WEATHER_CLASS__HUMIDITY)
                                .orElseThrow())
                        .map(fallback -> fallback.text() + " " + fallback.origin()))
                .containsExactly("40 % from day", "70 % default");
    }

    @Test
    void editsArgumentsAndTables() {
        ModelUse zone = study.getTrees().get(1).getOutcomes().get(0);
        file.written(ModelEdits.addRow(zone, "levels"));
        ArgumentRow row = zone.getArguments().get(0).getRows().get(0);
        file.written(ModelEdits.setArgument(row, "radius", "20 m"));
        assertThat(file.text()).contains("radius: 20 m");
        file.written(ModelEdits.removeRow(row));
        assertThat(file.text()).contains("outcomes: [given-zone]");
        assertThat(file.written(
                        ModelEdits.choose(study.getTrees().get(0).getOutcomes().get(0), "jet-fire", Set.of())))
                .containsExactly("- {name: leak, outcomes: [jet-fire]}");
    }

    @Test
    void movesAndSwapsReleases() {
        Release other = tank.getReleases().get(1);
        file.written(ReleaseEdits.rename(study, Map.of(release, "b", other, "a"), unused -> "clash"));
        assertThat(release.getName()).isEqualTo("b");
        file.refuses(ReleaseEdits.rename(study, Map.of(release, "a"), unused -> "clash"), "clash");
        file.written(ReleaseEdits.move(release, "pump"));
        assertThat(study.getEquipment().get(1).getReleases()).containsExactly(release);
        assertThat(study.getEquipment().get(1).getAt()).isNull();
    }
}

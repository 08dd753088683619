package org.isopleth.model.edit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.format.StudyResource;
import org.isopleth.model.Branch;
import org.isopleth.model.Study;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Edits;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.model.edit.TreeEdits;
import org.junit.jupiter.api.Test;

class HeldDistributionsTest {
    private static final String TEXT = """
            format: 1
            weather:
              - {name: day, share: 0.5, classes: [{stability: D, speed: 5 m/s, from: [1]}]}
              - {name: night, share: 0.5, classes: [{stability: D, speed: 5 m/s, from: [1]}]}
            trees:
              - name: leak
                branches:
                  - name: fire
                    probability: {distribution: uniform, min: 0.1, max: 0.3}
                    outcomes:
                      - model: given-zone
                        harm: heat
                        levels: [{lethality: 1, radius: {distribution: uniform, min: 10 m, max: 30 m}}]
                  - {name: safe}
            population:
              - {name: crew, at: [0, 0], people: {day: {distribution: uniform, min: 4, max: 8}, night: 2}}
            """;

    private final StudyResource resource = StudyResource.parse(TEXT);
    private final Study study = resource.study().orElseThrow();
    private final Branch fire = study.getTrees().get(0).getBranches().get(0);
    private final Branch safe = study.getTrees().get(0).getBranches().get(1);
    private final EObject crew = study.getPopulation().get(0);
    private final EStructuralFeature people = crew.eClass().getEStructuralFeature("people");

    private String lostBy(Edit edit) {
        HeldDistributions before = new HeldDistributions(study);
        edit.execute();
        return before.lost().orElse("");
    }

    @Test
    void editsThatKeepADistributionSayNothingAndSaveIt() throws IOException {
        assertThat(lostBy(Edits.rename(fire, "blaze"))).isEmpty();
        assertThat(lostBy(TreeEdits.setProbability(fire, "{distribution: beta, alpha: 1, beta: 4}")))
                .isEmpty();
        assertThat(lostBy(PropertyEdits.setInPeriod(
                        crew, people, study.getWeather().get(1), "3")))
                .isEmpty();
        assertThat(lostBy(TreeEdits.pasteAsTree(study, study.getTrees().get(0))))
                .isEmpty();
        assertThat(lostBy(TreeEdits.move(fire, safe, 0))).isEmpty();

        assertThat(resource.draft().text().split("distribution:")).hasSize(1 + 5);
    }

    @Test
    void eachWayOfLosingOneNamesItUntilItIsUndone() throws IOException {
        Map<Edit, String> edits = Map.of(
                TreeEdits.setProbability(fire, "0.2"), "fire: probability",
                TreeEdits.setProbability(safe, "cloud-ignition"), "fire: probability",
                TreeEdits.setOutcome(fire.getOutcomes().get(0), "jet-fire"), "radius",
                TreeEdits.delete(List.of(fire)), "distributions of",
                PropertyEdits.set(crew, people, "5"), "crew: people",
                Edits.delete(List.of(study.getWeather().get(0))), "crew: people");

        for (Map.Entry<Edit, String> edit : edits.entrySet()) {
            assertThat(lostBy(edit.getKey())).contains(edit.getValue());
            edit.getKey().undo();
            assertThat(resource.draft().text()).isEqualTo(TEXT);
        }
    }
}

package org.isopleth.benchmarks.studies;

import org.isopleth.benchmarks.studies.Service.Hazard;

/** The generated refinery's event trees. Those of fuels are the LPG station's. */
record RefineryTrees(boolean delayedIgnition) {
    static final String BURST = "burst";

    static String ofLeak(Hazard hazard) {
        return switch (hazard) {
            case FIRE -> "fuel";
            case POISON -> "poison";
            case BOTH -> "sour gas";
        };
    }

    void write(StudyText text) {
        text.line("trees:\n  - {name: %s, outcomes: [toxic-cloud]}", ofLeak(Hazard.POISON));
        flammable(text, ofLeak(Hazard.FIRE), "jet-fire, pool-fire", "");
        flammable(text, BURST, "fireball, vessel-burst", "");
        flammable(text, ofLeak(Hazard.BOTH), "jet-fire, fireball", "toxic-cloud");
    }

    private void flammable(StudyText text, String name, String atOnce, String unignited) {
        text.line(
                """
                  - name: %s
                    question: Immediate ignition?
                    branches:
                      - {name: immediate ignition, probability-from: immediate-ignition, outcomes: [%s]}
                      - name: drifting cloud
                        question: Delayed ignition?
                        branches:
                          - name: delayed ignition
                            probability: %s
                            question: Does the flame speed up?
                            branches:
                              - {name: flash fire, probability: 0.6, outcomes: [flash-fire, jet-fire, pool-fire]}
                              - {name: deflagration, outcomes: [%s]}
                          - {name: dissipation, outcomes: [%s]}\
                """,
                name,
                atOnce,
                delayedIgnition ? "cloud-ignition" : "0.3",
                delayedIgnition ? "baker-strehlow-tang" : "tnt-equivalence",
                unignited);
    }
}

package org.isopleth.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A study with every kind of input, for the built-in models. Each {@code <a|b>} in it is an input and its choices. */
final class TunableStudy {
    private static final Pattern INPUT = Pattern.compile("<([^>]*)>");
    private static final String TEMPLATE = """
            format: 1
            criteria: [<uk-r2p2|nfpa-59a>]
            site:
              roughness: <0.1|0.3> m
              temperature: <15|25> C
              humidity: <70|30> %
              <#|>grid: {from: [-40, -40], to: [60, 60], cell: 5 m}
            settings:
              resolution: <0.25|0.3>
              rules: <purple-book|three-fuels|{model: purple-book, heat-exposure: 10 s}>
              delayed-ignition: <sources|free-field>
              ignited-by: <people-outdoors|everyone|nobody>
              footprint-lethality: <1|20> %
            weather:
              - name: day
                share: <0.5|0.4>
                classes: [{stability: <D|B>, speed: 5 m/s, from: <[0.1, 0.2, 0.3, 0.4]|[0.3, 0, 0.7]>}]
              - name: night
                share: NIGHT
                classes: [{stability: F, speed: <2|3> m/s, from: [0.25, 0.25, 0.25, 0.25]}]
            substances:
              - {name: reagent, molar-mass: 70.9 g/mol, boiling-point: 239 K, critical-temperature: 417 K,
                 critical-pressure: 77 bara, melting-point: 172 K, gas-heat-capacity: 480 J/(kg K),
                 probit-a: <-6.35|-5.5>, probit-b: 0.5, probit-n: 2.75}
            fault-trees:
              - name: overfill
                gate: and
                inputs: [{name: filling, frequency: 5 /yr}, {name: no trip, probability: <1e-5|0|2e-5>}]
            trees:
              - {name: fire, outcomes: [pool-fire]}
              - name: gas
                branches:
                  - {name: <at once|early>, probability: <0.2|0|1|0.3>, outcomes: [<pool-fire|jet-fire>]}
                  - name: drifts
                    branches:
                      - name: late
                        probability: cloud-ignition
                        branches:
                          - {name: flash, probability: <0.6|0|1|0.5>, outcomes: [flash-fire]}
                          - {name: blast, outcomes: [<baker-strehlow-tang|tnt-equivalence>]}
                      - name: gone
                        outcomes: [<|{model: given-zone, harm: toxic, levels: [{lethality: 0.1, radius: 30 m}]}>]
              - name: crash
                branches:
                  - name: burns
                    probability: <0.5|0|0.7>
                    outcomes: [{model: given-zone, harm: blast, levels: [{lethality: 0.5, radius: <25|35> m}]}]
                  - {name: spills, outcomes: [<|baker-strehlow-tang>]}
              - {name: poison, ready-made: toxic}
            bunds: [{name: wall, area: [[-1, -1], [<1|2>, -1], [1, 1], [-1, 1]]}]
            equipment:
              - name: <tank|vessel>
                at: [<0|4>, 0]
                substance: <propane|butane>
                phase: liquid
                temperature: 15 C
                inventory: <2|0.05> t
                tree: gas
                <#|>shutdown: {after: 20 s, fails: 0.1}
                releases:
                  - {name: leak, frequency: <1e-4|0|3e-4> /yr, hole: <30|40> mm, height: <1|0.5> m}
                  <#|>- {name: twin, frequency: 2e-5 /yr, hole: 30 mm, height: 1 m}
              - name: drum
                at: [-20, <10|15>]
                releases:
                  - {name: vent, caused-by: overfill, tree: poison, substance: reagent, phase: gas, temperature: 15 C,
                     pressure: 3 bara, rate: <0.2|0.3> kg/s, duration: 2 min}
                  - {name: spill, frequency: 1e-4 /yr, tree: fire, substance: gasoline, phase: liquid,
                     temperature: 15 C, rate: 5 kg/s, duration: 2 min, bund: wall}
            routes:
              - name: lane
                path: [[-10, -30], [<10|14>, -30]<|, [15, -40]>]
                trips: <100|200> /yr
                releases:
                  - {name: crash, frequency: 1e-6 /km, tree: crash, substance: propane, phase: liquid,
                     temperature: 15 C, inventory: 100 kg, instantaneous: true}
            congested-regions:
              - {name: rack, area: [[5, -12], [<20|25>, -12], [20, 8], [5, 8]], height: <4|1> m, confinement: 2D,
                 congestion: <high|medium>}
            population:
              - {name: office, at: [<15|18>, 12], people: {day: <20|30>, night: 2}, indoors: <50|90> %}
              - {name: yard, area: [[-30, -20], [-8, -20], [-8, <5|0>], [-30, 0]], density: <300|500> /ha}
            ignition-sources:
              - {name: boiler, at: [<12|9>, 0], in-one-minute: <0.4|1|0>, present: <1|0.5>}
              <|#>- {name: flare line, path: [[-10, 8], [10, 8]], in-one-minute: 0.3}
            receptors:
              - {name: <gate|door>, at: [<14|16|900>, -3], present: <1|0.5>}
              <#|>- {name: kerb, at: [4, -22]}
              <|#>- {name: hut, at: [-12, 4]}
            transects:
              - {name: across, from: [-50, <0|5>], to: [50, 0]}
              <#|>- {name: along, from: [0, -50], to: [0, 50]}
            """;

    private final List<String[]> choices = new ArrayList<>();
    private final int[] chosen;

    TunableStudy() {
        INPUT.matcher(TEMPLATE)
                .results()
                .forEach(input -> choices.add(input.group(1).split("\\|", -1)));
        chosen = new int[choices.size()];
    }

    /** The first choices, and a cloud whose model warns only when the rules ask it about a far place. */
    static String withLateWarning() {
        return new TunableStudy().text().replace("routes:\n", """
                  - {name: sphere, at: [60, 40], substance: chlorine, phase: liquid, temperature: 15 C,
                     releases: [{name: r, frequency: 1e-8 /yr, tree: poison, rate: 200 kg/s, duration: 30 min}]}
                routes:
                """);
    }

    int inputs() {
        return chosen.length;
    }

    int choices(int input) {
        return choices.get(input).length;
    }

    /** Returns what it did, for a failure's message. */
    String choose(int input, int choice) {
        chosen[input] = choice;
        return "<" + String.join("|", choices.get(input)) + "> is '" + choices.get(input)[choice] + "'";
    }

    String text() {
        Matcher inputs = INPUT.matcher(TEMPLATE);
        StringBuilder text = new StringBuilder();
        for (int input = 0; inputs.find(); input++) {
            inputs.appendReplacement(text, choices.get(input)[chosen[input]]);
        }
        inputs.appendTail(text);
        return text.toString().replace("NIGHT", text.indexOf("share: 0.5") < 0 ? "0.6" : "0.5");
    }
}

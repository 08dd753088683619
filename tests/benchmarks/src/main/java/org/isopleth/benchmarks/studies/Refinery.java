package org.isopleth.benchmarks.studies;

import static org.isopleth.benchmarks.studies.StudyText.point;
import static org.isopleth.benchmarks.studies.StudyText.rectangle;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.benchmarks.studies.Service.Hazard;
import org.isopleth.benchmarks.studies.Service.Kind;
import org.isopleth.benchmarks.studies.Service.Range;

/**
 * A generated refinery beside a town: twelve congested process units and a tank farm, on 1.2 by 1.2 km. Each place has
 * conditions of its own and five releases, so no two releases share their physics. The site and its surroundings are
 * the same at any size, and every twenty places hold the same mix of substances.
 *
 * @param cellsAcross the cells along each side of the grid, which is 4 km square
 * @param delayedIgnition whether clouds seek ignition sources and explode in the units; if not, fixed shares of them
 *     burn and explode in the open, so that every accident is a footprint that merely turns with the wind
 */
public record Refinery(int places, int cellsAcross, boolean delayedIgnition, long seed) {
    /** 2,000 releases on 400 by 400 cells. */
    public static final Refinery FULL = new Refinery(400, 400, true, 1);

    private static final int UNIT_COLUMNS = 4;
    private static final int UNITS = 12;
    private static final double UNIT_WIDTH = 180;
    private static final double UNIT_DEPTH = 130;
    private static final double GRID_SIDE = 4000;
    private static final int TOWN_BLOCKS_ACROSS = 6;

    private record Leak(String name, Range millimetres, Range perYear) {}

    private static final List<Leak> LEAKS = List.of(
            new Leak("small leak", new Range(3, 8), new Range(3e-4, 3e-3)),
            new Leak("medium leak", new Range(12, 28), new Range(5e-5, 5e-4)),
            new Leak("large leak", new Range(35, 65), new Range(1e-5, 1e-4)),
            new Leak("pipe rupture", new Range(75, 150), new Range(2e-6, 2e-5)));

    /** Each place has its leaks and a rupture. */
    public int releases() {
        return places * (LEAKS.size() + 1);
    }

    public Refinery withPlaces(int count) {
        return new Refinery(count, cellsAcross, delayedIgnition, seed);
    }

    public Refinery withCellsAcross(int count) {
        return new Refinery(places, count, delayedIgnition, seed);
    }

    public Refinery withFixedIgnition() {
        return new Refinery(places, cellsAcross, false, seed);
    }

    public String text() {
        StudyText text = new StudyText(seed);
        text.line("format: 1\nname: Generated refinery\ncriteria: [uk-r2p2, netherlands]");
        text.line(
                "site:\n  roughness: 0.3 m\n  grid: {from: %s, to: %s, cell: %s m}",
                point(-GRID_SIDE / 2, -GRID_SIDE / 2), point(GRID_SIDE / 2, GRID_SIDE / 2), GRID_SIDE / cellsAcross);
        Climate.DETAILED.write(text);
        new RefineryTrees(delayedIgnition).write(text);
        population(text);
        receptors(text);
        if (delayedIgnition) {
            congestedRegions(text);
            ignitionSources(text);
        }
        equipment(text);
        return text.toString();
    }

    private static double unitWest(int unit) {
        return -540 + 300 * (unit % UNIT_COLUMNS);
    }

    private static double unitSouth(int unit) {
        int row = unit / UNIT_COLUMNS;
        return -100 + 240 * row;
    }

    private void equipment(StudyText text) {
        List<String> bunds = new ArrayList<>();
        text.line("equipment:");
        for (int place = 0; place < places; place++) {
            Service service = Service.REFINERY.get(place % Service.REFINERY.size());
            int unit = (int) text.between(0, UNITS);
            double east = service.stored() ? text.between(-540, 540) : unitWest(unit) + text.between(0, UNIT_WIDTH);
            double north = service.stored() ? text.between(-540, -220) : unitSouth(unit) + text.between(0, UNIT_DEPTH);
            double tonnes = service.tonnes().spread(text);
            text.line("  - name: %s %d\n    at: %s", service.substance(), place + 1, point(east, north));
            contents(text, service, tonnes);
            if (service.kind() == Kind.TANK) {
                double half = Math.sqrt(tonnes) / 2.5; // holds the tank's contents about 2 m deep
                text.line("    bund: bund %d", place + 1);
                bunds.add("  - {name: bund " + (place + 1) + ", area: "
                        + rectangle(east - half, north - half, east + half, north + half) + "}\n");
            }
            releases(text, service);
        }
        if (!bunds.isEmpty()) {
            text.append("bunds:\n" + String.join("", bunds));
        }
    }

    private static void contents(StudyText text, Service service, double tonnes) {
        text.line(
                "    substance: %s\n    phase: %s", service.substance(), service.kind() == Kind.GAS ? "gas" : "liquid");
        text.line(
                "    temperature: %.2f C\n    inventory: %.4f t",
                service.celsius().evenly(text), tonnes);
        if (!service.barg().equals(Service.SATURATED)) {
            text.line("    pressure: %.2f barg", service.barg().evenly(text));
        }
        if (service.kind() != Kind.GAS) {
            text.line("    liquid-head: %.1f m", service.stored() ? text.between(6, 16) : text.between(1, 4));
        }
        text.line("    height: %.1f m", service.stored() ? 1 : text.spread(1, 6));
    }

    private static void releases(StudyText text, Service service) {
        text.line("    releases:");
        for (Leak leak : LEAKS) {
            text.line(
                    "      - {name: %s, hole: %.2f mm, frequency: %.3e /yr, tree: %s}",
                    leak.name(),
                    leak.millimetres().evenly(text),
                    leak.perYear().spread(text),
                    RefineryTrees.ofLeak(service.hazard()));
        }
        boolean bursts = service.hazard() == Hazard.FIRE && service.kind() != Kind.TANK;
        text.line(
                "      - {name: rupture, instantaneous: true, frequency: %.3e /yr, tree: %s}",
                text.spread(5e-7, 5e-6), bursts ? RefineryTrees.BURST : RefineryTrees.ofLeak(service.hazard()));
    }

    private static void congestedRegions(StudyText text) {
        text.line("congested-regions:");
        for (int unit = 0; unit < UNITS; unit++) {
            double west = unitWest(unit) + text.between(10, 50);
            double south = unitSouth(unit) + text.between(10, 40);
            text.line(
                    "  - {name: unit %d, area: %s, height: %.0f m, confinement: %s, congestion: %s, blockage: 10 %%}",
                    unit + 1,
                    rectangle(west, south, west + text.between(60, 120), south + text.between(40, 80)),
                    text.between(6, 15),
                    unit % 3 == 0 ? "2.5D" : "3D",
                    unit % 2 == 0 ? "medium" : "high");
        }
    }

    private static void ignitionSources(StudyText text) {
        text.line("ignition-sources:");
        for (int unit = 0; unit < UNITS; unit++) {
            text.line(
                    "  - {name: furnace %d, at: %s, in-one-minute: 0.9}",
                    unit + 1, point(unitWest(unit) + UNIT_WIDTH + 20, unitSouth(unit) + text.between(0, UNIT_DEPTH)));
        }
        text.append("""
                  - {name: flare, at: [-580, 580], in-one-minute: 1}
                  - {name: boiler house, at: [560, -160], in-one-minute: 0.45}
                  - {name: process area, area: [[-540, -100], [540, -100], [540, 510], [-540, 510]], in-one-minute: 0.9}
                  - {name: works road, path: [[-600, -160], [600, -160]], in-one-minute: {day: 0.4, night: 0.1}}
                  - name: highway
                    path: [[-2000, -900], [-300, -700], [700, -680], [720, 800], [1200, 2000]]
                    in-one-minute: {day: 0.99, night: 0.8}
                """);
    }

    /** About 25,000 people in blocks of unlike density to the east, a village, and the works' own. */
    private static void population(StudyText text) {
        text.append("""
                population:
                  - {name: control room, at: [0, -170], people: {day: 25, night: 12}, indoors: 95 %}
                  - {name: offices, at: [570, 570], people: {day: 250, night: 5}, indoors: 95 %}
                  - {name: workshop, at: [-570, -170], people: {day: 60, night: 4}, indoors: 70 %}
                  - name: operators
                    area: [[-540, -540], [540, -540], [540, 510], [-540, 510]]
                    people: {day: 120, night: 30}
                    indoors: 10 %
                  - {name: school, at: [1150, 200], people: {day: 450, night: 0}, indoors: 85 %}
                  - name: village
                    area: [[-1500, 900], [-900, 820], [-750, 1250], [-1100, 1500], [-1550, 1350]]
                    density: 20 /ha
                """);
        for (int block = 0; block < TOWN_BLOCKS_ACROSS * TOWN_BLOCKS_ACROSS; block++) {
            int row = block / TOWN_BLOCKS_ACROSS;
            double west = 800 + 300 * (block % TOWN_BLOCKS_ACROSS);
            double south = -1200 + 400 * row;
            double perHectare = text.spread(25, 130);
            text.line(
                    "  - {name: town %d, area: %s, density: {day: %.0f /ha, night: %.0f /ha}, indoors: %s}",
                    block + 1,
                    rectangle(west, south, west + 280, south + 380),
                    0.7 * perHectare,
                    perHectare,
                    StudyText.INDOORS_AT_HOME);
        }
    }

    private static void receptors(StudyText text) {
        text.append("""
                receptors:
                  - {name: control room, at: [0, -170]}
                  - {name: offices, at: [570, 570]}
                  - {name: workshop, at: [-570, -170]}
                  - {name: north fence, at: [0, 600]}
                  - {name: east fence, at: [600, 0]}
                  - {name: south fence, at: [0, -600]}
                  - {name: west fence, at: [-600, 0]}
                  - {name: nearest house, at: [800, 0]}
                  - {name: school, at: [1150, 200]}
                  - {name: village, at: [-900, 850]}
                transects:
                  - {name: through the town, from: [-2000, 0], to: [2000, 0]}
                """);
    }
}

package org.isopleth.benchmarks.studies;

import static org.isopleth.benchmarks.studies.StudyText.point;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * The train of the LNG example on a generated, winding line. Countryside lies along all of it, with a village or farm
 * every few kilometres and a town every 25, so that the surroundings never stay the same for long.
 */
public record Railway(int kilometres, long seed) {
    public static final Railway FULL = new Railway(500, 1);

    private static final int VERTICES_PER_KM = 5;
    private static final double STEP = 1000.0 / VERTICES_PER_KM;
    private static final int TOWN_EVERY_KM = 25;
    private static final int TOWN_KM = 4;
    private static final int VILLAGE_EVERY_KM = 5;

    /** A vertex of the line, with the line's heading there in radians from east. */
    private record Post(double east, double north, double heading) {
        String beside(double left) {
            return point(east - left * StrictMath.sin(heading), north + left * StrictMath.cos(heading));
        }
    }

    public String text() {
        StudyText text = new StudyText(seed);
        text.append("""
                format: 1
                name: Generated railway
                criteria: [nfpa-59a]
                site: {roughness: 0.1 m, ground: dry-soil}
                trees:
                  - {name: release, ready-made: lng-rail}
                """);
        Climate.BRIEF.write(text);
        List<Post> line = line(text);
        route(text, line);
        population(text, line);
        crossings(text, line);
        if (kilometres > TOWN_KM) {
            text.line("receptors:");
        }
        for (int km = TOWN_KM; km < kilometres; km += TOWN_EVERY_KM) {
            text.line(
                    "  - {name: house at km %d, at: %s}",
                    km, line.get(km * VERTICES_PER_KM).beside(30));
        }
        return text.toString();
    }

    /** Bends of three lengths about a north-easterly course. None is tighter than 1.5 km in radius. */
    private List<Post> line(StudyText text) {
        double phase = text.between(0, 2 * Math.PI);
        List<Post> line = new ArrayList<>();
        double east = 0;
        double north = 0;
        for (int vertex = 0; vertex <= kilometres * VERTICES_PER_KM; vertex++) {
            double km = vertex * STEP / 1000;
            double heading = 0.6
                    + 0.6 * StrictMath.sin(km / 17 + phase)
                    + 0.5 * StrictMath.sin(km / 2.3 + 2 * phase)
                    + 0.25 * StrictMath.sin(km / 0.7 + 3 * phase);
            line.add(new Post(east, north, heading));
            east += STEP * StrictMath.cos(heading);
            north += STEP * StrictMath.sin(heading);
        }
        return line;
    }

    private static void route(StudyText text, List<Post> line) {
        text.append("""
                routes:
                  - name: main line
                    trips: 365 /yr
                    substance: methane
                    phase: liquid
                    pressure: 15 psig
                    inventory: 10000 gal
                    liquid-head: 2 m
                    height: 1 m
                    tree: release
                    accidents:
                      - name: derailment
                        frequency: main-line-accident
                        cars: derailed-cars-25-to-60-mph
                        punctures: iso-container
                    path:
                """);
        line.forEach(post -> text.line("      - %s", post.beside(0)));
    }

    private void population(StudyText text, List<Post> line) {
        text.line("population:");
        for (int km = 0; km < kilometres; km++) {
            List<Post> stretch = line.subList(km * VERTICES_PER_KM, (km + 1) * VERTICES_PER_KM + 1);
            int intoTown = km % TOWN_EVERY_KM - TOWN_KM / 2;
            for (int side : new int[] {1, -1}) {
                String where = "km " + km + (side > 0 ? " left" : " right");
                if (intoTown >= 0 && intoTown < TOWN_KM) {
                    strip(text, "town, " + where, stretch, side * 15, side * 250, text.spread(2500, 9000));
                    strip(text, "suburb, " + where, stretch, side * 250, side * 1000, text.spread(1000, 4000));
                } else {
                    strip(text, "country, " + where, stretch, side * 25, side * 1000, text.spread(5, 80));
                }
            }
            if (km % VILLAGE_EVERY_KM == VILLAGE_EVERY_KM - 1) {
                int side = text.between(0, 1) < 0.5 ? 1 : -1;
                double near = text.spread(20, 300);
                strip(
                        text,
                        "village, km " + km,
                        stretch.subList(1, 5),
                        side * near,
                        side * (near + 400),
                        text.spread(800, 2500));
            } else if (km % 2 == 1) {
                text.line(
                        "  - {name: farm at km %d, at: %s, people: %.0f}",
                        km, stretch.get(2).beside(text.spread(40, 400)), text.between(3, 12));
            }
        }
    }

    private static void strip(StudyText text, String name, List<Post> stretch, double near, double far, double perKm2) {
        StringJoiner area = new StringJoiner(", ", "[", "]");
        stretch.forEach(post -> area.add(post.beside(near)));
        for (int i = stretch.size() - 1; i >= 0; i--) {
            area.add(stretch.get(i).beside(far));
        }
        text.line(
                "  - {name: \"%s\", area: %s, density: {day: %.1f /km2, night: %.1f /km2}, indoors: %s}",
                name, area, 0.7 * perKm2, perKm2, StudyText.INDOORS_AT_HOME);
    }

    private void crossings(StudyText text, List<Post> line) {
        text.line("ignition-sources:");
        for (int km = 0; km < kilometres; km += VILLAGE_EVERY_KM) {
            Post post = line.get(km * VERTICES_PER_KM + 2);
            text.line(
                    "  - {name: road at km %d, path: [%s, %s], in-one-minute: {day: 0.8, night: 0.3}}",
                    km, post.beside(-600), post.beside(600));
        }
    }
}

package org.isopleth.benchmarks.studies;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Weather for generated studies. Every class has a wind rose of its own, so that none can be merged with another. */
enum Climate {
    /** The 21 classes of the LPG station. Two of them occur both by day and by night, at other temperatures. */
    DETAILED(
            List.of(
                    new Wind('A', 1.03, 2),
                    new Wind('A', 2.83, 4),
                    new Wind('B', 1.03, 3),
                    new Wind('B', 2.83, 10),
                    new Wind('B', 4.63, 8),
                    new Wind('C', 2.83, 8),
                    new Wind('C', 4.63, 16),
                    new Wind('C', 7.2, 6),
                    new Wind('D', 4.63, 18),
                    new Wind('D', 7.2, 17),
                    new Wind('D', 10.36, 6),
                    new Wind('D', 13.9, 2)),
            List.of(
                    new Wind('D', 1.03, 2),
                    new Wind('D', 2.83, 10),
                    new Wind('D', 4.63, 20),
                    new Wind('D', 7.2, 13),
                    new Wind('E', 1.03, 3),
                    new Wind('E', 2.83, 12),
                    new Wind('E', 4.63, 12),
                    new Wind('F', 1.03, 12),
                    new Wind('F', 2.83, 16))),
    /** The five classes of the rail example. */
    BRIEF(
            List.of(new Wind('B', 3, 40), new Wind('D', 5, 60)),
            List.of(new Wind('D', 5, 50), new Wind('E', 3, 30), new Wind('F', 1.5, 20)));

    private static final int SECTORS = 12;

    private record Wind(char stability, double speed, int percent) {}

    private final List<Wind> day;
    private final List<Wind> night;

    Climate(List<Wind> day, List<Wind> night) {
        this.day = day;
        this.night = night;
    }

    void write(StudyText text) {
        text.line("weather:");
        period(text, "day", 18, day);
        period(text, "night", 11, night);
    }

    private static void period(StudyText text, String name, int celsius, List<Wind> winds) {
        text.line("  - name: %s\n    share: 0.5\n    temperature: %d C\n    classes:", name, celsius);
        for (Wind wind : winds) {
            text.line(
                    "      - {stability: %s, speed: %s m/s, from: %s}",
                    wind.stability(), wind.speed(), rose(text, wind.percent() / 100.0));
        }
    }

    /** Mostly from the south-west. */
    private static String rose(StudyText text, double share) {
        double[] weights = new double[SECTORS];
        double sum = 0;
        for (int sector = 0; sector < SECTORS; sector++) {
            double offPrevailing = Math.toRadians(360.0 * sector / SECTORS - 225);
            weights[sector] = (1 + 0.6 * StrictMath.cos(offPrevailing)) * text.between(0.7, 1.3);
            sum += weights[sector];
        }
        StringJoiner shares = new StringJoiner(", ", "[", "]");
        for (double weight : weights) {
            shares.add(String.format(Locale.ROOT, "%.12f", share * weight / sum));
        }
        return shares.toString();
    }
}

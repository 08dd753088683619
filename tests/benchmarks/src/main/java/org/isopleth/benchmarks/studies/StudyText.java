package org.isopleth.benchmarks.studies;

import java.util.Locale;
import java.util.Random;

/** The text of a study as it is written, with the seeded chance that fills in its figures. */
final class StudyText {
    static final String INDOORS_AT_HOME = "{day: 93 %, night: 99 %}";

    private final StringBuilder text = new StringBuilder();
    /** The JDK specifies this generator's sequence, so a seed gives one study everywhere. */
    private final Random random;

    StudyText(long seed) {
        random = new Random(seed);
    }

    void line(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void append(String lines) {
        text.append(lines);
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** For what spans decades: each factor of the range is as likely as any other. */
    double spread(double low, double high) {
        return low * StrictMath.pow(high / low, random.nextDouble());
    }

    static String point(double east, double north) {
        return String.format(Locale.ROOT, "[%.1f, %.1f]", east, north);
    }

    static String rectangle(double west, double south, double east, double north) {
        return "[" + String.join(", ", point(west, south), point(east, south), point(east, north), point(west, north))
                + "]";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

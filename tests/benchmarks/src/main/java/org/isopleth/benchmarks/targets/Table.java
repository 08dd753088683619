package org.isopleth.benchmarks.targets;

import java.util.Locale;

/**
 * Prints each figure beside its target.
 *
 * @param judges false at another size than the targets are set for
 */
record Table(boolean judges) {
    private static final double MOST_GIGABYTES = 2;

    void heading(String format, Object... values) {
        System.out.println();
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** @param format of the figure and of the target, with their unit */
    void atMost(String what, double figure, double target, String format) {
        row(what, format(format, figure), "at most " + format(format, target), figure <= target);
    }

    void atLeast(String what, double figure, double target, String format) {
        row(what, format(format, figure), "at least " + format(format, target), figure >= target);
    }

    void holds(String what, boolean holds) {
        row(what, holds ? "yes" : "no", "yes", holds);
    }

    void figure(String what, double figure, String format) {
        System.out.printf("  %-64s %10s%n", what, format(format, figure));
    }

    void memory(Usage usage) {
        usage.gigabytes()
                .ifPresentOrElse(
                        peak -> atMost("peak resident memory", peak, MOST_GIGABYTES, "%.2f GB"),
                        () -> System.out.println("  peak resident memory is measured on Linux only"));
    }

    /** Without a target. */
    void usage(String what, Usage usage) {
        String memory = usage.gigabytes().stream()
                .mapToObj(peak -> format("   peak %.2f GB", peak))
                .findAny()
                .orElse("");
        System.out.printf("  %-64s %10s%s%n", what, format("%.2f s", usage.seconds()), memory);
    }

    private void row(String what, String figure, String target, boolean met) {
        String verdict = met ? "met" : "MISSED";
        System.out.printf("  %-64s %10s   %-18s %s%n", what, figure, target, judges ? verdict : "(at full size)");
    }

    private static String format(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }
}

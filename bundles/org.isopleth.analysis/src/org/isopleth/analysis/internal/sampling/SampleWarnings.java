package org.isopleth.analysis.internal.sampling;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.isopleth.analysis.result.Warning;

/** The warnings that samples raise and the plain run does not. Those that differ only in their figures count as one. */
final class SampleWarnings {
    /** These say nothing of a single sample: its rates are meant to differ, and its verdict is only counted. */
    private static final Set<String> IDLE = Set.of("rate-overridden", "criterion-close");

    private static final String NUMBER = "-?\\d[\\d.]*(?:[eE][+-]?\\d+)?";
    private static final Pattern FIGURES = Pattern.compile("'[{\\d-][^']*'|" + NUMBER + "(?: to " + NUMBER + ")?");

    private final Set<Warning> known;
    private final Map<Warning, Tally> raised = new LinkedHashMap<>();

    private record Tally(Warning first, int samples) {}

    SampleWarnings(List<Warning> plain) {
        known = plain.stream().map(SampleWarnings::kind).collect(Collectors.toSet());
    }

    private static Warning kind(Warning warning) {
        // A part's releases are named after their holes, which change with its diameter.
        return new Warning(
                warning.code(),
                warning.element().replaceAll(NUMBER + " mm", ""),
                warning.line(),
                FIGURES.matcher(warning.message()).replaceAll(""));
    }

    void add(List<Warning> ofSample) {
        Set<Warning> counted = new HashSet<>(known);
        for (Warning warning : ofSample) {
            if (!IDLE.contains(warning.code()) && counted.add(kind(warning))) {
                raised.merge(
                        kind(warning), new Tally(warning, 1), (old, one) -> new Tally(old.first(), old.samples() + 1));
            }
        }
    }

    List<Warning> list(int samples) {
        return raised.values().stream()
                .map(tally -> new Warning(
                        tally.first().code(),
                        tally.first().element(),
                        tally.first().line(),
                        tally.first().message() + " (in " + tally.samples() + " of " + samples
                                + " samples, and not at the means)"))
                .toList();
    }
}

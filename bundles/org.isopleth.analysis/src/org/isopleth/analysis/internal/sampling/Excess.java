package org.isopleth.analysis.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.isopleth.analysis.internal.judge.FnVerdicts;
import org.isopleth.analysis.internal.judge.Judge;
import org.isopleth.api.criteria.Limits;
import org.isopleth.risk.result.SocietalRisk;

/** Whether any stretch of a route is above some limit lines in a sample. */
final class Excess {
    private final double[][] factors;
    /** For each stretch and number of deaths that can be too high, each group's multiple of the limit. */
    private final List<double[]> candidates = new ArrayList<>();

    /**
     * @param stretches by group, and then in the same order for each
     * @param factors by group and sample
     */
    Excess(List<List<SocietalRisk>> stretches, List<Limits.Line> lines, double[][] factors) {
        this.factors = factors;
        double[] highest = Arrays.stream(factors)
                .mapToDouble(each -> Arrays.stream(each).max().orElseThrow())
                .toArray();
        for (int stretch = 0; !stretches.isEmpty() && stretch < stretches.get(0).size(); stretch++) {
            int index = stretch;
            List<SocietalRisk> groups =
                    stretches.stream().map(ofGroup -> ofGroup.get(index)).toList();
            SocietalRisk longest = groups.stream()
                    .max(Comparator.comparingInt(risk -> risk.curve().size()))
                    .orElseThrow();
            for (Limits.Line line : lines) {
                FnVerdicts.judgedAt(longest, line).forEach(deaths -> {
                    double limit = line.at(deaths);
                    double[] ratios = groups.stream()
                            .mapToDouble(risk -> risk.frequencyOfAtLeast(deaths) / limit)
                            .toArray();
                    if (exceeds(ratios, highest)) {
                        candidates.add(ratios);
                    }
                });
            }
        }
    }

    boolean isIn(int sample) {
        double[] drawn = IntStream.range(0, factors.length)
                .mapToDouble(group -> factors[group][sample])
                .toArray();
        return candidates.stream().anyMatch(ratios -> exceeds(ratios, drawn));
    }

    private static boolean exceeds(double[] ratios, double[] drawn) {
        return Judge.exceeds(Statistics.dot(ratios, drawn), 1);
    }
}

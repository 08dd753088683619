package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.isopleth.risk.internal.chain.ChainPatch;
import org.isopleth.risk.internal.chain.Lattice;
import org.isopleth.risk.internal.map.RiskPatch;
import org.isopleth.risk.result.Chain;
import org.isopleth.risk.result.SocietalRisk;

/**
 * What the chains that start at one unit add.
 *
 * @param patch empty if they harm nobody
 * @param chains the most frequent
 */
record ChainPart(ChainCounts counts, Optional<RiskPatch> patch, List<Path> paths, List<Chain> chains) {

    private static final int MOST_CHAINS = 100;

    /**
     * One path that starts chains.
     *
     * @param receptorRisks that it adds
     * @param societal in place of the path's own
     */
    record Path(int index, Optional<RiskPatch> patch, double[] receptorRisks, SocietalRisk societal, double reach) {}

    /** @param inFull at the receptors, and then on the lattice */
    static ChainPart of(
            ChainScene scene,
            ChainCounts counts,
            List<ChainStart> starts,
            Map<Integer, PathSum> byUnit,
            Lattice lattice,
            double[] inFull) {
        int receptors = scene.receptors().points().size();
        List<RiskPatch> accidents = new ArrayList<>();
        double[] atReceptors = new double[receptors];
        byUnit.forEach((unit, summand) -> {
            UnitSum sum = summand.finish();
            sum.fine().ifPresent(table -> accidents.addAll(scene.station(unit).patches(table)));

            Arrays.setAll(atReceptors, i -> atReceptors[i] + sum.receptorRisks().values()[i]);
        });
        BiFunction<double[], Double, Optional<RiskPatch>> patch = (added, otherwise) -> accidents.isEmpty()
                ? Optional.empty()
                : Optional.of(new ChainPatch(
                        accidents,
                        lattice,
                        Arrays.copyOfRange(added, receptors, added.length),
                        Arrays.copyOfRange(inFull, receptors, inFull.length),
                        otherwise));
        double later = starts.stream().mapToDouble(ChainStart::later).sum();
        double[] total = new double[inFull.length];
        List<Path> paths = new ArrayList<>();
        for (ChainStart start : starts) {
            double[] added = start.added(inFull.length);
            Arrays.setAll(total, i -> total[i] + added[i]);
            // A footprint narrow enough to fall between the headings counts in full.
            double share = start.later() / later;
            double[] risks = new double[receptors];
            Arrays.setAll(risks, i -> atReceptors[i] * (inFull[i] > 0 ? added[i] / inFull[i] : share));
            paths.add(new Path(
                    start.path(),
                    patch.apply(added, share),
                    risks,
                    start.tally().total(),
                    start.reach()));
        }
        return new ChainPart(
                counts,
                patch.apply(total, 1.0),
                paths,
                mostFrequent(starts.stream().flatMap(ChainStart::chains)));
    }

    static List<Chain> mostFrequent(Stream<Chain> chains) {
        return chains.sorted(Comparator.comparingDouble(Chain::frequency).reversed())
                .limit(MOST_CHAINS)
                .toList();
    }
}

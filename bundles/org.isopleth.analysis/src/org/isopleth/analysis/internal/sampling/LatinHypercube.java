package org.isopleth.analysis.internal.sampling;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;
import org.isopleth.analysis.internal.plan.UncertainValue;
import org.isopleth.frequency.Draws;
import org.isopleth.model.value.Quantity;

/**
 * Each draw has one sample in each of equally likely strata, in an order of its own. That order depends on the seed and
 * the draw's name alone, so adding an input leaves the samples of the others as they were.
 */
final class LatinHypercube implements Draws {
    /** Keeps a share off 0 and 1, where a tail is infinite. */
    private static final double MARGIN = 1e-6;

    private static final int STATE_WORDS = 624;

    private final int count;
    private final Map<String, double[]> shares = new LinkedHashMap<>();
    private final Map<Quantity, double[]> values = new IdentityHashMap<>();

    LatinHypercube(List<UncertainValue> inputs, int count, int seed) {
        this.count = count;
        for (UncertainValue input : inputs) {
            double[] drawn = shares.computeIfAbsent(input.draw(), name -> draw(name, seed));
            values.put(
                    input.quantity(),
                    Arrays.stream(drawn).map(input.distribution()::quantile).toArray());
        }
    }

    private double[] draw(String name, int seed) {
        // Like seeds would start the generator on like numbers, so its whole state is filled from a hash.
        long mixed = name.chars()
                .asLongStream()
                .reduce(seed, (hash, letter) -> new SplittableRandom(hash).nextLong() ^ letter);
        RandomGenerator random =
                new Well19937c(new SplittableRandom(mixed).ints(STATE_WORDS).toArray());
        int[] strata = MathArrays.natural(count);
        MathArrays.shuffle(strata, random);
        return IntStream.of(strata)
                .mapToDouble(stratum -> (stratum + MARGIN + (1 - 2 * MARGIN) * random.nextDouble()) / count)
                .toArray();
    }

    /** For each draw, the share of its distribution that lies below each sample. */
    Map<String, double[]> shares() {
        return Collections.unmodifiableMap(shares);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double[] of(Quantity uncertain) {
        return values.get(uncertain);
    }
}

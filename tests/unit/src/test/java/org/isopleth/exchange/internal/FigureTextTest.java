package org.isopleth.exchange.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The expected digits come from the exact decimal expansion of each double. */
class FigureTextTest {
    @Test
    void aFigureIsRoundedToSixDigitsAlsoAtTiesAndPowersOfTen() {
        Random random = new Random(1);
        DoubleStream any = random.doubles(20_000, -70, 15).map(exponent -> Math.pow(10, exponent));
        DoubleStream edges = random.ints(2000, -60, 5)
                .boxed()
                .flatMapToDouble(exponent -> DoubleStream.of(
                        Double.parseDouble((100_000 + random.nextInt(900_000)) + ".5e" + exponent),
                        Double.parseDouble("9.999995e" + exponent),
                        Double.parseDouble("1e" + exponent)));

        DoubleStream.concat(any, edges)
                .flatMap(value -> DoubleStream.of(value, -value, Math.nextUp(value), Math.nextDown(value)))
                .forEach(value -> assertThat(new BigDecimal(Numbers.figure(value)))
                        .isEqualByComparingTo(new BigDecimal(value, new MathContext(6))));
    }
}

package org.isopleth.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionTest {
    private static final Measure LENGTH =
            Metadata.measure(Literals.CONDITIONS__HOLE).orElseThrow();

    /** Derived by hand from each family's density. The last normal one is the half-normal, cut by the range. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform, min: 1 m, max: 300 cm                    | 2        | 2.9
            log-uniform, min: 1 m, max: 100 m                 | 21.49758 | 79.43282
            triangular, min: 1 m, mode: 2 m, max: 6 m         | 3        | 5
            Normal, mean: 10 m, sd: 1 m                       | 10       | 11.644854
            normal, mean: 1e-9 m, sd: 1 m                     | 0.797885 | 1.959964
            lognormal, median: 2 m, error-factor: 3           | 2.499768 | 6
            lognormal, mean: 2.499768 m, error-factor: 3      | 2.499768 | 6
            lognormal, p5: 1 m, p95: 9 m                      | 3.749652 | 9
            beta, alpha: 2, beta: 1, min: 1 m, max: 2 m       | 1.666667 | 1.974679
            beta, mean: 2 m, sd: 0.5773503 m, min: 1 m, max: 3 m | 2     | 2.9
            """)
    void eachFamilyHasItsMeanAndPercentile(String text, double mean, double p95) {
        Quantity quantity = LENGTH.quantity("{distribution: " + text + "}");
        assertThat(quantity.value()).isCloseTo(mean, withinPercentage(1e-3));
        assertThat(quantity.distribution().orElseThrow().quantile(0.95)).isCloseTo(p95, withinPercentage(1e-3));
    }

    @Test
    void aLognormalChanceIsCutAtOneAndItsMeanIsThatOfItsSamples() {
        Quantity chance = Metadata.measure(Literals.FAULT_EVENT__PROBABILITY)
                .orElseThrow()
                .quantity("{distribution: lognormal, median: 0.3, error-factor: 10}");
        Distribution cut = chance.distribution().orElseThrow();
        assertThat(cut.highest()).isEqualTo(1);
        assertThat(IntStream.range(0, 20_000)
                        .mapToDouble(i -> cut.quantile((i + 0.5) / 20_000))
                        .average()
                        .orElseThrow())
                .isCloseTo(chance.value(), withinPercentage(0.01));
        // ln(1 / 0.3) is 0.86 deviations of ln(10) / 1.645.
        assertThat(cut.cutWarning().orElseThrow()).startsWith("19 %");
    }

    @Test
    void aDeviationIsADifference() {
        Distribution air = Distribution.parse("{distribution: normal, mean: 15 C, sd: 9 F}");
        assertThat(air.quantile(0.8413447)).isCloseTo(293.15, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lognromal, median: 1 m, error-factor: 3         | Did you mean 'lognormal'?
            lognormal, median: 1 m, eror-factor: 3          | Did you mean 'error-factor'?
            lognormal, median: 1 m, mean: 1 m, error-factor: 3 | needs 'median' and 'error-factor', or else
            lognormal, median: 1 m, error-factor: 1         | an 'error-factor' above 1
            lognormal, median: 1, error-factor: 3           | median '1' has no unit
            lognormal, median: 1,5 m, error-factor: 3       | write a decimal point
            uniform, min: 2 m, max: 1 m                     | 'min' below 'max'
            uniform, min: -2 m, max: 1 m                    | min '-2 m' is negative
            uniform, min: 1 m, max: 2 kg                    | differ in kind
            uniform, min: 1 m, min: 1 m, max: 2 m           | 'min' is repeated
            triangular, min: 1 m, mode: 3 m, max: 2 m       | 'mode' from 'min' to 'max'
            normal, mean: 1 m, sd: 10 %                     | 'sd' in a unit like
            normal, mean: 1 m, sd: 1 mm, min: 2 m           | more than a thousandth
            beta, mean: 0.5 m, sd: 0.1 m                    | 'min' and 'max', unless it is a fraction
            beta, mean: 2 m, sd: 1 m, min: 1 m, max: 3 m    | a smaller 'sd'
            """)
    void aFaultIsNamed(String text, String message) {
        assertThatThrownBy(() -> LENGTH.read("{distribution: " + text + "}"))
                .isInstanceOf(ValueException.class)
                .hasMessageContaining(message);
    }
}

package org.isopleth.model.edit.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isopleth.model.Metadata;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTextTest {
    private static Stream<Measure> measures() {
        return StudyPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
                .filter(feature -> Metadata.detail(feature, "certain").isEmpty())
                .flatMap(feature -> Metadata.measure(feature).stream())
                .distinct();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.2",
                "30 %",
                "3",
                "3e-5 /yr",
                "6e-8 /km",
                "1 in",
                "80 F",
                "-160 C",
                "9 barg",
                "145 psia",
                "20 t",
                "45 deg",
                "1460 h/yr"
            })
    void aFirstDistributionKeepsTheMeanInEveryFeatureThatTakesTheValue(String text) {
        List<Measure> taking = measures()
                .filter(measure ->
                        DistributionText.read(text, Optional.of(measure)).isPresent())
                .toList();

        assertThat(taking).isNotEmpty().allSatisfy(measure -> {
            Quantity certain = measure.quantity(text);
            Quantity uncertain = measure.quantity(DistributionText.around(certain, measure));
            assertThat(uncertain.distribution().orElseThrow().cutWarning()).isEmpty();
            assertThat(measure.quantity(DistributionText.certain(uncertain)).value())
                    .isCloseTo(certain.value(), withinPercentage(0.1));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1", "100 %"})
    void aValueOnALimitSpreadsInwards(String text) {
        Measure chance = Metadata.measure(Literals.BRANCH__PROBABILITY).orElseThrow();

        assertThat(chance.quantity(DistributionText.around(chance.quantity(text), chance))
                        .value())
                .isCloseTo(text.equals("0") ? 0.05 : 0.95, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "uniform, min: 0.1, max: 0.3",
                "normal, mean: 60 F, sd: 3 F",
                "triangular, min: 1 in, mode: 2 in, max: 3 in"
            })
    void everyFormCanTakeOverWithItsMiddleAndDraw(String keys) {
        Quantity old = Quantity.parseUncertain("{distribution: " + keys + ", draw: shared}");
        double spread = old.distribution().orElseThrow().quantile(0.95)
                - old.distribution().orElseThrow().quantile(0.05);

        assertThat(DistributionText.Form.all()).allSatisfy(form -> {
            Quantity refitted = Quantity.parseUncertain(DistributionText.refitted(old, form));
            Distribution shape = refitted.distribution().orElseThrow();
            assertThat(DistributionText.Form.of(refitted)).isEqualTo(form);
            assertThat(shape.draw()).contains("shared");
            assertThat(refitted.value()).isCloseTo(old.value(), within(spread / 5));
            assertThat(shape.quantile(0.95) - shape.quantile(0.05)).isBetween(spread / 2, 1.5 * spread);
        });
    }

    @Test
    void eachDistributionInATextIsShownAsItsMarkedMean() {
        assertThat(DistributionText.brief(
                        "day: {distribution: uniform, min: 4, max: 8}; night: {oops}", Optional.empty()))
                .isEqualTo("day: ≈6; night: {oops}");
    }
}

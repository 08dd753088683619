package org.isopleth.risk.internal.polar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class CellsTest {
    @Test
    void packingKeepsOnePartInFourThousandOverNineDecades() {
        Random random = new Random(1);
        int bins = 500;
        float[] risks = new float[20 * bins];
        for (int i = 0; i < risks.length; i++) {
            int row = i / bins;
            risks[i] = (float) Math.pow(10, -row - 9 * random.nextDouble());
        }
        Cells packed = Cells.Packed.of(risks, bins);
        for (int i = 0; i < risks.length; i++) {
            assertThat(packed.at(i / bins, i)).isCloseTo(risks[i], withinPercentage(0.025));
        }
    }

    @Test
    void levelRowsAndZerosStayExact() {
        float[] risks = {1e-6f, 1e-6f, 3.7e-7f, 3.7e-7f, 2e-9f, 0, 0, 0};
        Cells packed = Cells.Packed.of(risks, 2);
        for (int i = 0; i < risks.length; i++) {
            assertThat(packed.at(i / 2, i)).isEqualTo(risks[i]);
        }
    }

    @Test
    void aRiskTooFaintForItsRowIsNone() {
        assertThat(Cells.Packed.of(new float[] {1, 1e-10f}, 2).at(0, 1)).isZero();
    }
}

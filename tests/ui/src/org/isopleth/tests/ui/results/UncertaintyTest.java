package org.isopleth.tests.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Table;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.tests.ui.Desk;
import org.isopleth.tests.ui.Hands;
import org.isopleth.tests.ui.Ui;
import org.isopleth.tests.ui.forms.Forms;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.layout.internal.LayoutCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** By hand: the gate bears a quarter of the frequency of the tank's hole, and 1e-5 a year from its crack. */
class UncertaintyTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private static void awaitFrequency(StudySession session, String text) {
        Ui.eventually(() -> assertThat(PropertyEdits.text(TwoPlants.hole(session), Literals.RELEASE__FREQUENCY))
                .isEqualTo(text));
    }

    private static void awaitGate(String heading, String pattern) {
        Table bands = Seen.table("Result (per year)");
        Ui.eventually(() -> assertThat(Seen.column(bands, heading)
                        .get(Seen.column(bands, "Result (per year)").indexOf("Risk at gate")))
                .matches(pattern));
    }

    @Test
    void aValueIsMadeUncertainAndItsBandsFollowTheEdits() throws IOException {
        StudySession session = desk.open(TwoPlants.TEXT);
        LayoutCanvas layout = Ui.find(LayoutCanvas.class);
        desk.tab("Uncertainty");
        Ui.label("no uncertain input");
        Ui.run(() -> session.select(List.of(TwoPlants.hole(session))));

        Forms.clickButton("Frequency");
        awaitFrequency(session, "{distribution: lognormal, mean: 1e-4 /yr, error-factor: 3}");
        Forms.set("10", "Distribution", "Error factor");
        String spread = "{distribution: lognormal, mean: 1e-4 /yr, error-factor: 10}";
        awaitFrequency(session, spread);
        // Its median is exp(-(ln 10 / 1.645)^2 / 2) = 0.375 of its mean, so the gate's is 1.94e-5.
        awaitGate("Median", "1\\.9[345] × 10⁻⁵");
        Seen.line("1,000 samples, seed 1");
        Ui.eventually(() -> assertThat(layout.words())
                .contains("Percentiles of 10⁻⁶", "95 %")
                .doesNotContain("Percentiles out of date"));

        // The plain results come first, and the old bands stay, marked, when their sampling is cancelled.
        AtomicBoolean armed = new AtomicBoolean(true);
        Ui.run(() -> session.listen(
                layout,
                () -> {
                    if (session.runState().current().isPresent()
                            && !session.runState().isComplete()
                            && armed.getAndSet(false)) {
                        session.cancelRun();
                    }
                },
                StudySession.Change.RESULTS));
        Forms.set("2e-4 /yr", "Distribution", "Mean");
        Ui.eventually(
                () -> assertThat(session.runState().obstacle().orElseThrow()).contains("sampling was cancelled"));
        Seen.line("Out of date");
        assertThat(desk.results().riskAt("gate").orElseThrow()).isCloseTo(6e-5, withinPercentage(0.01));
        awaitGate("Median", "1\\.9[345] × 10⁻⁵");
        Ui.eventually(() ->
                assertThat(layout.words()).contains("Percentiles out of date").doesNotContain("Out of date"));
        Seen.clickLink("Run now");
        awaitGate("Median", "2\\.8[789] × 10⁻⁵");

        Forms.click("Frequency");
        Hands.keys("ctrl+u");
        awaitFrequency(session, "2e-4 /yr");
        Ui.label("removed the distribution of 'tank/hole: frequency'");
        Ui.label("no uncertain input");
        Hands.keys("ctrl+z");
        awaitFrequency(session, spread.replace("1e-4", "2e-4"));
        assertThat(desk.save()).contains(spread.replace("1e-4", "2e-4"));
    }
}

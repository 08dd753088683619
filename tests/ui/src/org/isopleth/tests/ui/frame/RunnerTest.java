package org.isopleth.tests.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.api.Arguments;
import org.isopleth.api.Descriptor;
import org.isopleth.api.InputException;
import org.isopleth.api.Warnings;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.Scenario;
import org.isopleth.format.StudyResource;
import org.isopleth.runtime.Installation;
import org.isopleth.ui.RunState;
import org.isopleth.ui.internal.run.Runner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The test's thread stands for the UI thread, and takes the runner's news only when it chooses to. */
class RunnerTest {
    private static final String HELD = SmallSite.TEXT.replace("{name: safe}", "{name: safe, outcomes: [held]}");

    @TempDir
    Path folder;

    private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();
    private final List<RunState> states = new ArrayList<>();
    private final CountDownLatch entered = new CountDownLatch(1);
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile Runnable afterRelease = () -> {};
    private final Runner runner = new Runner(
            new ModelCatalog(Stream.concat(Installation.models().stream(), Stream.of(new Held()))
                    .toList()),
            news::add,
            change -> remember());

    /** Does no harm, once the test lets it. */
    private final class Held implements OutcomeModel {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("held", "1", "", "", List.of(), List.of(), List.of());
        }

        @Override
        public Set<Need> needs() {
            return Set.of();
        }

        @Override
        public Effect effect(Scenario scenario, double ignitionTime, Arguments arguments, Warnings warnings) {
            entered.countDown();
            try {
                released.await();
            } catch (InterruptedException cancelled) {
                Thread.currentThread().interrupt();
            }
            afterRelease.run();
            return new Effect.None();
        }
    }

    private void remember() {
        states.add(runner.state());
    }

    @AfterEach
    void dispose() {
        runner.dispose();
    }

    private void edit(String text, boolean run) {
        runner.edited(folder.resolve("study.qra"), StudyResource.parse(text).draft(), run);
    }

    private Runnable nextNews() throws InterruptedException {
        Runnable next = news.poll(1, TimeUnit.MINUTES);
        assertThat(next).as("news, at " + runner.problems()).isNotNull();
        return next;
    }

    private void hearUntil(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            nextNews().run();
        }
    }

    private void hearTheEnd() throws InterruptedException {
        hearUntil(() -> runner.state().activity().isEmpty());
    }

    private void holdARun() throws InterruptedException {
        edit(HELD, true);
        assertThat(entered.await(1, TimeUnit.MINUTES)).isTrue();
    }

    private static void assertRisk(RunState state, double risk) {
        assertThat(state.last().orElseThrow().results().riskAt("gate").orElseThrow())
                .isCloseTo(risk, withinPercentage(1e-6));
    }

    @Test
    void bandsComeAfterThePlainResultsAndTheOldOnesStayUntilThen() throws InterruptedException {
        String uncertain = SmallSite.TEXT.replace("0.2", "{distribution: uniform, min: 0.1, max: 0.3}");
        edit(uncertain, true);
        hearTheEnd();
        RunState.Run first = runner.state().sampled().orElseThrow();

        edit(uncertain.replace("max: 0.3", "max: 0.5"), true);
        hearUntil(() -> runner.state().current().isPresent());

        assertRisk(runner.state(), 3e-5);
        assertThat(runner.state().isComplete()).isFalse();
        assertThat(runner.state().sampled()).containsSame(first);
        edit(SmallSite.TEXT, true);
        hearTheEnd();
        assertThat(runner.state().isComplete()).isTrue();
        assertThat(runner.state().sampled()).isEmpty();
    }

    @Test
    void contoursAreCurrentBeforeTheRestIs() throws InterruptedException {
        edit(SmallSite.TEXT, true);
        hearUntil(() -> !runner.state().contoursStale());
        assertThat(runner.state().contours().get(0).level()).isEqualTo(1e-5);
        assertThat(runner.state().current()).isEmpty();
        hearTheEnd();
        assertThat(runner.state().current()).isPresent();
    }

    @Test
    void resultsThatWereOnTheirWayAtAnEditAreNeverCurrent() throws InterruptedException {
        edit(SmallSite.TEXT, true);
        // The problems, the contours and the results, but for any progress between.
        List<Runnable> late = List.of(nextNews(), nextNews(), nextNews());
        edit(SmallSite.TEXT.replace("0.2", "0.02"), true);
        late.forEach(Runnable::run);
        assertThat(states).allMatch(state -> state.stale() && state.contoursStale());
        hearTheEnd();
        assertRisk(runner.state(), 2e-6);
    }

    @Test
    void ofManyQuickEditsTheLastIsShown() throws InterruptedException {
        for (int percent = 1; percent <= 50; percent++) {
            edit(SmallSite.TEXT.replace("0.2", percent + " %"), true);
        }
        hearTheEnd();
        assertThat(states)
                .filteredOn(state -> !state.stale())
                .isNotEmpty()
                .allSatisfy(state -> assertRisk(state, 5e-5));
    }

    @Test
    void anEditDoesNotWaitForTheRunThatItReplaces() throws InterruptedException {
        holdARun();
        edit(SmallSite.TEXT, true);
        hearTheEnd();
        assertThat(runner.state().current()).isPresent();
    }

    @Test
    void anEditWithoutARunLetsOneFinishAsStale() throws InterruptedException {
        holdARun();
        edit(HELD.replace("0.2", "2"), false);
        hearUntil(() -> runner.state().obstacle().isPresent());
        released.countDown();
        hearTheEnd();
        assertRisk(runner.state(), 2e-5);
        assertThat(states).allMatch(state -> state.stale() && state.contoursStale());
        assertThat(runner.problems()).anyMatch(located -> located.problem().isFault());
    }

    @Test
    void aCancelledRunStillHasItsProblems() throws InterruptedException {
        edit(HELD.replace("1e-4 /yr", "1e4 /yr"), true);
        runner.cancel();
        hearUntil(() -> !runner.problems().isEmpty());
        assertThat(runner.state().activity()).isEmpty();
        assertThat(runner.state().obstacle()).contains("The run was cancelled.");
    }

    @Test
    void aModelsRefusalLeadsToItsRelease() throws InterruptedException {
        afterRelease = () -> {
            throw new InputException("too calm");
        };
        released.countDown();
        edit(HELD, true);
        hearTheEnd();
        assertThat(runner.state().current()).isEmpty();
        assertThat(runner.problems()).anySatisfy(located -> {
            assertThat(located.problem().message()).contains("too calm");
            assertThat(located.element()).contains("/equipment=tank/releases=hole");
        });
    }

    @Test
    void runningOutOfMemoryEndsTheRunAndSaysSo() throws InterruptedException {
        afterRelease = () -> {
            throw new OutOfMemoryError();
        };
        released.countDown();
        edit(HELD, true);
        hearTheEnd();
        assertThat(runner.state().obstacle().orElseThrow()).contains("not enough memory");
    }

    private void writeFaultTree(String probability) throws IOException {
        Files.writeString(folder.resolve("trip.xml"), """
                <opsa-mef><model-data>
                  <define-basic-event name="spark"><float value="%s"/></define-basic-event>
                </model-data></opsa-mef>
                """.formatted(probability));
    }

    @Test
    void aChangeToAFileThatTheStudyNamesIsFollowed() throws IOException, InterruptedException {
        writeFaultTree("0.2");
        edit(SmallSite.TEXT.replace("probability: 0.2", "when: spark") + "open-psa: {files: [trip.xml]}\n", true);
        hearTheEnd();
        assertRisk(runner.state(), 2e-5);
        writeFaultTree("0.45");
        hearUntil(() -> runner.state().stale());
        hearUntil(() -> !runner.state().stale());
        assertRisk(runner.state(), 4.5e-5);
    }
}

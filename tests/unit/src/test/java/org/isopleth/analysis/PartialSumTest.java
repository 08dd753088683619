package org.isopleth.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.isopleth.api.Arguments;
import org.isopleth.api.Descriptor;
import org.isopleth.api.InputException;
import org.isopleth.api.Warnings;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.Scenario;
import org.isopleth.risk.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A partial sum is refused after any damage, and by any other program than the one that made it. */
class PartialSumTest {
    private static final Portion ALL = new Portion(1, 1);

    @TempDir
    Path folder;

    /** A fire whose reach may change with its version, or without. */
    private record Flare(String version, double reach) implements OutcomeModel {
        @Override
        public Descriptor descriptor() {
            return new Descriptor("flare", version, "Flare", "", List.of(), List.of(), List.of());
        }

        @Override
        public Set<Need> needs() {
            return Set.of();
        }

        @Override
        public Effect effect(Scenario scenario, double ignitionTime, Arguments arguments, Warnings warnings) {
            if (reach < 0) {
                throw new InputException("it will not light");
            }
            return SimplePhysics.disc(reach, 1);
        }
    }

    private PlannedStudy with(Flare flare) throws StudyException {
        SmallStudy study = SmallStudy.FIRE.tree("outcomes: [flare]").and("""
                routes:
                  - {name: lane, path: [[0, 0], [40, 0]], trips: 9 /yr,
                     releases: [{name: crash, frequency: 1e-6 /km, tree: tree}]}
                population: [{name: hut, at: [20, 2], people: 3}]""");
        return new SimplePhysics().analysis(flare).plan(study.in(folder));
    }

    private byte[] sound() throws StudyException, IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SimplePhysics()
                .analysis()
                .plan(SmallStudy.FIRE.in(folder))
                .sumPart(ALL, "A 1", 1, Progress.NONE)
                .writeTo(out);
        return out.toByteArray();
    }

    private static ThrowableAssertAlternative<InputException> refusal(ThrowingCallable call) {
        return assertThatExceptionOfType(InputException.class).isThrownBy(call);
    }

    private static ThrowableAssertAlternative<InputException> refusal(byte[] bytes) {
        return refusal(() -> PartialSum.read(new ByteArrayInputStream(bytes), "f"))
                .withMessageStartingWith("f: ");
    }

    @Test
    void cutAnywhere() throws StudyException, IOException {
        byte[] sound = sound();
        for (int length = 0; length < sound.length; length++) {
            refusal(Arrays.copyOf(sound, length)).withMessageContaining(length == 0 ? "empty" : "cut short");
        }
        refusal(Arrays.copyOf(sound, sound.length + 1)).withMessageContaining("damaged");
    }

    @Test
    void withABitTurnedAnywhere() throws StudyException, IOException {
        byte[] sound = sound();
        for (int at = 0; at < sound.length; at++) {
            byte[] damaged = sound.clone();
            damaged[at] ^= (byte) (1 << at % Byte.SIZE);
            // The mark has 14 bytes, and the format's number 4.
            refusal(damaged).withMessageContaining(at < 14 ? "not a part" : at < 18 ? "in format" : "damaged");
        }
    }

    @Test
    void ofAnotherReleaseOrVersionOfAModel() throws StudyException {
        List<PartialSum> parts = List.of(with(new Flare("1", 5)).sumPart(ALL, "A 1", 1, Progress.NONE));

        assertThat(with(new Flare("1", 5))
                        .addParts(parts, "A 1", 1, Progress.NONE)
                        .risk()
                        .contours())
                .isNotEmpty();
        refusal(() -> with(new Flare("1", 5)).addParts(parts, "A 2", 1, Progress.NONE))
                .withMessage("part 1 of 1: it was summed by A 1, but this is A 2");
        refusal(() -> with(new Flare("2", 5)).addParts(parts, "A 1", 1, Progress.NONE))
                .withMessage(
                        "part 1 of 1: it was summed with version 1 of 'flare', but this run has version 2 of 'flare'");
    }

    @Test
    void ofPhysicsThatPlacedTheStationsElsewhere() throws StudyException {
        List<PartialSum> parts = List.of(
                with(new Flare("1", 5)).sumPart(new Portion(1, 2), "A 1", 1, Progress.NONE),
                with(new Flare("1", 9)).sumPart(new Portion(2, 2), "A 1", 1, Progress.NONE));

        refusal(() -> with(new Flare("1", 5)).addParts(parts, "A 1", 1, Progress.NONE))
                .withMessageStartingWith("part 2 of 2: it was summed at other places than part 1 of 2");
    }

    @Test
    void noPartsAreNoStudy() {
        refusal(() -> with(new Flare("1", 5)).addParts(List.of(), "A 1", 1, Progress.NONE))
                .withMessage("there are no parts to add");
    }

    @Test
    void aModelThatFailsInAPartIsTracedToItsRelease() {
        assertThatExceptionOfType(StudyException.class)
                .isThrownBy(() -> with(new Flare("1", -1)).sumPart(ALL, "A 1", 1, Progress.NONE))
                .withMessageContainingAll("lane/crash", "it will not light");
    }
}

package org.isopleth.analysis.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.isopleth.analysis.PluginException;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.physics.Calculation;
import org.isopleth.analysis.internal.physics.ModelFailure;
import org.isopleth.analysis.internal.physics.PhysicsStore;
import org.isopleth.analysis.internal.physics.ReadingFormat;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.plan.UnrolledRelease;
import org.isopleth.analysis.result.Warning;
import org.isopleth.api.InputException;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.rerun.PathPhysics;

/** The physics that each release has asked for, from which its warnings and failures are traced back to it. */
public record Ledger(String file, List<Planned.Physics> releases) {
    /** Distinct leaves times weather classes. Each holds about 40 kB of physics. */
    private static final int MOST_KEPT = 4000;

    /** The one that the plan's own paths write to. */
    public static Ledger of(Planned planned) {
        return new Ledger(planned.file(), planned.releases());
    }

    /** An empty one for one run, whose warnings must not depend on what was asked before. */
    public Ledger anew(PhysicsStore store) {
        return new Ledger(
                file,
                releases.stream()
                        .map(physics -> new Planned.Physics(
                                physics.release(), physics.client().anew(store)))
                        .toList());
    }

    /** In the plan's order. */
    public List<PathPhysics> paths() {
        return paths(false);
    }

    /** As {@link #paths()}, for a sum in so many weather classes, which keeps its physics only if that is small. */
    public List<PathPhysics> paths(int weatherClasses) {
        long distinct = releases.stream()
                .flatMap(physics -> physics.release().paths().stream())
                .map(path -> path.leaf())
                .distinct()
                .count();
        return paths(distinct * weatherClasses > MOST_KEPT);
    }

    private List<PathPhysics> paths(boolean passing) {
        return releases.stream()
                .flatMap(physics -> physics.release().paths().stream()
                        .map(path -> physics.client().path(path.leaf(), passing)))
                .toList();
    }

    /** Gives a model's failure its place in the study. */
    public <T> T blamed(Supplier<T> work) throws StudyException {
        try {
            return work.get();
        } catch (ModelFailure failure) {
            Problem problem = locate(failure);
            if (failure.getCause() instanceof InputException) {
                throw new StudyException(List.of(problem));
            }
            throw new PluginException(
                    problem.toString(), failure.thrownByModel().orElse(null));
        }
    }

    /** What has been asked for so far. */
    public Account account() {
        List<Warning> warnings = new ArrayList<>();
        Set<Calculation<?>> all = new HashSet<>();
        for (Planned.Physics physics : releases) {
            Set<Calculation<?>> calculations = physics.client().calculations();
            all.addAll(calculations);
            physics.client()
                    .notesByModel(calculations)
                    .forEach((model, notes) ->
                            warnings.addAll(physics.release().place().warnings(model, notes)));
            warnings.addAll(idleLeaves(physics));
        }
        return new Account(all, warnings);
    }

    /** All that its warnings would be made of, for another process to {@link #adopt}. */
    public void write(DataOutput out) throws IOException {
        for (Planned.Physics physics : releases) {
            for (UnrolledRelease.Path path : physics.release().paths()) {
                ReadingFormat.write(physics.client(), path.leaf(), out);
            }
        }
    }

    /** Counts what a ledger of the same study wrote as asked here. */
    public void adopt(DataInput in) throws IOException {
        for (Planned.Physics physics : releases) {
            for (UnrolledRelease.Path path : physics.release().paths()) {
                ReadingFormat.adopt(physics.client(), path.leaf(), in);
            }
        }
    }

    /** Calculations, and the warnings that come of them. */
    public record Account(Set<Calculation<?>> calculations, List<Warning> warnings) {
        /** Whether a model may have raised a warning over a question that is no longer asked. */
        public boolean hasStrayWarnings() {
            return !calculations.stream().allMatch(calculation -> calculations.containsAll(calculation.provokers()));
        }
    }

    private Problem locate(ModelFailure failure) {
        Place place = releases.stream()
                .filter(physics -> physics.client().calculations().contains(failure.calculation()))
                .map(physics -> physics.release().place())
                .findFirst()
                .orElseThrow(() -> failure);
        Weather weather = failure.calculation().weather();
        return place.fault(
                file,
                "in weather " + weather.stability() + " " + Figures.of(weather.windSpeed(), "m/s") + ", "
                        + failure.getMessage());
    }

    private static List<Warning> idleLeaves(Planned.Physics physics) {
        return physics.release().paths().stream()
                .filter(path -> physics.client().hadNoEffect(path.leaf()))
                .map(path -> physics.release()
                        .place()
                        .warning(
                                "no-effect",
                                String.join(" and ", path.outcomes())
                                        + (path.branches().isEmpty()
                                                ? ""
                                                : " on '" + String.join("/", path.branches()) + "'")
                                        + " had no effect in any weather. Check that the outcomes suit this release"))
                .toList();
    }
}

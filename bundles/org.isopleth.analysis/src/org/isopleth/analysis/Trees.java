package org.isopleth.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.isopleth.analysis.internal.plan.Findings;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.analysis.internal.trees.StudyTrees;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.TreeResults;
import org.isopleth.faulttree.Definition.Gate;
import org.isopleth.faulttree.Formula;
import org.isopleth.faulttree.LogicException;
import org.isopleth.faulttree.Solver;
import org.isopleth.faulttree.openpsa.OpenPsa;
import org.isopleth.faulttree.openpsa.OpenPsaModel;
import org.isopleth.risk.Progress;

/** The event and fault trees of a study or of some Open-PSA files, read and ready to solve. */
public final class Trees {
    private final OpenPsaModel model;
    private final Optional<StudyTrees> study;
    private final List<String> warnings;

    private Trees(OpenPsaModel model, Optional<StudyTrees> study, List<String> warnings) {
        this.model = model;
        this.study = study;
        this.warnings = List.copyOf(warnings);
    }

    /** @param missionHours empty for a year */
    public static Trees ofOpenPsa(List<Path> files, OptionalDouble missionHours) throws StudyException {
        List<String> warnings = new ArrayList<>();
        OpenPsaModel model = refusing(() -> OpenPsa.read(files, missionHours, warnings::add));
        return new Trees(model, Optional.empty(), warnings);
    }

    /** Runs the study if a tree asks whether a cloud ignites, since only the summation knows how often. */
    public static Trees of(PlannedStudy study, int threads, Progress progress) throws StudyException {
        Planned planned = study.planned();
        boolean asksIgnition = planned.releases().stream()
                .flatMap(release -> release.release().paths().stream())
                .anyMatch(path -> path.ignites().isPresent());
        Optional<AnalysisResults> results =
                asksIgnition ? Optional.of(study.runPlain(threads, progress, contours -> {})) : Optional.empty();
        return new Trees(
                planned.logic().model(),
                Optional.of(
                        new StudyTrees(planned, results.map(run -> run.risk().contributions()))),
                results.map(AnalysisResults::warnings).orElse(study.warnings()).stream()
                        .map(warning -> Problem.of(planned.file(), warning).toString())
                        .toList());
    }

    /** Each as {@code file:line: message}. */
    public List<String> warnings() {
        return warnings;
    }

    /** @throws StudyException if a tree is too large */
    public TreeResults solve(TreeQuery query) throws StudyException {
        Solver solver = new Solver(model.logic());
        return refusing(() -> new TreeResults(
                model.faultTrees().stream()
                        .flatMap(tree -> model.topGates(tree).stream()
                                .filter(top -> study.filter(trees -> trees.hasFrequency(top.name()))
                                        .isEmpty())
                                .map(top -> topEvent(tree.name(), top, solver, query)))
                        .toList(),
                study.map(StudyTrees::frequencies).orElse(List.of()),
                study.map(StudyTrees::sequences).orElseGet(() -> sequences(solver))));
    }

    /**
     * One XML document, to be saved as UTF-8.
     *
     * @throws StudyException if the format cannot express an event tree
     */
    public String asOpenPsa() throws StudyException {
        return refusing(() -> OpenPsa.write(
                study.map(trees -> new OpenPsaModel(model.logic(), model.faultTrees(), trees.eventTrees()))
                        .orElse(model)));
    }

    private static TreeResults.TopEvent topEvent(String tree, Gate top, Solver solver, TreeQuery query) {
        Formula event = new Formula.Event(top.name());
        return new TreeResults.TopEvent(
                tree,
                top.name(),
                solver.probability(event, top.origin()),
                query.importance() ? Optional.of(solver.importance(event, top.origin())) : Optional.empty(),
                query.cutSets().stream()
                        .mapToObj(listed -> solver.cutSets(event, top.origin(), query.maxOrder(), listed))
                        .findAny());
    }

    private List<TreeResults.Sequence> sequences(Solver solver) {
        return model.eventTrees().stream()
                .flatMap(tree -> tree.sequenceProbabilities(solver).entrySet().stream()
                        .map(end -> new TreeResults.Sequence(
                                tree.initiatingEvent(),
                                end.getKey(),
                                OptionalDouble.of(end.getValue()),
                                Optional.empty())))
                .toList();
    }

    private static <T> T refusing(Supplier<T> work) throws StudyException {
        try {
            return work.get();
        } catch (LogicException fault) {
            throw new StudyException(List.of(Findings.problem(fault)));
        }
    }
}

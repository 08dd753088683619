package org.isopleth.sirius.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.LocatedProblem;
import org.isopleth.analysis.PlannedStudy;
import org.isopleth.analysis.Problem;
import org.isopleth.analysis.Review;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.TreeFigures;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.format.StudyDraft;
import org.isopleth.format.StudyResource;
import org.isopleth.model.EventTree;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.edit.internal.HeldDistributions;
import org.isopleth.risk.Progress;

/** What the diagrams know of one study beyond its model: its problems, and its last run. */
public final class OpenStudy extends EContentAdapter {
    private final StudyResource resource;
    private final Host host;
    private final Map<EventTree, TreeFigures> figures = new ConcurrentHashMap<>();
    private final Set<EObject> unplaced = new HashSet<>();
    /** It keeps the physics from one run to the next. */
    private Analysis runner;

    private volatile boolean running;
    private volatile StudyDraft draft;
    private volatile Run last;

    /** @param text of the study that was run */
    public record Run(String text, PlannedStudy planned, AnalysisResults results) {}

    private OpenStudy(StudyResource resource, Host host) {
        this.resource = resource;
        this.host = host;
    }

    /** Does nothing if the study has one already. */
    public static void attach(StudyResource resource, Host host) {
        if (find(resource).isEmpty()) {
            resource.eAdapters().add(new OpenStudy(resource, host));
        }
    }

    /** Empty outside a session of Sirius. */
    public static Optional<OpenStudy> of(EObject element) {
        return Optional.ofNullable(element.eResource()).flatMap(OpenStudy::find);
    }

    private static Optional<OpenStudy> find(Resource resource) {
        return resource.eAdapters().stream()
                .filter(OpenStudy.class::isInstance)
                .map(OpenStudy.class::cast)
                .findFirst();
    }

    /**
     * Makes the edit within the current transaction, or tells the user why not.
     *
     * @return the element that it made or moved, or else the one given
     */
    public static EObject edit(EObject element, Edit edit) {
        return of(element)
                .flatMap(study -> study.attempt(edit).stream().findFirst())
                .orElse(element);
    }

    /** The transaction records it for undo. The recorder only takes back the first part of a refused edit. */
    private List<EObject> attempt(Edit edit) {
        Optional<HeldDistributions> before = resource.study().map(HeldDistributions::new);
        ChangeRecorder recorder = new ChangeRecorder(resource);
        try {
            List<EObject> affected = edit.apply();
            recorder.dispose();
            before.flatMap(HeldDistributions::lost).ifPresent(host::tell);
            return affected;
        } catch (EditRefused refusal) {
            recorder.endRecording().apply();
            host.tell(refusal.getMessage());
            return List.of();
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            draft = null;
            figures.clear();
        }
    }

    public Host host() {
        return host;
    }

    /** New elements that are yet to be moved to where the user clicked. */
    public Set<EObject> unplaced() {
        return unplaced;
    }

    /** What {@code isopleth check} would say of the study if it were saved now. */
    public List<LocatedProblem> problems() {
        return new Analysis(host.catalog())
                .review(host.file(resource), bytes(draft()))
                .problems();
    }

    /** Computes the risk of the study as it now is, saved or not, unless a run is going on. */
    public void run() {
        if (running) {
            return;
        }
        running = true;
        StudyDraft subject = draft();
        Path file = host.file(resource);
        host.run(resource, progress -> compute(file, subject, progress));
    }

    private synchronized void compute(Path file, StudyDraft subject, Progress progress) {
        try {
            runner = Objects.requireNonNullElseGet(runner, () -> new Analysis(host.catalog()));
            Review review = runner.review(file, bytes(subject));
            PlannedStudy planned = review.planned()
                    .orElseThrow(() -> new StudyException(review.problems().stream()
                            .map(LocatedProblem::problem)
                            .toList()));
            last = new Run(
                    text(subject), planned, planned.run(Runtime.getRuntime().availableProcessors(), progress));
            figures.clear();
        } catch (StudyException faulty) {
            host.tell(faulty.problems().stream()
                    .filter(Problem::isFault)
                    .map(Problem::toString)
                    .collect(Collectors.joining("\n", "The study cannot be run.\n\n", "")));
        } finally {
            running = false;
        }
    }

    public boolean isRunning() {
        return running;
    }

    public Optional<Run> lastRun() {
        return Optional.ofNullable(last);
    }

    /** Whether the study has been edited since its last run. */
    public boolean isStale() {
        return lastRun().filter(run -> !run.text().equals(text(draft()))).isPresent();
    }

    public TreeFigures figures(EventTree tree) {
        return figures.computeIfAbsent(
                tree,
                unused -> lastRun()
                        .map(run -> TreeFigures.of(
                                tree,
                                new TreeFigures.Run(
                                        run.planned().trace(),
                                        run.results().risk(),
                                        isStale(),
                                        Optional.empty(),
                                        OptionalInt.empty())))
                        .orElseGet(() -> TreeFigures.of(tree)));
    }

    private StudyDraft draft() {
        StudyDraft current = Objects.requireNonNullElseGet(draft, resource::draft);
        draft = current;
        return current;
    }

    private static byte[] bytes(StudyDraft draft) {
        try {
            return draft.bytes();
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private static String text(StudyDraft draft) {
        return new String(bytes(draft), StandardCharsets.ISO_8859_1);
    }
}

package org.isopleth.ui.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.model.Study;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.edit.FileEdits;
import org.isopleth.model.edit.internal.HeldDistributions;
import org.isopleth.ui.Focus;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudyProblem;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.internal.UserSettings;
import org.isopleth.ui.internal.run.Runner;

/** The session of one editor. */
public final class OpenStudy implements StudySession {
    private final Listeners listeners = new Listeners();
    private final NoticeBoard notices = new NoticeBoard();
    private final ModelCatalog catalog;
    private final StudyDocument document;
    private final FileKeeper keeper;
    private final Runner runner;
    private final Consumer<EObject> turnTo;
    private List<EObject> selection = List.of();
    private List<StudyProblem> problems;
    private Focus focus = Focus.NONE;

    /** @param turnTo shows the page of an element */
    public OpenStudy(Path file, ModelCatalog catalog, Consumer<EObject> turnTo) throws IOException {
        this.catalog = catalog;
        this.turnTo = turnTo;
        document = new StudyDocument(file);
        runner = new Runner(catalog, Display.getCurrent(), change -> {
            problems = change == Change.PROBLEMS ? null : problems;
            listeners.fire(change);
        });
        keeper = new FileKeeper(document, notices, this::finishTyping);
        document.stack().addCommandStackListener(event -> edited());
        review();
    }

    private void edited() {
        List<EObject> before = selection;
        selection =
                before.stream().flatMap(element -> successor(element).stream()).toList();
        problems = null;
        notices.remove(Notice.Topic.EDIT);
        notices.remove(Notice.Topic.LOST_DISTRIBUTION);
        review();
        listeners.fire(
                selection.equals(before) ? new Change[] {Change.MODEL} : new Change[] {Change.MODEL, Change.SELECTION});
    }

    /** The element itself, or its namesake if the source has been edited. */
    private Optional<EObject> successor(EObject element) {
        if (element.eResource() == document.resource()) {
            return Optional.of(element);
        }
        return EcoreUtil.getRootContainer(element) instanceof Study ? element(fragment(element)) : Optional.empty();
    }

    private void review() {
        runner.edited(file(), document.draft(), UserSettings.runsAfterEachEdit());
    }

    public StudyDocument document() {
        return document;
    }

    public FileKeeper keeper() {
        return keeper;
    }

    public NoticeBoard notices() {
        return notices;
    }

    public void finishTyping() {
        listeners.fire(Change.FINISH_TYPING);
    }

    /** The study goes on naming the same other files, from its new folder. */
    public void saveAs(Path target) throws IOException {
        Command before = document.stack().getUndoCommand();
        Optional<String> refusal = study().flatMap(study -> tryEdit(FileEdits.relocate(study, file(), target)));
        if (refusal.isPresent()) {
            throw new IOException(refusal.get());
        }
        boolean renamed = document.stack().getUndoCommand() != before;
        try {
            keeper.saveTo(target);
        } catch (IOException failure) {
            if (renamed) {
                document.stack().undo();
            }
            throw failure;
        }
        if (renamed) {
            tell("The files that the study names stay where they are, and it now names them from its new folder.");
        }
        review();
        listeners.fire(Change.MODEL);
    }

    public void undo() {
        finishTyping();
        if (document.stack().canUndo()) {
            document.stack().undo();
        } else {
            tell("There is nothing to undo.");
        }
    }

    public void redo() {
        finishTyping();
        if (document.stack().canRedo()) {
            document.stack().redo();
            selectAffected(document.stack().getUndoCommand());
        } else {
            tell("There is nothing to redo.");
        }
    }

    public void close() {
        runner.dispose();
        keeper.close();
    }

    @Override
    public void listen(Widget owner, Runnable listener, Change... changes) {
        listeners.add(owner, listener, changes);
    }

    @Override
    public Path file() {
        return document.file();
    }

    @Override
    public ModelCatalog catalog() {
        return catalog;
    }

    @Override
    public Optional<Study> study() {
        return document.resource().study();
    }

    @Override
    public String fragment(EObject element) {
        return document.fragment(element);
    }

    @Override
    public Optional<EObject> element(String fragment) {
        return document.element(fragment);
    }

    @Override
    public boolean isUnreadable(EObject element, EStructuralFeature feature) {
        return document.resource().isUnreadable(element, feature) && !element.eIsSet(feature);
    }

    @Override
    public Optional<String> tryEdit(Edit edit) {
        Optional<HeldDistributions> before = study().map(HeldDistributions::new);
        try {
            document.stack().execute(edit);
        } catch (EditRefused refused) {
            return Optional.of(refused.getMessage());
        }
        before.flatMap(HeldDistributions::lost).ifPresent(text -> notices.post(Notice.Topic.LOST_DISTRIBUTION, text));
        selectAffected(edit);
        return Optional.empty();
    }

    private void selectAffected(Command command) {
        if (command instanceof Edit edit && !edit.getAffectedObjects().isEmpty()) {
            select(edit.getAffectedObjects());
        }
    }

    @Override
    public boolean edit(Edit edit) {
        Optional<String> refusal = tryEdit(edit);
        refusal.ifPresent(this::tell);
        return refusal.isEmpty();
    }

    @Override
    public void tell(String message) {
        notices.post(Notice.Topic.EDIT, message);
    }

    @Override
    public List<EObject> selection() {
        return selection;
    }

    @Override
    public void select(List<? extends EObject> elements) {
        List<EObject> chosen = elements.stream()
                .filter(element -> element.eResource() == document.resource())
                .<EObject>map(element -> element)
                .distinct()
                .toList();
        if (!chosen.equals(selection)) {
            selection = chosen;
            listeners.fire(Change.SELECTION);
        }
    }

    @Override
    public void reveal(EObject element) {
        select(List.of(element));
        turnTo.accept(element);
    }

    @Override
    public List<StudyProblem> problems() {
        if (problems == null) {
            problems = runner.problems().stream()
                    .map(located -> new StudyProblem(
                            located.problem(), located.element().flatMap(this::element), located.key()))
                    .toList();
        }
        return problems;
    }

    @Override
    public RunState runState() {
        return runner.state();
    }

    @Override
    public void run() {
        finishTyping();
        runner.edited(file(), document.draft(), true);
    }

    @Override
    public void cancelRun() {
        if (runner.state().activity().isEmpty()) {
            tell("No run is going on.");
        }
        runner.cancel();
    }

    @Override
    public Focus focus() {
        return focus;
    }

    @Override
    public void setFocus(Focus asked) {
        focus = asked;
        listeners.fire(Change.FOCUS);
    }
}

package org.isopleth.analysis.internal.plan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.Place;
import org.isopleth.analysis.internal.Slot;
import org.isopleth.format.FileProblem;
import org.isopleth.format.StudyDraft;
import org.isopleth.format.StudyResource;
import org.isopleth.model.Argument;
import org.isopleth.model.Elements;
import org.isopleth.model.Study;
import org.isopleth.model.validation.Finding;
import org.isopleth.model.validation.StudyValidator;
import org.isopleth.model.value.Quantity;

/** A study as its file gave it, perhaps with faults, and which of its parts those faults touch. */
public final class LoadedStudy {
    private final Path path;
    private final byte[] content;
    private final StudyResource resource;
    private final Map<EObject, EObject> origins = new HashMap<>();
    private final Set<EObject> fileElements = new LinkedHashSet<>();
    private final Map<EObject, String> fragments = new HashMap<>();
    private final Map<FileProblem, Slot> slots = new HashMap<>();
    private final Map<Argument, Quantity> uncertainArguments = new ConcurrentHashMap<>();
    private List<FileProblem> problems;
    private Map<EObject, List<Finding>> faults;

    private LoadedStudy(Path path, byte[] content, StudyResource resource) {
        this.path = path;
        this.content = content;
        this.resource = resource;
        resource.getAllContents().forEachRemaining(fileElements::add);
        validate();
    }

    /** To be called again when the study has grown. */
    void validate() {
        problems = resource.problems();
        List<Finding> findings = study().filter(unused -> !problems.isEmpty())
                .map(study -> StudyValidator.findings(study, resource::isUnreadable))
                .orElse(List.of());
        faults = findings.stream().filter(Finding::isFault).collect(Collectors.groupingBy(Finding::element));
        for (Finding finding : findings) {
            int line = line(finding.element(), finding.feature().orElse(null));
            slots.putIfAbsent(
                    new FileProblem(line, Elements.path(finding.element()), finding.warningCode(), finding.message()),
                    new Slot(finding.element(), finding.feature()));
        }
    }

    /** As if the file held the content. It need not exist. */
    public static LoadedStudy from(Path path, byte[] content) {
        StudyResource resource =
                new StudyResource(URI.createFileURI(path.toAbsolutePath().toString()));
        try {
            resource.load(new ByteArrayInputStream(content), Map.of());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new LoadedStudy(path, content.clone(), resource);
    }

    /** @throws StudyException if the file cannot be read at all */
    public static LoadedStudy from(Path path) throws StudyException {
        try {
            return from(path, Files.readAllBytes(path));
        } catch (IOException failure) {
            throw new StudyException(List.of(new Place("", 0).fault(path.toString(), reason(path, failure))));
        }
    }

    private static String reason(Path path, IOException failure) {
        if (Files.isDirectory(path)) {
            return "this is a folder. Name a study's .qra file";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        return "cannot read it: "
                + (failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage());
    }

    Optional<Study> study() {
        return resource.study();
    }

    /** The file's text, until planning adds to the study. */
    StudyDraft draft() {
        return resource.draft();
    }

    /** As the user named it. */
    String file() {
        return path.toString();
    }

    byte[] content() {
        return content;
    }

    Path path() {
        return path;
    }

    /** Notes that planning made an element from one of the file's, to which messages about it should point. */
    void derive(EObject made, EObject origin) {
        origins.put(made, origin);
    }

    /** Only its model knows an argument's unit and range. */
    void noteUncertain(Argument argument, Quantity quantity) {
        uncertainArguments.putIfAbsent(argument, quantity);
    }

    Optional<Quantity> uncertain(Argument argument) {
        return Optional.ofNullable(uncertainArguments.get(argument));
    }

    /** The element of the file that it was made from, or else itself. */
    EObject origin(EObject element) {
        for (EObject step = element; step != null; step = step.eContainer()) {
            if (origins.containsKey(step)) {
                return origins.get(step);
            }
        }
        return element;
    }

    /** Those that the file itself holds, each before its contents. */
    Set<EObject> fileElements() {
        return fileElements;
    }

    /** The slot itself if the file holds its element, or else the element of the file that gave rise to it. */
    Optional<Slot> inFile(Slot slot) {
        EObject element = origin(slot.element());
        while (element != null && !fileElements.contains(element)) {
            element = element.eContainer();
        }
        return Optional.ofNullable(element)
                .map(found -> new Slot(found, slot.feature().filter(feature -> isOwn(found, slot, feature))));
    }

    /** A derived release takes the features that it shares with its origin from there. */
    private boolean isOwn(EObject found, Slot slot, EStructuralFeature feature) {
        return found == origin(slot.element())
                && found.eClass().getEAllStructuralFeatures().contains(feature);
    }

    /** @param element of the file */
    String fragment(EObject element) {
        if (fragments.isEmpty()) {
            fragments.putAll(resource.fragments());
        }
        return fragments.get(element);
    }

    /** Empty for a fault in reading, which has only a line. */
    Optional<Slot> slot(FileProblem problem) {
        return Optional.ofNullable(slots.get(problem));
    }

    boolean isUnreadable(EObject element, EStructuralFeature feature) {
        return resource.isUnreadable(element, feature);
    }

    String fileName() {
        return path.getFileName().toString();
    }

    List<FileProblem> problems() {
        return problems;
    }

    /**
     * A default, which the file does not hold, takes the study's first line.
     *
     * @param feature null for the element as a whole
     */
    int line(EObject element, EStructuralFeature feature) {
        int line = feature == null ? resource.lineOf(origin(element)) : resource.lineOf(origin(element), feature);
        return line > 0 ? line : resource.lineOf(study().orElseThrow());
    }

    /** Whether one of the element's own features that matter is at fault. */
    boolean isDamaged(EObject element, Predicate<EStructuralFeature> matters) {
        return element.eClass().getEAllStructuralFeatures().stream()
                        .anyMatch(feature -> resource.isUnreadable(element, feature) && matters.test(feature))
                || faults.getOrDefault(element, List.of()).stream()
                        .anyMatch(fault -> fault.feature().map(matters::test).orElse(true));
    }

    /** Whether anything in the element, at any depth, is at fault. */
    boolean isDamaged(EObject element) {
        return isDamaged(element, feature -> true)
                || element.eContents().stream().anyMatch(this::isDamaged);
    }
}

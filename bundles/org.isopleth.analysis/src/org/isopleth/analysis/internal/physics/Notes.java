package org.isopleth.analysis.internal.physics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isopleth.analysis.internal.Figures;
import org.isopleth.api.Range;
import org.isopleth.api.Warnings;

/** Collects one model's warnings. A model may go on adding to them through the objects that it returned. */
public final class Notes implements Warnings {
    /** One doubt. */
    public record Note(String code, String message) {}

    // Most calculations raise no doubt, so these start as shared empty objects.
    private Set<Note> notes = Set.of();
    private Map<Range, Span> spans = Map.of();

    private final Runnable listener;

    public Notes() {
        this(() -> {});
    }

    /** @param listener hears of each doubt, on the thread that raises it */
    Notes(Runnable listener) {
        this.listener = listener;
    }

    private record Span(double least, double most) {
        Span union(Span other) {
            return new Span(Math.min(least, other.least), Math.max(most, other.most));
        }
    }

    @Override
    public synchronized void add(String code, String message) {
        listener.run();
        notes = notes.isEmpty() ? new HashSet<>() : notes;
        notes.add(new Note(BadAnswer.ifNull(code), BadAnswer.ifNull(message)));
    }

    @Override
    public void outOfRange(Range range, double value) {
        widen(BadAnswer.ifNull(range), new Span(value, value));
    }

    private synchronized void widen(Range range, Span span) {
        listener.run();
        spans = spans.isEmpty() ? new HashMap<>() : spans;
        spans.merge(range, span, Span::union);
    }

    public synchronized boolean isEmpty() {
        return notes.isEmpty() && spans.isEmpty();
    }

    public synchronized void copyTo(Notes merged) {
        notes.forEach(note -> merged.add(note.code(), note.message()));
        spans.forEach(merged::widen);
    }

    /** In no fixed order. */
    public synchronized List<Note> all() {
        List<Note> all = new ArrayList<>(notes);
        spans.forEach((range, span) -> all.add(new Note(
                "model-range",
                range.quantity() + " is " + Figures.span(span.least(), span.most(), range.unit())
                        + ", outside the valid range (" + Figures.limits(range.min(), range.max(), range.unit())
                        + ")")));
        return all;
    }
}

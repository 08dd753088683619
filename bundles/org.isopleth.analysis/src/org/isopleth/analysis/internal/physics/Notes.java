package org.isopleth.analysis.internal.physics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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

    synchronized void write(DataOutput out) throws IOException {
        out.writeInt(notes.size());
        for (Note note : notes) {
            out.writeUTF(note.code());
            out.writeUTF(note.message());
        }
        out.writeInt(spans.size());
        for (Map.Entry<Range, Span> entry : spans.entrySet()) {
            out.writeUTF(entry.getKey().quantity());
            out.writeUTF(entry.getKey().unit());
            out.writeDouble(entry.getKey().min());
            out.writeDouble(entry.getKey().max());
            out.writeDouble(entry.getValue().least());
            out.writeDouble(entry.getValue().most());
        }
    }

    static Notes read(DataInput in) throws IOException {
        Notes read = new Notes();
        for (int left = in.readInt(); left > 0; left--) {
            read.add(in.readUTF(), in.readUTF());
        }
        for (int left = in.readInt(); left > 0; left--) {
            read.widen(
                    new Range(in.readUTF(), in.readUTF(), in.readDouble(), in.readDouble()),
                    new Span(in.readDouble(), in.readDouble()));
        }
        return read;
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

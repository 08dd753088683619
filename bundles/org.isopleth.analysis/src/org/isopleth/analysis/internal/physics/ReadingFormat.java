package org.isopleth.analysis.internal.physics;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** What a release's physics has had to say about a leaf, as bytes. Warnings are made of it only once it is merged. */
public final class ReadingFormat {
    private ReadingFormat() {}

    public static void write(ReleasePhysics release, Leaf leaf, DataOutput out) throws IOException {
        SettledReading reading = release.settled(leaf);
        out.writeInt(reading.notes().size());
        for (Map.Entry<String, Notes> model : new TreeMap<>(reading.notes()).entrySet()) {
            out.writeUTF(model.getKey());
            model.getValue().write(out);
        }
        out.writeBoolean(reading.asked());
        out.writeBoolean(reading.acted());
    }

    /** Counts what was written as asked of this release. */
    public static void adopt(ReleasePhysics release, Leaf leaf, DataInput in) throws IOException {
        Map<String, Notes> notes = new HashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            notes.put(in.readUTF(), Notes.read(in));
        }
        release.adopt(new SettledReading(leaf, notes, in.readBoolean(), in.readBoolean()));
    }
}

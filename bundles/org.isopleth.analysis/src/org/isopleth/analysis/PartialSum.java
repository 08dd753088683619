package org.isopleth.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.isopleth.analysis.internal.parts.PartFile;
import org.isopleth.api.InputException;

/** What {@link PlannedStudy#sumPart} gives and {@link PlannedStudy#addParts} takes, perhaps on another machine. */
public final class PartialSum {
    private final PartFile file;

    PartialSum(PartFile file) {
        this.file = file;
    }

    PartFile file() {
        return file;
    }

    /** Leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        file.writeTo(out);
    }

    /**
     * Reads to the end of the stream, and leaves it open.
     *
     * @param name what messages call it, such as its file
     * @throws InputException if it is no partial sum, is in another format, or is cut short or damaged
     */
    public static PartialSum read(InputStream in, String name) throws IOException {
        return new PartialSum(PartFile.read(in, name));
    }
}

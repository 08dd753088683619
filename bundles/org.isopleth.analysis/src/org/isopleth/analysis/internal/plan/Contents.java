package org.isopleth.analysis.internal.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.isopleth.model.Study;

/**
 * The bytes that a study was planned from.
 *
 * @param named the other files that its results rest on, by the names that it gives them
 */
public record Contents(byte[] study, SortedMap<String, byte[]> named) {
    static Contents of(LoadedStudy loaded, Study study) {
        SortedMap<String, byte[]> named = new TreeMap<>();
        for (String name : study.getOpenPsa() == null
                ? List.<String>of()
                : study.getOpenPsa().getFiles()) {
            try {
                named.put(name, Files.readAllBytes(loaded.path().resolveSibling(name)));
            } catch (IOException goneSincePlanning) {
                // No file that can be planned is empty, so this matches none.
                named.put(name, new byte[0]);
            }
        }
        return new Contents(loaded.content(), named);
    }
}

package org.isopleth.analysis.internal.parts;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.isopleth.analysis.internal.plan.Planned;

/**
 * What a partial sum was made from, and by what.
 *
 * @param name of the study's file, for messages alone
 * @param study the digest of its text
 * @param files the digests of the files that it names
 * @param models the versions of those that it uses, by id
 */
record Provenance(
        String release, String name, String study, SortedMap<String, String> files, SortedMap<String, String> models) {

    static Provenance of(Planned planned, String release) {
        SortedMap<String, String> files = new TreeMap<>();
        planned.contents().named().forEach((name, content) -> files.put(name, digest(content)));
        SortedMap<String, String> models = new TreeMap<>();
        planned.models()
                .forEach(use ->
                        models.put(use.descriptor().id(), use.descriptor().version()));
        return new Provenance(
                release, planned.outline().fileName(), digest(planned.contents().study()), files, models);
    }

    /** A checkout on another system may have other line ends. */
    private static String digest(byte[] content) {
        byte[] text = new String(content, StandardCharsets.ISO_8859_1)
                .replace("\r\n", "\n")
                .getBytes(StandardCharsets.ISO_8859_1);
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Why a part of this provenance cannot be added here. Empty if it can. */
    Optional<String> objection(Provenance here) {
        if (!release.equals(here.release)) {
            return Optional.of("it was summed by " + release + ", but this is " + here.release);
        }
        if (!study.equals(here.study)) {
            return Optional.of(
                    name.equals(here.name)
                            ? "it was summed from another text of " + name + ", which may have been edited since"
                            : "it is a part of " + name + ", which differs from " + here.name);
        }
        return firstDifference(files, here.files)
                .map(file -> "it was summed with another text of " + file + ", which " + here.name + " reads")
                .or(() -> firstDifference(models, here.models)
                        .map(id -> "it was summed with " + model(id) + ", but this run has " + here.model(id)));
    }

    private String model(String id) {
        return models.containsKey(id) ? "version " + models.get(id) + " of '" + id + "'" : "no model '" + id + "'";
    }

    private static Optional<String> firstDifference(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .filter(key -> !Objects.equals(one.get(key), other.get(key)))
                .findFirst();
    }

    void write(DataOutput out) throws IOException {
        out.writeUTF(release);
        out.writeUTF(name);
        out.writeUTF(study);
        write(files, out);
        write(models, out);
    }

    private static void write(Map<String, String> map, DataOutput out) throws IOException {
        out.writeInt(map.size());
        for (Map.Entry<String, String> entry : map.entrySet()) {
            out.writeUTF(entry.getKey());
            out.writeUTF(entry.getValue());
        }
    }

    static Provenance read(DataInput in) throws IOException {
        return new Provenance(in.readUTF(), in.readUTF(), in.readUTF(), readMap(in), readMap(in));
    }

    private static SortedMap<String, String> readMap(DataInput in) throws IOException {
        SortedMap<String, String> map = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            map.put(in.readUTF(), in.readUTF());
        }
        return map;
    }
}

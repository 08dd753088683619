package org.isopleth.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopleth.analysis.PartialSum;
import org.isopleth.analysis.Portion;
import org.isopleth.api.InputException;

/** What {@code --part} and {@code --parts} name, with its troubles put in the user's terms. */
final class PartFiles {
    static final String ENDING = ".qrapart";

    private static final Pattern PORTION = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    private PartFiles() {}

    static Portion portion(String option) {
        Matcher numbers = PORTION.matcher(option.strip());
        if (!numbers.matches()) {
            throw new InputException("--part is '" + option + "', but takes I/N, such as 2/8 for the second of eight");
        }
        return new Portion(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)));
    }

    /** Of its file, without the ending. */
    static String stem(Portion portion) {
        return "part-" + portion.part() + "-of-" + portion.parts();
    }

    /**
     * Each is read when its turn comes, as all together would double the memory that adding needs.
     *
     * @param named files, and folders of them
     */
    static Iterable<PartialSum> read(List<Path> named) {
        List<Path> files = named.stream()
                .flatMap(path -> Files.isDirectory(path) ? filesIn(path).stream() : Stream.of(path))
                .toList();
        return () -> files.stream().map(PartFiles::read).iterator();
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            // A hidden file is some system's notes on a part, or a copy under way.
            List<Path> files = entries.filter(entry -> entry.toString().endsWith(ENDING)
                            && !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new InputException(folder + ": this folder holds no " + ENDING + " file");
            }
            return files;
        } catch (IOException failure) {
            throw unreadable(folder, failure);
        }
    }

    private static PartialSum read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return PartialSum.read(in, file.toString());
        } catch (IOException failure) {
            throw unreadable(file, failure);
        }
    }

    private static InputException unreadable(Path path, IOException failure) {
        return new InputException("cannot read " + path + ": "
                + (failure instanceof NoSuchFileException ? "there is no such file" : OutFolder.reason(failure)));
    }
}

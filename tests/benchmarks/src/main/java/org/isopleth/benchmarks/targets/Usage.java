package org.isopleth.benchmarks.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;

/**
 * What a process has used.
 *
 * @param seconds by the clock
 * @param gigabytes its peak resident memory, in 10^9 bytes, where the system tells
 */
record Usage(double seconds, OptionalDouble gigabytes) {
    /** Of this process, since a reading of {@link System#nanoTime}. */
    static Usage since(long start) {
        return new Usage(secondsSince(start), peakOf(ProcessHandle.current().pid()));
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Empty once the process has ended. */
    static OptionalDouble peakOf(long process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e9)
                    .findAny();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}

package org.isopleth.benchmarks.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a generated study to a file. */
public final class WriteStudy {
    private static final String USAGE =
            "usage: FILE refinery|refinery-fixed-ignition PLACES [CELLS_ACROSS], or FILE rail KM";

    private WriteStudy() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            throw new IllegalArgumentException(USAGE);
        }
        int size = Integer.parseInt(args[2]);
        Refinery refinery = Refinery.FULL
                .withPlaces(size)
                .withCellsAcross(args.length > 3 ? Integer.parseInt(args[3]) : Refinery.FULL.cellsAcross());
        String text =
                switch (args[1]) {
                    case "refinery" -> refinery.text();
                    case "refinery-fixed-ignition" ->
                        refinery.withFixedIgnition().text();
                    case "rail" -> new Railway(size, Railway.FULL.seed()).text();
                    default -> throw new IllegalArgumentException(USAGE);
                };
        Files.writeString(Path.of(args[0]), text);
    }
}

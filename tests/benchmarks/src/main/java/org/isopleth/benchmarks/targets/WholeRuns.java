package org.isopleth.benchmarks.targets;

import static org.isopleth.benchmarks.targets.Sizes.THREADS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isopleth.benchmarks.studies.Railway;
import org.isopleth.benchmarks.studies.Refinery;
import org.isopleth.benchmarks.targets.Launcher.Run;

/** The targets that are set for a whole {@code isopleth run}. */
record WholeRuns(Launcher launcher, Path examples, Sizes sizes) {
    void refinery() throws IOException, InterruptedException {
        Refinery refinery = sizes.refinery();
        table().heading(
                        "Refinery: %,d releases at %,d places, 21 weather classes, %d x %<d cells",
                        refinery.releases(), refinery.places(), refinery.cellsAcross());
        within(60, refinery.text());
    }

    void rail() throws IOException, InterruptedException {
        table().heading("Rail: %,d km, with people along it", sizes.railway().kilometres());
        within(120, sizes.railway().text());
    }

    private void within(double seconds, String study) throws IOException, InterruptedException {
        Usage usage = launcher.run(study, THREADS).usage();
        table().atMost("whole command", usage.seconds(), seconds, "%.1f s");
        table().memory(usage);
    }

    void hydrogen() throws IOException, InterruptedException {
        Table table = new Table(true);
        table.heading("Hydrogen station: 160,000 points");
        Usage usage = launcher.medianOf(5, examples.resolve("hydrogen-station.qra"));
        table.atMost("whole command, median of five", usage.seconds(), 5, "%.2f s");
        table.memory(usage);
    }

    void scaling() throws IOException, InterruptedException {
        table().heading("Ten times the work, by whole commands");
        Refinery large = sizes.refinery();
        Refinery small = large.withPlaces(large.places() / 10);
        tenfold("releases", small.releases(), small.text(), large.text());
        // The fewer the releases, the more the cells weigh.
        int across = small.cellsAcross();
        Refinery fine = small.withCellsAcross((int) Math.round(across * Math.sqrt(10)));
        tenfold("cells, with " + small.releases() + " releases", across * across, small.text(), fine.text());
        Railway line = sizes.railway();
        Railway tenth = new Railway(line.kilometres() / 10, line.seed());
        tenfold("km of rail", tenth.kilometres(), tenth.text(), line.text());
    }

    private void tenfold(String things, int count, String small, String large)
            throws IOException, InterruptedException {
        Usage few = launcher.run(small, THREADS).usage();
        table().usage(count + " " + things, few);
        Usage many = launcher.run(large, THREADS).usage();
        table().usage(10 * count + " " + things, many);
        table().atMost("ratio", many.seconds() / few.seconds(), 11, "%.1f");
    }

    void threads() throws IOException, InterruptedException {
        table().heading("Two threads against one, by whole commands on the refinery");
        Run two = launcher.run(sizes.refinery().text(), 2);
        table().usage("two threads", two.usage());
        Run one = launcher.run(sizes.refinery().text(), 1);
        table().usage("one thread", one.usage());
        table().atLeast("ratio", one.usage().seconds() / two.usage().seconds(), 1.7, "%.2f");
        table().holds(
                        "summary.json is identical",
                        Files.mismatch(
                                        one.results().resolve("summary.json"),
                                        two.results().resolve("summary.json"))
                                < 0);
    }

    void samples() throws IOException, InterruptedException {
        Table table = new Table(true);
        table.heading("1,000 samples of the LPG station's frequencies, by whole commands");
        Usage plain = launcher.medianOf(3, examples.resolve("lpg-station.qra"));
        table.usage("plain, median of three", plain);
        Usage sampled = launcher.medianOf(3, examples.resolve("lpg-station-uncertain.qra"));
        table.usage("sampled, median of three", sampled);
        table.atMost("ratio", sampled.seconds() / plain.seconds(), 3, "%.2f");
    }

    private Table table() {
        return sizes.table();
    }
}

package org.isopleth.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs of the real product that fail, are killed or meet in one folder. */
class RunProductTest {
    private static final String PRELUDE = """
            isopleth="$ROOT/isopleth"
            named() { sed "s/^name: .*/name: $1/" "$ROOT/tests/unit/src/test/resources/circles.qra" > "$1.qra"; }
            """;

    @TempDir
    Path folder;

    private Launch launch(String script) throws Exception {
        Launch launch = Launch.of(folder, Map.of(), PRELUDE + script);
        assertThat(launch.status()).as(launch.err()).isZero();
        return launch;
    }

    @Test
    void aFaultyStudyExitsWithTwoAndLeavesEarlierResultsWhole() throws Exception {
        Launch launch = launch("""
                named site
                "$isopleth" run site.qra > printed
                cp -R site-results earlier
                echo 'colour: red' >> site.qra
                "$isopleth" run site.qra || echo "run $?"
                "$isopleth" check site.qra > printed || echo "check $?"
                diff -r earlier site-results
                """);

        assertThat(launch.out()).isEqualTo("run 2\ncheck 2\n");
        assertThat(launch.err())
                .containsPattern("site.qra:\\d+: unknown key 'colour'")
                .doesNotContain("Exception");
    }

    /** The first line of progress shows that the run is under way, whatever the machine's speed. */
    @Test
    void aKilledRunLeavesEarlierResultsWhole() throws Exception {
        Launch launch = launch("""
                named site
                "$isopleth" run site.qra --out results > printed
                cp -R results earlier
                { cat "$ROOT/examples/lpg-station.qra"; echo 'settings: {resolution: 8}'; } > slow.qra
                "$isopleth" run slow.qra --out results --threads 1 2> progress &
                until grep -q ' s] ' progress || ! kill -0 $!; do sleep 0.1; done
                kill -KILL $!
                wait $! || echo "killed $?"
                diff -r earlier results
                """);

        assertThat(launch.out()).isEqualTo("killed 137\n");
    }

    @Test
    void runsAtOnceIntoTheStudiesOwnFolderLeaveTheResultsOfOne() throws Exception {
        launch("""
                for name in first second third; do
                  named $name
                  "$isopleth" run $name.qra --out . > printed & started="$started $!"
                done
                for process in $started; do wait $process; done
                winner=$(sed -n 's/.*"study": "\\(.*\\)".*/\\1/p' summary.json)
                "$isopleth" run $winner.qra --out alone > printed
                for file in alone/*; do cmp $file ${file#alone/}; done
                """);

        assertThat(folder)
                .isDirectoryContaining("glob:**/first.qra")
                .isDirectoryNotContaining("glob:**.bak")
                .isDirectoryNotContaining("glob:**/.isopleth-{new,leaving,earlier}");
    }
}

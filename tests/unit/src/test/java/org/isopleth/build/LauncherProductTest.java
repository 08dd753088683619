package org.isopleth.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherProductTest {
    @TempDir
    Path folder;

    @Test
    void runsThroughALinkWithRelativeAccentedPathsInAnAsciiLocale() throws Exception {
        Launch launch = Launch.of(folder, Map.of("LC_ALL", "C"), """
                trap 'cd .. && rm -r "un été"' EXIT
                mkdir "un été" && cd "un été"
                ln -s "$ROOT/isopleth" link
                sed 's/^name: .*/name: Zürich/' "$ROOT/tests/unit/src/test/resources/circles.qra" > "étude 1.qra"
                ./link run "étude 1.qra" --out résultats
                test -s résultats/summary.json
                """);

        assertThat(launch.status()).as(launch.err()).isZero();
        assertThat(launch.out()).contains("Zürich");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-data", "-debug", "-vmargs", "-console", ":colon"})
    void passesEquinoxsOwnOptionsToTheCommandAndItsStatusBack(String argument) throws Exception {
        Launch launch = Launch.of(folder, Map.of(), "\"$ROOT/isopleth\" " + argument);

        assertThat(launch.status()).isEqualTo(2);
        assertThat(launch.err()).contains("'" + argument + "'").doesNotContain("Eclipse", "eclipse", "osgi");
        assertThat(launch.out()).isEmpty();
    }

    @Test
    void commandsRunAtOnceAndABuiltProductSaysNothingOfItsOwn() throws Exception {
        Launch launch = Launch.of(folder, Map.of(), """
                "$ROOT/isopleth" --version > alone 2> build
                for n in 1 2 3; do "$ROOT/isopleth" --version > $n & started="$started $!"; done
                for process in $started; do wait $process; done
                for n in 1 2 3; do cmp alone $n; done
                """);

        assertThat(launch).isEqualTo(new Launch(0, "", ""));
    }
}

package org.isopleth.benchmarks.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.isopleth.analysis.Analysis;
import org.isopleth.analysis.Review;
import org.isopleth.analysis.result.Warning;
import org.junit.jupiter.api.Test;

class GeneratedStudiesTest {
    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theyHaveNoFaultAndOnlyWarningsAboutTheirSources() {
        Analysis analysis = new Analysis(ClassPathModels.catalog());
        Refinery refinery = Refinery.FULL.withPlaces(20);
        for (String text : List.of(refinery.text(), refinery.withFixedIgnition().text(), new Railway(30, 1).text())) {
            Review review = analysis.review(Path.of("study.qra"), text.getBytes(StandardCharsets.UTF_8));

            assertThat(review.planned()).as("%s", review.problems()).isPresent();
            assertThat(review.planned().orElseThrow().warnings())
                    .extracting(Warning::code)
                    .isSubsetOf("unverified-model", "unverified-rate", "several-cars");
        }
    }

    @Test
    void noTwoOfTheRefinerysPlacesHoldTheSameAndEachHasFiveBreaches() {
        String text = Refinery.FULL.text();

        assertThat(all("temperature: .*\n +inventory: .*", text)).hasSize(400).doesNotHaveDuplicates();
        assertThat(all("hole:|instantaneous:", text)).hasSize(2000);
        assertThat(all("stability:", text)).hasSize(21);
    }
}

package org.isopleth.ui.results.internal.summary;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.RiskDriver;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.study.Estimated;
import org.isopleth.report.internal.study.IndividualRiskSection;
import org.isopleth.report.internal.study.UncertaintySection;
import org.isopleth.report.internal.study.VerdictsSection;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.RiskResults;

/**
 * The main results of a run, in the report's words.
 *
 * @param deaths expected in a year; empty without a population
 * @param receptors worst first
 * @param criteria the titles of those that judge receptors
 * @param bands in sentences; empty without samples
 */
public record Summary(
        OptionalDouble deaths,
        List<Judged> verdicts,
        List<AtReceptor> receptors,
        List<String> criteria,
        List<Area> contours,
        int warnings,
        boolean hasAccidents,
        boolean escalates,
        List<String> bands) {

    /** @param worst of the criterion's verdicts; empty if it has nothing to judge */
    public record Judged(String title, Optional<Verdict> worst, String words, Optional<String> chance) {}

    /** @param verdicts on the person's risk, one for each of the summary's criteria */
    public record AtReceptor(String name, double risk, Assessment.Person person, List<Verdict> verdicts, String chief) {
        public Verdict worst() {
            return Collections.max(verdicts);
        }
    }

    /** One contour. */
    public record Area(Contour contour, String chief) {}

    public static Summary of(AnalysisResults results) {
        RiskResults risk = results.risk();
        List<RiskDriver> releases = RiskDriver.byRelease(risk);
        List<Assessment.Judgement> judging = results.assessment().judgements().stream()
                .filter(judgement -> !judgement.receptors().isEmpty())
                .toList();
        return new Summary(
                results.plan().population().isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(risk.societal().expectedFatalities()),
                results.assessment().judgements().stream()
                        .map(judgement -> new Judged(
                                judgement.title(),
                                worst(judgement),
                                VerdictsSection.inBrief(
                                        judgement, results.plan().receptors(), Display.SI),
                                UncertaintySection.chanceOfExceeding(results, judgement)))
                        .toList(),
                IntStream.range(0, risk.receptorRisks().size())
                        .mapToObj(i -> new AtReceptor(
                                results.plan().receptors().get(i).name(),
                                risk.receptorRisks().get(i),
                                results.assessment().persons().get(i),
                                judging.stream()
                                        .map(judgement -> judgement.receptors().get(i))
                                        .toList(),
                                IndividualRiskSection.chief(
                                        releases,
                                        driver -> driver.receptorRisks().get(i))))
                        .sorted(Comparator.comparingDouble(AtReceptor::risk).reversed())
                        .toList(),
                judging.stream().map(Assessment.Judgement::title).toList(),
                IntStream.range(0, risk.contours().size())
                        .mapToObj(i -> new Area(
                                risk.contours().get(i),
                                IndividualRiskSection.chief(
                                        releases,
                                        driver -> driver.contourShares().get(i))))
                        .toList(),
                results.warnings().size(),
                !risk.contributions().isEmpty(),
                results.escalation().isPresent(),
                results.uncertainty().stream()
                        .flatMap(uncertainty -> Estimated.chief(results, uncertainty).stream())
                        .map(Estimated::finding)
                        .toList());
    }

    private static Optional<Verdict> worst(Assessment.Judgement judgement) {
        return Stream.concat(
                        judgement.receptors().stream(),
                        judgement.curves().stream().map(Assessment.Curve::verdict))
                .max(Comparator.naturalOrder());
    }
}

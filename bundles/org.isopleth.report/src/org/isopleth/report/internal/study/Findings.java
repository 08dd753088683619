package org.isopleth.report.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.ModelUse;
import org.isopleth.analysis.result.RiskDriver;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.result.Contour;
import org.isopleth.risk.result.Hazard;
import org.isopleth.risk.result.RiskResults;
import org.isopleth.risk.result.SocietalRisk;

/** What a reader in a hurry needs. */
public final class Findings {
    /** The level at which most regulators draw the line for the public. */
    static final double USUAL_LIMIT = 1e-6;

    public static final String NO_POPULATION = "The study has no population, so it gives no societal risk.";

    private Findings() {}

    public static void cover(Page page, AnalysisResults results) {
        if (!results.study().description().isBlank()) {
            page.fact("Subject", results.study().description());
        }
        page.fact("Study file", results.study().fileName());
        page.fact(
                "Criteria",
                results.assessment().judgements().isEmpty()
                        ? "none"
                        : criteria(results.assessment().judgements().stream()));
        results.uncertainty()
                .ifPresent(uncertainty -> page.fact("Uncertainty", UncertaintySection.method(uncertainty)));
        page.fact("Units", page.display() == Display.US ? "US customary" : "SI");
        results.study().coordinateSystem().ifPresent(system -> page.fact("Coordinates", system.name()));
        page.fact(
                "Warnings",
                results.warnings().isEmpty()
                        ? "none"
                        : Integer.toString(results.warnings().size()));
    }

    public static void write(Page page, AnalysisResults results) {
        RiskResults risk = results.risk();
        Display display = page.display();
        List<RiskDriver> releases = RiskDriver.byRelease(risk);
        page.section("Findings");
        verdict(page, results);
        List<String> findings = new ArrayList<>();
        results.assessment()
                .judgements()
                .forEach(judgement -> findings.add(
                        VerdictsSection.inBrief(judgement, results.plan().receptors(), display)
                                + UncertaintySection.chanceOfExceeding(results, judgement)
                                        .map(" "::concat)
                                        .orElse("")));
        worstReceptor(risk)
                .ifPresent(receptor -> findings.add("The highest individual risk at a receptor is "
                        + Numbers.scientific(risk.receptorRisks().get(receptor)) + " a year, at "
                        + results.plan().receptors().get(receptor).name() + "."
                        + chiefly(releases, driver -> driver.receptorRisks().get(receptor), "it")));
        findings.add(keyContour(risk)
                .map(index -> contour(results, releases, index, display))
                .orElse("Individual risk is below 10⁻⁹ a year everywhere."));
        offSite(results).ifPresent(findings::add);
        findings.add(societal(results, releases));
        results.uncertainty()
                .ifPresent(uncertainty ->
                        Estimated.chief(results, uncertainty).forEach(result -> findings.add(result.finding())));
        risk.hazards().stream()
                .max(Comparator.comparingDouble(Hazard::reach))
                .ifPresent(hazard -> findings.add("The furthest that an accident reaches "
                        + Numbers.plain(100 * results.plan().settings().footprintLethality()) + "\u00a0% lethality is "
                        + display.length().of(hazard.reach()) + ", from " + hazard.name() + "."));
        page.bullets(findings);
        int warnings = results.warnings().size();
        if (warnings > 0) {
            page.alert("These results carry " + warnings + (warnings == 1 ? " warning" : " warnings")
                    + ". Read the section Warnings before you rely on them.");
        }
    }

    /** The worst of all the verdicts, with what no criterion judged. */
    private static void verdict(Page page, AnalysisResults results) {
        Assessment assessment = results.assessment();
        Optional<Verdict> worst =
                assessment.judgements().stream().flatMap(Findings::verdicts).max(Comparator.naturalOrder());
        if (worst.isEmpty()) {
            page.paragraph(
                    assessment.judgements().isEmpty()
                            ? "The study names no criterion, so this report gives no verdict."
                            : "The criteria have nothing to judge, so this report gives no verdict.");
            return;
        }
        String criteria = criteria(assessment.judgements().stream()
                .filter(judgement -> verdicts(judgement).anyMatch(worst.get()::equals)));
        boolean individual = assessment.judgements().stream()
                .anyMatch(judgement -> !judgement.receptors().isEmpty());
        boolean societal = assessment.judgements().stream()
                .anyMatch(judgement -> !judgement.curves().isEmpty());
        page.verdict(
                worst.get(),
                "The risk is "
                        + switch (worst.get()) {
                            case ACCEPTABLE -> "acceptable against " + criteria + ".";
                            case TOLERABLE ->
                                "tolerable against " + criteria
                                        + ": it may stand only if it is as low as is reasonably practicable.";
                            case UNACCEPTABLE -> "unacceptable against " + criteria + ".";
                        }
                        + (individual
                                ? " Individual risk was judged at the receptors alone."
                                : " Individual risk was not judged.")
                        + (societal ? unjudged(results) : " Societal risk was not judged.")
                        + (results.uncertainty().isPresent() ? " This holds with every input at its mean." : ""));
        results.models().stream()
                .map(ModelUse::descriptor)
                .filter(model -> assessment.judgements().stream()
                        .anyMatch(judgement -> judgement.id().equals(model.id())))
                .filter(model -> ModelsSection.unverified(model) > 0)
                .forEach(model -> page.alert(
                        "Some limits of " + model.title() + " are not confirmed in a published source. Check them"
                                + " against the regulator's own text."));
    }

    /** A criterion may limit the societal risk of equipment and not of routes, or the reverse. */
    private static String unjudged(AnalysisResults results) {
        Set<Optional<String>> judged = results.assessment().judgements().stream()
                .flatMap(judgement -> judgement.curves().stream())
                .map(curve -> curve.stretch().map(Assessment.Stretch::route))
                .collect(Collectors.toSet());
        String left = results.plan().origins().stream()
                .filter(origin -> !origin.releases().isEmpty())
                .map(origin -> Optional.of(origin.name()).filter(name -> origin.extent() instanceof Extent.Line))
                .distinct()
                .filter(route -> !judged.contains(route))
                .map(route -> route.orElse("the equipment"))
                .collect(Collectors.joining(", "));
        return left.isEmpty() ? "" : " The societal risk of " + left + " was not judged.";
    }

    private static Stream<Verdict> verdicts(Assessment.Judgement judgement) {
        return Stream.concat(
                judgement.receptors().stream(), judgement.curves().stream().map(Assessment.Curve::verdict));
    }

    private static String criteria(Stream<Assessment.Judgement> judgements) {
        return judgements.map(Assessment.Judgement::title).collect(Collectors.joining("; "));
    }

    private static String contour(AnalysisResults results, List<RiskDriver> releases, int index, Display display) {
        Contour contour = results.risk().contours().get(index);
        return "Individual risk is " + Numbers.decade(contour.level()) + " a year or more over "
                + display.area().of(contour.wholeArea())
                + (contour.clipped()
                        ? ""
                        : ", out to "
                                + display.length()
                                        .of(ContourReach.fromSources(
                                                contour, results.plan().origins())) + " from the nearest source")
                + "." + (index == 0 ? " It nowhere reaches ten times that." : "")
                + chiefly(releases, driver -> driver.contourShares().get(index), "the risk along that contour");
    }

    /** Nothing where the grid hides a part of a contour that could decide it. */
    private static Optional<String> offSite(AnalysisResults results) {
        if (results.study().boundaries().isEmpty()) {
            return Optional.empty();
        }
        for (Contour contour : results.risk().contours()) {
            if (ContourReach.leaves(contour, results.study().boundaries())) {
                return Optional.of("The highest contour that reaches outside the boundary is that of "
                        + Numbers.decade(contour.level()) + " a year.");
            }
            if (contour.clipped()) {
                return Optional.empty();
            }
        }
        return Optional.of("No contour reaches outside the boundary.");
    }

    /** The index of the receptor with the highest risk, if any has some. */
    static Optional<Integer> worstReceptor(RiskResults risk) {
        return IntStream.range(0, risk.receptorRisks().size())
                .boxed()
                .filter(i -> risk.receptorRisks().get(i) > 0)
                .max(Comparator.comparing(risk.receptorRisks()::get));
    }

    /** The index of the contour at the usual limit, or of the highest one if that is not reached. */
    static Optional<Integer> keyContour(RiskResults risk) {
        return IntStream.range(0, risk.contours().size())
                .boxed()
                .filter(i -> risk.contours().get(i).level() <= USUAL_LIMIT)
                .findFirst();
    }

    private static String societal(AnalysisResults results, List<RiskDriver> releases) {
        SocietalRisk societal = results.risk().societal();
        if (results.plan().population().isEmpty()) {
            return NO_POPULATION;
        }
        if (societal.expectedFatalities() == 0) {
            return "No accident harms any of the study's population.";
        }
        return "The expected number of deaths is " + Numbers.scientific(societal.expectedFatalities()) + " a year."
                + chiefly(releases, driver -> driver.societal().expectedFatalities(), "it")
                + (societal.frequencyOfAtLeast(10) == 0
                        ? " No accident is expected to kill ten people."
                        : " Accidents with ten or more deaths have a frequency of "
                                + Numbers.scientific(societal.frequencyOfAtLeast(10)) + " a year.");
    }

    private static String chiefly(List<RiskDriver> releases, ToDoubleFunction<RiskDriver> part, String whole) {
        return RiskDriver.rank(releases, part).stream()
                .findFirst()
                .map(top -> " The release " + top.driver().name() + " makes " + Numbers.percent(top.share()) + " of "
                        + whole + ".")
                .orElse("");
    }
}

package org.isopleth.report;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.isopleth.analysis.ExpandedStudy;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.study.AssumptionsSection;
import org.isopleth.report.internal.study.DominoSection;
import org.isopleth.report.internal.study.DriversSection;
import org.isopleth.report.internal.study.Findings;
import org.isopleth.report.internal.study.HazardsSection;
import org.isopleth.report.internal.study.IndividualRiskSection;
import org.isopleth.report.internal.study.InputsSection;
import org.isopleth.report.internal.study.ModelsSection;
import org.isopleth.report.internal.study.SitePlan;
import org.isopleth.report.internal.study.SocietalRiskSection;
import org.isopleth.report.internal.study.TransectsSection;
import org.isopleth.report.internal.study.TreesSection;
import org.isopleth.report.internal.study.UncertaintySection;
import org.isopleth.report.internal.study.VerdictsSection;
import org.isopleth.report.internal.study.WarningsSection;
import org.isopleth.report.internal.study.WeatherSection;

/** The report of one study. */
public final class Report {
    private Report() {}

    /**
     * A page in SI units that needs no other file and runs no script. Equal results give equal pages. It lacks the
     * drawn trees, the background and the table of settings, which {@link RunFiles} adds from the study itself.
     */
    public static String html(AnalysisResults results) {
        return page(results, Optional.empty(), Units.SI, Runnable::run).html();
    }

    static Page page(AnalysisResults results, Optional<ExpandedStudy> study, Units units, Executor helpers) {
        Page page = new Page(results.study().name(), "Quantitative risk analysis", units.display(), helpers);
        SitePlan plan = new SitePlan(results, page.display(), study.flatMap(known -> SitePlan.backdrop(known, page)));
        Findings.cover(page, results);
        Findings.write(page, results);
        VerdictsSection.write(page, results);
        IndividualRiskSection.write(page, results, plan);
        SocietalRiskSection.write(page, results);
        TransectsSection.write(page, results);
        DriversSection.write(page, results);
        UncertaintySection.write(page, results, plan);
        DominoSection.write(page, results);
        TreesSection.write(page, results, study);
        HazardsSection.write(page, results, plan);
        WeatherSection.write(page, results);
        InputsSection.write(page, results);
        WarningsSection.write(page, results.warnings());
        AssumptionsSection.write(page, results, study);
        ModelsSection.write(page, results.models());
        page.signatures(
                "The program computed these results from the study's inputs. Those who sign answer for the inputs, the"
                        + " choice of models and the conclusions.",
                List.of("Prepared by", "Checked by", "Approved by"));
        return page;
    }
}

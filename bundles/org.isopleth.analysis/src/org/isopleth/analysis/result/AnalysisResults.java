package org.isopleth.analysis.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.result.RiskResults;

/**
 * Everything that one run of a study found.
 *
 * @param warnings in order of line, element, code and message
 * @param models in order of id
 * @param escalation present if the risk includes it
 * @param uncertainty present once the study's distributions have been sampled. All else is at their means
 */
public record AnalysisResults(
        StudyOutline study,
        Plan plan,
        RiskResults risk,
        Assessment assessment,
        List<Warning> warnings,
        List<ModelUse> models,
        Optional<EscalationResults> escalation,
        Optional<Uncertainty> uncertainty) {

    /** Without samples. */
    public AnalysisResults(
            StudyOutline study,
            Plan plan,
            RiskResults risk,
            Assessment assessment,
            List<Warning> warnings,
            List<ModelUse> models,
            Optional<EscalationResults> escalation) {
        this(study, plan, risk, assessment, warnings, models, escalation, Optional.empty());
    }

    /** Of a study without escalation. */
    public AnalysisResults(
            StudyOutline study,
            Plan plan,
            RiskResults risk,
            Assessment assessment,
            List<Warning> warnings,
            List<ModelUse> models) {
        this(study, plan, risk, assessment, warnings, models, Optional.empty());
    }

    public AnalysisResults {
        warnings = List.copyOf(warnings);
        models = List.copyOf(models);
    }

    /** The individual risk at the receptor with the name, if there is one. */
    public Optional<Double> riskAt(String receptor) {
        return IntStream.range(0, plan.receptors().size())
                .filter(i -> plan.receptors().get(i).name().equals(receptor))
                .mapToObj(risk.receptorRisks()::get)
                .findFirst();
    }
}

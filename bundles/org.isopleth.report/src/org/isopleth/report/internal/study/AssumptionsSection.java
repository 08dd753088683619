package org.isopleth.report.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.analysis.ExpandedStudy;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.value.Quantity;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Page;
import org.isopleth.report.internal.page.Table;
import org.isopleth.risk.plan.Settings;

/** What the method takes for granted, and what the study left to a default. */
public final class AssumptionsSection {
    private record Setting(EObject holder, EAttribute key) {}

    private AssumptionsSection() {}

    public static void write(Page page, AnalysisResults results, Optional<ExpandedStudy> study) {
        page.section("Assumptions");
        page.bullets(List.of(
                "Only the releases and the people that the study lists are counted.",
                "The ground is flat and open: no building, wall or slope steers a cloud or shields anyone.",
                "Individual risk is for a person outdoors at ground level, all year. Societal risk counts people"
                        + " indoors and outdoors apart, and an accident's deaths"
                        + " are their expected number, not rounded.",
                "The weather is steady during an accident. Within a sector of the wind rose"
                        + " every direction is equally likely.",
                ignitionRule(results.plan().settings()),
                "All outcomes at the end of a path happen together, and nobody dies twice.",
                results.escalation().isPresent()
                        ? "One accident can set off others, as the section Domino effects describes."
                        : "One accident does not set off another.",
                results.uncertainty().isPresent()
                        ? "Models, and inputs without a distribution, are taken at single values, so the bands leave"
                                + " out their uncertainty. Inputs vary independently, unless they share a draw."
                        : "Frequencies and models are taken at single values, so the results carry no range of"
                                + " uncertainty. Their three digits serve to trace them, and do not state their"
                                + " accuracy.",
                "Each model's own assumptions stand with it in the next section."));
        study.ifPresent(known -> settings(page, known.study(), results.uncertainty()));
    }

    private static void settings(Page page, Study study, Optional<Uncertainty> sampled) {
        List<Setting> settings = Stream.<EObject>of(Elements.site(study), Elements.settings(study))
                .flatMap(holder -> holder.eClass().getEAllAttributes().stream().map(key -> new Setting(holder, key)))
                .filter(setting -> setting.holder().eGet(setting.key()) != null
                        && setting.key() != StudyPackage.Literals.SITE__UNIT)
                .filter(setting -> sampled.isPresent()
                        || !Metadata.detail(setting.key(), "group").equals(Optional.of("Uncertainty")))
                .toList();
        page.table(
                "settings",
                "The site and the settings. A period or a weather class may have its own air.",
                Table.of(
                        settings,
                        List.of(
                                Table.text("Key", setting -> Metadata.key(setting.key())),
                                Table.text(
                                        "Value",
                                        setting -> sampled.flatMap(drawn -> asSampled(setting, drawn))
                                                .orElseGet(() -> value(setting, page.display()))),
                                Table.text("From", setting -> origin(setting, sampled)),
                                Table.text("Meaning", setting -> Metadata.documentation(setting.key())))));
    }

    /** The command line may overrule the study, and the default number of samples depends on its inputs. */
    private static Optional<String> asSampled(Setting setting, Uncertainty drawn) {
        return Optional.ofNullable(Map.of(
                                StudyPackage.Literals.SETTINGS__SAMPLES, drawn.samples(),
                                StudyPackage.Literals.SETTINGS__SEED, drawn.seed())
                        .get(setting.key()))
                .map(String::valueOf);
    }

    private static String origin(Setting setting, Optional<Uncertainty> sampled) {
        boolean given = setting.holder().eIsSet(setting.key());
        boolean differs = sampled.flatMap(drawn -> asSampled(setting, drawn))
                .filter(used -> !used.equals(Elements.text(setting.holder().eGet(setting.key()))))
                .isPresent();
        return differs ? "this run" : given ? "the study" : "default";
    }

    private static String value(Setting setting, Display display) {
        Object value = setting.holder().eGet(setting.key());
        if (!(value instanceof Quantity quantity)) {
            return Elements.text(value);
        }
        String unit = Metadata.measure(setting.key()).orElseThrow().units().get(0);
        return (quantity.distribution().isPresent() ? DistributionText.MARK : "")
                + (unit.equals("fraction")
                        ? Numbers.plain(100 * quantity.value()) + "\u00a0%"
                        : display.withUnit(quantity.value(), unit));
    }

    private static String ignitionRule(Settings settings) {
        if (settings.freeField()) {
            return "Every flammable cloud ignites at its largest (the free-field rule).";
        }
        return "Clouds are ignited by the study's ignition sources"
                + switch (settings.igniters()) {
                    case NOBODY -> " alone.";
                    case PEOPLE_OUTDOORS -> " and by people outdoors.";
                    case EVERYONE -> " and by all people, indoors and outdoors.";
                };
    }
}

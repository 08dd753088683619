package org.isopleth.frequency.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isopleth.api.frequency.Assembly;
import org.isopleth.frequency.Derivation;
import org.isopleth.frequency.Remarks;
import org.isopleth.frequency.Row;
import org.isopleth.model.Elements;
import org.isopleth.model.RateFactor;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.validation.Spelling;

/** A study's {@code rate-factors}, and which of them it uses. */
final class RateFactors {
    private static final double ROUNDING = 1e-9;

    private final List<RateFactor> factors = new ArrayList<>();
    private final Set<RateFactor> used = new HashSet<>();
    private final Remarks remarks;

    /** @param byItem the rows of each item, by name */
    RateFactors(
            List<RateFactor> given,
            Map<String, Map<String, Row>> byItem,
            Map<String, Assembly> assemblies,
            Remarks remarks) {
        this.remarks = remarks;
        Set<String> seen = new HashSet<>();
        for (RateFactor factor :
                given.stream().filter(each -> !remarks.isDamaged(each)).toList()) {
            Map<String, Row> rows = byItem.get(RateTable.key(factor.getItem()));
            if (rows == null) {
                remarks.fault(
                        factor,
                        Literals.RATE_FACTOR__ITEM,
                        "item: '" + factor.getItem() + "' has no rates of its own. "
                                + Optional.ofNullable(assemblies.get(RateTable.key(factor.getItem())))
                                        .map(assembly -> assembly.members().stream()
                                                .map(Assembly.Member::item)
                                                .distinct()
                                                .collect(Collectors.joining(", ", "Name what it is made of: ", "")))
                                        .orElseGet(() -> Spelling.hint(factor.getItem(), byItem.keySet())));
            } else if (factor.getName() != null && !rows.containsKey(RateTable.key(factor.getName()))) {
                remarks.fault(
                        factor,
                        Literals.RATE_FACTOR__NAME,
                        "name: '" + factor.getItem() + "' has no row '" + factor.getName() + "'. "
                                + Spelling.hint(factor.getName(), rows.keySet()));
            } else if (!seen.add(RateTable.key(Elements.identity(factor)))) {
                remarks.fault(factor, Literals.RATE_FACTOR__ITEM, "this factor is given twice. Keep one");
            } else {
                factors.add(factor);
            }
        }
    }

    List<RateFactor> on(Row row) {
        return factors.stream()
                .filter(factor ->
                        RateTable.key(factor.getItem()).equals(row.rate().item())
                                && (factor.getName() == null
                                        || RateTable.key(factor.getName())
                                                .equals(row.rate().name())))
                .toList();
    }

    /** Warns of a factor that moves the plain results. */
    Derivation.Factor use(RateFactor factor) {
        double mean = factor.getFactor().value();
        if (used.add(factor) && Math.abs(mean - 1) > ROUNDING) {
            remarks.warn(
                    factor,
                    Literals.RATE_FACTOR__FACTOR,
                    "rate-overridden",
                    "the study multiplies the rates of '" + Elements.identity(factor) + "' by " + Terms.figure(mean)
                            + (factor.getFactor().distribution().isPresent() ? ", the mean of this distribution" : ""));
        }
        return new Derivation.Factor("factor on " + Elements.identity(factor), mean, "").from(factor.getFactor());
    }

    void warnOfUnused() {
        factors.stream()
                .filter(factor -> !used.contains(factor))
                .forEach(factor -> remarks.warn(
                        factor, Literals.RATE_FACTOR__ITEM, "unused-element", "no part or accident uses these rates"));
    }
}

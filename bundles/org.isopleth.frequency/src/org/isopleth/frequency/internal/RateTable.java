package org.isopleth.frequency.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.api.Citation;
import org.isopleth.api.frequency.Assembly;
import org.isopleth.api.frequency.FailureRate;
import org.isopleth.frequency.Derivation;
import org.isopleth.frequency.InstalledRates;
import org.isopleth.frequency.Remarks;
import org.isopleth.frequency.Row;
import org.isopleth.model.Metadata;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Quantity;

/** The installed rows with a study's own, and which of them it uses. */
public final class RateTable {
    private final Map<String, Map<String, Row>> byItem = new TreeMap<>();
    private final Map<String, Assembly> assemblies = new TreeMap<>();
    private final Map<Row, org.isopleth.model.FailureRate> own = new LinkedHashMap<>();
    private final Set<Row> used = new HashSet<>();
    private final Remarks remarks;
    private final RateFactors factors;
    private boolean incomplete;

    public RateTable(InstalledRates installed, Study study, Remarks remarks) {
        this.remarks = remarks;
        installed.rows().forEach(this::put);
        installed.assemblies().forEach(assembly -> assemblies.put(assembly.item(), assembly));
        for (org.isopleth.model.FailureRate given : study.getFailureRates()) {
            try {
                if (remarks.isDamaged(given)) {
                    throw Refusal.echo();
                }
                Row row = OwnRow.of(given, byItem.getOrDefault(key(given.getItem()), Map.of()));
                put(row);
                own.put(row, given);
            } catch (Refusal refusal) {
                refusal.report(given, remarks);
                incomplete = true;
            }
        }
        factors = new RateFactors(study.getRateFactors(), byItem, assemblies, remarks);
    }

    private void put(Row row) {
        byItem.computeIfAbsent(row.rate().item(), unused -> new LinkedHashMap<>())
                .put(row.rate().name(), row);
    }

    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    Optional<Assembly> assembly(String item) {
        return Optional.ofNullable(assemblies.get(key(item)));
    }

    /** Empty only for an assembly. */
    List<Row> rows(String item, EStructuralFeature feature) throws Refusal {
        if (byItem.containsKey(key(item)) || assembly(item).isPresent()) {
            return List.copyOf(byItem.getOrDefault(key(item), Map.of()).values());
        }
        if (incomplete) {
            throw Refusal.echo();
        }
        Set<String> known = new TreeSet<>(byItem.keySet());
        known.addAll(assemblies.keySet());
        throw new Refusal(
                feature,
                Metadata.key(feature) + ": neither 'failure-rates' nor an installed library has the item '" + item
                        + "'. " + Spelling.hint(item, known));
    }

    /** A row that is a plain chance, with its factors. */
    double chance(Row row, ToDoubleFunction<Quantity> reading) {
        double alone = own.containsKey(row)
                ? reading.applyAsDouble(own.get(row).getValue())
                : row.rate().value();
        return alone == 0
                ? 0
                : factors.on(row).stream()
                        .mapToDouble(factor -> reading.applyAsDouble(factor.getFactor()))
                        .reduce(alone, (a, b) -> a * b);
    }

    /** The row, and the study's factors on it. Warns of an overridden or unverified row where it is first used. */
    List<Derivation.Factor> use(Row row, EObject user, EStructuralFeature feature) {
        if (used.add(row)) {
            FailureRate rate = row.rate();
            row.replaced()
                    .ifPresent(old -> remarks.warn(
                            own.containsKey(row) ? own.get(row) : user,
                            own.containsKey(row) ? Literals.FAILURE_RATE__VALUE : feature,
                            "rate-overridden",
                            row.provider() + " sets " + rate.id() + " to " + value(rate) + " ("
                                    + rate.source().reference() + "), in place of " + value(old.rate()) + " from "
                                    + old.provider()));
            if (rate.source().standing() == Citation.Standing.UNVERIFIED) {
                remarks.warn(
                        user,
                        feature,
                        "unverified-rate",
                        rate.id() + " is not confirmed in a published source: "
                                + rate.source().reference());
            }
        }
        Derivation.Factor rate = new Derivation.Factor(row);
        return Stream.concat(
                        Stream.of(own.containsKey(row) ? rate.from(own.get(row).getValue()) : rate),
                        factors.on(row).stream().map(factors::use))
                .toList();
    }

    private static String value(FailureRate rate) {
        return (Terms.figure(rate.value()) + " " + rate.basis().unit()).strip();
    }

    public void warnOfUnused() {
        factors.warnOfUnused();
        own.forEach((row, given) -> {
            if (!used.contains(row)) {
                remarks.warn(given, Literals.FAILURE_RATE__ITEM, "unused-element", "no part or accident uses this row");
            }
        });
    }
}

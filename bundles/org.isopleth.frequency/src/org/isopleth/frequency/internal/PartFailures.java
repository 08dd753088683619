package org.isopleth.frequency.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.isopleth.api.frequency.Assembly;
import org.isopleth.api.frequency.FailureRate;
import org.isopleth.api.frequency.FailureRate.Basis;
import org.isopleth.api.frequency.FailureRate.Diameters;
import org.isopleth.api.frequency.Opening;
import org.isopleth.frequency.Derivation;
import org.isopleth.frequency.Derivation.Factor;
import org.isopleth.frequency.Remarks;
import org.isopleth.frequency.Row;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Part;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Quantity;

/** The failures of one part: its item's rows, times its count, length and use. */
public final class PartFailures {
    private final Part part;
    private final RateTable table;
    private final Remarks remarks;

    /** @param member present if the row comes through an assembly */
    private record Counted(Row row, Optional<Assembly.Member> member) {}

    public PartFailures(Part part, RateTable table, Remarks remarks) {
        this.part = part;
        this.table = table;
        this.remarks = remarks;
    }

    public List<Failure> list() throws Refusal {
        List<Counted> counted = new ArrayList<>();
        fitting(part.getItem()).forEach(row -> counted.add(new Counted(row, Optional.empty())));
        if (part.getLength() != null
                && counted.stream().noneMatch(each -> each.row().rate().basis() == Basis.PER_METRE_YEAR)) {
            throw new Refusal(Literals.PART__LENGTH, "the rates of " + item() + " are not per length. Remove 'length'");
        }
        for (Assembly.Member member :
                table.assembly(part.getItem()).map(Assembly::members).orElse(List.of())) {
            fitting(member.item()).forEach(row -> counted.add(new Counted(row, Optional.of(member))));
        }
        Optional<EAttribute> breach = Elements.breach(part);
        if (breach.isPresent() && counted.size() > 1) {
            throw new Refusal(
                    breach.get(),
                    "'" + Metadata.key(breach.get()) + "' would replace each of the breaches of " + item()
                            + ". Override a row under 'failure-rates' instead");
        }
        List<Failure> failures = new ArrayList<>();
        for (Counted each : counted) {
            FailureRate rate = each.row().rate();
            Derivation.Term term = new Derivation.Term(Elements.identity(part), factors(each));
            failures.add(new Failure(breach.isPresent() ? ownBreach(rate) : opening(rate), rate.inLine(), term));
        }
        return failures;
    }

    private String item() {
        return "'" + part.getItem() + "'";
    }

    /** The rows for any diameter, and those whose range is nearest to the part's. */
    private List<Row> fitting(String item) throws Refusal {
        List<Row> rows = table.rows(item, Literals.PART__ITEM);
        List<Row> sized = rows.stream()
                .filter(row -> !row.rate().diameters().equals(Diameters.ANY))
                .toList();
        if (sized.isEmpty()) {
            return rows;
        }
        long bore = Terms.micrometres(diameter());
        // A row that a study adds for this bore must not hide the library's nearest ones.
        Map<String, Long> gaps = sized.stream()
                .filter(row -> original(row).library().isPresent())
                .collect(Collectors.toMap(row -> original(row).provider(), row -> gap(row, bore), Math::min));
        long ownGap = gaps.isEmpty()
                ? sized.stream().mapToLong(row -> gap(row, bore)).min().orElseThrow()
                : 0;
        List<Row> fitting = rows.stream()
                .filter(row -> !sized.contains(row)
                        || gap(row, bore) == gaps.getOrDefault(original(row).provider(), ownGap))
                .toList();
        if (fitting.stream().anyMatch(row -> gap(row, bore) > 0)) {
            remarks.warn(
                    part,
                    Literals.PART__DIAMETER,
                    "model-range",
                    "no rates of '" + item + "' cover a diameter of "
                            + part.getDiameter().text() + ", so those for the nearest size are used");
        }
        return fitting;
    }

    private static Row original(Row row) {
        return row.replaced().map(PartFailures::original).orElse(row);
    }

    /** How far the bore lies outside the row's range, in micrometres. */
    private static long gap(Row row, long bore) {
        Diameters range = row.rate().diameters();
        return Math.max(
                0, Math.max(Terms.micrometres(range.above()) + 1 - bore, bore - Terms.micrometres(range.upTo())));
    }

    private double diameter() throws Refusal {
        if (part.getDiameter() == null) {
            throw new Refusal(
                    Literals.PART__DIAMETER,
                    "'diameter' is missing, and " + item()
                            + " needs it. Give its bore or, for a vessel, that of its largest pipe");
        }
        return part.getDiameter().value();
    }

    private List<Factor> factors(Counted counted) throws Refusal {
        Basis basis = counted.row().rate().basis();
        if (basis == Basis.PER_ACCIDENT || basis == Basis.PER_METRE_TRAVELLED) {
            throw new Refusal(
                    Literals.PART__ITEM,
                    counted.row().rate().id() + " is not a rate per time. It belongs in the 'accidents' of a route");
        }
        List<Factor> factors = new ArrayList<>(table.use(counted.row(), part, Literals.PART__ITEM));
        boolean perLength = basis == Basis.PER_METRE_YEAR;
        if (counted.member().isPresent()) {
            Assembly.Member member = counted.member().get();
            factors.add(new Factor(member.item() + " in each", member.amount(), perLength ? "m" : ""));
        } else if (perLength) {
            factors.add(new Factor(
                            "length", required(Literals.PART__LENGTH, "length").value(), "m")
                    .from(part.getLength()));
        }
        if (basis == Basis.PER_HOUR_OF_USE) {
            factors.add(new Factor(
                            "in-use",
                            required(Literals.PART__IN_USE, "hour of use").in("h/yr"),
                            "h/yr")
                    .from(part.getInUse()));
        } else if (part.getInUse() != null) {
            factors.add(new Factor("in-use", part.getInUse().value(), "").from(part.getInUse()));
        }
        if (part.isSetCount()) {
            factors.add(new Factor("count", part.getCount().value(), "").from(part.getCount()));
        }
        return factors;
    }

    private Quantity required(EAttribute key, String basis) throws Refusal {
        if (part.eGet(key) instanceof Quantity given) {
            return given;
        }
        throw new Refusal(
                key,
                "'" + Metadata.key(key) + "' is missing, and the rates of " + item() + " are per " + basis + ". Give "
                        + Metadata.measure(key).orElseThrow().expected());
    }

    private Optional<Opening> ownBreach(FailureRate rate) throws Refusal {
        if (rate.inLine()
                && part.getHole() != null
                && part.getDiameter() != null
                && Terms.micrometres(part.getHole().value()) > Terms.micrometres(diameter())) {
            throw new Refusal(
                    Literals.CONDITIONS__HOLE,
                    "'hole: " + part.getHole().text() + "' is wider than 'diameter: "
                            + part.getDiameter().text() + "'");
        }
        return Optional.empty();
    }

    private Optional<Opening> opening(FailureRate rate) throws Refusal {
        Opening opening = rate.opening().orElse(null);
        if (opening instanceof Opening.ShareOfBore share) {
            return Optional.of(new Opening.Hole(Math.min(share.largest(), Math.min(1, share.share()) * diameter())));
        }
        if (opening instanceof Opening.Hole hole && rate.inLine() && part.getDiameter() != null) {
            return Optional.of(new Opening.Hole(Math.min(hole.diameter(), diameter())));
        }
        return rate.opening();
    }
}

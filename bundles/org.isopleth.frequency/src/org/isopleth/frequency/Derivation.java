package org.isopleth.frequency;

import java.util.List;
import java.util.Optional;
import org.isopleth.model.value.Quantity;

/** A frequency as a sum of products: per year or, on a route, per metre and year. */
public record Derivation(List<Term> terms) {
    public Derivation {
        terms = List.copyOf(terms);
    }

    public double frequency() {
        return terms.stream().mapToDouble(Term::frequency).sum();
    }

    /** The library's and the study's rows that it rests on. */
    public List<Row> rows() {
        return terms.stream()
                .flatMap(term -> term.factors().stream())
                .flatMap(factor -> factor.row().stream())
                .distinct()
                .toList();
    }

    /** What one part, accident or initiating event adds. */
    public record Term(String cause, List<Factor> factors) {
        public Term {
            factors = List.copyOf(factors);
        }

        public double frequency() {
            return factors.stream().mapToDouble(Factor::value).reduce(1, (a, b) -> a * b);
        }
    }

    /**
     * One figure of a product.
     *
     * @param name the row's id, or else the study's key or event
     * @param unit empty for a plain number
     * @param row present if the value is that row's; all factors of one row are one and the same quantity
     * @param uncertain the study's distribution whose mean the value is
     */
    public record Factor(String name, double value, String unit, Optional<Row> row, Optional<Quantity> uncertain) {
        public Factor(String name, double value, String unit, Optional<Row> row) {
            this(name, value, unit, row, Optional.empty());
        }

        public Factor(String name, double value, String unit) {
            this(name, value, unit, Optional.empty());
        }

        public Factor(Row row) {
            this(row.rate().id(), row.rate().value(), row.rate().basis().unit(), Optional.of(row));
        }

        /** Knowing the study's value that it comes from. */
        public Factor from(Quantity given) {
            return new Factor(name, value, unit, row, given.distribution().map(unused -> given));
        }
    }
}

package org.isopleth.frequency.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.isopleth.api.frequency.FailureRate;
import org.isopleth.api.frequency.FailureRate.Basis;
import org.isopleth.api.frequency.Opening;
import org.isopleth.frequency.Derivation;
import org.isopleth.frequency.Derivation.Factor;
import org.isopleth.frequency.Remarks;
import org.isopleth.frequency.Row;
import org.isopleth.model.Accident;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Route;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Quantity;

/** The failures of one kind of accident: its frequency, times the cars involved, times the chance of each breach. */
public final class AccidentFailures {
    private static final double EXACT = 1e-9;

    private final Accident accident;
    private final Route route;
    private final RateTable table;
    private final Remarks remarks;

    public AccidentFailures(Accident accident, RateTable table, Remarks remarks) {
        this.accident = accident;
        this.route = (Route) accident.eContainer();
        this.table = table;
        this.remarks = remarks;
    }

    public List<Failure> list() throws Refusal {
        List<Factor> shared = new ArrayList<>(frequency());
        List<Factor> cars = cars();
        if (accident.isSetCars()) {
            shared.addAll(cars);
        }
        double usualCars = usual(cars);
        if (accident.getPunctures() == null) {
            warnOfSeveral(usualCars, 1);
            return List.of(new Failure(Optional.empty(), true, Terms.on(route, accident.getName(), shared)));
        }
        List<Row> punctures = punctures();
        warnOfSeveral(usualCars, chance(punctures, Quantity::value));
        return punctures.stream()
                .map(row -> new Failure(
                        row.rate().opening(),
                        row.rate().inLine(),
                        Terms.on(
                                route,
                                accident.getName(),
                                Stream.concat(
                                                shared.stream(),
                                                table.use(row, accident, Literals.ACCIDENT__PUNCTURES).stream())
                                        .toList())))
                .toList();
    }

    /** The mean or, where only samples have several cars, their 95th percentile. */
    private static double usual(List<Factor> cars) {
        double mean = new Derivation.Term("cars", cars).frequency();
        return mean > 1
                ? mean
                : cars.stream()
                        .mapToDouble(factor -> factor.uncertain()
                                .flatMap(Quantity::distribution)
                                .map(spread -> spread.quantile(0.95))
                                .orElse(factor.value()))
                        .reduce(1, (a, b) -> a * b);
    }

    private List<Factor> frequency() throws Refusal {
        if (accident.getFrequency() instanceof Quantity given) {
            return List.of(Terms.frequency("frequency", given));
        }
        return route.getTrips() == null
                ? single(
                        Literals.ACCIDENT__FREQUENCY,
                        Basis.PER_METRE_YEAR,
                        "a rate per length and time, as the route has no 'trips'")
                : single(Literals.ACCIDENT__FREQUENCY, Basis.PER_METRE_TRAVELLED, "a rate per length of one trip");
    }

    private List<Factor> cars() throws Refusal {
        return accident.getCars() instanceof Quantity given
                ? List.of(new Factor("cars", given.value(), "").from(given))
                : single(Literals.ACCIDENT__CARS, Basis.PER_ACCIDENT, "a number of cars");
    }

    private List<Factor> single(EAttribute key, Basis basis, String wanted) throws Refusal {
        String item = Elements.text(accident.eGet(key));
        List<Row> rows = table.rows(item, key);
        if (rows.size() != 1
                || rows.get(0).rate().basis() != basis
                || rows.get(0).rate().opening().isPresent()) {
            throw new Refusal(
                    key, Metadata.key(key) + ": '" + item + "' must have one row, without a breach, that is " + wanted);
        }
        return table.use(rows.get(0), accident, key);
    }

    private List<Row> punctures() throws Refusal {
        EAttribute key = Literals.ACCIDENT__PUNCTURES;
        Optional<EAttribute> breach = Elements.breach(accident);
        if (breach.isPresent()) {
            throw new Refusal(
                    breach.get(),
                    "'punctures' and '" + Metadata.key(breach.get()) + "' exclude each other. Keep one of them");
        }
        List<Row> rows = table.rows(accident.getPunctures(), key);
        String item = "punctures: '" + accident.getPunctures() + "'";
        if (rows.isEmpty() || !rows.stream().map(Row::rate).allMatch(AccidentFailures::isPuncture)) {
            throw new Refusal(key, item + " must have, in every row, a plain chance and a breach that needs no bore");
        }
        if (chance(rows, Quantity::value) > 1 + EXACT) {
            throw new Refusal(
                    key,
                    item + " has chances that add up to " + Terms.figure(chance(rows, Quantity::value))
                            + ". They must sum to at most 1");
        }
        if (chance(rows, Quantity::highest) > 1 + EXACT) {
            throw new Refusal(
                    key,
                    item + " has chances that can add up to more than 1 in a sample. Give their"
                            + " distributions a lower 'max'");
        }
        return rows;
    }

    private static boolean isPuncture(FailureRate rate) {
        return rate.basis() == Basis.PER_ACCIDENT
                && rate.diameters().equals(FailureRate.Diameters.ANY)
                && rate.opening()
                        .filter(opening -> !(opening instanceof Opening.ShareOfBore))
                        .isPresent();
    }

    private double chance(List<Row> punctures, ToDoubleFunction<Quantity> reading) {
        return punctures.stream().mapToDouble(row -> table.chance(row, reading)).sum();
    }

    /** By the binomial law, for cars that are punctured independently. */
    private void warnOfSeveral(double meanCars, double chance) {
        double cars = Math.ceil(meanCars);
        double intact = Math.max(0, 1 - chance);
        if (cars > 1 && intact < 1) {
            double several = 1 - cars * chance * Math.pow(intact, cars - 1) / (1 - Math.pow(intact, cars));
            remarks.warn(
                    accident,
                    Literals.ACCIDENT__CARS,
                    "several-cars",
                    "in about " + Math.round(100 * several)
                            + " % of the accidents that release, several cars do. Each counts as a release of its own,"
                            + " so their joint fire or cloud is left out");
        }
    }
}

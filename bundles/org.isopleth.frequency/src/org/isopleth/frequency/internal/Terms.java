package org.isopleth.frequency.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopleth.frequency.Derivation.Factor;
import org.isopleth.frequency.Derivation.Term;
import org.isopleth.model.Facility;
import org.isopleth.model.Route;
import org.isopleth.model.value.Quantity;

/** Builds the products of a derivation in years and metres. */
public final class Terms {
    private Terms() {}

    /** With the facility's trips, if it has any. */
    public static Term on(Facility facility, String cause, List<Factor> factors) {
        List<Factor> all = new ArrayList<>(factors);
        if (facility instanceof Route route && route.getTrips() != null) {
            all.add(frequency("trips", route.getTrips()));
        }
        return new Term(cause, all);
    }

    public static Factor frequency(String name, Quantity frequency) {
        String unit = Stream.of("/yr", "/m", "/m/yr")
                .filter(frequency::measures)
                .findFirst()
                .orElseThrow();
        return new Factor(name, frequency.in(unit), unit).from(frequency);
    }

    /** To six digits, as messages and names show it. */
    static String figure(double value) {
        return new BigDecimal(value, new MathContext(6))
                .stripTrailingZeros()
                .toString()
                .replace("E+", "e")
                .replace('E', 'e');
    }

    /** Exact to a micrometre, so that a size is the same in any unit. */
    static String millimetres(double metres) {
        return BigDecimal.valueOf(Math.max(1, micrometres(metres)), 3)
                        .stripTrailingZeros()
                        .toPlainString() + " mm";
    }

    static long micrometres(double metres) {
        return Math.round(metres * 1e6);
    }
}

package org.isopleth.model.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isopleth.model.value.Dimension;
import org.isopleth.model.value.Unit;
import org.isopleth.model.value.ValueException;

/** Reads units as products of known symbols. */
public final class UnitParser {
    private static final Pattern FACTOR = Pattern.compile("([^\\d^-]+)\\^?(-?[1-4])?");
    private static final Pattern DATUM =
            Pattern.compile("(?i)(.*?(?:pa|bar|psi|atm)) ?\\(?(g|gauge|gage|a|abs|absolute)\\)?");
    private static final Map<String, Unit> SYMBOLS = new LinkedHashMap<>();
    /** A study spells few units, and each of them thousands of times. */
    private static final Map<String, Unit> READ = new ConcurrentHashMap<>();

    private static final int MOST_READ = 4096;

    static {
        define(new Dimension(1, 0, 0, 0, 0, 0), 1, "m metre metres meter meters");
        define(new Dimension(0, 1, 0, 0, 0, 0), 1, "kg");
        define(new Dimension(0, 0, 1, 0, 0, 0), 1, "s sec second seconds");
        define(new Dimension(0, 0, 0, 1, 0, 0), 1, "K kelvin");
        define(new Dimension(0, 0, 0, 0, 1, 0), 1, "mol");
        define(new Dimension(0, 0, 0, 0, 0, 1), 1, "rad");
        define(Dimension.NONE, 0.01, "% percent");
        define(Dimension.NONE, 1e-6, "ppm ppmv");
        derive("rad", Math.PI / 180, "deg ° degree degrees");
        derive("m", 1e-6, "µm μm um");
        derive("m", 1e-3, "mm");
        derive("m", 1e-2, "cm");
        derive("m", 1e3, "km");
        derive("m", 0.0254, "in inch inches");
        derive("m", 0.3048, "ft foot feet");
        derive("ft", 3, "yd");
        derive("ft", 5280, "mi mile miles");
        derive("m2", 1e4, "ha");
        derive("ft2", 43_560, "acre acres");
        derive("m3", 1e-3, "L l litre litres liter liters");
        derive("in3", 231, "gal gallon gallons");
        derive("gal", 42, "bbl");
        derive("kg", 1e-6, "mg");
        derive("kg", 1e-3, "g");
        derive("kg", 1e3, "t tonne tonnes");
        derive("kg", 0.45359237, "lb lbs");
        derive("mol", 1e3, "kmol");
        derive("s", 1e-3, "ms");
        derive("s", 60, "min mins minute minutes");
        derive("min", 60, "h hr hour hours");
        derive("h", 24, "d day days");
        derive("day", 7, "wk week weeks");
        derive("h", 8760, "yr y year years");
        derive("mi/h", 1, "mph");
        derive("m/h", 1852, "kn knot knots");
        derive("kg/m/s2", 1, "Pa");
        derive("Pa", 1e-3, "mPa");
        derive("Pa", 100, "hPa mbar");
        derive("Pa", 1e3, "kPa");
        derive("Pa", 1e6, "MPa");
        derive("Pa", 1e5, "bar");
        derive("Pa", 101_325, "atm");
        derive("lb m/s2/in2", 9.80665, "psi");
        derive("kg m2/s2", 1, "J");
        derive("J", 1e3, "kJ");
        derive("J", 1e6, "MJ");
        derive("J", 1055.05585262, "Btu");
        derive("J/s", 1, "W");
        derive("W", 1e3, "kW");
        derive("W", 1e6, "MW");
        temperature(1, 273.15, "C °C degC ℃ celsius");
        temperature(5.0 / 9, 459.67 * 5 / 9, "F °F degF ℉ fahrenheit");
    }

    private UnitParser() {}

    public static Unit parse(String symbol) {
        Unit unit = READ.get(symbol);
        if (unit == null) {
            unit = read(symbol);
            if (READ.size() < MOST_READ) {
                READ.put(symbol, unit);
            }
        }
        return unit;
    }

    private static Unit read(String symbol) {
        String plain = symbol.replace('²', '2')
                .replace('³', '3')
                .replace('¹', '1')
                .replace('⁻', '-')
                .replace('º', '°')
                .replaceAll("(°|deg) (?=[CF]\\b)", "$1")
                .replaceAll("(?i)\\bper\\b", "/")
                .strip();
        Matcher marked = DATUM.matcher(plain);
        if (marked.matches()) {
            Unit pressure = product(marked.group(1));
            boolean gauge = marked.group(2).toLowerCase(Locale.ROOT).startsWith("g");
            return new Unit(
                    symbol, pressure.dimension(), pressure.factor(), 0, gauge ? Unit.Datum.GAUGE : Unit.Datum.ABSOLUTE);
        }
        Unit unit = product(plain);
        return new Unit(
                symbol,
                unit.dimension(),
                unit.factor(),
                unit.offset(),
                plain.equalsIgnoreCase("atm") ? Unit.Datum.ABSOLUTE : Unit.Datum.UNSTATED);
    }

    private static Unit product(String text) {
        List<String> tokens = Arrays.stream(text.replace("/", " / ").split("[ ()*·.]+"))
                .filter(token -> !token.isEmpty())
                .toList();
        Dimension dimension = Dimension.NONE;
        double factor = 1;
        double offset = 0;
        int sign = 1;
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).equals("/") && i + 1 < tokens.size()) {
                sign = -1;
            } else if (i > 0 || !tokens.get(i).equals("1")) {
                Matcher parts = FACTOR.matcher(tokens.get(i));
                Unit unit = lookUp(parts.matches() ? parts.group(1) : tokens.get(i));
                int power = sign * (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
                dimension = dimension.times(unit.dimension(), power);
                factor *= Math.pow(unit.factor(), power);
                // Within a product, as in J/(kg C), a degree is a difference.
                offset = tokens.size() == 1 && power == 1 ? unit.offset() : 0;
            }
        }
        return new Unit(text, dimension, factor, offset, Unit.Datum.UNSTATED);
    }

    private static Unit lookUp(String symbol) {
        if (SYMBOLS.containsKey(symbol)) {
            return SYMBOLS.get(symbol);
        }
        // Letter case is forgiven, except where it could be all that tells milli from mega.
        if (symbol.matches("(?i)m(pa|bar|[jwgms])")) {
            throw new ValueException("has the unknown unit '" + symbol + "'; mind that m is milli and M is mega");
        }
        return SYMBOLS.values().stream()
                .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
                .findFirst()
                .orElseThrow(() -> new ValueException("has the unknown unit '" + symbol + "'"));
    }

    private static void derive(String base, double multiple, String symbols) {
        Unit unit = product(base);
        define(unit.dimension(), multiple * unit.factor(), symbols);
    }

    private static void define(Dimension dimension, double factor, String symbols) {
        for (String symbol : symbols.split(" ")) {
            SYMBOLS.put(symbol, new Unit(symbol, dimension, factor, 0, Unit.Datum.UNSTATED));
        }
    }

    private static void temperature(double degree, double zero, String symbols) {
        for (String symbol : symbols.split(" ")) {
            SYMBOLS.put(symbol, new Unit(symbol, SYMBOLS.get("K").dimension(), degree, zero, Unit.Datum.UNSTATED));
        }
    }
}

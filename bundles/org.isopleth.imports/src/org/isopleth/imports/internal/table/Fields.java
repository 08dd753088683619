package org.isopleth.imports.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.isopleth.api.InputException;
import org.isopleth.exchange.table.Xlsx;
import org.isopleth.imports.Setting;
import org.isopleth.imports.internal.Job;
import org.isopleth.imports.internal.Words;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Measure;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** A table's cells by the keys of their columns. */
public final class Fields {
    static final String UNCOMPUTED = "#UNCOMPUTED!";
    private static final Pattern ERROR = Pattern.compile("#(UNCOMPUTED!|REF!|DIV/0!|VALUE!|NAME\\?|NUM!|NULL!)");

    private final Table table;
    private final Vocabulary words;
    private final Job job;
    private final Map<String, Bound> columns = new LinkedHashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final List<String> open = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private final Set<String> used = new HashSet<>();
    private final Decimals decimals;

    private record Bound(int index, String unit, int rank) {}

    public Fields(Table table, Vocabulary words, Job job) {
        this.table = table;
        this.words = words;
        this.job = job;
        Map<String, String> renamed = new HashMap<>();
        job.pairs(Setting.COLUMN).forEach((heading, key) -> renamed.put(Words.folded(heading), key));
        for (int index = 0; index < table.headings().size(); index++) {
            bind(
                    index,
                    Optional.ofNullable(
                            renamed.get(Words.folded(table.headings().get(index)))));
        }
        job.pairs(Setting.SET).forEach((key, value) -> {
            String known = known(key, Setting.SET).key();
            defaults.put(known, value);
            job.assumed(known + ": " + value + ", where the file gives none (--set)");
        });
        decimals = new Decimals(
                job,
                table.delimiter(),
                () -> columns.entrySet().stream()
                        .filter(column -> !words.isText(column.getKey()))
                        .map(column -> column.getValue().index())
                        .flatMap(index -> table.rows().stream()
                                .filter(row -> !row.numbers().get(index))
                                .map(row -> row.cell(index))));
    }

    private Heading known(String key, Setting setting) {
        return words.match(key)
                .orElseThrow(() -> new InputException(setting.flag() + ": " + Words.quoted(key) + " is no key of "
                        + table.place() + ". " + Spelling.hint(key, words.keys())));
    }

    private void bind(int index, Optional<String> renamed) {
        String text = table.headings().get(index);
        Optional<Heading> heading = renamed.isEmpty()
                ? words.match(text)
                : renamed.filter(key -> !key.isEmpty()).map(key -> known(key, Setting.COLUMN));
        if (heading.isEmpty() && renamed.isEmpty() && words.isOpen(text)) {
            open.add("#" + index);
            columns.put("#" + index, new Bound(index, "", 0));
        } else if (heading.isEmpty()) {
            if (table.rows().stream().anyMatch(row -> !row.cell(index).isEmpty())) {
                unknown.add(text.isEmpty() ? "column " + Xlsx.columnName(index) : text);
                if (renamed.isEmpty() && table.headingLine() > 0) {
                    refuseSlip(text);
                }
            }
        } else {
            Bound next = new Bound(
                    index,
                    heading.get().unit(),
                    renamed.isPresent() ? 2 : heading.get().exact() ? 1 : 0);
            columns.merge(
                    heading.get().key(),
                    next,
                    (first, second) -> rival(heading.get().key(), first, second));
        }
    }

    private Bound rival(String key, Bound first, Bound second) {
        if (first.rank() == second.rank()) {
            throw table.fault(Words.quoted(table.headings().get(first.index())) + " and "
                    + Words.quoted(table.headings().get(second.index())) + " both give '" + key
                    + "'. Leave one out with --column 'HEADING='");
        }
        unknown.add(table.headings().get((first.rank() > second.rank() ? second : first).index()));
        return first.rank() > second.rank() ? first : second;
    }

    /** A column that is left out for a slip of the pen would change the results with little to show for it. */
    private void refuseSlip(String heading) {
        String name = heading.replaceFirst("(?s)\\s*[(\\[].*", "");
        if (name.length() > 5) {
            Spelling.nearest(name, words.keys())
                    .filter(key -> !columns.containsKey(key)
                            && table.headings().stream()
                                    .flatMap(other -> words.match(other).stream())
                                    .noneMatch(other -> other.key().equals(key)))
                    .ifPresent(key -> {
                        throw table.fault("the heading " + Words.quoted(heading) + " is unknown. Did you mean '" + key
                                + "'? If not, leave it out with --column " + Words.quoted(heading + "="));
                    });
        }
    }

    /** After reading: notes the columns that nothing asked for. */
    public void noteUnused() {
        List<String> unused = new ArrayList<>(unknown);
        columns.keySet().stream()
                .filter(key -> !used.contains(key) && !table.rows().isEmpty())
                .map(this::heading)
                .forEach(unused::add);
        job.leftOut(
                "Columns of " + table.place(),
                unused.stream().map(Words::quoted).toList());
    }

    public Table table() {
        return table;
    }

    public boolean has(String key) {
        return columns.containsKey(key) || defaults.containsKey(key);
    }

    public void require(String... keys) {
        for (String key : keys) {
            if (!has(key)) {
                throw missing("'" + key + "'");
            }
        }
    }

    public InputException missing(String what) {
        return table.fault("no column gives " + what + ". Name one with --column HEADING=KEY, or give all rows one "
                + "value with --set KEY=VALUE"
                + (unknown.isEmpty() ? "" : ". Unknown are: " + Job.some(unknown, ", ")));
    }

    /** The keys of the columns whose headings are data themselves. */
    public List<String> open() {
        return open;
    }

    public String heading(String key) {
        return columns.containsKey(key) ? table.headings().get(columns.get(key).index()) : key;
    }

    /** That of the heading. */
    public String unit(String key) {
        return columns.containsKey(key) ? columns.get(key).unit() : "";
    }

    private String own(Row row, String key) {
        used.add(key);
        return columns.containsKey(key) ? row.cell(columns.get(key).index()) : "";
    }

    /** Empty if the row gives none. */
    public String text(Row row, String key) {
        String text = own(row, key);
        if (text.startsWith("#") && ERROR.matcher(text).matches()) {
            throw fault(
                    row,
                    key,
                    text.equals(UNCOMPUTED)
                            ? "its formula has no saved result. Open the workbook in a spreadsheet, and save it"
                            : "its formula ends in the error " + text);
        }
        return text.isEmpty() ? defaults.getOrDefault(key, "") : text;
    }

    /** As a study spells it: with a decimal point, and with the heading's unit unless it has its own. */
    public String amount(Row row, String key) {
        String text = text(row, key);
        if (own(row, key).isEmpty()) {
            return text;
        }
        return at(
                row,
                key,
                () -> decimals.split(text, row.numbers().get(columns.get(key).index()))
                        .map(split -> (split.number() + " "
                                        + (split.rest().isEmpty()
                                                ? unit(key).replaceFirst("^1 ?/", "/")
                                                : split.rest()))
                                .strip())
                        .orElse(text));
    }

    /** Its own number, whatever the heading's unit. Empty if it does not start with one. */
    public OptionalDouble number(Row row, String key) {
        boolean certain =
                own(row, key).isEmpty() || row.numbers().get(columns.get(key).index());
        return at(row, key, () -> decimals.split(text(row, key), certain)).stream()
                .mapToDouble(split -> Double.parseDouble(split.number()))
                .findFirst();
    }

    public Quantity quantity(Row row, String key, Measure measure) {
        String text = amount(row, key);
        if (text.isEmpty()) {
            throw fault(row, key, "it is empty. Give " + measure.expected());
        }
        if (Distribution.isMeant(text)) {
            throw fault(row, key, "this column takes no distribution. Give " + measure.expected());
        }
        return at(row, key, () -> measure.quantity(text));
    }

    /** Leads a refused value back to its cell. */
    public <T> T at(Row row, String key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ValueException | EditRefused fault) {
            boolean bare = fault.getMessage().contains("has no unit");
            throw fault(
                    row, key, fault.getMessage() + (bare ? ". The unit may stand in brackets after the heading" : ""));
        }
    }

    public InputException fault(Row row, String key, String cause) {
        String shown =
                cause.length() > 600 ? cause.substring(0, 300) + "..." + cause.substring(cause.length() - 300) : cause;
        return table.fault(row, (heading(key) + ": " + shown).replaceAll("\\p{Cc}", " "));
    }
}

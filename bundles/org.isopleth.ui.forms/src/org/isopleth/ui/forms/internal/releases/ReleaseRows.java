package org.isopleth.ui.forms.internal.releases;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopleth.analysis.ModelCatalog;
import org.isopleth.api.Constants;
import org.isopleth.model.Facility;
import org.isopleth.model.Release;
import org.isopleth.model.Study;
import org.isopleth.model.edit.Names;
import org.isopleth.model.edit.ReleaseEdits;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.model.value.Distribution;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Metric;
import org.isopleth.ui.forms.internal.field.Vocabulary;
import org.isopleth.ui.forms.internal.sheet.Sheet;

/**
 * Which releases are shown, and in what order. An edit leaves both alone, so that no row jumps from under the cursor;
 * they are worked out anew when the user sorts or filters.
 */
public final class ReleaseRows {
    private final List<ReleaseColumn> columns;
    private Optional<Sheet.Order> order = Optional.empty();
    private List<String> words = List.of();
    private List<Release> shown = List.of();
    private Set<Release> known = Set.of();

    public ReleaseRows(ModelCatalog catalog) {
        columns = ReleaseColumn.all(new Vocabulary(catalog));
    }

    /** Upwards, then downwards, then as in the file. */
    public void sort(int column) {
        Optional<Sheet.Order> same = order.filter(old -> old.column() == column);
        order = same.isEmpty()
                ? Optional.of(new Sheet.Order(column, true))
                : same.filter(Sheet.Order::ascending).map(unused -> new Sheet.Order(column, false));
        known = Set.of();
    }

    /** Keeps the rows that have each of the words in some cell. */
    public void filter(String text) {
        words = text.isBlank()
                ? List.of()
                : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        known = Set.of();
    }

    /** How many the study has, shown or not. */
    int total() {
        return known.size();
    }

    public Sheet sheet(Study study) {
        List<Facility> facilities = ReleaseEdits.facilities(study);
        List<Release> all = facilities.stream()
                .flatMap(facility -> facility.getReleases().stream())
                .toList();
        Set<Release> present = new HashSet<>(all);
        if (Collections.disjoint(known, present) || order.isEmpty() && words.isEmpty()) {
            shown = sorted(all.stream().filter(this::matches).toList());
        } else {
            shown = Stream.concat(
                            shown.stream().filter(present::contains),
                            all.stream().filter(release -> !known.contains(release)))
                    .toList();
        }
        known = present;
        String last = shown.isEmpty()
                ? facilities.stream().findFirst().map(Names::of).orElse("equipment")
                : Names.of(shown.get(shown.size() - 1).eContainer());
        return new ReleaseSheet(study, columns, shown, order, last);
    }

    private boolean matches(Release release) {
        return words.stream().allMatch(word -> columns.stream().anyMatch(column -> has(column.of(release), word)));
    }

    /** A default stands in every row, and so would tell none apart. */
    private static boolean has(Field field, String word) {
        return field.given().toLowerCase(Locale.ROOT).contains(word);
    }

    private List<Release> sorted(List<Release> releases) {
        if (order.isEmpty()) {
            return releases;
        }
        ReleaseColumn column = columns.get(order.get().column());
        Map<Release, Key> keys = new HashMap<>();
        releases.forEach(release -> keys.put(release, Key.of(column.of(release))));
        Comparator<Key> upwards = Comparator.comparingDouble(Key::value).thenComparing(Key::words);
        return releases.stream()
                .sorted(Comparator.comparing(
                        keys::get,
                        Comparator.comparing(Key::blank)
                                .thenComparing(order.get().ascending() ? upwards : upwards.reversed())))
                .toList();
    }

    /** Quantities go by their size in any unit, and the numbers in names by their value. */
    private record Key(boolean blank, double value, String words) {
        private static final Pattern DIGITS = Pattern.compile("\\d{1,12}");

        static Key of(Field field) {
            String text = field.applied();
            return Metric.quantity(text)
                    .or(() -> Optional.of(text)
                            .filter(Distribution::isMeant)
                            .flatMap(spread -> DistributionText.read(spread, field.uncertainMeasure())))
                    .map(quantity -> new Key(false, quantity.absolute(Constants.STANDARD_PRESSURE), ""))
                    .orElseGet(() -> new Key(
                            text.isEmpty(),
                            Double.POSITIVE_INFINITY,
                            DIGITS.matcher(text.toLowerCase(Locale.ROOT))
                                    .replaceAll(number ->
                                            "0".repeat(12 - number.group().length()) + number.group())));
        }
    }
}

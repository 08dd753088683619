package org.isopleth.imports.internal.element;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.exchange.table.Cell;
import org.isopleth.exchange.table.Sheet;
import org.isopleth.model.Elements;
import org.isopleth.model.Equipment;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Scalars;
import org.isopleth.model.Study;
import org.isopleth.model.edit.ReleaseEdits;
import org.isopleth.model.value.Position;
import org.isopleth.model.value.Quantity;

/** Writes equipment, releases and parts with the columns that {@link ElementImport} reads. */
public final class EquipmentSheets {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** The columns that are there even while empty, with the unit that they then offer. */
    private static final Map<Target, List<String>> USUAL = Map.of(
            Target.EQUIPMENT,
                    List.of("substance", "phase", "temperature (C)", "pressure (barg)", "inventory (t)", "tree"),
            Target.RELEASES, List.of("frequency (/yr)", "hole (mm)", "instantaneous", "duration (s)", "tree"),
            Target.PARTS, List.of("item", "count", "diameter (mm)", "length (m)", "in use (h/yr)"));

    private EquipmentSheets() {}

    public static List<Sheet> of(Study study) {
        return List.of(
                sheet("Equipment", Target.EQUIPMENT, study.getEquipment(), study),
                sheet(
                        "Releases",
                        Target.RELEASES,
                        ReleaseEdits.facilities(study).stream()
                                .flatMap(each -> each.getReleases().stream())
                                .toList(),
                        study),
                sheet(
                        "Parts",
                        Target.PARTS,
                        study.getEquipment().stream()
                                .flatMap(each -> each.getParts().stream())
                                .toList(),
                        study));
    }

    private static Sheet sheet(String name, Target target, List<? extends EObject> elements, Study study) {
        Map<String, Function<EObject, Cell>> columns = new LinkedHashMap<>();
        if (target.isOwned()) {
            columns.put(Target.OWNER, element -> Cell.of(Elements.identity(element.eContainer())));
        }
        columns.put(
                Target.NAME,
                element -> Cell.of(
                        Objects.toString(element.eGet(element.eClass().getEStructuralFeature(Target.NAME)), "")));
        if (!target.isOwned()) {
            String unit = " (" + Elements.site(study).getUnit() + ")";
            columns.put("east" + unit, element -> coordinate(element, Position::east));
            columns.put("north" + unit, element -> coordinate(element, Position::north));
        }
        for (Column column : Column.of(target.type(), List.of())) {
            List<?> values = elements.stream()
                    .flatMap(element -> column.value(element).stream())
                    .toList();
            Set<String> units = values.stream()
                    .map(value -> value instanceof Quantity quantity
                                    && !quantity.unit().symbol().contains("(")
                            ? quantity.unit().symbol()
                            : "")
                    .collect(Collectors.toSet());
            String unit = units.size() == 1 ? units.iterator().next() : "";
            if (values.isEmpty()) {
                USUAL.get(target).stream()
                        .filter(heading -> heading.replaceFirst(" \\(.*", "").equals(column.key()))
                        .forEach(heading -> columns.put(heading, element -> Cell.EMPTY));
            } else {
                columns.put(
                        column.key() + (unit.isEmpty() ? "" : " (" + unit + ")"),
                        element -> column.value(element)
                                .map(value -> cell(value, unit))
                                .orElse(Cell.EMPTY));
            }
        }
        return new Sheet(
                name,
                List.copyOf(columns.keySet()),
                elements.stream()
                        .map(element -> columns.values().stream()
                                .map(column -> column.apply(element))
                                .toList())
                        .toList());
    }

    private static Cell coordinate(EObject equipment, ToDoubleFunction<Position> axis) {
        return Optional.ofNullable(((Equipment) equipment).getAt())
                .map(at -> Cell.of(axis.applyAsDouble(at)))
                .orElse(Cell.EMPTY);
    }

    /** A quantity in the heading's unit is a number, so that the spreadsheet can compute with it. */
    private static Cell cell(Object value, String unit) {
        if (value instanceof Quantity quantity
                && quantity.distribution().isEmpty()
                && quantity.unit().symbol().equals(unit)) {
            Matcher number = NUMBER.matcher(quantity.text().strip());
            if (number.lookingAt()) {
                return Cell.of(Double.parseDouble(number.group()));
            }
        }
        return Cell.of(value instanceof ModelUse use ? ModelText.of(use) : Elements.text(value));
    }

    /** Every column that the sheets may have, in the metamodel's words. */
    public static Sheet guide() {
        Map<String, List<Cell>> rows = new LinkedHashMap<>();
        BiConsumer<String, List<String>> add = (key, words) -> rows.putIfAbsent(
                key, Stream.concat(Stream.of(key), words.stream()).map(Cell::of).toList());
        add.accept(
                Target.OWNER,
                List.of("Releases, Parts", "The name of the equipment or route that it belongs to.", "a text"));
        add.accept(Target.NAME, List.of("all", "A row updates the element with this name, or adds one.", "a text"));
        add.accept(
                "east, north",
                List.of("Equipment", "Its position on the site.", "numbers; or the columns longitude and latitude"));
        for (Target target : List.of(Target.RELEASES, Target.PARTS)) {
            for (Column column : Column.of(target.type(), List.of())) {
                boolean own = column.feature().getEContainingClass() == target.type();
                add.accept(
                        column.key(),
                        List.of(
                                !own ? "all" : target == Target.PARTS ? "Parts" : "Releases",
                                Objects.toString(Metadata.documentation(column.feature()), ""),
                                column.feature() instanceof EAttribute attribute
                                        ? Scalars.expected(attribute)
                                        : "a name"));
            }
        }
        return new Sheet(
                "Guide",
                List.of(
                        "column",
                        "on sheet",
                        "meaning",
                        "takes (a unit stands in the cell, or in brackets after the heading)"),
                List.copyOf(rows.values()));
    }
}

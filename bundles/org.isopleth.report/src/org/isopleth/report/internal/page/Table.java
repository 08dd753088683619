package org.isopleth.report.internal.page;

import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * Rows of text under headings.
 *
 * @param values for each cell, the number that its text shows, with the digits that an export gives
 */
public record Table(List<Column> columns, List<List<String>> rows, List<List<OptionalDouble>> values) {
    /** Numbers are set flush right. */
    public record Column(String heading, boolean numeric) {}

    /** A column that knows how to read its cell from an item. */
    public record Field<T>(Column column, Function<T, String> cell, Function<T, OptionalDouble> value) {}

    /** Of text alone. */
    public Table(List<Column> columns, List<List<String>> rows) {
        this(
                columns,
                rows,
                Collections.nCopies(rows.size(), Collections.nCopies(columns.size(), OptionalDouble.empty())));
    }

    public static <T> Field<T> text(String heading, Function<T, String> cell) {
        return new Field<>(new Column(heading, false), cell, item -> OptionalDouble.empty());
    }

    /** Set as a number, but exported as text. */
    public static <T> Field<T> number(String heading, Function<T, String> cell) {
        return new Field<>(new Column(heading, true), cell, item -> OptionalDouble.empty());
    }

    /** Exported as a number. The cell is blank where the value is not finite. */
    public static <T> Field<T> figure(String heading, ToDoubleFunction<T> value, DoubleFunction<String> format) {
        return figure(heading, value, format, Sheets::rounded);
    }

    /** @param si is shown in the unit, which joins the heading */
    public static <T> Field<T> figure(String quantity, Display.Unit unit, ToDoubleFunction<T> si) {
        return figure(unit.heading(quantity), item -> unit.from(si.applyAsDouble(item)), Numbers::plain);
    }

    /** Keeps a centimetre, however far the origin is. */
    public static <T> Field<T> coordinate(String axis, Display.Unit unit, ToDoubleFunction<T> metres) {
        double steps = Math.pow(10, 2 + Math.max(0, Math.ceil(Math.log10(unit.size()))));
        return figure(
                unit.heading(axis),
                item -> unit.from(metres.applyAsDouble(item)),
                value -> Numbers.coordinate(value * unit.size(), unit.size()),
                value -> Math.round(value * steps) / steps);
    }

    private static <T> Field<T> figure(
            String heading, ToDoubleFunction<T> value, DoubleFunction<String> format, DoubleUnaryOperator rounding) {
        Function<T, DoubleStream> finite =
                item -> DoubleStream.of(value.applyAsDouble(item)).filter(Double::isFinite);
        return new Field<>(
                new Column(heading, true),
                finite.andThen(one -> one.mapToObj(format).findAny().orElse("")),
                finite.andThen(one -> one.map(rounding).findAny()));
    }

    /** One row for each item. */
    public static <T> Table of(List<T> items, List<Field<T>> fields) {
        return new Table(
                fields.stream().map(Field::column).toList(),
                cells(items, fields, Field::cell),
                cells(items, fields, Field::value));
    }

    /** A cell is made when it is read, since a page shows only the first rows of a long table. */
    private static <T, C> List<List<C>> cells(
            List<T> items, List<Field<T>> fields, Function<Field<T>, Function<T, C>> reader) {
        List<Function<T, C>> readers = fields.stream().map(reader).toList();
        return new Mapped<>(List.copyOf(items), item -> new Mapped<>(readers, column -> column.apply(item)));
    }

    private static final class Mapped<T, R> extends AbstractList<R> {
        private final List<T> items;
        private final Function<T, R> mapping;

        Mapped(List<T> items, Function<T, R> mapping) {
            this.items = items;
            this.mapping = mapping;
        }

        @Override
        public R get(int index) {
            return mapping.apply(items.get(index));
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}

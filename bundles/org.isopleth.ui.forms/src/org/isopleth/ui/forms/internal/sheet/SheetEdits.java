package org.isopleth.ui.forms.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.EditRefused;
import org.isopleth.model.value.Distribution;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Spread;

/** What is done to many cells at once. */
final class SheetEdits {
    private SheetEdits() {}

    /** Puts one text into every cell. The spare row takes part only if it is alone. */
    static Edit fill(Sheet sheet, Cells cells, String text) {
        if (cells.isSingle() || cells.top() == sheet.rows().size()) {
            Field field = sheet.cell(cells.row(), cells.column());
            return field.wouldChange(text) ? field.set(text) : Edit.all("change", sheet.within(), List.of());
        }
        return each(text.isBlank() ? "clear cells" : "fill cells", sheet, cells, column -> text);
    }

    /** Repeats the top row's own values in the rows under it. */
    static Edit fillDown(Sheet sheet, Cells cells) {
        return each(
                "fill down",
                sheet,
                cells,
                column -> sheet.cell(cells.top(), column).text());
    }

    /** Gives each quantity a first distribution, or its mean. Other cells, and those that are so already, stay. */
    static Edit spread(Sheet sheet, Cells cells, boolean uncertain) {
        return Edit.changing(uncertain ? "make uncertain" : "make certain", sheet.within(), () -> {
            List<Edit> edits = cells.elements(sheet).stream()
                    .flatMap(element -> IntStream.rangeClosed(cells.left(), cells.right())
                            .mapToObj(column -> sheet.field(element, column)))
                    .filter(field -> Distribution.isMeant(field.applied()) != uncertain)
                    .filter(Spread::canToggle)
                    .map(Spread::toggle)
                    .toList();
            if (edits.isEmpty()) {
                throw new EditRefused(
                        uncertain
                                ? "None of these cells holds a single value that can be made uncertain."
                                : "None of these cells is uncertain.");
            }
            edits.forEach(Edit::apply);
        });
    }

    private static Edit each(String label, Sheet sheet, Cells cells, IntFunction<String> texts) {
        return Edit.changing(label, sheet.within(), () -> {
            List<EObject> elements = cells.elements(sheet);
            for (int column = cells.left(); column <= cells.right(); column++) {
                String text = texts.apply(column);
                for (int i = 0; i < elements.size(); i++) {
                    Field field = sheet.field(elements.get(i), column);
                    try {
                        if (field.wouldChange(text)) {
                            field.set(text).apply();
                        }
                    } catch (EditRefused refusal) {
                        throw new EditRefused("Row " + (cells.top() + i + 1) + ", "
                                + sheet.titles().get(column) + ": " + refusal.getMessage());
                    }
                }
            }
        });
    }

    /** With the inherited values, as they are shown. */
    static Block copy(Sheet sheet, Cells cells, boolean headings) {
        List<List<String>> rows = new ArrayList<>();
        if (headings) {
            rows.add(sheet.titles().subList(cells.left(), cells.right() + 1));
        }
        for (EObject element : cells.elements(sheet)) {
            rows.add(IntStream.rangeClosed(cells.left(), cells.right())
                    .mapToObj(column -> sheet.field(element, column).applied())
                    .toList());
        }
        return new Block(rows);
    }
}

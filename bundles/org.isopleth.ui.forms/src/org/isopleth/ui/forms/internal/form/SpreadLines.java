package org.isopleth.ui.forms.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isopleth.model.value.Distribution;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.Spread;
import org.isopleth.ui.forms.internal.field.Wording;
import org.isopleth.ui.forms.internal.form.Line.Button;
import org.isopleth.ui.forms.internal.form.Line.Entry;
import org.isopleth.ui.forms.internal.form.Line.Section;

/** Gives each quantity of a form the button that makes it uncertain or certain, and the lines of its distribution. */
final class SpreadLines {
    private SpreadLines() {}

    static List<Line> within(List<Line> lines) {
        return lines.stream().flatMap(SpreadLines::expanded).toList();
    }

    private static Stream<Line> expanded(Line line) {
        if (line instanceof Section section) {
            return Stream.of(section.holding(within(section.lines())));
        }
        if (!(line instanceof Entry entry)) {
            return Stream.of(line);
        }
        Field field = entry.field();
        List<Button> buttons = new ArrayList<>(entry.buttons());
        if (Spread.canToggle(field)) {
            boolean uncertain = Distribution.isMeant(field.applied());
            buttons.add(new Button(
                    uncertain ? Line.Sign.UNCERTAIN : Line.Sign.CERTAIN,
                    (uncertain ? "make it certain, at its mean" : "make it uncertain") + " (Ctrl+U)",
                    () -> Spread.toggle(field)));
        }
        return Stream.concat(
                Stream.of(new Entry(entry.key(), entry.label(), field, buttons)),
                Spread.of(field).map(spread -> section(entry, spread)).stream());
    }

    private static Line section(Entry entry, Spread spread) {
        List<Line> lines = new ArrayList<>(List.of(new Entry("family", "Family", spread.form())));
        spread.keys().forEach(key -> lines.add(new Entry(key, Wording.label(key), spread.key(key))));
        lines.add(new Line.Note("range", Remark.plain(spread.range())));
        return Section.minor(entry.key() + " distribution", "Distribution", spread.words(), true, lines);
    }
}

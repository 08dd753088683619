package org.isopleth.ui.forms.internal.form;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.model.edit.Edit;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Metric;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.Wording;

/** One line of a form. */
public sealed interface Line {
    /** Tells it from its siblings, and stays the same when the form is made anew. */
    String key();

    default String label() {
        return "";
    }

    default String help() {
        return "";
    }

    default List<Button> buttons() {
        return List.of();
    }

    default List<Field.Spot> spots() {
        return List.of();
    }

    /** What a button shows. The last two say how its value now is. */
    enum Sign {
        ADD,
        REMOVE,
        CERTAIN,
        UNCERTAIN
    }

    /** A small button at the end of a line. */
    record Button(Sign sign, String label, Supplier<Edit> edit) {
        boolean adds() {
            return sign == Sign.ADD;
        }

        boolean isOfUncertainty() {
            return sign == Sign.CERTAIN || sign == Sign.UNCERTAIN;
        }
    }

    /** A labelled field. */
    record Entry(String key, String label, Field field, List<Button> buttons) implements Line {
        Entry(String key, String label, Field field) {
            this(key, label, field, List.of());
        }

        @Override
        public String help() {
            String metric = Metric.beside(field.applied());
            return Wording.sentences(
                    metric.isEmpty() ? "" : field.applied() + " " + metric,
                    field.help(),
                    field.fallback()
                            .filter(unused -> field.text().isEmpty())
                            .map(fallback -> "Left empty, it is " + fallback.text() + " (" + fallback.origin() + ")")
                            .orElse(""));
        }

        @Override
        public List<Field.Spot> spots() {
            return field.spots();
        }
    }

    /**
     * A heading that folds.
     *
     * @param summary stands beside it
     * @param open whether it starts unfolded
     * @param minor whether it belongs to the line above
     */
    record Section(
            String key,
            String label,
            String summary,
            String help,
            boolean open,
            boolean minor,
            List<Line> lines,
            List<Button> buttons,
            List<Field.Spot> spots)
            implements Line {
        static Section minor(String key, String label, String summary, boolean open, List<Line> lines) {
            return new Section(key, label, summary, "", open, true, lines, List.of(), List.of());
        }

        Section holding(List<Line> others) {
            return new Section(key, label, summary, help, open, minor, others, buttons, spots);
        }

        Section with(List<Button> more, List<Field.Spot> places) {
            return new Section(key, label, summary, help, open, minor, lines, more, places);
        }
    }

    /** Leads to another element's form. */
    record Link(String key, String label, EObject element, List<Button> buttons) implements Line {}

    /** Words alone. */
    record Note(String key, Remark remark) implements Line {}
}

package org.isopleth.imports.internal.element;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.imports.internal.Job;
import org.isopleth.imports.internal.Words;
import org.isopleth.imports.internal.table.Fields;
import org.isopleth.imports.internal.table.Row;
import org.isopleth.model.Bund;
import org.isopleth.model.Elements;
import org.isopleth.model.EventTree;
import org.isopleth.model.Metadata;
import org.isopleth.model.ModelUse;
import org.isopleth.model.Scalars;
import org.isopleth.model.Study;
import org.isopleth.model.StudyFactory;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.model.validation.Spelling;
import org.isopleth.model.value.Distribution;
import org.isopleth.model.value.Quantity;
import org.isopleth.model.value.ValueException;

/** Sets an element's values from a row, by the rules of the study file. An empty cell clears its value. */
final class CellWriter {
    private final Study study;
    private final Fields fields;
    private final Job job;
    private final List<Column> columns;
    private final Lookup<EventTree> trees;
    private final Lookup<Bund> bunds;

    CellWriter(Study study, Target target, Fields fields, Job job) {
        this.study = study;
        this.fields = fields;
        this.job = job;
        columns = Column.of(target.type(), study.getWeather()).stream()
                .filter(column -> fields.has(column.key()))
                .toList();
        trees = new Lookup<>(study.getTrees());
        bunds = new Lookup<>(study.getBunds());
    }

    boolean has(EStructuralFeature feature) {
        return columns.stream().anyMatch(column -> column.feature() == feature);
    }

    void write(EObject element, Row row) {
        for (Column column : columns) {
            String key = column.key();
            String text =
                    Metadata.measure(column.feature()).isPresent() ? fields.amount(row, key) : fields.text(row, key);
            boolean wasUncertain = isUncertain(element, column);
            fields.at(row, key, () -> {
                write(element, column, text.equals("-") ? "" : text);
                return element;
            });
            if (wasUncertain && !isUncertain(element, column)) {
                job.leftOut("The study's distribution of '" + key + "' in " + Words.quoted(Elements.path(element))
                        + ", which the file replaces");
            }
        }
    }

    private static boolean isUncertain(EObject element, Column column) {
        EObject holder =
                column.part().isPresent() ? (EObject) element.eGet(column.part().get()) : element;
        return holder != null && PropertyEdits.text(holder, column.feature()).contains(Distribution.KEY + ":");
    }

    private void write(EObject element, Column column, String text) {
        EStructuralFeature feature = column.feature();
        if (column.period().isPresent()) {
            if (!text.isEmpty() || !fields.has(Metadata.key(feature).replace('-', ' '))) {
                PropertyEdits.setInPeriod(element, feature, column.period().get(), text)
                        .apply();
            }
        } else if (column.value(element).filter(old -> isSame(old, text)).isPresent()) {
            return;
        } else if (column.part().isPresent()) {
            inPart(element, column.part().get(), feature, text);
        } else if (text.isEmpty() || !(feature instanceof EReference) || feature.isMany()) {
            PropertyEdits.set(element, feature, spelt(feature, text)).apply();
        } else if (feature.getEType() == Literals.MODEL_USE) {
            element.eSet(feature, ModelText.read(text));
        } else if (feature.getEType() == Literals.EVENT_TREE) {
            element.eSet(feature, trees.find(text).orElseGet(() -> readyMade(text)));
        } else {
            element.eSet(
                    feature,
                    bunds.find(text)
                            .orElseThrow(() -> new ValueException("no bund is named " + Words.quoted(text) + ". "
                                    + Spelling.hint(text, bunds.names()))));
        }
    }

    /** So that a round trip leaves 3.0e-5 as it was typed. */
    private static boolean isSame(Object old, String text) {
        if (old instanceof Quantity quantity && quantity.distribution().isEmpty() && text.matches("(?s)[-+.\\d].*")) {
            try {
                Quantity next = Quantity.parse(text);
                return Math.abs(next.value() - quantity.value()) <= 1e-14 * Math.abs(quantity.value())
                        && next.unit().symbol().equals(quantity.unit().symbol());
            } catch (ValueException reportedWhenSet) {
                return false;
            }
        }
        return old instanceof ModelUse use && ModelText.of(use).equals(text);
    }

    /** Unlike a form, a row gives a part whole, and copies nothing from the one that it would inherit. */
    private static void inPart(EObject element, EReference part, EStructuralFeature feature, String text) {
        if (element.eGet(part) == null && !text.isEmpty()) {
            element.eSet(part, EcoreUtil.create(part.getEReferenceType()));
        }
        if (element.eGet(part) != null) {
            PropertyEdits.within(element, part, held -> PropertyEdits.set(held, feature, text))
                    .apply();
        }
    }

    private String spelt(EStructuralFeature feature, String text) {
        if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
            return text.matches("(?i)yes|y|x|1|wahr|waar|vrai")
                    ? "true"
                    : text.matches("(?i)no|n|0|falsch|onwaar|faux") ? "false" : text;
        }
        if (feature == Literals.CONDITIONS__SUBSTANCE || feature == Literals.PART__ITEM) {
            return text.replaceAll("\\h+", " ");
        }
        return Scalars.choices(feature).isEmpty() ? text : text.replace(' ', '-');
    }

    private EventTree readyMade(String name) {
        String id = job.readyMadeTrees().stream()
                .filter(each -> Words.plain(each).equals(Words.plain(name)))
                .findFirst()
                .orElseThrow(() ->
                        new ValueException("the study has no tree " + Words.quoted(name) + ", and none is ready-made. "
                                + Spelling.hint(
                                        name,
                                        Stream.concat(trees.names().stream(), job.readyMadeTrees().stream())
                                                .distinct()
                                                .toList())));
        return trees.find(id).orElseGet(() -> {
            EventTree tree = StudyFactory.eINSTANCE.createEventTree();
            tree.setName(id);
            tree.setReadyMade(id);
            study.getTrees().add(tree);
            trees.add(id, tree);
            job.assumed("The tree '" + id + "' is the ready-made one of that name");
            return tree;
        });
    }
}

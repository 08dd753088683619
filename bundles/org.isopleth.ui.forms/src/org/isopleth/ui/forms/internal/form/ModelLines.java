package org.isopleth.ui.forms.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.api.Citation;
import org.isopleth.api.Descriptor;
import org.isopleth.api.Parameter;
import org.isopleth.model.Argument;
import org.isopleth.model.ArgumentRow;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.ModelEdits;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.report.internal.study.DescriptorWording;
import org.isopleth.ui.forms.internal.field.ArgumentField;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Holder;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.SharedField;
import org.isopleth.ui.forms.internal.field.Vocabulary;
import org.isopleth.ui.forms.internal.field.Wording;
import org.isopleth.ui.forms.internal.form.Line.Button;
import org.isopleth.ui.forms.internal.form.Line.Entry;
import org.isopleth.ui.forms.internal.form.Line.Note;
import org.isopleth.ui.forms.internal.form.Line.Section;

/** Makes the lines of a model's parameters and sources from its descriptor. */
final class ModelLines {
    private final Vocabulary vocabulary;

    ModelLines(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** As {@link #of}, under one heading. */
    List<Line> folded(String key, List<Holder> uses, Field model) {
        List<Line> lines = of(uses, model, false);
        boolean open = uses.stream()
                        .flatMap(use -> use.own().stream())
                        .anyMatch(use -> !ModelEdits.arguments(use).isEmpty())
                || lines.stream()
                        .anyMatch(line -> line instanceof Section table && table.open() || line instanceof Note)
                || Form.fields(lines).stream().anyMatch(Field::isRequired);
        return lines.size() <= 1
                ? lines.stream().map(line -> rekeyed(key, line)).toList()
                : List.of(Section.minor(key + " " + model.applied(), "Parameters", "", open, lines));
    }

    private static Line rekeyed(String key, Line line) {
        return line instanceof Section about
                ? Section.minor(key + " about", about.label(), about.summary(), false, about.lines())
                : new Note(key + " about", ((Note) line).remark());
    }

    /** @param model the field that names it */
    List<Line> of(List<Holder> uses, Field model, boolean aboutOpen) {
        String id = model.applied();
        if (id.isEmpty()) {
            return List.of();
        }
        Optional<Descriptor> descriptor = vocabulary.model(uses.get(0).feature(), id);
        List<Line> lines = new ArrayList<>();
        if (descriptor.isEmpty()) {
            String cause = vocabulary.installed(id).isPresent()
                    ? "is a model of another kind"
                    : "is not installed; its plug-in may be missing";
            lines.add(new Note(
                    "unknown",
                    new Remark(
                            Remark.Tone.WARNING,
                            "'" + id + "' " + cause + ". Its parameters are kept as typed, and are not checked.")));
        }
        lines.addAll(arguments(uses, descriptor.map(Descriptor::parameters).orElse(List.of())));
        descriptor.ifPresent(known -> lines.add(about(known, aboutOpen)));
        return lines;
    }

    private static List<Line> arguments(List<Holder> holders, List<Parameter> parameters) {
        Holder first = holders.get(0);
        Map<String, Optional<Parameter>> all = new LinkedHashMap<>();
        parameters.forEach(parameter -> all.put(parameter.name(), Optional.of(parameter)));
        ModelEdits.arguments(first.shown()).forEach(given -> all.putIfAbsent(given.getName(), Optional.empty()));
        List<Line> lines = new ArrayList<>();
        all.forEach((name, parameter) -> {
            Optional<Argument> given = first.own().flatMap(own -> ModelEdits.argument(own, name));
            boolean isTable = parameter
                    .map(Parameter.Table.class::isInstance)
                    .orElseGet(
                            () -> given.filter(own -> !own.getRows().isEmpty()).isPresent());
            if (!isTable) {
                Field field = SharedField.of(holders, holder -> new ArgumentField(holder, name, parameter));
                lines.add(new Entry("=" + name, Wording.label(name), field));
            } else if (holders.size() == 1) {
                lines.add(table(first, name, parameter.map(Parameter.Table.class::cast), given));
            }
        });
        return lines;
    }

    private static Line table(Holder holder, String name, Optional<Parameter.Table> table, Optional<Argument> given) {
        List<ArgumentRow> rows = given.<List<ArgumentRow>>map(Argument::getRows).orElse(List.of());
        List<Line> lines = new ArrayList<>();
        for (ArgumentRow row : rows) {
            List<Line> cells = arguments(
                    List.of(Holder.of(row)), table.map(Parameter.Table::columns).orElse(List.of()));
            String summary = row.getArguments().stream()
                    .map(cell -> cell.getName() + " "
                            + DistributionText.brief(Objects.requireNonNullElse(cell.getText(), "…"), Optional.empty()))
                    .collect(Collectors.joining(" · "));
            String label = "Row " + (lines.size() + 1);
            lines.add(Section.minor(label, label, summary, rows.size() == 1 || summary.isEmpty(), cells)
                    .with(
                            List.of(new Button(Line.Sign.REMOVE, "remove this row", () -> ModelEdits.removeRow(row))),
                            List.of()));
        }
        return new Section(
                "=" + name,
                Wording.label(name),
                Wording.count(rows.size(), "row"),
                Wording.sentence(table.map(Parameter::description).orElse("")),
                !rows.isEmpty() || table.filter(Parameter::required).isPresent(),
                true,
                lines,
                List.of(new Button(Line.Sign.ADD, "add a row", () -> holder.edit(own -> ModelEdits.addRow(own, name)))),
                given.stream()
                        .map(argument -> new Field.Spot(argument, Literals.ARGUMENT__TEXT))
                        .toList());
    }

    /** What it computes, where it is valid, and where its equations come from. */
    static Line about(Descriptor model, boolean open) {
        List<Remark> remarks = new ArrayList<>();
        remarks.add(Remark.plain(Wording.sentences(model.title(), "Version " + model.version())));
        remarks.add(Remark.plain(model.description()));
        model.ranges().forEach(range -> remarks.add(Remark.plain("Valid for " + DescriptorWording.of(range) + ".")));
        for (Citation source : model.sources()) {
            remarks.add(new Remark(
                    source.standing() == Citation.Standing.UNVERIFIED ? Remark.Tone.WARNING : Remark.Tone.PLAIN,
                    Wording.sentence(source.subject() + " (" + DescriptorWording.of(source.standing()) + "): "
                            + source.reference())));
        }
        List<Line> notes = IntStream.range(0, remarks.size())
                .<Line>mapToObj(i -> new Note("" + i, remarks.get(i)))
                .toList();
        return Section.minor("about", "Method and sources", "", open, notes);
    }
}

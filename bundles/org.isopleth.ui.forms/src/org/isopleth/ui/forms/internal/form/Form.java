package org.isopleth.ui.forms.internal.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Period;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Names;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.ui.forms.internal.field.Field;
import org.isopleth.ui.forms.internal.field.Holder;
import org.isopleth.ui.forms.internal.field.ItemField;
import org.isopleth.ui.forms.internal.field.NewModelField;
import org.isopleth.ui.forms.internal.field.PeriodField;
import org.isopleth.ui.forms.internal.field.Remark;
import org.isopleth.ui.forms.internal.field.SharedField;
import org.isopleth.ui.forms.internal.field.Vocabulary;
import org.isopleth.ui.forms.internal.field.Wording;
import org.isopleth.ui.forms.internal.form.Line.Button;
import org.isopleth.ui.forms.internal.form.Line.Entry;
import org.isopleth.ui.forms.internal.form.Line.Link;
import org.isopleth.ui.forms.internal.form.Line.Section;

/** Makes the lines of a form from the metamodel. For several elements it has the features that they share. */
public final class Form {
    private final Vocabulary vocabulary;
    private final ModelLines models;

    public Form(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        models = new ModelLines(vocabulary);
    }

    public List<Line> of(List<EObject> elements) {
        List<Line> lines =
                SpreadLines.within(lines(elements.stream().map(Holder::of).toList()));
        return lines.isEmpty()
                ? List.of(new Line.Note("none", Remark.plain("These elements have no field in common.")))
                : lines;
    }

    private List<Line> lines(List<Holder> holders) {
        // A group's features are gathered where its first one stands.
        Map<String, List<EStructuralFeature>> runs = new LinkedHashMap<>();
        Set<EClass> types = holders.stream().map(Holder::type).collect(Collectors.toSet());
        for (EStructuralFeature feature : Features.of(holders.get(0).type())) {
            if (holders.size() == 1 || isShared(feature, types)) {
                runs.computeIfAbsent(
                                Features.group(feature).orElse("." + feature.getName()), unused -> new ArrayList<>())
                        .add(feature);
            }
        }
        List<Line> lines = new ArrayList<>();
        runs.forEach((name, features) -> {
            List<Line> members = features.stream()
                    .flatMap(feature -> lines(holders, feature).stream())
                    .toList();
            lines.addAll(
                    Features.group(features.get(0)).isPresent()
                            ? List.of(section(name, "", members, holders.get(0).type() != Literals.STUDY))
                            : members);
        });
        return lines;
    }

    private static boolean isShared(EStructuralFeature feature, Set<EClass> types) {
        return !feature.getName().equals("name")
                && !Features.isChildren(feature)
                && types.stream()
                        .map(type -> type.getEStructuralFeature(feature.getName()))
                        .allMatch(twin -> twin != null
                                && twin.getEType() == feature.getEType()
                                && twin.isMany() == feature.isMany()
                                && (twin == feature || Metadata.measure(twin).isEmpty()));
    }

    private List<Line> lines(List<Holder> holders, EStructuralFeature feature) {
        if (Features.isPart(feature)) {
            return List.of(part(holders, (EReference) feature));
        }
        Holder first = holders.get(0);
        if (Features.isChildren(feature)) {
            return first.own()
                    .map(parent -> List.of(children(parent, (EReference) feature)))
                    .orElse(List.of());
        }
        Field field = SharedField.of(
                holders, holder -> vocabulary.field(holder, holder.type().getEStructuralFeature(feature.getName())));
        List<Line> lines = new ArrayList<>(List.of(new Entry(Metadata.key(feature), Wording.label(feature), field)));
        if (feature == Literals.MODEL_USE__MODEL) {
            lines.addAll(models.of(holders, field, true));
        } else if (feature.getEType() == Literals.MODEL_USE) {
            lines.addAll(models.folded(Metadata.key(feature), parts(holders, (EReference) feature), field));
        } else if (feature == Literals.TREE_NODE__READY_MADE) {
            vocabulary.installed(field.text()).ifPresent(tree -> lines.add(ModelLines.about(tree, false)));
        } else if (holders.size() == 1 && feature.isMany()) {
            (feature instanceof EAttribute list ? items(first, list) : periods(first, feature)).ifPresent(lines::add);
        }
        return lines;
    }

    private static List<Holder> parts(List<Holder> holders, EReference part) {
        return holders.stream().map(holder -> holder.part(part)).toList();
    }

    private Line part(List<Holder> holders, EReference feature) {
        List<Holder> parts = parts(holders, feature);
        List<Holder> given =
                parts.stream().filter(part -> part.own().isPresent()).toList();
        String label = "remove " + Metadata.key(feature);
        Button remove = new Button(
                Line.Sign.REMOVE,
                label,
                () -> Edit.all(
                        label,
                        given.get(0).root(),
                        given.stream().map(Holder::remove).toList()));
        return section(Metadata.key(feature), Wording.documentation(feature), lines(parts), true)
                .with(
                        given.isEmpty() ? List.of() : List.of(remove),
                        holders.stream()
                                .flatMap(holder -> holder.spots(feature).stream())
                                .toList());
    }

    /** Open if it holds a value of the element's own. Its summary leaves defaults out. */
    private static Section section(String key, String help, List<Line> lines, boolean mayOpen) {
        List<Field> fields = fields(lines);
        boolean given = fields.stream().anyMatch(field -> field.wouldChange(""));
        String summary = lines.stream()
                .map(line -> line instanceof Entry entry ? summary(entry) : "")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
        return new Section(
                key, Wording.label(key), summary, help, given && mayOpen, false, lines, List.of(), List.of());
    }

    private static String summary(Entry entry) {
        String text = entry.field().brief(entry.field().given());
        return switch (text) {
            case "true" -> entry.label().toLowerCase(Locale.ROOT);
            case "false" -> "";
            default -> text;
        };
    }

    static List<Field> fields(List<Line> lines) {
        return lines.stream()
                .filter(Entry.class::isInstance)
                .map(line -> ((Entry) line).field())
                .toList();
    }

    private Line children(EObject parent, EReference list) {
        List<?> children = Elements.values(parent, list);
        boolean inline = list.getEType() == Literals.MODEL_USE;
        String noun = inline ? "model" : Metadata.noun(list.getEReferenceType());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            EObject child = (EObject) children.get(i);
            List<Button> remove =
                    List.of(new Button(Line.Sign.REMOVE, "remove this " + noun, () -> Children.remove(child)));
            if (inline) {
                Field model = vocabulary.field(Holder.of(child), Literals.MODEL_USE__MODEL);
                lines.add(new Entry("" + i, "Model " + (i + 1), model, remove));
                lines.addAll(models.folded("" + i, List.of(Holder.of(child)), model));
            } else {
                lines.add(new Link("" + i, Names.of(child), child, remove));
            }
        }
        if (inline) {
            lines.add(new Entry("" + children.size(), "Add", new NewModelField(parent, list, vocabulary)));
        }
        return new Section(
                Metadata.key(list),
                Wording.label(list),
                children.isEmpty() ? "none" : "" + children.size(),
                Wording.documentation(list),
                !children.isEmpty() && (inline || parent.eContainer() != null),
                false,
                lines,
                inline
                        ? List.of()
                        : List.of(new Button(Line.Sign.ADD, "add " + noun, () -> Children.add(parent, list))),
                List.of(new Field.Spot(parent, list)));
    }

    private static Optional<Line> items(Holder holder, EAttribute list) {
        int count = holder.own().map(own -> Elements.values(own, list).size()).orElse(0);
        boolean corners = list.getEType() == Literals.POSITION;
        String noun = corners ? "corner" : "item";
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            Field item = new ItemField(holder, list, index);
            Button split = new Button(
                    Line.Sign.ADD,
                    "add a corner after it",
                    () -> holder.edit(own -> PropertyEdits.splitSide(own, list, index)));
            Button remove = new Button(Line.Sign.REMOVE, "remove this " + noun, () -> item.set(""));
            lines.add(new Entry(
                    "" + i,
                    Wording.label(noun) + " " + (i + 1),
                    item,
                    corners ? List.of(split, remove) : List.of(remove)));
        }
        lines.add(new Entry("" + count, "Add", new ItemField(holder, list, count)));
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        Section.minor(Metadata.key(list) + " items", Wording.count(count, noun), "", false, lines));
    }

    private static Optional<Line> periods(Holder holder, EStructuralFeature feature) {
        List<Period> periods = ((Study) EcoreUtil.getRootContainer(holder.root())).getWeather();
        List<Line> lines = IntStream.range(0, periods.size())
                .<Line>mapToObj(i -> new Entry(
                        "" + i, Names.of(periods.get(i)), new PeriodField(holder.root(), feature, periods.get(i))))
                .toList();
        boolean given = fields(lines).stream().anyMatch(field -> !field.text().isEmpty());
        return periods.size() > 1 || given
                ? Optional.of(Section.minor(Metadata.key(feature) + " by period", "By period", "", given, lines))
                : Optional.empty();
    }
}

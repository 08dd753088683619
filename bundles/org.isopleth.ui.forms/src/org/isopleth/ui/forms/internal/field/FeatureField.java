package org.isopleth.ui.forms.internal.field;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Scalars;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Fallback;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.model.value.Measure;

/** An attribute, a reference by name, or all of a feature's figures by period. */
record FeatureField(Holder holder, EStructuralFeature feature, Vocabulary vocabulary) implements Field {
    @Override
    public String text() {
        return holder.own().map(element -> PropertyEdits.text(element, feature)).orElse("");
    }

    @Override
    public Edit set(String text) {
        return holder.checkedEdit(
                () -> vocabulary.check(holder.root(), feature, text),
                element -> PropertyEdits.set(element, feature, text));
    }

    @Override
    public String help() {
        String expected = Metadata.measure(feature).map(Wording::expected).orElse("");
        if (feature.getEType() == Literals.POSITION) {
            expected = "Give east and north in " + unit() + ", such as "
                    + (feature.isMany() ? "0, 0; 50, 0; 50, 20, or paste two columns" : "120, -45.5");
        }
        return Wording.sentences(Wording.documentation(feature), expected);
    }

    @Override
    public Optional<Fallback> fallback() {
        EObject shown = holder.shown();
        return holder.own().isEmpty() && shown.eIsSet(feature)
                ? Optional.of(holder.inherited(PropertyEdits.text(shown, feature)))
                : Fallback.of(shown, feature);
    }

    @Override
    public String placeholder() {
        return holder.type() == Literals.CONDITIONS
                ? "as the release"
                : Metadata.detail(feature, "unset").orElse("");
    }

    @Override
    public boolean isRequired() {
        return feature.isRequired() && holder.own().isPresent();
    }

    @Override
    public boolean isProse() {
        return Metadata.detail(feature, "prose").isPresent() || text().contains("\n");
    }

    @Override
    public boolean hasOptions() {
        return isReference() || Metadata.detail(feature, "refers").isPresent() || !words().isEmpty();
    }

    @Override
    public List<Option> options() {
        if (isReference()) {
            return Option.plain(PropertyEdits.candidates(holder.root(), (EReference) feature)
                    .keySet());
        }
        return Metadata.detail(feature, "refers")
                .map(kind -> vocabulary.names(holder.root(), kind))
                .orElseGet(() -> Option.plain(words()));
    }

    @Override
    public String aside() {
        if (feature.getEType() == Literals.POSITION) {
            return unit();
        }
        return Metadata.measure(feature).isPresent() ? Field.super.aside() : "";
    }

    @Override
    public Optional<Measure> uncertainMeasure() {
        return Metadata.measure(feature)
                .filter(unused -> Metadata.detail(feature, "certain").isEmpty());
    }

    @Override
    public List<Spot> spots() {
        return holder.spots(feature);
    }

    private boolean isReference() {
        return feature instanceof EReference reference && !reference.isContainment();
    }

    private List<String> words() {
        return Metadata.measure(feature).map(Measure::words).orElseGet(() -> Scalars.choices(feature));
    }

    private String unit() {
        return Elements.site((Study) EcoreUtil.getRootContainer(holder.root()))
                .getUnit()
                .getLiteral();
    }
}

package org.isopleth.ui.forms.internal.field;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Period;
import org.isopleth.model.PeriodValue;
import org.isopleth.model.edit.Edit;
import org.isopleth.model.edit.Fallback;
import org.isopleth.model.edit.Names;
import org.isopleth.model.edit.PropertyEdits;
import org.isopleth.model.value.Measure;

/** One period's figure of a feature that may differ by period. */
public record PeriodField(EObject element, EStructuralFeature feature, Period period) implements Field {
    @Override
    public String text() {
        return Elements.values(element, feature).stream()
                .map(PeriodValue.class::cast)
                .filter(figure -> figure.getPeriod() == period)
                .map(figure -> figure.getValue().text())
                .findFirst()
                .orElse("");
    }

    @Override
    public Edit set(String text) {
        return PropertyEdits.setInPeriod(element, feature, period, text);
    }

    @Override
    public String help() {
        return Wording.sentences(
                "In the period '" + Names.of(period) + "' alone",
                Wording.expected(Metadata.measure(feature).orElseThrow()));
    }

    @Override
    public Optional<Fallback> fallback() {
        return Elements.inPeriod(element, feature, period)
                .map(figure -> new Fallback(figure.text(), Optional.of(element).filter(own -> own.eIsSet(feature))));
    }

    @Override
    public Optional<Measure> uncertainMeasure() {
        return Metadata.measure(feature);
    }

    @Override
    public boolean isRequired() {
        return element.eIsSet(feature);
    }
}

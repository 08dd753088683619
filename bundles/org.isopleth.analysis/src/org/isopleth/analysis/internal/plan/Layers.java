package org.isopleth.analysis.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.analysis.internal.Place;
import org.isopleth.model.Branch;
import org.isopleth.model.Conditions;
import org.isopleth.model.Elements;
import org.isopleth.model.Metadata;
import org.isopleth.model.Release;
import org.isopleth.model.value.Quantity;

/**
 * The conditions in force at one node of a release's tree.
 *
 * @param innermostFirst the overrides of the branches taken, then the release, then its equipment or route
 */
record Layers(Release release, List<Conditions> innermostFirst) {
    /** Conditions that cannot work. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient EStructuralFeature feature;

        /** @param feature the one to point at, whether or not the study gives it */
        Refusal(EStructuralFeature feature, String message) {
            super(message);
            this.feature = feature;
        }

        EStructuralFeature feature() {
            return feature;
        }
    }

    static Layers of(Release release) {
        return new Layers(release, List.of(release, (Conditions) release.eContainer()));
    }

    Layers below(Branch branch) {
        return branch.getRelease() == null
                ? this
                : new Layers(
                        release,
                        Stream.concat(Stream.of(branch.getRelease()), innermostFirst.stream())
                                .toList());
    }

    /** The innermost layer that gives the feature. */
    Optional<Conditions> giving(EStructuralFeature feature) {
        // Planning asks this about a hundred times for each release.
        for (Conditions layer : innermostFirst) {
            if (layer.eIsSet(feature)) {
                return Optional.of(layer);
            }
        }
        return Optional.empty();
    }

    <T> Optional<T> value(EStructuralFeature feature, Class<T> type) {
        return giving(feature).map(layer -> type.cast(layer.eGet(feature)));
    }

    Optional<Quantity> quantity(EStructuralFeature feature) {
        return value(feature, Quantity.class);
    }

    /** The innermost layer that gives a breach, which replaces any other of whatever kind. */
    Optional<Conditions> breaching() {
        return innermostFirst.stream()
                .filter(layer -> breachOf(layer).isPresent())
                .findFirst();
    }

    /** The key of the breach in force. */
    Optional<EAttribute> breach() {
        return breaching().flatMap(this::breachOf);
    }

    /** An inner {@code instantaneous: false} cancels an outer true. */
    private Optional<EAttribute> breachOf(Conditions layer) {
        return Elements.breach(layer)
                .filter(key -> !Boolean.FALSE.equals(value(key, Object.class).orElseThrow()));
    }

    /** In SI units. */
    OptionalDouble number(EStructuralFeature feature) {
        return quantity(feature).stream().mapToDouble(Quantity::value).findAny();
    }

    /** Like {@code 'hole: 1 in'}. */
    String quote(EStructuralFeature feature) {
        return "'" + Metadata.key(feature) + ": "
                + Elements.text(value(feature, Object.class).orElseThrow()) + "'";
    }

    /** The line that gives the feature, or else the release's. A tree's line is shared, so it names the release. */
    Place place(EStructuralFeature feature, Findings findings) {
        Conditions layer = giving(feature).orElse(release);
        Place place = findings.place(layer, feature);
        return layer.eContainer() instanceof Branch
                ? new Place(Elements.path(release), place.line(), place.slot())
                : place;
    }
}

package org.isopleth.model.internal.rules;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.isopleth.model.Conditions;
import org.isopleth.model.Elements;
import org.isopleth.model.EmergencyShutdown;
import org.isopleth.model.FailureRate;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.Metadata;
import org.isopleth.model.Period;
import org.isopleth.model.Settings;
import org.isopleth.model.Study;
import org.isopleth.model.TreeNode;
import org.isopleth.model.WeatherClass;
import org.isopleth.model.validation.Finding;

/** Applies the rules to elements, and collects what they find. */
public final class Inspection {
    private final BiPredicate<EObject, EStructuralFeature> unreadable;
    private final List<Finding> findings = new ArrayList<>();

    public Inspection(BiPredicate<EObject, EStructuralFeature> unreadable) {
        this.unreadable = unreadable;
    }

    /** The element alone, without those that it holds. */
    public void inspect(EObject element) {
        StructureRules.check(element, this);
        if (element instanceof Study study) {
            WeatherRules.checkShares(study, this);
            UsageRules.check(study, this);
            FaultTreeRules.checkNames(study, this);
            RateRules.checkRepeats(study, this);
            SlipRules.checkCoordinates(study, this);
        } else if (element instanceof Settings settings) {
            SamplingRules.check(settings, this);
        } else if (element instanceof Period period) {
            WeatherRules.checkRose(period, this);
        } else if (element instanceof WeatherClass weather) {
            WeatherRules.checkClass(weather, this);
        } else if (element instanceof TreeNode node) {
            TreeRules.check(node, this);
        } else if (element instanceof Conditions conditions) {
            ReleaseRules.check(conditions, this);
            SlipRules.check(conditions, this);
        } else if (element instanceof EmergencyShutdown shutdown) {
            ReleaseRules.checkShutdown(shutdown, this);
        } else if (element instanceof FaultEvent event) {
            FaultTreeRules.check(event, this);
        } else if (element instanceof FailureRate rate) {
            RateRules.check(rate, this);
        } else {
            PlaceRules.check(element, this);
        }
    }

    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Whether the user wrote the feature, even if it could not be read. */
    boolean isGiven(EObject element, EStructuralFeature feature) {
        return !Elements.values(element, feature).isEmpty() || isUnreadable(element, feature);
    }

    boolean isUnreadable(EObject element, EStructuralFeature feature) {
        return unreadable.test(element, feature);
    }

    void fault(EObject element, EStructuralFeature feature, String message) {
        findings.add(new Finding(element, Optional.of(feature), Optional.empty(), message));
    }

    void fault(EObject element, String message) {
        findings.add(new Finding(element, Optional.empty(), Optional.empty(), message));
    }

    void warn(EObject element, EStructuralFeature feature, String code, String message) {
        findings.add(new Finding(element, Optional.of(feature), Optional.of(code), message));
    }

    /** Faults the element if it gives more than one of the features or, if one is required, none. */
    void oneOf(EObject element, boolean required, EStructuralFeature... features) {
        List<EStructuralFeature> given = Stream.of(features)
                .filter(feature -> isGiven(element, feature) && !Boolean.FALSE.equals(element.eGet(feature)))
                .toList();
        if (given.size() > 1) {
            fault(element, given.get(1), keys(given.stream(), " and ") + " exclude each other. Keep one of them");
        } else if (given.isEmpty() && required) {
            fault(element, "one of " + keys(Stream.of(features), " or ") + " is missing");
        }
    }

    static String figure(double value) {
        return new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
    }

    private static String keys(Stream<EStructuralFeature> features, String joint) {
        return features.map(feature -> "'" + Metadata.key(feature) + "'").collect(Collectors.joining(joint));
    }
}

package org.isopleth.model.internal.rules;

import org.isopleth.model.Settings;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Distribution;

/** There are enough samples to give a 5th percentile, and few enough to hold. */
final class SamplingRules {
    private SamplingRules() {}

    static void check(Settings settings, Inspection inspection) {
        if (settings.isSetSamples()) {
            Distribution.objectionToSamples(settings.getSamples())
                    .ifPresent(objection ->
                            inspection.fault(settings, Literals.SETTINGS__SAMPLES, "samples: " + objection));
        }
    }
}

package org.isopleth.analysis;

import java.util.OptionalInt;
import org.isopleth.api.InputException;
import org.isopleth.model.value.Distribution;

/** How to sample a study's distributions. What is empty is left to the study's settings. */
public record Sampling(OptionalInt samples, OptionalInt seed) {
    public static final Sampling AS_IN_STUDY = new Sampling(OptionalInt.empty(), OptionalInt.empty());

    /** @throws InputException if the number of samples is out of range */
    public Sampling {
        samples.ifPresent(count -> Distribution.objectionToSamples(count).ifPresent(objection -> {
            throw new InputException("--samples: " + objection);
        }));
    }
}

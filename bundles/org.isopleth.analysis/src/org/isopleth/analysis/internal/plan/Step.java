package org.isopleth.analysis.internal.plan;

import java.util.List;
import java.util.Optional;
import org.isopleth.frequency.StudyLogic;
import org.isopleth.model.value.Quantity;

/**
 * One branch on a path.
 *
 * @param share its chance, given its node; 1 where a fault tree or the cloud's ignition decides
 * @param outcome the fault-tree event that decides
 * @param ignites present if the cloud's ignition decides
 * @param uncertain the distributions that the share rests on: its own or, if it takes the rest, its siblings'
 */
public record Step(
        String question,
        String branch,
        double share,
        Optional<StudyLogic.Outcome> outcome,
        Optional<Boolean> ignites,
        boolean takesTheRest,
        List<Quantity> uncertain) {}

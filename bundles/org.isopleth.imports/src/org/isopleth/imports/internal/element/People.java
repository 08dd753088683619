package org.isopleth.imports.internal.element;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.isopleth.api.InputException;
import org.isopleth.imports.internal.Job;
import org.isopleth.imports.internal.Words;
import org.isopleth.model.Elements;
import org.isopleth.model.Period;
import org.isopleth.model.Population;
import org.isopleth.model.Study;
import org.isopleth.model.StudyPackage.Literals;
import org.isopleth.model.value.Quantity;

/** What population needs beyond its cells. */
final class People {
    private People() {}

    /**
     * Leaves the group with people or a density, and not both.
     *
     * @param share of its feature's people
     */
    static void settle(Population group, boolean counted, boolean hasDensity, double share, Job job) {
        if (!group.getPeople().isEmpty() && !group.getDensity().isEmpty()) {
            (counted ? group.getDensity() : group.getPeople()).clear();
            if (counted && hasDensity) {
                job.leftOut("The density, where the people are given too");
            }
        }
        if (share < 1 && counted) {
            if (group.getPeople().stream()
                    .anyMatch(figure -> figure.getValue().distribution().isPresent())) {
                throw new InputException(Words.quoted(Elements.path(group))
                        + " is one of several pieces, and a distribution of people cannot be"
                        + " split among them. Give a density");
            }
            group.getPeople()
                    .forEach(figure -> figure.setValue(
                            Quantity.parse(Words.figure(figure.getValue().value() * share, 7))));
        }
    }

    /** Tells their number, for checking against the source. */
    static void note(List<Population> groups, Study study, Job job) {
        List<Period> periods = study.getWeather().isEmpty() ? Collections.singletonList(null) : study.getWeather();
        if (groups.stream().anyMatch(group -> !group.getPeople().isEmpty())) {
            job.read(periods.stream()
                    .map(period -> Words.figure(
                                    groups.stream()
                                            .flatMap(group ->
                                                    Elements.inPeriod(group, Literals.POPULATION__PEOPLE, period)
                                                            .stream())
                                            .mapToDouble(Quantity::value)
                                            .sum(),
                                    6)
                            + (period == null ? "" : " by " + period.getName()))
                    .collect(Collectors.joining(
                            ", ",
                            "People: ",
                            groups.stream()
                                            .anyMatch(
                                                    group -> !group.getDensity().isEmpty())
                                    ? ", besides those given as a density"
                                    : "")));
        }
        if (groups.stream().anyMatch(group -> group.getIndoors().isEmpty())) {
            job.assumed("90 % of people are indoors, where the file does not say (--set indoors=...)");
        }
    }
}

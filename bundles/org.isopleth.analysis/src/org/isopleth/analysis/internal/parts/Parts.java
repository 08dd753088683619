package org.isopleth.analysis.internal.parts;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isopleth.analysis.Portion;
import org.isopleth.analysis.StudyException;
import org.isopleth.analysis.internal.Ledger;
import org.isopleth.analysis.internal.plan.Planned;
import org.isopleth.api.InputException;
import org.isopleth.risk.Progress;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.rerun.PlanPart;
import org.isopleth.risk.result.RiskResults;

/** Sums the parts of one study, and adds those that make up its whole. */
public final class Parts {
    private static final int MOST_LISTED = 10;

    private record Read(String name, Portion portion, PlanPart sums) {}

    private final Plan plan;
    private final Provenance here;
    private final Ledger ledger;

    /** @param ledger an empty one, which comes to hold what the parts have asked */
    public Parts(Planned planned, String release, Ledger ledger) {
        plan = planned.plan();
        here = Provenance.of(planned, release);
        this.ledger = ledger;
    }

    public PartFile sum(Portion portion, int threads, Progress progress) throws StudyException {
        return ledger.blamed(() -> {
            PlanPart sums = PlanPart.sum(
                    plan, ledger.paths(plan.weather().size()), portion.part(), portion.parts(), threads, progress);
            return PartFile.of(portion.toString(), out -> {
                out.writeInt(portion.part());
                out.writeInt(portion.parts());
                here.write(out);
                sums.write(out);
                ledger.write(out);
            });
        });
    }

    /** @throws InputException unless they are all the parts of this study, each once */
    public RiskResults add(Iterator<PartFile> files, int threads, Progress progress) {
        if (!files.hasNext()) {
            throw new InputException("there are no parts to add");
        }
        Read first = read(files.next());
        Map<Integer, Read> found = new HashMap<>(Map.of(first.portion().part(), first));
        while (files.hasNext()) {
            progress.advanced("parts", found.size(), first.portion().parts());
            Read next = read(files.next());
            checkFits(next, first);
            Read twin = found.put(next.portion().part(), next);
            if (twin != null) {
                throw new InputException(
                        next.name() + ": " + next.portion() + " is given twice, here and as " + twin.name());
            }
        }
        checkWhole(first, found.keySet());
        return PlanPart.add(plan, found.values().stream().map(Read::sums).toList(), threads, progress);
    }

    private Read read(PartFile file) {
        try (DataInputStream in = file.open()) {
            Portion portion = new Portion(in.readInt(), in.readInt());
            Provenance.read(in).objection(here).ifPresent(cause -> {
                throw new InputException(file.name() + ": " + cause);
            });
            PlanPart sums = PlanPart.read(plan, in);
            ledger.adopt(in);
            return new Read(file.name(), portion, sums);
        } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException unreadable) {
            throw PartFile.spoilt(file.name(), "not as this build writes parts");
        }
    }

    private static void checkFits(Read next, Read first) {
        if (next.portion().parts() != first.portion().parts()) {
            throw new InputException(next.name() + ": it is " + next.portion() + ", but " + first.name() + " is one of "
                    + first.portion().parts() + ". Add the parts of one split only");
        }
        if (!next.sums().fits(first.sums())) {
            throw new InputException(next.name() + ": it was summed at other places than " + first.name()
                    + ". Sum all parts with one build, on one kind of machine");
        }
    }

    private static void checkWhole(Read first, Set<Integer> found) {
        int parts = first.portion().parts();
        int missing = parts - found.size();
        if (missing > 0) {
            String listed = IntStream.rangeClosed(1, parts)
                    .filter(part -> !found.contains(part))
                    .limit(MOST_LISTED)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(", ", "", missing > MOST_LISTED ? ", ..." : ""));
            throw new InputException(first.name() + ": it is one of " + parts + " parts, and "
                    + (missing == 1 ? "part " + listed + " is" : "parts " + listed + " are") + " missing");
        }
    }
}

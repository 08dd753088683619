package org.isopleth.analysis.internal.parts;

import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private interface Reading<T> {
        T from(Portion portion, Provenance provenance, DataInput rest) throws IOException;
    }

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
    public RiskResults add(List<PartFile> files, int threads, Progress progress) {
        checkWhole(files);
        List<PlanPart> parts = new ArrayList<>();
        for (PartFile file : files) {
            progress.advanced("parts", parts.size(), files.size());
            PlanPart part = read(file, (portion, provenance, rest) -> {
                PlanPart sums = PlanPart.read(plan, rest);
                ledger.adopt(rest);
                return sums;
            });
            parts.add(part);
            if (!part.fits(parts.get(0))) {
                throw new InputException(file.name() + ": it was summed at other places than "
                        + files.get(0).name() + ". Sum all parts with one build, on one kind of machine");
            }
        }
        return PlanPart.add(plan, parts, threads, progress);
    }

    private void checkWhole(List<PartFile> files) {
        if (files.isEmpty()) {
            throw new InputException("there are no parts to add");
        }
        List<Portion> portions = files.stream().map(this::portionOfThisStudy).toList();
        int parts = portions.get(0).parts();
        Map<Integer, PartFile> found = new HashMap<>();
        for (int i = 0; i < files.size(); i++) {
            PartFile file = files.get(i);
            Portion portion = portions.get(i);
            if (portion.parts() != parts) {
                throw new InputException(file.name() + ": it is " + portion + ", but "
                        + files.get(0).name() + " is one of " + parts + ". Add the parts of one split only");
            }
            PartFile twin = found.put(portion.part(), file);
            if (twin != null) {
                throw new InputException(file.name() + ": " + portion + " is given twice, here and as " + twin.name());
            }
        }
        int missing = parts - found.size();
        if (missing > 0) {
            String listed = IntStream.rangeClosed(1, parts)
                    .filter(part -> !found.containsKey(part))
                    .limit(MOST_LISTED)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(", ", "", missing > MOST_LISTED ? ", ..." : ""));
            throw new InputException(files.get(0).name() + ": it is one of " + parts + " parts, and "
                    + (missing == 1 ? "part " + listed + " is" : "parts " + listed + " are") + " missing");
        }
    }

    private Portion portionOfThisStudy(PartFile file) {
        return read(file, (portion, provenance, rest) -> {
            provenance.objection(here).ifPresent(cause -> {
                throw new InputException(file.name() + ": " + cause);
            });
            return portion;
        });
    }

    private static <T> T read(PartFile file, Reading<T> reading) {
        try (DataInputStream in = file.open()) {
            return reading.from(new Portion(in.readInt(), in.readInt()), Provenance.read(in), in);
        } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException unreadable) {
            throw PartFile.spoilt(file.name(), "not as this build writes parts");
        }
    }
}

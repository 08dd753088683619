package org.isopleth.risk.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.isopleth.api.cloud.Cloud;
import org.isopleth.api.cloud.FlammableRegion;
import org.isopleth.api.field.Bounds;
import org.isopleth.risk.plan.CloudHistory;

/**
 * A cloud's flammable life in spans, each read at its middle. A span that moves too far is cut in three, so its own
 * reading serves again. It starts rough, and is refined where that proves to matter.
 */
public final class CloudSteps {
    /** How far an edge may move within a span, as a share of the cloud's longest reach. */
    private static final double STEP_OF_REACH = 0.04;

    /** A young cloud takes shorter steps: this share of its size at the time, and a little more. */
    private static final double STEP_OF_SIZE = 0.27;

    private static final double LEAST_STEP_OF_REACH = 0.005;

    /** Rough spans may move so many times as far. */
    private static final double ROUGH = 3.5;

    /** A span is not cut if it is this share of the time before it, or a tenth of that while the cloud spreads. */
    private static final double BRIEF = 0.015;

    /** Spans that differ by less than this share of a step are one. */
    private static final double ALIKE = 0.25;

    /** The first spans end at these shares of the life, and before them each at a quarter of the next. */
    private static final double[] LAST_ENDS = {1, 0.96, 0.88};

    /** Those go back to this many seconds, and further if the cloud is not yet small. */
    private static final double EARLY = 1;

    private static final double EARLIEST_SHARE = 1e-6;

    /** @param bounds on the ground or, if it is wholly aloft, from above */
    private record Span(
            CloudHistory.Step step, Bounds bounds, double reach, double rootArea, double rootAreaFromAbove) {
        static Span of(double start, double end, FlammableRegion region) {
            Bounds fromAbove = region.boundsAtAnyHeight();
            return new Span(
                    new CloudHistory.Step(start, end, region),
                    region.bounds().isEmpty() ? fromAbove : region.bounds(),
                    fromAbove.union(region.bounds()).reach(),
                    Math.sqrt(region.area()),
                    Math.sqrt(region.areaAtAnyHeight()));
        }

        double distanceTo(Span other) {
            double across = Math.max(
                    Math.abs(bounds.halfWidth() - other.bounds.halfWidth()), Math.abs(rootArea - other.rootArea));
            double along = bounds.isEmpty() || other.bounds.isEmpty()
                    ? bounds.maxX() - bounds.minX() + other.bounds.maxX() - other.bounds.minX()
                    : Math.max(
                            Math.abs(bounds.minX() - other.bounds.minX()),
                            Math.abs(bounds.maxX() - other.bounds.maxX()));
            return Math.max(Math.max(across, along), Math.abs(rootAreaFromAbove - other.rootAreaFromAbove));
        }
    }

    private final Cloud cloud;
    private final double until;
    private final double resolution;
    private final List<Span> spans;
    private double reach;

    private CloudSteps(Cloud cloud, double until, double resolution, List<Span> spans, double reach) {
        this.cloud = cloud;
        this.until = until;
        this.resolution = resolution;
        this.spans = new ArrayList<>(spans);
        this.reach = reach;
    }

    /** @param resolution 2 halves the steps */
    public static CloudSteps rough(Cloud cloud, double resolution) {
        double until = cloud.flammableUntil();
        if (!(until >= 0 && Double.isFinite(until))) {
            throw new IllegalArgumentException("a cloud cannot be flammable until " + until + " s");
        }
        CloudSteps steps = new CloudSteps(cloud, until, resolution, List.of(), 0);
        if (until > 0) {
            steps.begin();
            steps.refine(time -> false);
        }
        return steps;
    }

    /** With fine steps at the times that are wanted. */
    public CloudSteps refined(DoublePredicate wanted) {
        CloudSteps finer = new CloudSteps(cloud, until, resolution, spans, reach);
        finer.refine(wanted);
        return finer.spans.size() == spans.size() ? this : finer;
    }

    private void begin() {
        double end = until;
        for (int i = 1; end > 0; i++) {
            boolean first = i >= LAST_ENDS.length
                    && (end < EARLIEST_SHARE * until
                            || end < EARLY && spans.get(0).reach < ROUGH * STEP_OF_REACH * reach);
            double start = first ? 0 : i < LAST_ENDS.length ? LAST_ENDS[i] * until : end / 4;
            spans.add(0, read(start, end));
            end = start;
        }
    }

    private Span read(double start, double end) {
        Span span = Span.of(start, end, cloud.flammableAt((start + end) / 2));
        reach = Math.max(reach, span.reach);
        return span;
    }

    private void refine(DoublePredicate wanted) {
        Span gone = Span.of(until, until, FlammableRegion.NONE);
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            // How far the cloud gets decides which sources it can meet, so that is always found finely.
            double slack = span.reach == reach || wanted.test(span.step.time()) ? 1 : ROUGH;
            if (i > 0 && movesTooFar(span, spans.get(i - 1), slack)
                    || movesTooFar(span, i + 1 < spans.size() ? spans.get(i + 1) : gone, slack)) {
                double third = span.step.duration() / 3;
                double start = span.step.start() + third;
                double end = span.step.end() - third;
                spans.set(i, Span.of(start, end, span.step.region()));
                spans.add(i, read(span.step.start(), start));
                spans.add(i + 2, read(end, span.step.end()));
                i = Math.max(-1, i - 2);
            }
        }
    }

    /** If the cloud changes evenly between the two middles. */
    private boolean movesTooFar(Span span, Span neighbour, double slack) {
        double duration = span.step.duration();
        double allowed = slack * allowedMove(span, neighbour);
        if (span.distanceTo(neighbour) * 2 * duration <= allowed * (duration + neighbour.step.duration())) {
            return false;
        }
        double spread = (neighbour.reach - span.reach) * (neighbour.step.time() > span.step.time() ? 1 : -1);
        double brief = spread > allowed / 2 ? BRIEF / 10 : slack * BRIEF;
        return duration > Math.max(brief / resolution * span.step.start(), EARLIEST_SHARE * until);
    }

    private double allowedMove(Span one, Span other) {
        double size = Math.max(one.reach, other.reach);
        return Math.min(STEP_OF_REACH * reach, STEP_OF_SIZE * size + LEAST_STEP_OF_REACH * reach) / resolution;
    }

    /** With each run of like spans as one step. */
    public CloudHistory history() {
        List<CloudHistory.Step> steps = new ArrayList<>();
        for (int first = 0; first < spans.size(); ) {
            int end = first + 1;
            while (end < spans.size() && isAlike(spans.get(first), spans.get(end))) {
                end++;
            }
            double from = spans.get(first).step.start();
            double to = spans.get(end - 1).step.end();
            steps.add(
                    end == first + 1
                            ? spans.get(first).step
                            : new CloudHistory.Step(from, to, cloud.flammableAt((from + to) / 2)));
            first = end;
        }
        return new CloudHistory(steps);
    }

    private boolean isAlike(Span one, Span other) {
        return one.distanceTo(other) <= ALIKE * allowedMove(one, other);
    }
}

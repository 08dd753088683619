package org.isopleth.analysis.internal.judge;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.analysis.result.Assessment;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.api.criteria.Limits;
import org.isopleth.risk.result.RouteRisk;
import org.isopleth.risk.result.SocietalRisk;

/** Sets F-N curves against one pair of limit lines. */
public record FnVerdicts(Limits.Societal limits) {
    /** Stretches of a route are tried at about this many places to their length. */
    private static final int SHIFTS = 20;

    private record Excess(double ratio, double deaths) {}

    /** A stretch of route with its risk. */
    public record Window(Assessment.Stretch stretch, SocietalRisk risk) {}

    Assessment.Curve judge(Optional<Assessment.Stretch> stretch, SocietalRisk risk) {
        Excess worst = excess(risk, limits.unacceptable());
        Verdict verdict = Judge.exceeds(worst.ratio(), 1)
                ? Verdict.UNACCEPTABLE
                : Judge.exceeds(excess(risk, limits.acceptable()).ratio(), 1) ? Verdict.TOLERABLE : Verdict.ACCEPTABLE;
        return new Assessment.Curve(stretch, risk, limits, verdict, worst.ratio(), worst.deaths());
    }

    public Verdict verdict(SocietalRisk risk) {
        return judge(Optional.empty(), risk).verdict();
    }

    Assessment.Curve worstStretch(RouteRisk route, double length) {
        return stretches(route, length)
                .map(window -> judge(Optional.of(window.stretch()), window.risk()))
                .reduce((worst, next) -> isWorse(next, worst) ? next : worst)
                .orElseThrow();
    }

    /** All that are tried. Which they are depends on the two lengths alone. */
    public static Stream<Window> stretches(RouteRisk route, double length) {
        if (route.length() <= length) {
            return Stream.of(new Window(
                    new Assessment.Stretch(route.name(), 0, route.length(), route.length() < length),
                    route.total().times(length / route.length())));
        }
        int count = (int) Math.ceil(route.length() / length * SHIFTS);
        double step = route.length() / count;
        List<SocietalRisk> parts = route.inParts(count);
        // The length is a whole number of parts and a share of one more.
        int whole = (int) (length / step);
        double rest = length / step - whole;
        return IntStream.range(0, count - whole).boxed().flatMap(first -> {
            SocietalRisk inner =
                    parts.subList(first + 1, first + whole).stream().reduce(SocietalRisk.NONE, SocietalRisk::plus);
            SocietalRisk head = parts.get(first);
            SocietalRisk tail = parts.get(first + whole);
            return Stream.of(
                    stretch(route, first * step, length, inner.plus(head).plus(tail.times(rest))),
                    stretch(
                            route,
                            (first + 1 - rest) * step,
                            length,
                            inner.plus(head.times(rest)).plus(tail)));
        });
    }

    /** Along an even route stretches differ by rounding alone, which must not move the one that is named. */
    private static boolean isWorse(Assessment.Curve one, Assessment.Curve other) {
        if (one.verdict() != other.verdict()) {
            return one.verdict().compareTo(other.verdict()) > 0;
        }
        return Judge.exceeds(one.ratio(), other.ratio())
                || !Judge.exceeds(other.ratio(), one.ratio())
                        && Judge.exceeds(
                                one.risk().expectedFatalities(), other.risk().expectedFatalities());
    }

    private static Window stretch(RouteRisk route, double start, double length, SocietalRisk risk) {
        return new Window(new Assessment.Stretch(route.name(), start, start + length, false), risk);
    }

    /** The verdict if every accident killed nearly the curve's next number of people, which bounds the true one. */
    Verdict atWorst(SocietalRisk risk) {
        return judge(
                        Optional.empty(),
                        new SocietalRisk(
                                0,
                                risk.curve().stream()
                                        .map(point -> new SocietalRisk.FnPoint(
                                                point.n() * (1 + SocietalRisk.WIDEST_STEP), point.frequency()))
                                        .toList()))
                .verdict();
    }

    /** The numbers of deaths at which the curve is set against the line. */
    public static DoubleStream judgedAt(SocietalRisk risk, Limits.Line line) {
        return DoubleStream.concat(
                DoubleStream.of(line.from()),
                risk.curve().stream()
                        .mapToDouble(SocietalRisk.FnPoint::n)
                        .filter(n -> n > line.from() && n <= line.to()));
    }

    private static Excess excess(SocietalRisk risk, List<Limits.Line> lines) {
        return lines.stream()
                .flatMap(line ->
                        judgedAt(risk, line).mapToObj(n -> new Excess(risk.frequencyOfAtLeast(n) / line.at(n), n)))
                .filter(excess -> excess.ratio() > 0)
                .max(Comparator.comparingDouble(Excess::ratio))
                .orElse(new Excess(0, 0));
    }
}

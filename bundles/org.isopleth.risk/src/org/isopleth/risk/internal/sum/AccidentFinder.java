package org.isopleth.risk.internal.sum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isopleth.api.harm.Footprint;
import org.isopleth.risk.internal.Cancellation;
import org.isopleth.risk.internal.Shapes;
import org.isopleth.risk.internal.polar.Angles;
import org.isopleth.risk.internal.polar.Headings;
import org.isopleth.risk.plan.CloudIgnition;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Origin;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.PlannedRelease;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.TreePath;
import org.isopleth.risk.plan.WeatherClass;
import org.isopleth.risk.result.Accident;
import org.isopleth.risk.result.Outline;

/** Picks one accident out of the many that a path's sum holds. On a route it happens nearest to the spot. */
public final class AccidentFinder {
    /** A later candidate must be better by more than rounding. */
    private static final double BETTER = 1 + 1e-9;

    private record Candidate(WeatherClass weather, Turning accident) {}

    private record Choice(Candidate candidate, double heading, double score) {
        static Choice better(Choice first, Choice second) {
            return second.score > BETTER * first.score ? second : first;
        }
    }

    private final Site site;
    private final Extent extent;
    private final Point place;
    private final double lethality;
    private final Explosions explosions;
    /** For each weather class. */
    private final List<List<Candidate>> candidates = new ArrayList<>();

    private AccidentFinder(Plan plan, Extent extent, TreePath path, Optional<Point> spot) {
        this.extent = extent;
        site = Site.of(plan);
        place = spot.map(point -> Shapes.nearest(extent, point)).orElseGet(() -> Shapes.middle(extent));
        lethality = site.settings().footprintLethality();
        Workspace space = new Workspace(new Surroundings(new SiteIndex(site), place), new FootprintCache(site.mesh()));
        explosions = new Explosions(space);
        boolean ignites = path.ignition().map(CloudIgnition::ignites).orElse(false);
        for (WeatherClass weather : plan.weather()) {
            if (weather.share() > 0) {
                List<Fates> fates = Fates.of(path.ignition().map(CloudIgnition::cloud), List.of(weather), space);
                candidates.add(Turning.of(path.consequence(), ignites, fates, 1, site.mesh()).stream()
                        .map(accident -> new Candidate(weather, accident))
                        .toList());
            }
        }
    }

    public static Optional<Accident> find(Plan plan, int contribution, Optional<Point> spot) {
        int index = contribution;
        for (Origin origin : plan.origins()) {
            for (PlannedRelease release : origin.releases()) {
                if (index < release.paths().size()) {
                    TreePath path = release.paths().get(index);
                    return release.frequency() * path.probability() > 0
                            ? new AccidentFinder(plan, origin.extent(), path, spot).find(spot)
                            : Optional.empty();
                }
                index -= release.paths().size();
            }
        }
        throw new IndexOutOfBoundsException(contribution);
    }

    private Optional<Accident> find(Optional<Point> spot) {
        return spot.flatMap(this::weightiestAt).or(this::furthest).map(this::onSite);
    }

    /** The weather class that adds most there, and in it the time and heading that do. */
    private Optional<Choice> weightiestAt(Point spot) {
        return candidates.stream()
                .map(inWeather -> inWeather.stream()
                        .flatMap(candidate -> risksAt(candidate, spot).stream())
                        .toList())
                .filter(risks -> !risks.isEmpty())
                .max(Comparator.comparingDouble(
                        risks -> risks.stream().mapToDouble(Choice::score).sum()))
                .flatMap(risks -> risks.stream().reduce(Choice::better));
    }

    /** In each heading that harms the spot, the straightest at it first, so that one wins among equals. */
    private List<Choice> risksAt(Candidate candidate, Point spot) {
        Cancellation.check();
        Function<Double, Explosion> turned =
                explosions.turned(candidate.accident().impact());
        Headings frequencies = candidate.accident().frequencies();
        double bearing = Math.atan2(spot.north() - place.north(), spot.east() - place.east());
        int bins = site.mesh().bins();
        List<Choice> risks = new ArrayList<>();
        for (int step = 1; step <= bins; step++) {
            int binsAside = step % 2 == 0 ? step / 2 : -(step / 2);
            double heading = Angles.withinTurn(bearing + binsAside * Angles.TURN / bins);
            double frequency = frequencies.perTurn(heading);
            if (frequency > 0) {
                Explosion all = turned.apply(heading);
                double harm = all.before(all.blasts().size(), spot).individual();
                if (harm > 0) {
                    risks.add(new Choice(candidate, heading, frequency * harm));
                }
            }
        }
        return risks;
    }

    private Optional<Choice> furthest() {
        List<Candidate> widestFirst = candidates.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(AccidentFinder::bound).reversed())
                .toList();
        Map<List<Footprint>, Double> reaches = new HashMap<>();
        List<Choice> choices = new ArrayList<>();
        double furthest = 0;
        for (Candidate candidate : widestFirst) {
            Cancellation.check();
            // An outline is slow to find, and lies within the bounds.
            if (bound(candidate) > furthest) {
                double reach = reaches.computeIfAbsent(
                        candidate.accident().impact().footprints(),
                        footprints -> Furthest.outline(footprints, lethality).reach());
                furthest = Math.max(furthest, reach);
                choices.add(new Choice(candidate, likeliest(candidate.accident().frequencies()), reach));
            }
            explosions.forEach(
                    candidate.accident(),
                    (explosion, heading, from, to, frequency) ->
                            choices.add(new Choice(candidate, heading, blastReach(explosion))));
        }
        return choices.stream().reduce(Choice::better).filter(choice -> choice.score() > 0);
    }

    private static double bound(Candidate candidate) {
        return candidate.accident().impact().footprints().stream()
                .mapToDouble(footprint -> footprint.bounds().reach())
                .max()
                .orElse(0);
    }

    /** The middle of the run of headings that are likeliest, such as a sector of the wind rose. */
    private static double likeliest(Headings frequencies) {
        int bins = frequencies.bins();
        double most =
                IntStream.range(0, bins).mapToDouble(frequencies::weight).max().orElseThrow();
        IntPredicate likely = bin -> BETTER * frequencies.weight(Math.floorMod(bin, bins)) >= most;
        int first = IntStream.range(0, bins)
                .filter(bin -> likely.test(bin) && !likely.test(bin - 1))
                .findFirst()
                .orElse(0);
        long run = IntStream.range(first, first + bins).takeWhile(likely).count();
        return Angles.withinTurn((first + run / 2.0) * Angles.TURN / bins);
    }

    private double blastReach(Explosion explosion) {
        return explosion.blasts().stream()
                .mapToDouble(blast -> blast.reachFrom(place, lethality))
                .max()
                .orElse(0);
    }

    private Accident onSite(Choice choice) {
        Turning accident = choice.candidate().accident();
        Explosion all = explosions.turned(accident.impact()).apply(choice.heading());
        Outline outline = Furthest.outline(all.footprints(), lethality);
        List<Extent.Area> pieces = all.wind().site(outline.pieces());
        List<Extent.Area> blasts = all.blasts().stream()
                .flatMap(blast -> blast.area(lethality).stream())
                .toList();
        double reach = Math.max(outline.reach(), blastReach(all));
        return new Accident(
                choice.candidate().weather(),
                choice.heading(),
                place,
                accident.ignitionTime(),
                blasts.isEmpty()
                        ? pieces
                        : Shapes.merged(
                                Stream.concat(pieces.stream(), blasts.stream()).toList()),
                reach,
                reach == 0 ? List.of() : Shapes.around(extent, reach));
    }
}

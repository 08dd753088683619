package org.isopleth.dispersion.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.isopleth.api.Constants;
import org.isopleth.api.substance.Substance;

/** Follows an element of cloud from its inlet, by the midpoint rule in steps that each change it by about a sixth. */
final class Trajectory {
    private static final double STEP = 0.17;
    private static final int MOST_STEPS = 20_000;
    /** Kilograms of air at the start, without which droplets would have no equilibrium. */
    private static final double FIRST_AIR = 1e-3;
    /** The share of a puff's burst energy that drives air into it. */
    private static final double BURST_EFFICIENCY = 0.04;
    /** Above the release, the least height at which the top of the mixed layer stops a rising cloud. */
    private static final double LOWEST_CEILING = 500;
    /** Keeps the first steps finite, s. */
    private static final double FIRST_AGE = 0.2;

    private final Atmosphere air;
    private final Inlet inlet;
    private final Mixture mixture;
    private final double burstMomentum;
    /** A rising plume leaves a trail on the ground that the box cannot hold: too lean to burn, but not to poison. */
    private final boolean heldDown;

    private final DepthSearch search = new DepthSearch();

    private record Moment(Element fitted, Section section, Balances.Change change) {}

    private Trajectory(Substance substance, Inlet inlet, Atmosphere air) {
        this.air = air;
        this.inlet = inlet;
        mixture = new Mixture(substance, inlet, air.weather());
        burstMomentum = Math.sqrt(2 * BURST_EFFICIENCY * inlet.burstEnergy());
        heldDown = substance.toxicProbit().isPresent();
    }

    /** At least two sections, in order of age, of which the last is far enough. */
    static List<Section> follow(Substance substance, Inlet inlet, Atmosphere air, Predicate<Section> farEnough) {
        Trajectory trajectory = new Trajectory(substance, inlet, air);
        List<Section> sections = new ArrayList<>();
        Element element = trajectory.start(substance);
        double age = 0;
        while (sections.size() < MOST_STEPS) {
            Moment now = trajectory.at(element, age);
            sections.add(now.section());
            if (age > 0 && farEnough.test(now.section())) {
                return sections;
            }
            element = now.fitted();
            double step = STEP / Math.max(now.change().pace(), 1 / (age + FIRST_AGE));
            Moment midway = trajectory.at(element.after(step / 2, now.change().rate()), age + step / 2);
            element = element.after(step, midway.change().rate());
            age += step;
        }
        throw new IllegalStateException("the cloud did not disperse in " + MOST_STEPS + " steps: " + inlet);
    }

    private Element start(Substance substance) {
        double firstAir = FIRST_AIR;
        if (inlet.poolRadius() > 0) {
            double saturated = substance.vapourPressure(inlet.temperature())
                    / air.weather().pressure();
            firstAir = Math.max(FIRST_AIR, mixture.airFor(Math.max(saturated, 1e-12)));
        }
        double speed = Balances.CARRIED_SHARE * inlet.velocity();
        double halfSide = Math.sqrt(Math.PI) / 2 * inlet.poolRadius();
        return new Element(
                firstAir,
                speed * Math.cos(inlet.elevation()),
                speed * Math.sin(inlet.elevation()),
                0,
                0,
                0,
                inlet.height(),
                halfSide,
                halfSide,
                0);
    }

    private Moment at(Element element, double age) {
        double dissipated = inlet.velocity() * inlet.velocity() / 2 * element.air() / element.mass();
        Mixture.State state = mixture.with(element.air(), element.heat() + dissipated);
        double gravity = Constants.GRAVITY * (element.mass() / (state.volume() * mixture.airDensity()) - 1);
        double freedom = freedom(element, age);
        double rise = element.upward() / element.mass() * (element.upward() > 0 ? freedom : 1);
        double lastDepth = search.depth();
        double friction = air.frictionVelocity();
        double power = air.profilePower(lastDepth, age, gravity * lastDepth / (friction * friction));
        Box.Setting setting = new Box.Setting(air, element, gravity, rise, inlet, power);
        Box box = search.holding(setting, inlet.mass() * state.volume());
        Element fitted = element.fitting(box);
        Section section = new Section(
                age,
                element.x(),
                element.height(),
                box.halfWidth(),
                fitted.flatHalfWidth(),
                element.shearSpread(),
                box.depth() * (1 + box.contact()),
                box.contact(),
                2 + box.contact() * (power - 2),
                state.moleFraction(),
                state.volume());
        return new Moment(
                fitted,
                section,
                new Balances(setting, box, state, mixture.airDensity(), age, heldDown).change(burstMomentum, freedom));
    }

    /** Rise ends at the mixing height and, as in Briggs's final rise, two radians into a stable air's oscillation. */
    private double freedom(Element element, double age) {
        double phase = air.buoyancyFrequency() * age / 2;
        double risen = Math.max(0, element.height() - inlet.height()) / Math.max(air.mixingHeight(), LOWEST_CEILING);
        return Math.max(0, 1 - risen * risen) / (1 + phase * phase * phase * phase);
    }
}

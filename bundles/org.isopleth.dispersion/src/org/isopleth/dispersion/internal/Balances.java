package org.isopleth.dispersion.internal;

import org.isopleth.api.Constants;

/** The balances of mass, momentum and heat of an element of cloud at one age. Each holds in every regime. */
final class Balances {
    /** Gives the decay 5.4 d/x on a round jet's axis. */
    private static final double JET_ENTRAINMENT = 0.058;

    private static final double PLUME_ENTRAINMENT = 0.09;
    private static final double PLUME_RICHARDSON = 0.56;
    /** Gives Briggs's rise of a bent-over plume. */
    private static final double CROSS_FLOW_ENTRAINMENT = 0.37;

    private static final double EDGE_ENTRAINMENT = 0.6;

    private static final double SHEAR_DAMPING = 5;
    private static final double LIFT_OFF_RICHARDSON = 20;
    /** Van Ulden's height, in mean heights, at which stratification acts on a cloud on the ground. */
    private static final double MIXING_LEVEL = 1.55;

    /** Keeps the spread along the wind from carrying a shallow cloud back against it. */
    private static final double STEEPEST_SHEAR = 0.2;

    private static final double ROUGHEST_DRAG = 0.02;
    /** Across a jet's profile the substance moves at half the speed on the axis, so it feels half of each force. */
    static final double CARRIED_SHARE = 0.5;

    private final Atmosphere air;
    private final Element element;
    private final Mixture.State mixture;
    private final Box box;
    private final double age;
    private final double gravity;
    private final double rise;
    private final double airDensity;
    private final double density;
    private final double drag;
    private final double depthPerMeanHeight;
    private final boolean heldDown;

    /** @param heldDown whether buoyancy may only deepen a cloud that lies on the ground, and never lift it off */
    Balances(Box.Setting setting, Box box, Mixture.State mixture, double airDensity, double age, boolean heldDown) {
        air = setting.air();
        element = setting.element();
        gravity = setting.gravity();
        rise = setting.rise();
        depthPerMeanHeight = setting.depthPerMeanHeight();
        this.box = box;
        this.mixture = mixture;
        this.airDensity = airDensity;
        this.age = age;
        this.heldDown = heldDown;
        density = element.mass() / mixture.volume();
        drag = Math.min(ROUGHEST_DRAG, square(air.frictionVelocity() / box.wind()));
    }

    /**
     * How an element changes.
     *
     * @param pace the inverse of the shortest time in which any part of it changes much
     */
    record Change(Element rate, double pace) {}

    /**
     * The change at this age.
     *
     * @param burstMomentum of a puff's expansion, per kilogram of the substance
     * @param freedom the share of its rise that stable air and the mixing height still allow
     */
    Change change(double burstMomentum, double freedom) {
        double contact = box.contact();
        double warming = warmingRate();
        double heating = warming * mixture.heatCapacity() * (air.weather().temperature() - mixture.temperature());
        double stirring = stirring(heating);
        double richardson = gravity * box.depth() / square(stirring);

        double burst = Math.max(
                0, burstMomentum / element.mass() - Box.norm(Math.sqrt(Math.abs(gravity) * box.depth()), box.wind()));
        double ownMixing = ownMixing() + burst;
        double eddyWidening = Math.PI / 4 * air.lateralVarianceGrowth(age) / box.halfWidth();
        double shearing = contact
                * Math.min(2 * air.frictionVelocity(), STEEPEST_SHEAR * box.wind())
                / Atmosphere.ownDamping(richardson);
        double widening = ownMixing + eddyWidening;
        double lengthening = (box.halfWidth() * widening + Math.PI / 2 * element.shearSpread() * shearing)
                / square(box.halfLength());
        double edges = (1 + box.compactness()) * EDGE_ENTRAINMENT * box.slumping();
        double swelling = (widening + edges) / box.halfWidth()
                + box.compactness() * lengthening
                + ((2 - contact) * ownMixing + eddyDeepening(stirring, richardson)) / box.depth();
        double entrained = swelling * mixture.volume() * airDensity;

        double friction = settled(contact
                * drag
                * (Box.norm(element.forward(), element.outward()) / element.mass() + 2 * box.wind())
                / box.depth());
        double fall = Math.max(0, -rise);
        double impact = 2 * contact * fall / box.depth();
        double lift = lift(freedom);
        double climb = rise > 0 ? rise : rise * element.height() / (element.height() + contact * box.depth() / 2);
        Element rate = new Element(
                entrained,
                -friction * element.forward(),
                lift * element.mass() - impact * element.upward(),
                -impact * element.upward() - friction * element.outward(),
                heating,
                box.speed(),
                climb,
                widening + box.spreading(),
                burst + box.spreading(),
                shearing);

        double growth = Math.max(Math.max(swelling, entrained / element.mass()), rate.halfWidth() / box.halfWidth());
        double motion = Math.max(fall / (element.height() + box.depth() / 2), Math.sqrt(Math.abs(lift) / box.depth()));
        return new Change(rate, Math.max(Math.max(growth, motion), Math.max(friction, warming) / 3));
    }

    /** The speed at which the cloud's own motion through the air draws air in. */
    private double ownMixing() {
        double aloft = 1 - box.contact();
        double path = Box.norm(box.speed(), rise);
        if (path == 0) {
            return 0;
        }
        double along = Math.max(0, path - box.wind() * box.speed() / path);
        double slip = Box.norm(along, element.outward() / element.mass());
        double across = aloft * CROSS_FLOW_ENTRAINMENT * box.wind() * Math.abs(rise) / path;
        if (square(slip) == 0) {
            return across;
        }
        double richardson = gravity * box.depth() / square(slip);
        double driven = Math.min(1, Math.max(0, -richardson * rise / path) / PLUME_RICHARDSON);
        double coefficient = (JET_ENTRAINMENT + driven * (PLUME_ENTRAINMENT - JET_ENTRAINMENT))
                / (1 + SHEAR_DAMPING * Math.max(0, box.contact() * gravity) * box.depth() / square(slip));
        return coefficient * Math.sqrt(density / airDensity) * slip + across;
    }

    /** The speed at which the air's turbulence draws air in through top and bottom together. */
    private double eddyDeepening(double stirring, double richardson) {
        double contact = box.contact();
        double deepening = 0;
        if (contact > 0) {
            // A plume that deepens also speeds up, and so takes in more air than its depth alone shows.
            double speedUp = 1 + (1 - box.compactness()) * air.windExponent(box.meanHeight());
            deepening += contact
                    * depthPerMeanHeight
                    * Constants.VON_KARMAN
                    * stirring
                    * speedUp
                    / air.stratification(MIXING_LEVEL * box.meanHeight(), age, layering(richardson));
        }
        if (contact < 1) {
            deepening += (1 - contact) * 2 * air.growthAloft(box.meanHeight(), box.depth(), age);
        }
        double lid = Math.max(air.mixingHeight(), 2 * element.height());
        // As in SLAB, eddies weaken steadily towards the top of the mixed layer.
        return deepening * Math.max(0, 1 - box.depth() / lid);
    }

    /** The part of the Richardson number that acts on mixing. Buoyancy that may not lift a cloud overturns it. */
    private double layering(double richardson) {
        if (richardson >= 0) {
            return richardson;
        }
        return heldDown ? richardson * unbound() : 0;
    }

    /** From zero, where the wind holds down a buoyant cloud, to one, well past Briggs's criterion for lift-off. */
    private double unbound() {
        double eagerness = gravity * box.depth() / square(air.frictionVelocity()) / LIFT_OFF_RICHARDSON;
        return 1 - 1 / (1 + square(eagerness));
    }

    /** The friction velocity, raised by the convection of a cold cloud over warm ground. */
    private double stirring(double heating) {
        double warmingSpeed = Math.max(0, heating) / mixture.heatCapacity() * box.depth();
        double convective = Octaves.cbrt(Constants.GRAVITY * warmingSpeed * box.depth() / mixture.temperature());
        return Box.norm(air.frictionVelocity(), convective / 2);
    }

    /** The share of its difference from the ground's temperature that the cloud loses each second. */
    private double warmingRate() {
        double capacityPerVolume = mixture.heatCapacity() / mixture.volume();
        double natural = 1.52 * Octaves.cbrt(Math.max(0, air.weather().temperature() - mixture.temperature()));
        double forced = drag * Math.max(box.wind(), box.speed());
        return settled(box.contact() * Math.max(forced, natural / capacityPerVolume) / box.depth());
    }

    /** The upward acceleration. The ground bears a dense cloud, and the wind holds down a slightly buoyant one. */
    private double lift(double freedom) {
        double free = -CARRIED_SHARE * gravity * airDensity / density;
        if (gravity > 0) {
            return free * (1 - box.contact());
        }
        double held = box.contact() * (heldDown ? 1 : 1 - unbound());
        return free * freedom * (1 - held) / (1 + addedMass());
    }

    /**
     * The air that a wide cloud must push aside to rise, over its own mass: that of a disc moving broadside. The laws
     * of rise already hold a round cloud's, so only the width beyond that counts.
     */
    private double addedMass() {
        return 2 / Math.PI * airDensity / density * Math.max(0, box.halfWidth() / box.depth() - 1);
    }

    /** A decay much faster than the cloud ages is over either way, and would only make the equations stiff. */
    private double settled(double rate) {
        return Math.min(rate, 3 / age);
    }

    private static double square(double value) {
        return value * value;
    }
}

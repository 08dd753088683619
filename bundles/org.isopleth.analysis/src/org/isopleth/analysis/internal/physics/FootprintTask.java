package org.isopleth.analysis.internal.physics;

import org.isopleth.api.effect.Effect;
import org.isopleth.api.field.Bounds;
import org.isopleth.api.harm.CloudFootprint;
import org.isopleth.api.harm.Footprint;
import org.isopleth.api.harm.Harm;
import org.isopleth.api.harm.RuleSet;
import org.isopleth.api.weather.Weather;

/** A rule set's judgement of an effect. Equal effects share one footprint. */
final class FootprintTask implements Task<Footprint> {
    private final Inputs inputs;

    /** Named in failures alone, since a bad field shows only when the rules read it. Not part of the identity. */
    private final Configured<?> maker;

    private record Inputs(Configured<RuleSet> rules, Effect effect, Weather weather) {}

    FootprintTask(Configured<RuleSet> rules, Effect effect, Weather weather, Configured<?> maker) {
        this.inputs = new Inputs(rules, effect, weather);
        this.maker = maker;
    }

    @Override
    public Configured<RuleSet> model() {
        return inputs.rules();
    }

    @Override
    public Weather weather() {
        return inputs.weather();
    }

    @Override
    public String subject() {
        return "model '" + model().id() + "', judging the effect of '" + maker.id() + "',";
    }

    @Override
    public Footprint compute(Calculation<Footprint> self) {
        Footprint footprint = BadAnswer.ifNull(
                model().model().footprint(inputs.effect(), weather(), model().arguments(), self.notes()));
        Bounds bounds = BadAnswer.ifNull(footprint.bounds());
        if (!Double.isFinite(bounds.minX() + bounds.maxX() + bounds.halfWidth())) {
            throw new BadAnswer("a footprint without finite bounds: " + bounds);
        }
        if (bounds.isEmpty()) {
            return Footprint.NONE;
        }
        // A cloud's footprint runs no model's code, and the summation has a fast way with it.
        return footprint instanceof CloudFootprint ? footprint : new Checked(footprint, bounds, self);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FootprintTask task && inputs.equals(task.inputs);
    }

    @Override
    public int hashCode() {
        return inputs.hashCode();
    }

    private static final class Checked implements Footprint {
        /** Combining chances of death can pass 1 by a rounding error. */
        private static final double MOST = 1 + 1e-12;

        private final Footprint footprint;
        private final Bounds bounds;
        private final Calculation<Footprint> origin;

        Checked(Footprint footprint, Bounds bounds, Calculation<Footprint> origin) {
            this.footprint = footprint;
            this.bounds = bounds;
            this.origin = origin;
        }

        @Override
        public Bounds bounds() {
            return bounds;
        }

        @Override
        public boolean isEven() {
            return footprint.isEven();
        }

        /** So that a fire that is the same in several weather classes is summed once. */
        @Override
        public boolean equals(Object other) {
            return other instanceof Checked checked
                    && bounds.equals(checked.bounds)
                    && footprint.equals(checked.footprint);
        }

        @Override
        public int hashCode() {
            return bounds.hashCode();
        }

        /** The summation's innermost loop calls this, so it guards the call without allocating. */
        @Override
        public Harm at(double x, double y) {
            try {
                Harm harm = BadAnswer.ifNull(footprint.at(x, y));
                if (isChance(harm.individual()) && isChance(harm.indoors()) && isChance(harm.outdoors())) {
                    return harm;
                }
                throw new BadAnswer("a chance of death that is not between 0 and 1: " + harm);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
                throw origin.blame(failure);
            }
        }

        private static boolean isChance(double value) {
            return value >= 0 && value <= MOST;
        }
    }
}

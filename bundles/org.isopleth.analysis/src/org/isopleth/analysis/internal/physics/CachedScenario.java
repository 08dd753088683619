package org.isopleth.analysis.internal.physics;

import java.util.Optional;
import org.isopleth.api.cloud.CloudModel;
import org.isopleth.api.effect.Effect;
import org.isopleth.api.effect.OutcomeModel;
import org.isopleth.api.effect.Scenario;
import org.isopleth.api.source.SourceModel;
import org.isopleth.api.source.SourceTerm;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.plan.CloudHistory;

/** A release in one weather class, whose physics is computed once and charged to a client. */
record CachedScenario(Client client, Conditions conditions, Weather weather) implements Scenario {
    @Override
    public SourceTerm source() {
        return client.resultOf(new SourceTask(conditions.discharge().orElseThrow(() -> undeclared("source")), weather));
    }

    @Override
    public CheckedCloud cloud() {
        if (conditions.cloud().isEmpty()) {
            throw undeclared("cloud");
        }
        return client.resultOf(new CloudTask(conditions, weather));
    }

    private static IllegalStateException undeclared(String part) {
        return new IllegalStateException("it read the " + part + ", which is not among its needs");
    }

    CloudHistory history(double resolution) {
        return client.resultOf(new HistoryTask(new CloudTask(conditions, weather), resolution));
    }

    /** @param time of ignition */
    Effect effect(Configured<OutcomeModel> outcome, double time) {

        double equivalent = client.resultOf(new TimeTask(outcome, conditions, weather, time));
        return client.resultOf(new EffectTask(outcome, conditions, weather, equivalent));
    }

    private record SourceTask(Conditions.Discharge discharge, Weather weather) implements Task<SourceTerm> {
        @Override
        public Configured<SourceModel> model() {
            return discharge.model();
        }

        @Override
        public SourceTerm compute(Calculation<SourceTerm> self) {
            SourceTerm term = BadAnswer.ifNull(
                    model().model().discharge(discharge.release(), weather, model().arguments(), self.notes()));
            term.jets()
                    .forEach(jet -> BadAnswer.ifNegative(
                            jet,
                            jet.start(),
                            jet.duration(),
                            jet.rate(),
                            jet.velocity(),
                            jet.temperature(),
                            jet.density(),
                            jet.liquidFraction(),
                            jet.rainOut()));
            term.puff()
                    .ifPresent(puff -> BadAnswer.ifNegative(
                            puff,
                            puff.mass(),
                            puff.expansionEnergy(),
                            puff.temperature(),
                            puff.density(),
                            puff.liquidFraction(),
                            puff.rainOut()));
            term.pool()
                    .forEach(pool -> BadAnswer.ifNegative(
                            pool,
                            pool.start(),
                            pool.duration(),
                            pool.radius(),
                            pool.mass(),
                            pool.evaporationRate(),
                            pool.temperature()));
            return term;
        }
    }

    private record CloudTask(Conditions conditions, Weather weather) implements Task<CheckedCloud> {
        @Override
        public Configured<CloudModel> model() {
            return conditions.cloud().orElseThrow();
        }

        @Override
        public CheckedCloud compute(Calculation<CheckedCloud> self) {
            CloudModel model = model().model();
            Optional<SourceTerm> source = model.needsSource()
                    ? Optional.of(new CachedScenario(self, conditions, weather).source())
                    : Optional.empty();
            return new CheckedCloud(
                    BadAnswer.ifNull(model.disperse(source, weather, model().arguments(), self.notes())), self);
        }
    }

    private record HistoryTask(CloudTask cloud, double resolution) implements Task<CloudHistory> {
        @Override
        public Configured<?> model() {
            return cloud.model();
        }

        @Override
        public Weather weather() {
            return cloud.weather();
        }

        @Override
        public CloudHistory compute(Calculation<CloudHistory> self) {
            return CloudHistory.of(self.resultOf(cloud), resolution);
        }
    }

    private record TimeTask(Configured<OutcomeModel> model, Conditions conditions, Weather weather, double time)
            implements Task<Double> {
        @Override
        public Double compute(Calculation<Double> self) {
            double equivalent = model.model()
                    .equivalentTime(new CachedScenario(self, conditions, weather), time, model.arguments());
            BadAnswer.ifNegative("its equivalent time", equivalent);
            return equivalent;
        }
    }

    private record EffectTask(Configured<OutcomeModel> model, Conditions conditions, Weather weather, double time)
            implements Task<Effect> {
        @Override
        public Effect compute(Calculation<Effect> self) {
            return model.model()
                    .effect(new CachedScenario(self, conditions, weather), time, model.arguments(), self.notes());
        }
    }
}

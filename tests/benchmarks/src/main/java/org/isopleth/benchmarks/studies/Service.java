package org.isopleth.benchmarks.studies;

import java.util.List;

/**
 * What one kind of refinery equipment holds. The ranges are assumed.
 *
 * @param barg the pressure, or {@link #SATURATED}
 * @param tonnes the inventory
 */
record Service(String substance, Kind kind, Hazard hazard, Range celsius, Range barg, Range tonnes) {
    static final Range SATURATED = new Range(Double.NaN, Double.NaN);
    private static final Range OPEN = new Range(0, 0);
    private static final Range AMBIENT = new Range(10, 30);

    /** Five gases, five liquefied gases and seven liquids that burn, and three poisons. */
    static final List<Service> REFINERY = List.of(
            process("propane", new Range(20, 55), SATURATED, new Range(3, 40)),
            gas("hydrogen", Hazard.FIRE, new Range(40, 250), new Range(30, 150), new Range(0.1, 1)),
            tank("gasoline", new Range(1000, 15000)),
            process("heptane", new Range(110, 180), new Range(8, 20), new Range(5, 60)),
            gas("hydrogen-sulfide", Hazard.BOTH, new Range(35, 60), new Range(0.7, 3), new Range(0.1, 0.8)),
            gas("methane", Hazard.FIRE, new Range(15, 60), new Range(4, 40), new Range(0.3, 4)),
            process("butane", new Range(25, 70), SATURATED, new Range(3, 40)),
            process("toluene", new Range(30, 90), new Range(3, 12), new Range(5, 60)),
            new Service("propane", Kind.SPHERE, Hazard.FIRE, AMBIENT, SATURATED, new Range(100, 1000)),
            new Service("ammonia", Kind.PROCESS, Hazard.POISON, AMBIENT, SATURATED, new Range(2, 25)),
            gas("ethylene", Hazard.FIRE, new Range(20, 60), new Range(10, 30), new Range(0.5, 5)),
            tank("diesel", new Range(2000, 20000)),
            process("hexane", new Range(40, 130), new Range(6, 15), new Range(5, 50)),
            process("propylene", new Range(20, 50), SATURATED, new Range(3, 40)),
            gas("hydrogen", Hazard.FIRE, new Range(30, 80), new Range(15, 40), new Range(0.05, 0.5)),
            process("diesel", new Range(60, 200), new Range(5, 40), new Range(10, 100)),
            process("isobutane", new Range(25, 60), SATURATED, new Range(5, 60)),
            gas("ethane", Hazard.FIRE, new Range(20, 60), new Range(8, 25), new Range(0.5, 5)),
            tank("benzene", new Range(300, 3000)),
            new Service(
                    "hydrogen-fluoride",
                    Kind.PROCESS,
                    Hazard.POISON,
                    new Range(25, 40),
                    new Range(4, 10),
                    new Range(1, 10)));

    enum Kind {
        GAS,
        PROCESS,
        SPHERE,
        TANK
    }

    enum Hazard {
        FIRE,
        POISON,
        BOTH
    }

    record Range(double low, double high) {
        double evenly(StudyText text) {
            return text.between(low, high);
        }

        double spread(StudyText text) {
            return text.spread(low, high);
        }
    }

    boolean stored() {
        return kind == Kind.SPHERE || kind == Kind.TANK;
    }

    private static Service gas(String substance, Hazard hazard, Range celsius, Range barg, Range tonnes) {
        return new Service(substance, Kind.GAS, hazard, celsius, barg, tonnes);
    }

    private static Service process(String substance, Range celsius, Range barg, Range tonnes) {
        return new Service(substance, Kind.PROCESS, Hazard.FIRE, celsius, barg, tonnes);
    }

    private static Service tank(String substance, Range tonnes) {
        return new Service(substance, Kind.TANK, Hazard.FIRE, AMBIENT, OPEN, tonnes);
    }
}

package org.isopleth.source.internal;

import java.util.ArrayList;
import java.util.List;
import org.isopleth.api.source.Breach;
import org.isopleth.api.source.Jet;
import org.isopleth.api.source.Release;

/** Follows a leak through time. Between two stages of the vessel the rate changes linearly, and a span has its mean. */
final class Blowdown {
    /** A flow that keeps this share of its rate to the end is one span. */
    private static final double STEADY = 0.98;
    /** The share of the elapsed time below which a further span is only rounding. */
    private static final double ROUNDING = 1e-9;

    private final Release release;
    private final Emptying emptying;
    private final RainOut rainOut;
    private final List<Jet> jets = new ArrayList<>();
    private final double longest;
    private double time;
    private double released;
    private double stillIsolated;

    Blowdown(Release release, Emptying emptying, RainOut rainOut, double longest) {
        this.release = release;
        this.emptying = emptying;
        this.rainOut = rainOut;
        this.longest = longest;
        stillIsolated = release.shutdown().isolatedInventory();
    }

    List<Jet> jets() {
        double inventory = release.storage().inventory();
        Outflow flow = emptying.stage(0).flow();
        if (Double.isInfinite(inventory) || release.breach() instanceof Breach.GivenRate) {
            addSpan(flow, flow.rate(), inventory);
            return jets;
        }
        boolean steady = emptying.stage(Emptying.LAST).flow().rate() >= STEADY * flow.rate();
        for (int i = steady ? Emptying.LAST : 1; i <= Emptying.LAST; i++) {
            Emptying.Stage next = emptying.stage(i);
            if (!addSpan(flow, next.flow().rate(), inventory * next.releasedShare() - released)) {
                break;
            }
            flow = next.flow();
        }
        return jets;
    }

    /** Lets out a mass, or as much of it as time and the shutdown allow. Returns whether the leak goes on. */
    private boolean addSpan(Outflow flow, double endRate, double mass) {
        if (flow.rate() <= 0 || mass <= 0) {
            return flow.rate() > 0;
        }
        double whole = 2 * mass / (flow.rate() + endRate);
        Ramp ramp = new Ramp(flow.rate(), (endRate - flow.rate()) / whole);
        double duration = Math.min(whole, longest - time);
        double open = Math.max(0, release.shutdown().time() - time);
        if (open < duration) {
            double afterShutdown = ramp.massBy(duration) - ramp.massBy(open);
            if (afterShutdown > stillIsolated) {
                duration = stillIsolated > 0 ? ramp.timeFor(ramp.massBy(open) + stillIsolated) : open;
            }
            stillIsolated = Math.max(0, stillIsolated - afterShutdown);
        }
        if (duration > ROUNDING * time) {
            State state = flow.state();
            double rate = ramp.massBy(duration) / duration;
            jets.add(new Jet(
                    time,
                    duration,
                    rate,
                    flow.velocity(),
                    state.temperature(),
                    1 / state.volume(),
                    state.liquidFraction(),
                    rainOut.ofJet(flow)));
            time += duration;
            released += rate * duration;
        }
        return duration == whole;
    }

    private record Ramp(double rate, double slope) {
        double massBy(double time) {
            return time * (rate + slope * time / 2);
        }

        double timeFor(double mass) {
            return 2 * mass / (rate + Math.sqrt(Math.max(0, rate * rate + 2 * slope * mass)));
        }
    }
}

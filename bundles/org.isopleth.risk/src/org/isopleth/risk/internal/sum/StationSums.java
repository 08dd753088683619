package org.isopleth.risk.internal.sum;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isopleth.risk.plan.Plan;

/** The sums of some of a plan's stations. They stay apart, since only the whole's order gives the whole's rounding. */
public final class StationSums {
    private final Plan plan;
    private final long layout;
    private final List<StationSum> stations;

    StationSums(Plan plan, long layout, List<StationSum> stations) {
        this.plan = plan;
        this.layout = layout;
        this.stations = stations;
    }

    /** Differs between sums that disagree on what the plan's stations are. */
    public long layout() {
        return layout;
    }

    /** @param parts which together hold each station once */
    public static Totals total(Plan plan, List<StationSums> parts) {
        Totals totals = new Totals(plan);
        parts.stream()
                .flatMap(part -> part.stations.stream())
                .sorted(Comparator.comparingInt(StationSum::order))
                .forEach(station -> station.addTo(totals));
        return totals;
    }

    /** Reads physics, for the outline of each release's furthest accident. */
    public void write(DataOutput out) throws IOException {
        StationWriter writer =
                new StationWriter(plan, total(plan, List.of(this)).furthest(), out);
        out.writeLong(layout);
        out.writeInt(stations.size());
        for (StationSum station : stations) {
            writer.write(station);
        }
    }

    /** @param plan equal to the one that was summed */
    public static StationSums read(Plan plan, DataInput in) throws IOException {
        StationReader reader = new StationReader(plan, in);
        long layout = in.readLong();
        List<StationSum> stations = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            stations.add(reader.read());
        }
        return new StationSums(plan, layout, stations);
    }
}

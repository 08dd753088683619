package org.isopleth.risk.internal.sum;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isopleth.risk.internal.polar.RiskTable;
import org.isopleth.risk.internal.polar.TableFormat;
import org.isopleth.risk.plan.Extent;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.result.Outline;
import org.isopleth.risk.result.SocietalRisk;

/** Reads what {@link StationWriter} wrote for an equal plan. Arguments are read in the order in which they stand. */
final class StationReader {
    private interface Reading<T> {
        T read() throws IOException;
    }

    private final Plan plan;
    private final DataInput in;

    StationReader(Plan plan, DataInput in) {
        this.plan = plan;
        this.in = in;
    }

    StationSum read() throws IOException {
        int order = in.readInt();
        int origin = in.readInt();
        return new StationSum(
                order,
                origin,
                new Station(point(), extent(origin, list(this::point)), in.readDouble()),
                list(() -> list(this::term)),
                table());
    }

    private Extent extent(int origin, List<Point> points) {
        Extent whole = plan.origins().get(origin).extent();
        return whole instanceof Extent.Line ? new Extent.Line(points) : whole;
    }

    private Term term() throws IOException {
        return new Term(
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                receptorRisks(),
                new SocietalRisk(
                        in.readDouble(), list(() -> new SocietalRisk.FnPoint(in.readDouble(), in.readDouble()))),
                table(),
                optional(this::furthest));
    }

    private double[] receptorRisks() throws IOException {
        double[] risks = new double[plan.receptors().size()];
        for (int i = 0; i < risks.length; i++) {
            risks[i] = in.readDouble();
        }
        return risks;
    }

    private Optional<RiskTable> table() throws IOException {
        return optional(() -> TableFormat.read(in));
    }

    private Furthest furthest() throws IOException {
        return new Furthest(
                in.readDouble(),
                plan.weather().get(in.readInt()).weather(),
                new Outline(list(() -> new Extent.Area(list(this::point)))));
    }

    private Point point() throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }

    private <T> List<T> list(Reading<T> each) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(each.read());
        }
        return values;
    }

    private <T> Optional<T> optional(Reading<T> present) throws IOException {
        return in.readBoolean() ? Optional.of(present.read()) : Optional.empty();
    }
}

package org.isopleth.risk.internal.sum;

import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isopleth.api.weather.Weather;
import org.isopleth.risk.internal.polar.TableFormat;
import org.isopleth.risk.plan.Plan;
import org.isopleth.risk.plan.Point;
import org.isopleth.risk.plan.WeatherClass;
import org.isopleth.risk.result.SocietalRisk;

/** Writes what {@link StationReader} reads. Any change here needs a new version of the part file's format. */
final class StationWriter {
    private interface Writing<T> {
        void write(T value) throws IOException;
    }

    private final List<Weather> weather;
    private final double lethality;
    private final Set<Furthest> wanted;
    private final DataOutput out;

    /** @param wanted the accidents that may prove a release's furthest. The others are not worth an outline */
    StationWriter(Plan plan, Set<Furthest> wanted, DataOutput out) {
        weather = plan.weather().stream().map(WeatherClass::weather).toList();
        lethality = plan.settings().footprintLethality();
        this.wanted = wanted;
        this.out = out;
    }

    void write(StationSum sum) throws IOException {
        out.writeInt(sum.order());
        out.writeInt(sum.origin());
        point(sum.station().centre());
        list(sum.station().extent().points(), this::point);
        out.writeDouble(sum.station().distance());
        list(sum.tasks(), terms -> list(terms, this::term));
        optional(sum.table(), table -> TableFormat.write(table, out));
    }

    private void term(Term term) throws IOException {
        out.writeInt(term.path());
        out.writeDouble(term.weight());
        out.writeDouble(term.frequency());
        out.writeDouble(term.reach());
        out.writeDouble(term.blastReach());
        for (double risk : term.receptorRisks()) {
            out.writeDouble(risk);
        }
        out.writeDouble(term.societal().expectedFatalities());
        list(term.societal().curve(), this::fnPoint);
        optional(term.rough(), table -> TableFormat.write(table, out));
        optional(term.furthest().filter(wanted::contains), this::furthest);
    }

    private void fnPoint(SocietalRisk.FnPoint point) throws IOException {
        out.writeDouble(point.n());
        out.writeDouble(point.frequency());
    }

    private void furthest(Furthest furthest) throws IOException {
        out.writeDouble(furthest.reach());
        out.writeInt(weather.indexOf(furthest.weather()));
        list(furthest.settle(lethality).pieces(), piece -> list(piece.points(), this::point));
    }

    private void point(Point point) throws IOException {
        out.writeDouble(point.east());
        out.writeDouble(point.north());
    }

    private <T> void list(List<T> values, Writing<T> each) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            each.write(value);
        }
    }

    private <T> void optional(Optional<T> value, Writing<T> present) throws IOException {
        out.writeBoolean(value.isPresent());
        if (value.isPresent()) {
            present.write(value.get());
        }
    }
}

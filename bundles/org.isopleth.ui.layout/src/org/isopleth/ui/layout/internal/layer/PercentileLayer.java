package org.isopleth.ui.layout.internal.layer;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.study.BandTables;
import org.isopleth.risk.result.Contour;
import org.isopleth.ui.RunState;
import org.isopleth.ui.Theme;
import org.isopleth.ui.layout.internal.draw.Box;
import org.isopleth.ui.layout.internal.draw.Pen;
import org.isopleth.ui.layout.internal.scene.Scene;

/** The 5, 50 and 95 % contours of one level. */
public final class PercentileLayer implements Layer {
    private Optional<Double> wanted = Optional.empty();
    private List<Contour> traced = List.of();
    private List<Region> regions = List.of();

    PercentileLayer() {}

    @Override
    public Optional<String> name() {
        return Optional.of("Percentile contours");
    }

    /** Those that can be chosen, highest first. */
    public List<Double> levels(Scene scene) {
        return bands(scene).map(BandTables::levels).orElse(List.of());
    }

    public Optional<Double> level(Scene scene) {
        return wanted.filter(levels(scene)::contains).or(() -> bands(scene).flatMap(BandTables::keyLevel));
    }

    public void choose(double level) {
        wanted = Optional.of(level);
    }

    private static Optional<Uncertainty> bands(Scene scene) {
        return scene.session().runState().sampled().flatMap(run -> run.results().uncertainty());
    }

    @Override
    public Optional<Box> extent(Scene scene) {
        follow(scene);
        return regions.stream().flatMap(region -> region.extent(scene).stream()).reduce(Box::with);
    }

    @Override
    public void paint(Frame frame) {
        Scene scene = frame.scene();
        Theme theme = frame.theme();
        RunState state = scene.session().runState();
        follow(scene);
        if (traced.isEmpty()) {
            if (state.last().filter(RunState.Run::lacksBands).isPresent()) {
                frame.captions().heading("No percentiles yet", theme.muted());
            }
            return;
        }
        boolean stale = !state.isComplete();
        double level = traced.get(0).level();
        Color ink = stale ? theme.muted() : theme.ink();
        frame.captions().heading("Percentiles of " + Numbers.decade(level), ink);
        if (stale) {
            frame.captions().heading("Percentiles out of date", theme.warning());
        }
        // A lower percentile reaches the level only where all higher ones do, so those that reach it come last.
        List<Integer> percentiles = Uncertainty.PERCENTILES.subList(
                Uncertainty.PERCENTILES.size() - traced.size(), Uncertainty.PERCENTILES.size());
        for (int i = 0; i < traced.size(); i++) {
            Pen pen = percentiles.get(i) == 50 ? Pen.solid(ink, 1) : Pen.dashed(ink, percentiles.get(i) > 50 ? 2 : 1);
            String name = percentiles.get(i) + " %";
            frame.labels().onRings(name, ink, regions.get(i).draw(frame, pen.faint(0.75), 0), List.of());
            frame.captions().key(traced.get(i).clipped() ? name + " (clipped)" : name, ink, pen);
        }
    }

    private void follow(Scene scene) {
        List<Contour> now = level(scene).stream()
                .flatMap(level -> bands(scene).orElseThrow().contours().stream()
                        .flatMap(set -> BandTables.at(level, set.contours()).stream()))
                .toList();
        // Contours are large, and are compared by identity.
        if (now.size() != traced.size() || !now.isEmpty() && now.get(0) != traced.get(0)) {
            traced = now;
            regions =
                    now.stream().map(contour -> Region.ofZones(contour.zones())).toList();
        }
    }
}

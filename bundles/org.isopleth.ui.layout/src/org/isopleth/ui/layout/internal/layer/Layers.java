package org.isopleth.ui.layout.internal.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.isopleth.ui.Theme;
import org.isopleth.ui.layout.internal.draw.Box;
import org.isopleth.ui.layout.internal.draw.Labels;
import org.isopleth.ui.layout.internal.draw.Surface;
import org.isopleth.ui.layout.internal.draw.Viewport;
import org.isopleth.ui.layout.internal.scene.Group;
import org.isopleth.ui.layout.internal.scene.Item;
import org.isopleth.ui.layout.internal.scene.Scene;

/** The layers of one map, from the lowest up. */
public final class Layers {
    private static final String LABELS = "Labels";

    private final Scene scene;
    private final BackgroundLayer background;
    private final Layer accident;
    private final HazardLayer.Scope scope = new HazardLayer.Scope();
    private final PercentileLayer percentiles = new PercentileLayer();
    private final List<Layer> layers = new ArrayList<>();

    /** @param gesture draws what the user is in the middle of */
    public Layers(Scene scene, Control canvas, Layer gesture) {
        this.scene = scene;
        background = new BackgroundLayer(canvas);
        accident = new AccidentLayer(canvas);
        layers.addAll(List.of(background, new GridLayer(), new ContourLayer(), percentiles));
        layers.addAll(List.of(HazardLayer.zones(scope), HazardLayer.footprints(scope), accident));
        layers.add(new DominoLayer(canvas));
        Stream.of(Group.values()).map(ItemLayer::new).forEach(layers::add);
        layers.addAll(List.of(new ProblemLayer(), new SpotLayer(canvas), new SelectionLayer(), gesture));
        layers.addAll(List.of(new ScaleLayer(), new GuidanceLayer()));
    }

    public BackgroundLayer background() {
        return background;
    }

    /** Empty until the focused accident has been worked out. */
    public Optional<Box> accidentExtent() {
        return accident.extent(scene);
    }

    public PercentileLayer percentiles() {
        return percentiles;
    }

    public HazardLayer.Scope hazardScope() {
        return scope;
    }

    /** Of those that can be hidden, from the top down. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        layers.forEach(layer -> layer.name().ifPresent(name -> names.add(0, name)));
        names.add(0, LABELS);
        return names;
    }

    public Optional<Box> extent() {
        return shown().flatMap(layer -> layer.extent(scene).stream()).reduce(Box::with);
    }

    /** Returns the words of its notes and legend. */
    public List<String> paint(Surface surface, Theme theme, boolean onScreen) {
        Viewport view = scene.view();
        Box box = view.box().grown(2 * Scene.REACH * view.scale());
        List<Item> inView = scene.items().stream()
                .filter(item -> box.meets(item.shape().box()))
                .toList();
        Frame frame = new Frame(scene, inView, surface, theme, new Labels(view), new Captions(), onScreen);
        surface.fill(new Rectangle(0, 0, view.width(), view.height()), theme.paper(), 1);
        shown().forEach(layer -> layer.paint(frame));
        frame.captions().draw(frame);
        frame.labels().draw(surface, theme.paper(), scene.isShown(LABELS) ? Labels.Rank.GRID : Labels.Rank.GESTURE);
        return frame.captions().words();
    }

    private Stream<Layer> shown() {
        return layers.stream().filter(layer -> layer.name().map(scene::isShown).orElse(true));
    }
}

package org.isopleth.ui.layout.internal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.isopleth.model.edit.Coordinates;
import org.isopleth.model.value.Position;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.ui.Theme;
import org.isopleth.ui.layout.internal.draw.Viewport;
import org.isopleth.ui.layout.internal.layer.HazardLayer;
import org.isopleth.ui.layout.internal.layer.PercentileLayer;
import org.isopleth.ui.layout.internal.scene.Scene;
import org.isopleth.ui.layout.internal.tool.Snapper;

/** Under the map: where the pointer is, and the controls of the view. */
final class Bar {
    private final LayoutCanvas canvas;
    private final Scene scene;
    private final Composite bar;
    private final Label where;
    private final ToolBar buttons;
    private final ToolItem snap;
    private final ToolItem layers;

    Bar(Composite parent, LayoutCanvas canvas) {
        this.canvas = canvas;
        scene = canvas.scene();
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(6, 0, 0, 0)
                .applyTo(bar);
        where = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(0, SWT.DEFAULT)
                .applyTo(where);
        Theme.colour(where, Theme.current().muted());
        buttons = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        Navigation navigation = canvas.navigation();
        button("−", "Zoom out (-), or turn the wheel", () -> navigation.zoom(1 / Keys.ZOOM));
        button("+", "Zoom in (+), or turn the wheel", () -> navigation.zoom(Keys.ZOOM));
        button("Fit", "Show all that is drawn (F)", navigation::fit);
        snap = menu("Snap", "What positions snap to. Hold Ctrl to suspend it", this::fillSnap);
        layers = menu("Layers", "Show or hide parts of the map", this::fillLayers);
        menu("Background", "A site plan or a photograph to draw over", new BackgroundActions(canvas)::fill);
        button("Export…", "Save this view as PNG or SVG", () -> Export.ask(canvas));
        canvas.input().watch(this::update);
        Runnable refresh = this::update;
        canvas.addListener(SWT.Paint, event -> canvas.getDisplay().timerExec(1, refresh));
        update();
    }

    Control control() {
        return bar;
    }

    private void update() {
        if (bar.isDisposed()) {
            return;
        }
        Viewport view = scene.view();
        String text = canvas.input()
                .pointer()
                .map(pointer -> scene.units()
                        .position(Coordinates.rounded(view.at(pointer.x(), pointer.y()), view.pixelStep())))
                .orElse("Click any spot for its risk");
        if (!text.equals(where.getText())) {
            where.setText(text);
        }
        Snapper snapper = canvas.input().snapper();
        retitle(snap, snapper.snapsToGrid() || snapper.snapsToCorners() ? "Snap" : "Snap off");
        long hidden = canvas.layers().names().stream()
                .filter(name -> !scene.isShown(name))
                .count();
        retitle(layers, hidden == 0 ? "Layers" : "Layers, " + hidden + " hidden");
    }

    private void retitle(ToolItem item, String title) {
        if (!item.getText().equals(padded(title + " ▾"))) {
            item.setText(padded(title + " ▾"));
            bar.layout(true, true);
        }
    }

    /** The workbench's style leaves no room between a bar's words. */
    private static String padded(String text) {
        return " " + text + " ";
    }

    private void fillSnap(Menu menu) {
        Snapper snapper = canvas.input().snapper();
        String step =
                Position.text(scene.view().snapStep()) + " " + scene.units().symbol();
        Menus.check(menu, "To the Grid (" + step + " at this zoom)", snapper.snapsToGrid(), snapper::setToGrid);
        Menus.check(menu, "To Points and Corners", snapper.snapsToCorners(), snapper::setToCorners);
    }

    private void fillLayers(Menu menu) {
        for (String name : canvas.layers().names()) {
            Menus.check(menu, name, scene.isShown(name), on -> scene.setShown(name, on));
        }
        Menus.separator(menu);
        HazardLayer.Scope scope = canvas.layers().hazardScope();
        Menus.check(menu, "Footprints and zones of all, not only the selection", scope.isAll(), scope::setAll);
        Menus.item(menu, "Show All Layers", () -> canvas.layers().names().forEach(name -> scene.setShown(name, true)));
        PercentileLayer percentiles = canvas.layers().percentiles();
        if (!percentiles.levels(scene).isEmpty()) {
            Menus.separator(menu);
        }
        for (double level : percentiles.levels(scene)) {
            Menus.check(
                    menu,
                    "Percentiles of " + Numbers.decade(level),
                    percentiles.level(scene).equals(Optional.of(level)),
                    on -> percentiles.choose(level));
        }
    }

    private ToolItem button(String text, String tip, Runnable action) {
        ToolItem item = new ToolItem(buttons, SWT.PUSH);
        item.setText(padded(text));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> {
            canvas.setFocus();
            action.run();
        });
        return item;
    }

    private ToolItem menu(String text, String tip, Consumer<Menu> fill) {
        Menu menu = Menus.popUp(buttons, opened -> {
            fill.accept(opened);
            Stream.of(opened.getItems()).forEach(item -> item.addListener(SWT.Selection, event -> scene.redraw()));
        });
        int index = buttons.getItemCount();
        return button(text + " ▾", tip, () -> {
            Rectangle box = buttons.getItem(index).getBounds();
            menu.setLocation(buttons.toDisplay(box.x, box.y + box.height));
            menu.setVisible(true);
        });
    }
}

package org.isopleth.ui.internal.app;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The outline on the left, properties and charts on the right, and lists under the editor. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.isopleth.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        add(layout.createFolder("left", IPageLayout.LEFT, 0.16f, editor), "outline");
        add(layout.createFolder("right", IPageLayout.RIGHT, 0.69f, editor), "forms.properties");
        add(
                layout.createFolder("charts", IPageLayout.BOTTOM, 0.58f, "right"),
                "results.fn",
                "results.transects",
                "results.windRose");
        add(
                layout.createFolder("lists", IPageLayout.BOTTOM, 0.71f, editor),
                "results.summary",
                "results.spot",
                "results.ranking",
                "results.uncertainty",
                "problems");
    }

    private static void add(IFolderLayout folder, String... views) {
        Stream.of(views)
                .map(view -> "org.isopleth.ui." + view)
                .filter(id -> PlatformUI.getWorkbench().getViewRegistry().find(id) != null)
                .forEach(folder::addView);
    }
}

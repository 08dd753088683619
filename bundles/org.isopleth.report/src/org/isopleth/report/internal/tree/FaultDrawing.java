package org.isopleth.report.internal.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.isopleth.analysis.FaultFigures;
import org.isopleth.model.Elements;
import org.isopleth.model.FaultEvent;
import org.isopleth.model.Metadata;
import org.isopleth.model.StudyPackage;
import org.isopleth.model.edit.FaultKind;
import org.isopleth.model.edit.FaultNames;
import org.isopleth.model.edit.FaultTreeEdits;
import org.isopleth.model.edit.Names;
import org.isopleth.model.edit.internal.DistributionText;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.scene.Area;
import org.isopleth.report.internal.scene.Chances;
import org.isopleth.report.internal.scene.Face;
import org.isopleth.report.internal.scene.Ink;
import org.isopleth.report.internal.scene.Layer;
import org.isopleth.report.internal.scene.Ruler;
import org.isopleth.report.internal.scene.Scene;
import org.isopleth.report.internal.scene.Spot;

/** Lays a fault tree out from the top down. Each event is a box with its name and figure, over its symbol. */
public final class FaultDrawing {
    private static final int MOST_LINES = 3;

    private final Scene scene;
    private final Ruler ruler;
    private final Layer body;
    private final FaultEvent top;
    private final Predicate<EObject> folded;
    private final Solved figures;
    private final FaultNames names;
    private final int width;
    private final int gap;
    private final int symbolHeight;
    private final int nameHeight;
    private final Spread spread;
    private int bottom;

    /**
     * The figures of the last solution.
     *
     * @param current whether that is of the study as it now is
     */
    public record Solved(Map<String, FaultFigures.Figure> byName, boolean current) {}

    public FaultDrawing(Scene scene, FaultEvent top, Predicate<EObject> folded, Solved figures) {
        this.scene = scene;
        this.top = top;
        this.folded = folded;
        this.figures = figures;
        ruler = scene.ruler();
        body = scene.body();
        names = new FaultNames(top);
        width = 2 * ruler.lines(3.8);
        gap = ruler.lines(0.7);
        symbolHeight = 2 * ruler.lines(0.85);
        nameHeight = ruler.lines(mostLines(top) + 0.2);
        spread = new Spread(top, this::shownInputs, width + gap);
    }

    public void draw() {

        place(top, gap);
        scene.setSize(spread.width() + gap, 0, bottom + gap);
    }

    private List<FaultEvent> shownInputs(FaultEvent event) {
        return folded.test(event) ? List.of() : event.getInputs();
    }

    private List<String> lines(FaultEvent event) {
        return ruler.wrap(Names.of(event), Face.PLAIN, width - ruler.lines(0.4), MOST_LINES);
    }

    private int mostLines(FaultEvent event) {
        return shownInputs(event).stream()
                .mapToInt(this::mostLines)
                .reduce(lines(event).size(), Math::max);
    }

    /** Draws the event with all under it, and returns its middle. */
    private int place(FaultEvent event, int y) {
        int symbolTop = y + nameHeight + ruler.lines(1.1) + gap / 2;
        int rail = symbolTop + symbolHeight + ruler.lines(0.6);
        List<FaultEvent> inputs = shownInputs(event);
        int[] xs = new int[inputs.size()];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = place(inputs.get(i), rail + gap);
            body.line(Ink.MUTED, 1, xs[i], rail, xs[i], rail + gap);
        }
        int x = gap + spread.left(event) + width / 2;
        if (xs.length > 0) {
            body.line(Ink.MUTED, 1, xs[0], rail, xs[xs.length - 1], rail);
        }
        body.line(Ink.MUTED, 1, x, y + nameHeight, x, event.getInputs().isEmpty() ? symbolTop : rail);
        drawBox(event, new Area(x - width / 2, y, width, nameHeight + ruler.lines(1.1)));
        drawSymbol(event, new Area(x - ruler.lines(1.05), symbolTop, 2 * ruler.lines(1.05), symbolHeight));
        if (!event.getInputs().isEmpty()) {
            body.foldButton(event, x, rail, inputs.isEmpty());
        }
        bottom = Math.max(bottom, event.getInputs().isEmpty() ? symbolTop + symbolHeight : rail);
        return x;
    }

    private void drawBox(FaultEvent event, Area box) {
        Area name = new Area(box.x(), box.y(), width, nameHeight);
        Area value = new Area(box.x(), box.y() + nameHeight, width, box.height() - nameHeight);
        body.box(box, Ink.PANEL, Ink.MUTED, 4);
        body.line(Ink.RULE, 1, box.x() + 1, value.y(), box.x() + width - 1, value.y());
        body.centred(lines(event), Face.PLAIN, Ink.TEXT, name);
        scene.place(event, new Area(box.x() - 3, box.y() - 3, box.width() + 6, box.height() + 6), "");
        body.spot(event, Spot.Part.NAME, name, Names.of(event));
        String typed = FaultKind.of(event).isGate() ? "" : FaultTreeEdits.valueText(event);
        Optional<FaultFigures.Figure> figure =
                Optional.ofNullable(figures.byName().get(Elements.identity(event)));
        String text = typed.isEmpty()
                ? figure.map(FaultDrawing::text).orElse("…")
                : DistributionText.brief(
                        typed,
                        Optional.of(StudyPackage.Literals.FAULT_EVENT__PROBABILITY)
                                .filter(event::eIsSet)
                                .flatMap(Metadata::measure));
        Ink ink = !typed.isEmpty() ? Ink.TEXT : figures.current() ? Ink.ACCENT : Ink.STALE;
        body.centred(List.of(ruler.shorten(text, Face.PLAIN, width - 4)), Face.PLAIN, ink, value);
        body.spot(
                event,
                Spot.Part.VALUE,
                value,
                typed.isEmpty()
                        ? figure.map(FaultDrawing::tip).orElse("Being computed")
                        : (text.equals(typed) ? "" : typed + "\n") + "Double-click to change it");
    }

    private void drawSymbol(FaultEvent event, Area area) {
        Symbols.draw(body, event, area);
        FaultKind kind = FaultKind.of(event);
        body.spot(
                event,
                Spot.Part.QUESTION,
                area,
                kind == FaultKind.TRANSFER
                        ? "A transfer: the same event as the one defined elsewhere. Double-click to go there"
                        : kind.noun());
        List<EObject> users = names.users(event.getName());
        if (kind != FaultKind.TRANSFER && !users.isEmpty()) {
            int size = ruler.lines(0.8);
            Area mark = new Area(area.x() + area.width() + size / 2, area.y() + (area.height() - size) / 2, size, size);
            Symbols.drawTransferOut(body, mark);
            body.spot(
                    event,
                    Spot.Part.NOTE,
                    mark,
                    users.stream().map(Elements::path).collect(Collectors.joining("\n", "Used by\n", "")));
        }
    }

    private static String text(FaultFigures.Figure figure) {
        if (figure instanceof FaultFigures.Probability probability) {
            return Chances.text(probability.value());
        }
        return figure instanceof FaultFigures.Rate rate ? Numbers.plain(rate.value()) + " " + rate.unit() : "–";
    }

    private static String tip(FaultFigures.Figure figure) {
        if (figure instanceof FaultFigures.Unknown unknown) {
            return unknown.reason();
        }
        return (figure instanceof FaultFigures.Rate ? "Its frequency" : "Its probability")
                + ", computed exactly. A shared event counts once";
    }
}

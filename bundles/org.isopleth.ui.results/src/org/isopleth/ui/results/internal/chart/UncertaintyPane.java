package org.isopleth.ui.results.internal.chart;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isopleth.analysis.result.AnalysisResults;
import org.isopleth.analysis.result.Uncertainty;
import org.isopleth.report.internal.page.Display;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.page.Table;
import org.isopleth.report.internal.study.BandTables;
import org.isopleth.report.internal.study.Bands;
import org.isopleth.report.internal.study.Estimated;
import org.isopleth.report.internal.study.Plot;
import org.isopleth.ui.Notices;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.Theme;
import org.isopleth.ui.results.internal.Choice;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.RunLink;
import org.isopleth.ui.results.internal.Standing;
import org.isopleth.ui.results.internal.table.Column;
import org.isopleth.ui.results.internal.table.ResultTable;

/** One of the report's tables of uncertainty, beside one of its plots. A result's row chooses its ranking. */
final class UncertaintyPane implements ResultPane<UncertaintyPane.Content> {
    private static final String CERTAIN =
            "The study has no uncertain input. In Properties, the bell beside a value gives it a distribution.";

    private final Composite stack;
    private final SashForm parts;
    private final Label certain;
    private final Choice<Listing> choice;
    private final CLabel status;
    private final RunLink runLink;
    private final ResultTable<Row> table;
    private final PlotPane plots;
    private String method = "";

    /** @param method empty for a study without distributions */
    record Content(String method, List<Listing> listings, List<Plot> plots) {}

    /** @param always how many of its first columns are shown however little room there is */
    private record Listing(String name, Table table, int always) {}

    private record Row(List<String> texts, List<OptionalDouble> values) {}

    UncertaintyPane(Composite parent, StudySession session) {
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(new StackLayout());
        certain = Notices.centred(stack, CERTAIN);
        parts = new SashForm(stack, SWT.HORIZONTAL | SWT.SMOOTH);
        Composite left = new Composite(parts, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(6, 2)
                .extendedMargins(2, 4, 2, 0)
                .applyTo(left);
        choice = new Choice<>(left, "Table to show", Listing::name, this::showChosen);

        status = new CLabel(left, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
        runLink = new RunLink(left, session);
        table = new ResultTable<>(left, "Uncertainty", row -> row.texts().get(0));
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 0).applyTo(table);
        plots = new PlotPane(parts, session, "Uncertainty");
        parts.setWeights(56, 44);
        table.onRow(
                SWT.Selection, row -> plots.choose(Bands.rankingName(row.texts().get(0))));
    }

    @Override
    public boolean showsBands() {
        return true;
    }

    @Override
    public Content prepare(RunState.Run run) {
        return run.results()
                .uncertainty()
                .map(uncertainty -> content(run.results(), uncertainty))
                .orElse(new Content("", List.of(), List.of()));
    }

    private static Content content(AnalysisResults results, Uncertainty uncertainty) {
        BandTables tables = new BandTables(results, uncertainty, Display.SI);
        return new Content(
                Numbers.coordinate(uncertainty.samples()) + " samples, seed " + uncertainty.seed(),
                Stream.of(
                                Stream.of(new Listing("Bands", tables.estimates(), 4)),
                                IntStream.range(0, uncertainty.criteria().size())
                                        .mapToObj(i -> new Listing(
                                                "Chances: "
                                                        + results.assessment()
                                                                .judgements()
                                                                .get(i)
                                                                .title(),
                                                tables.chances(i),
                                                3)),
                                Stream.of(
                                        new Listing("Contour areas", tables.contours(), 4),
                                        new Listing("Inputs", tables.inputs(), 2)))
                        .flatMap(some -> some)
                        .filter(listing -> !listing.table().rows().isEmpty())
                        .toList(),
                Stream.of(
                                Estimated.of(results, uncertainty).stream()
                                        .map(result -> Bands.ranking(result, uncertainty)),
                                Stream.of(Bands.receptors(results, uncertainty)),
                                Bands.societal(results).stream())
                        .flatMap(some -> some)
                        .toList());
    }

    @Override
    public void show(Content prepared) {
        method = prepared.method();
        ((StackLayout) stack.getLayout()).topControl = method.isEmpty() ? certain.getParent() : parts;
        stack.layout();
        choice.offer(prepared.listings());
        showChosen();
        plots.show(prepared.plots());
    }

    private void showChosen() {
        choice.chosen()
                .ifPresent(chosen -> table.show(
                        IntStream.range(0, chosen.table().columns().size())
                                .mapToObj(i -> column(chosen, i))
                                .toList(),
                        IntStream.range(0, chosen.table().rows().size())
                                .mapToObj(i -> new Row(
                                        chosen.table().rows().get(i),
                                        chosen.table().values().get(i)))
                                .toList()));
    }

    private static Column<Row> column(Listing listing, int index) {
        Table.Column source = listing.table().columns().get(index);
        Column<Row> column = source.numeric()
                ? Column.number(
                        source.heading(),
                        row -> row.values().get(index).orElse(0),
                        row -> row.texts().get(index))
                : Column.text(source.heading(), row -> row.texts().get(index));
        return index < listing.always() ? column : column.ifRoom();
    }

    @Override
    public void mark(Standing standing) {
        String words = standing.current() ? method : standing.brief();
        status.setText(LegacyActionTools.escapeMnemonics(words));
        status.setToolTipText(standing.full());
        Theme.colour(
                status,
                standing.current() ? Theme.current().muted() : Theme.current().warning());
        runLink.update();
        table.mark(standing);
        plots.mark(standing);
    }
}

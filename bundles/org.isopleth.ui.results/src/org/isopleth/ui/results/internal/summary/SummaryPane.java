package org.isopleth.ui.results.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.isopleth.analysis.result.Verdict;
import org.isopleth.model.Receptor;
import org.isopleth.report.internal.page.Numbers;
import org.isopleth.report.internal.study.Findings;
import org.isopleth.report.internal.study.IndividualRiskSection;
import org.isopleth.ui.RunState;
import org.isopleth.ui.StudySession;
import org.isopleth.ui.Theme;
import org.isopleth.ui.results.internal.Prose;
import org.isopleth.ui.results.internal.ResultPane;
import org.isopleth.ui.results.internal.RunLink;
import org.isopleth.ui.results.internal.Standing;
import org.isopleth.ui.results.internal.table.Column;
import org.isopleth.ui.results.internal.table.ResultTable;

/** A line on how the results stand, over the findings, the receptors and the contours. */
final class SummaryPane implements ResultPane<Summary> {
    private static final int[] SIDE_BY_SIDE = {31, 46, 23};
    private static final int[] STACKED = {24, 40, 36};

    private final Theme theme = Theme.current();
    private final CLabel status;
    private final RunLink runLink;
    private final Prose findings;
    private final ResultTable<Summary.AtReceptor> receptors;
    private final ResultTable<Summary.Area> contours;
    private final StudySession session;
    private Summary summary;
    private boolean current;

    SummaryPane(Composite parent, StudySession session) {
        this.session = session;
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Composite head = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 2)
                .spacing(14, 0)
                .applyTo(head);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        status = new CLabel(head, SWT.NONE);
        status.setMargins(0, 0, 0, 0);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
        runLink = new RunLink(head, session);
        SashForm parts = new SashForm(root, SWT.HORIZONTAL | SWT.SMOOTH);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(parts);
        findings = new Prose(parts, 6);
        receptors = new ResultTable<>(parts, "Individual risk at receptors", Summary.AtReceptor::name);
        contours = new ResultTable<>(
                parts,
                "Contours of individual risk",
                area -> Numbers.decade(area.contour().level()));
        parts.setWeights(SIDE_BY_SIDE);
        parts.addListener(SWT.Resize, event -> {
            boolean low = parts.getSize().x >= 2.5 * parts.getSize().y;
            if (low != (parts.getOrientation() == SWT.HORIZONTAL)) {
                parts.setOrientation(low ? SWT.HORIZONTAL : SWT.VERTICAL);
                parts.setWeights(low ? SIDE_BY_SIDE : STACKED);
            }
        });
        receptors.onRow(SWT.Selection, row -> find(session, row).ifPresent(one -> session.select(List.of(one))));
        Consumer<Summary.AtReceptor> reveal = row -> find(session, row).ifPresent(session::reveal);
        receptors.onRow(SWT.DefaultSelection, reveal);
        receptors.offer("&Show on the Layout\tEnter", reveal);
    }

    private static Optional<Receptor> find(StudySession session, Summary.AtReceptor row) {
        return session.study().stream()
                .flatMap(study -> study.getReceptors().stream())
                .filter(receptor -> row.name().equals(receptor.getName()))
                .findFirst();
    }

    @Override
    public Summary prepare(RunState.Run run) {
        return Summary.of(run.results());
    }

    @Override
    public void show(Summary prepared) {
        summary = prepared;
        receptors.show(receptorColumns(), summary.receptors());
        contours.show(
                List.of(
                        Column.number(
                                "Contour",
                                area -> area.contour().level(),
                                area -> Numbers.decade(area.contour().level()) + " /yr"),
                        Column.number(
                                "Area (m²)",
                                area -> area.contour().area(),
                                area -> IndividualRiskSection.area(area.contour())),
                        Column.text("Chief release", Summary.Area::chief).ifRoom()),
                summary.contours());
        writeFindings();
    }

    private List<Column<Summary.AtReceptor>> receptorColumns() {
        List<Column<Summary.AtReceptor>> columns = new ArrayList<>(List.of(
                Column.text("Receptor", Summary.AtReceptor::name),
                Column.scientific("Risk (/yr)", Summary.AtReceptor::risk)));
        if (summary.receptors().stream().anyMatch(row -> row.person().present() < 1)) {
            columns.add(Column.<Summary.AtReceptor>scientific(
                            "To the person (/yr)", row -> row.person().risk())
                    .ifRoom());
        }
        List<String> criteria = summary.criteria();
        if (!criteria.isEmpty()) {
            columns.add(verdicts(criteria.size() == 1 ? "Verdict" : "Worst verdict", Summary.AtReceptor::worst));
        }
        IntStream.range(0, criteria.size() > 1 ? criteria.size() : 0)
                .forEach(i -> columns.add(
                        verdicts(criteria.get(i), row -> row.verdicts().get(i)).ifRoom()));
        columns.add(Column.text("Chief release", Summary.AtReceptor::chief).ifRoom());
        return columns;
    }

    private Column<Summary.AtReceptor> verdicts(String heading, Function<Summary.AtReceptor, Verdict> verdict) {
        return Column.text(heading, verdict.andThen(Verdict::word))
                .coloured(row -> Optional.of(colour(verdict.apply(row))));
    }

    private Color colour(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTABLE -> Theme.rgb(theme.dark() ? 0x7fd39a : 0x1b7a3d);
            case TOLERABLE -> theme.warning();
            case UNACCEPTABLE -> theme.fault();
        };
    }

    private void writeFindings() {
        Color ink = current ? theme.ink() : theme.muted();
        summary.deaths()
                .ifPresentOrElse(
                        deaths -> findings.bold(Numbers.scientific(deaths), ink).plain(" expected deaths /yr", ink),
                        () -> findings.plain(Findings.NO_POPULATION, ink));
        for (Summary.Judged judged : summary.verdicts()) {
            findings.paragraph()
                    .plain(judged.title() + ": ", ink)
                    .bold(
                            judged.worst().map(Verdict::word).orElse("nothing to judge"),
                            judged.worst()
                                    .filter(unused -> current)
                                    .map(this::colour)
                                    .orElse(ink));
            judged.chance().ifPresent(chance -> findings.plain(". " + chance, ink));
        }
        summary.bands().forEach(band -> findings.paragraph().plain(band, ink));
        note(summary.escalates(), "All figures include domino effects. The report gives them without, too.");
        summary.verdicts().forEach(judged -> note(judged.worst().isPresent(), judged.words()));
        note(!summary.hasAccidents(), "No release leads to an outcome yet, so no risk has been computed.");
        note(summary.verdicts().isEmpty(), "The study names no criteria, so there is no verdict.");
        note(summary.receptors().isEmpty(), "Place a receptor on the layout to follow the risk at that spot.");
        note(
                summary.hasAccidents() && summary.contours().isEmpty(),
                "Individual risk is below 10⁻⁹ a year everywhere.");
        findings.show();
    }

    private void note(boolean applies, String words) {
        if (applies) {
            findings.paragraph().plain(words, theme.muted());
        }
    }

    @Override
    public void mark(Standing standing) {
        int warnings = standing.current() ? summary.warnings() : 0;
        status.setText(LegacyActionTools.escapeMnemonics(standing.full().replaceAll("\\R", " ")
                + (standing.current() && !session.runState().isComplete() ? " They lack their bands." : "")
                + (warnings == 0 ? "" : " " + Standing.carrying(warnings) + ": see Problems.")));
        Theme.colour(status, standing.current() ? theme.muted() : theme.warning());
        runLink.update();
        receptors.mark(standing);
        contours.mark(standing);
        if (current != standing.current()) {
            current = standing.current();
            writeFindings();
        }
    }
}

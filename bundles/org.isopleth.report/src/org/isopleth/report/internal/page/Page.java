package org.isopleth.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isopleth.analysis.result.Verdict;

/** Builds one HTML page from top to bottom. Every text is escaped here, so a user's words never become markup. */
public final class Page {
    /** A table of so few rows is kept on one printed page. */
    private static final int SHORT_TABLE = 8;

    /** A cell with so long a word may break it, lest the table outgrow the page. */
    private static final Pattern LONG_WORD = Pattern.compile("[^-\\s]{30}");

    private final String title;
    private final String subtitle;
    private final Display display;
    private final List<Fact> facts = new ArrayList<>();
    private final List<String> headings = new ArrayList<>();
    private final List<String> lacks = new ArrayList<>();
    private final List<Exhibit<Table>> tables = new ArrayList<>();
    private final List<Exhibit<Figure>> figures = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private final List<Slot> slots = new ArrayList<>();
    private final Executor helpers;
    private int subsections;
    private int numberedTables;

    /** A few words, and what is said of them. */
    public record Fact(String label, String value) {}

    /** Where in the body a figure goes. */
    private record Slot(int offset, Drawing drawing) {}

    public Page(String title, String subtitle) {
        this(title, subtitle, Display.SI);
    }

    public Page(String title, String subtitle, Display display) {
        this(title, subtitle, display, Runnable::run);
    }

    /** @param helpers draw figures while the page goes on. It draws those that they have not begun by its end */
    public Page(String title, String subtitle, Display display, Executor helpers) {
        this.helpers = helpers;
        this.title = title;
        this.subtitle = subtitle;
        this.display = display;
    }

    public Display display() {
        return display;
    }

    /** A page with facts is printed with a cover. */
    public void fact(String label, String value) {
        facts.add(new Fact(label, value));
    }

    public void section(String heading) {
        open(heading, "");
    }

    /** Printed on pages that lie on their sides. */
    public void wideSection(String heading) {
        open(heading, " class=\"wide\"");
    }

    private void open(String heading, String attributes) {
        body.append(headings.isEmpty() ? "" : "</section>\n");
        headings.add(heading);
        subsections = 0;
        body.append("<section id=\"s" + headings.size() + "\"" + attributes + ">\n");
        element("h2", "", headings.size() + ". " + heading);
    }

    public void subsection(String heading) {
        element("h3", "", headings.size() + "." + ++subsections + " " + heading);
    }

    public void paragraph(String text) {
        element("p", "", text);
    }

    /** In small print. */
    public void note(String text) {
        element("p", "note", text);
    }

    /** What the reader must not miss. */
    public void alert(String text) {
        element("p", "alert", text);
    }

    public void verdict(Verdict verdict, String text) {
        element("p", "verdict " + verdict.word(), text);
    }

    /** Says at the page's head what could not be put on it. */
    public void lack(String text) {
        if (!lacks.contains(text)) {
            lacks.add(text);
        }
    }

    public void bullets(List<String> items) {
        body.append("<ul>\n");
        items.forEach(item -> element("li", "", item));
        body.append("</ul>\n");
    }

    /** A list in small print. */
    public void references(List<Fact> items) {
        body.append("<ul class=\"note\">\n");
        items.forEach(item ->
                body.append("<li><em>" + Words.html(item.label()) + ":</em> " + Words.html(item.value()) + "</li>\n"));
        body.append("</ul>\n");
    }

    /** Without a number, and not exported. Writes nothing for a table without rows. */
    public void table(Table table) {
        table(table, Integer.MAX_VALUE, "");
    }

    /** Shows the first rows, and says where the others are. */
    public void table(Table table, int mostRows, String whereTheRestIs) {
        write(table, "", mostRows, whereTheRestIs);
    }

    /** Numbered, and exported under the key. Writes nothing for a table without rows. */
    public void table(String key, String caption, Table table) {
        table(key, caption, table, Integer.MAX_VALUE);
    }

    /** Shows the first rows. Its export has them all. */
    public void table(String key, String caption, Table table, int mostRows) {
        if (!table.rows().isEmpty()) {
            String label = "Table " + ++numberedTables;
            tables.add(new Exhibit<>(unused(key, tables), label, caption, table));
            write(
                    table,
                    caption("caption", label, caption),
                    mostRows,
                    "The table's export as CSV or XLSX has them all.");
        }
    }

    /** The numbers behind a plot, which are exported and not shown. */
    public void data(String key, String caption, Table table) {
        if (!table.rows().isEmpty()) {
            tables.add(new Exhibit<>(unused(key, tables), "", caption, table));
        }
    }

    public void figure(Figure figure, String caption) {
        figure("plot", figure, caption);
    }

    /** Numbered, and exported under the key. */
    public void figure(String key, Figure figure, String caption) {
        if (!Svg.hasFonts()) {
            lack(Svg.NO_FONTS);
            return;
        }
        int number = figures.size() + 1;
        figures.add(new Exhibit<>(unused(key, figures), "Figure " + number, caption, figure));
        Drawing drawing = new Drawing(figure, "f" + number + "-");
        slots.add(new Slot(body.append("<figure>").length(), drawing));
        body.append("\n" + caption("figcaption", "Figure " + number, caption) + "</figure>\n");
        helpers.execute(drawing::draw);
    }

    /** A last section, with a row to fill in for each role. */
    public void signatures(String statement, List<String> roles) {
        open("Approval", " class=\"sign\"");
        paragraph(statement);
        List<Table.Field<String>> fields = new ArrayList<>(List.of(Table.text("Role", role -> role)));
        Stream.of("Name", "Organisation", "Date", "Signature")
                .forEach(heading -> fields.add(Table.text(heading, role -> "")));
        table(Table.of(roles, fields));
    }

    public List<Exhibit<Table>> tables() {
        return List.copyOf(tables);
    }

    public List<Exhibit<Figure>> figures() {
        return List.copyOf(figures);
    }

    public List<String> lacks() {
        return List.copyOf(lacks);
    }

    String title() {
        return title;
    }

    List<Fact> facts() {
        return List.copyOf(facts);
    }

    public String html() {
        slots.forEach(slot -> slot.drawing().draw());
        StringBuilder whole = new StringBuilder();
        int from = 0;
        for (Slot slot : slots) {
            whole.append(body, from, slot.offset()).append(slot.drawing().element());
            from = slot.offset();
        }
        whole.append(body, from, body.length());
        return new Frame(title, subtitle, facts, lacks, headings)
                .around(whole + (headings.isEmpty() ? "" : "</section>\n"));
    }

    private static String unused(String key, List<? extends Exhibit<?>> others) {
        long taken = others.stream()
                .filter(other -> other.key().replaceFirst("-\\d+$", "").equals(key))
                .count();
        return taken == 0 ? key : key + "-" + (taken + 1);
    }

    private static String caption(String tag, String label, String text) {
        return "<" + tag + "><strong>" + label + ".</strong> " + Words.html(text) + "</" + tag + ">\n";
    }

    private void write(Table table, String caption, int mostRows, String whereTheRestIs) {
        int rows = table.rows().size();
        if (rows == 0) {
            return;
        }
        body.append(
                "<div class=\"scroll" + (rows <= SHORT_TABLE ? " short" : "") + "\"><table>\n" + caption + "<thead>");
        row(
                "th",
                table.columns(),
                table.columns().stream().map(Table.Column::heading).toList());
        body.append("</thead>\n<tbody>\n");
        table.rows().stream().limit(mostRows).forEach(cells -> row("td", table.columns(), cells));
        body.append("</tbody>\n</table></div>\n");
        if (rows > mostRows) {
            note("The first " + mostRows + " of " + rows + " rows are shown. " + whereTheRestIs);
        }
    }

    private void row(String tag, List<Table.Column> columns, List<String> cells) {
        body.append("<tr>");
        for (int i = 0; i < columns.size(); i++) {
            String style = (columns.get(i).numeric() ? "number" : "")
                    + (LONG_WORD.matcher(cells.get(i)).find() ? " long" : "");
            element(tag, style.strip(), cells.get(i));
        }
        body.append("</tr>\n");
    }

    private void element(String tag, String style, String text) {
        body.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + Words.html(text) + "</"
                + tag + ">\n");
    }
}

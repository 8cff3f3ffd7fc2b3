package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.internal.Words;

/** A table of text, capped in rows and columns with a pointer to the file that has it all. */
final class HtmlTable {
    private static final int MOST_ROWS = 150;
    private static final int MOST_COLUMNS = 14;
    private static final int MOST_IN_SLIM_TABLE = 4;

    private record Line(List<String> cells, List<Integer> findings) {}

    private final String file;
    private final List<String> headings = new ArrayList<>();
    private final List<String> styles = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private int mostRows = MOST_ROWS;

    /** The first column names the rows, and is written once for the rows that share it. */
    HtmlTable(String file, String firstHeading) {
        this.file = file;
        text(firstHeading);
    }

    /** At most this many items, evenly spread, the last among them. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.rangeClosed(1, most)
                        .mapToObj(step -> items.get((items.size() - 1) * step / most))
                        .toList();
    }

    HtmlTable text(String heading) {
        return column(heading, "");
    }

    /** A column of sentences, which needs some width. */
    HtmlTable prose(String heading) {
        return column(heading, "prose");
    }

    HtmlTable numbers(String... more) {
        return numbers(List.of(more));
    }

    HtmlTable numbers(List<String> more) {
        more.forEach(heading -> column(heading, "number"));
        return this;
    }

    HtmlTable cappedAt(int rows) {
        mostRows = rows;
        return this;
    }

    HtmlTable row(String... cells) {
        lines.add(new Line(new ArrayList<>(List.of(cells)), new ArrayList<>()));
        return this;
    }

    /** Adds a cell to the latest row. */
    HtmlTable cell(String text) {
        lines.get(lines.size() - 1).cells.add(text);
        return this;
    }

    /** Makes a cell of the latest row stand out. */
    HtmlTable finding(int column, boolean found) {
        if (found) {
            lines.get(lines.size() - 1).findings.add(column);
        }
        return this;
    }

    void write(Html html) {
        if (lines.isEmpty()) {
            return;
        }
        List<Line> shown = lines.subList(0, Math.min(mostRows, lines.size()));
        int[] filled = IntStream.range(0, headings.size())
                .filter(column -> column == 0
                        || shown.stream()
                                .anyMatch(line -> !line.cells.get(column).isEmpty()))
                .toArray();
        int[] columns = IntStream.of(filled).limit(MOST_COLUMNS).toArray();
        boolean slim = columns.length <= MOST_IN_SLIM_TABLE
                && IntStream.of(columns).noneMatch(column -> styles.get(column).equals("prose"));
        html.markup("<div class=\"scroll\"><table" + (slim ? " class=\"slim\"" : "") + ">\n<thead><tr>");
        for (int column : columns) {
            html.element("th", styles.get(column), headings.get(column));
        }
        html.markup("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < shown.size(); row++) {
            Line line = shown.get(row);
            boolean first = row == 0
                    || !line.cells.get(0).equals(shown.get(row - 1).cells.get(0));
            html.markup(first && row > 0 ? "<tr class=\"first\">" : "<tr>");
            html.element("th", "", first ? line.cells.get(0) : "");
            IntStream.of(columns)
                    .skip(1)
                    .forEach(column -> html.element(
                            "td",
                            styles.get(column) + (line.findings.contains(column) ? " finding" : ""),
                            line.cells.get(column)));
            html.markup("</tr>\n");
        }
        html.markup("</tbody></table></div>\n");
        if (shown.size() < lines.size()) {
            html.note("The first " + Words.count(shown.size()) + " of " + Words.count(lines.size())
                    + " rows. All are in " + file + ".");
        }
        if (columns.length < filled.length) {
            html.note("The first " + columns.length + " of " + filled.length + " columns. All are in " + file + ".");
        }
    }

    private HtmlTable column(String heading, String style) {
        headings.add(heading);
        styles.add(style);
        return this;
    }
}

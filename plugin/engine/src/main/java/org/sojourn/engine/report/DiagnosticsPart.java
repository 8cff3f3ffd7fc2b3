package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.table.Names;

/** Whether effects are constant over time, and straight lines. Of the many tests, those that reject are listed. */
final class DiagnosticsPart implements Part {
    private static final int MOST_LISTED = 30;

    private final DiagnosticsResult result;
    private final Figure scoreProcesses;
    private final Figure shapes;

    DiagnosticsPart(DiagnosticsResult result) {
        this.result = result;
        scoreProcesses = Figures.scoreProcesses(result);
        shapes = Figures.shapes(result);
    }

    private List<Row> tests(String kind) {
        return Row.where(Row.of(result.tests()), "test", kind).stream()
                .filter(row -> row.has("p_value"))
                .toList();
    }

    private List<Row> rejecting(List<Row> tests) {
        return tests.stream()
                .filter(row -> row.number("p_value") < result.level())
                .toList();
    }

    @Override
    public List<String> findings() {
        List<Row> proportional = tests("supremum");
        List<Row> linear = tests("linearity");
        if (proportional.isEmpty() && linear.isEmpty()) {
            return List.of();
        }
        return List.of("The checks find an effect that changes over time for " + tally(proportional, "term")
                + (linear.isEmpty()
                        ? ""
                        : ", and one that is not a straight line for " + tally(linear, "numeric effect"))
                + ". By chance alone, about " + Spelling.level(result.level()) + " of such tests reject.");
    }

    private String tally(List<Row> tests, String noun) {
        int rejecting = rejecting(tests).size();
        return (rejecting == 0 ? "none" : Spelling.count(rejecting)) + " of " + Names.count(tests.size(), noun);
    }

    @Override
    public List<Figure> figures() {
        return List.of(scoreProcesses, shapes);
    }

    @Override
    public void write(Html html) {
        html.heading("Are the effects constant over time?");
        write(
                html,
                tests("supremum"),
                "supremum test",
                "Such a hazard ratio is an average over the follow-up. The Schoenfeld tests are in diagnostics.csv.",
                scoreProcesses);
        html.heading("Are the numeric effects straight lines?");
        write(
                html,
                tests("linearity"),
                "test of a spline against the line",
                "Where the bend is large enough to matter, model that variable as a spline.",
                shapes);
    }

    private void write(Html html, List<Row> tests, String name, String advice, Figure figure) {
        if (tests.isEmpty()) {
            html.paragraph("Nothing could be tested. diagnostics.csv says why.");
            return;
        }
        List<Row> rejecting = rejecting(tests);
        html.paragraph("At the " + Spelling.level(result.level()) + " level, the " + name + " rejects for "
                + tally(tests, "term") + ". The p-values are not adjusted for the number of tests. "
                + (rejecting.isEmpty() ? "" : advice));
        HtmlTable table = new HtmlTable("diagnostics.csv", "Transition")
                .text("Term")
                .numbers("p")
                .text("Verdict")
                .prose("Note")
                .cappedAt(MOST_LISTED);
        rejecting.forEach(
                row -> table.row(row.transition(), row.text("term"), row.p(), row.text("verdict"), row.text("note")));
        table.write(html);
        html.figure(figure);
    }
}

package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.table.Names;

/** Whether a patient's past matters beyond the current state. */
final class MarkovPart implements Part {
    private static final String DECIDING = "weighted_mean";

    private static final int MOST_REASONS = 10;

    private final MarkovTestResult result;
    private final Figure traces;

    MarkovPart(MarkovTestResult result) {
        this.result = result;
        traces = Figures.markovTraces(result);
    }

    private List<Row> overall() {
        return Row.where(Row.of(result.tests()), "qualifying_state", MarkovTestResult.OVERALL);
    }

    @Override
    public List<String> findings() {
        long tested = Row.where(overall(), "summary", DECIDING).stream()
                .filter(row -> row.has("p_value"))
                .count();
        if (tested == 0) {
            return List.of("The Markov property could not be tested for any transition.");
        }
        List<String> rejected =
                result.rejected().stream().map(Spelling::transition).toList();
        String among = " of " + Names.count(tested, "tested transition");
        return List.of(
                rejected.isEmpty()
                        ? "The Markov test finds that a patient's earlier course matters for none" + among + "."
                        : "The Markov test finds that a patient's earlier course matters for " + rejected.size() + among
                                + ": " + Spelling.list(rejected) + ".");
    }

    @Override
    public List<Figure> figures() {
        return List.of(traces);
    }

    @Override
    public void write(Html html) {
        html.heading("Does the earlier course matter?");
        html.paragraph(
                "Under the Markov property, the rate of a move depends on the current state but not on how or when"
                        + " the patient got there. The test leaves entry time out of the model. Its verdict follows the p-value of the"
                        + " weighted mean, at the " + Spelling.level(result.level())
                        + " level; where it rejects, entry time is the usual remedy.");
        HtmlTable table = new HtmlTable("markov_tests.csv", "Transition")
                .numbers("p, weighted mean", "p, mean", "p, supremum")
                .text("Verdict")
                .prose("Note");
        Row.by(overall(), Row::transition).forEach((transition, rows) -> {
            Row deciding = Row.where(rows, "summary", DECIDING).get(0);
            if (!deciding.has("p_value")) {
                return;
            }
            table.row(
                            transition,
                            deciding.p(),
                            p(rows, "mean"),
                            p(rows, "supremum"),
                            deciding.text("verdict"),
                            deciding.text("note"))
                    .finding(4, deciding.number("p_value") < result.level());
        });
        table.write(html);
        List<Row> untested = Row.where(overall(), "summary", DECIDING).stream()
                .filter(row -> !row.has("p_value"))
                .toList();
        Row.by(untested, row -> row.text("note")).entrySet().stream()
                .limit(MOST_REASONS)
                .forEach(reason -> html.note("Not tested: "
                        + Spelling.list(
                                reason.getValue().stream().map(Row::transition).toList()) + ". " + reason.getKey()));
        html.figure(traces);
    }

    private static String p(List<Row> rows, String summary) {
        return Row.where(rows, "summary", summary).stream()
                .map(Row::p)
                .findFirst()
                .orElse("");
    }
}

package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.diagnostics.DiagnosticsResult;
import org.sojourn.engine.diagnostics.TermTest;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** Whether effects are constant over time, and straight lines. Of the many tests, those that reject are listed. */
record DiagnosticsPart(DiagnosticsResult result) implements Part {
    private static final int MOST_LISTED = 30;

    private static String tally(List<TermTest> tests, String noun) {
        long rejecting = tests.stream().filter(TermTest::rejects).count();
        return (rejecting == 0 ? "none" : Words.count(rejecting)) + " of " + Names.count(tests.size(), noun);
    }

    @Override
    public void write(Html html) {
        List<TermTest> proportional = result.supremumTests();
        List<TermTest> linear = result.linearityTests();
        if (!proportional.isEmpty() || !linear.isEmpty()) {
            html.finding("The checks find an effect that changes over time for " + tally(proportional, "term")
                    + (linear.isEmpty()
                            ? ""
                            : ", and one that is not a straight line for " + tally(linear, "numeric effect"))
                    + ". By chance alone, about " + Words.level(result.level()) + " of such tests reject.");
        }
        html.heading("Are the effects constant over time?");
        write(
                html,
                proportional,
                "supremum test",
                "Such a hazard ratio is an average over the follow-up. Where the change matters, give that covariate "
                        + LearnerOptions.PERIODS + ", or make it one of the " + LearnerOptions.STRATA
                        + ". For the cohort, use M2. The Schoenfeld tests are in diagnostics.csv.",
                Figures.scoreProcesses(result));
        html.heading("Are the numeric effects straight lines?");
        write(
                html,
                linear,
                "test of a spline against the line",
                "Where the bend is large enough to matter, model that variable as a spline.",
                Figures.shapes(result));
    }

    private void write(Html html, List<TermTest> tests, String name, String advice, Figure figure) {
        if (tests.isEmpty()) {
            html.paragraph("Nothing could be tested. diagnostics.csv says why.");
            return;
        }
        List<TermTest> rejecting = tests.stream().filter(TermTest::rejects).toList();
        html.paragraph("At the " + Words.level(result.level()) + " level, the " + name + " rejects for "
                + tally(tests, "term") + ". The p-values are not adjusted for the number of tests. "
                + (rejecting.isEmpty() ? "" : advice));
        HtmlTable table = new HtmlTable("diagnostics.csv", "Transition")
                .text("Term")
                .numbers("p")
                .text("Verdict")
                .prose("Note")
                .cappedAt(MOST_LISTED);
        rejecting.forEach(test -> table.row(
                Part.name(test.transition()), test.term(), Words.p(test.pValue()), test.verdict(), test.note()));
        table.write(html);
        html.figure(figure);
    }
}

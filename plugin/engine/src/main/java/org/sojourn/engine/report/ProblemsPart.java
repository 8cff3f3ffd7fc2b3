package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.history.Expansion;
import org.sojourn.engine.history.Expansion.ProblemTally;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** What was changed or left out, counted by kind. Patients are not named, since a report gets passed around. */
record ProblemsPart(List<ProblemTally> tallies, long patientsLeftOut, List<Expansion.FinalState> outcomes)
        implements Part {
    @Override
    public void write(Html html) {
        if (tallies.isEmpty()) {
            html.paragraph("None: every record was used as it stands.");
        } else {
            writeTallies(html);
        }
        if (!outcomes.isEmpty()) {
            html.paragraph("The final states, as recorded and as the histories hold them:");
            HtmlTable table = new HtmlTable("problems.csv", "Final state")
                    .numbers("Recorded", "In the histories", "Beside or after another", "Lost");
            outcomes.forEach(outcome -> table.row(
                    outcome.state(),
                    Words.count(outcome.recorded()),
                    Words.count(outcome.held()),
                    Words.count(outcome.superseded()),
                    Words.count(outcome.lost())));
            table.write(html);
        }
    }

    private void writeTallies(Html html) {
        long problems = tallies.stream().mapToLong(ProblemTally::count).sum();
        html.finding("Preparing the data noted " + Names.count(problems, "problem") + ", and "
                + (patientsLeftOut == 0
                        ? "kept every patient."
                        : "left out " + Names.count(patientsLeftOut, "patient") + " altogether."));
        html.paragraph(
                "These records were incomplete, changed by a rule, or left out. problems.csv lists each one with its patient.");
        HtmlTable table = new HtmlTable("problems.csv", "Kind")
                .numbers("Records")
                .prose("First example")
                .prose("What was done with it");
        tallies.forEach(tally ->
                table.row(tally.kind().replace('_', ' '), Words.count(tally.count()), tally.cause(), tally.action()));
        table.write(html);
    }
}

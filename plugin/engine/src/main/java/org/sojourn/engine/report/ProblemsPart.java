package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** What was changed or left out, counted by kind. Patients are not named, since a report gets passed around. */
record ProblemsPart(Table problems) implements Part {
    private static final String PATIENT_LEFT_OUT = "Patient left out";

    /** The problems of one kind, with the first as an example. */
    private static final class Tally {
        final Row first;
        int count;

        Tally(Row first) {
            this.first = first;
        }
    }

    @Override
    public List<String> findings() {
        if (problems.rowCount() == 0) {
            return List.of();
        }
        Column actions = problems.column("action");
        Column patients = problems.column("patient");
        long leftOut = IntStream.range(0, problems.rowCount())
                .filter(row -> actions.text(row).equals(PATIENT_LEFT_OUT))
                .mapToObj(patients::text)
                .distinct()
                .count();
        return List.of("Preparing the data noted " + Names.count(problems.rowCount(), "problem") + ", and "
                + (leftOut == 0
                        ? "kept every patient."
                        : "left out " + Names.count(leftOut, "patient") + " altogether."));
    }

    @Override
    public void write(Html html) {
        if (problems.rowCount() == 0) {
            html.paragraph("None: every record was used as it stands.");
            return;
        }
        Column kinds = problems.column("kind");
        Column actions = problems.column("action");
        Map<String, Tally> byKind = new HashMap<>();
        for (int row = 0; row < problems.rowCount(); row++) {
            Row problem = new Row(problems, row);
            String key = kinds.text(row) + (actions.text(row).equals(PATIENT_LEFT_OUT) ? PATIENT_LEFT_OUT : "");
            byKind.computeIfAbsent(key, unused -> new Tally(problem)).count++;
        }
        List<Tally> tallies = new ArrayList<>(byKind.values());
        tallies.sort(
                Comparator.<Tally>comparingInt(tally -> -tally.count).thenComparingInt(tally -> tally.first.index()));
        HtmlTable table = new HtmlTable("problems.csv", "Kind")
                .numbers("Records")
                .prose("First example")
                .prose("What was done with it");
        for (Tally tally : tallies) {
            table.row(
                    tally.first.text("kind").replace('_', ' '),
                    Spelling.count(tally.count),
                    tally.first.text("cause"),
                    tally.first.text("action"));
        }
        html.paragraph(
                "These records were incomplete, changed by a rule, or left out. problems.csv lists each one with its patient.");
        table.write(html);
    }
}

package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.table.Table;

/** Table 1: a row per covariate and level, and a column per cohort. */
record CharacteristicsPart(Table characteristics, String cohortColumn) implements Part {
    @Override
    public void write(Html html) {
        List<Row> rows = Row.of(characteristics);
        HtmlTable table =
                new HtmlTable("characteristics.csv", "Characteristic").text("").cappedAt(60);
        // The first rows give the cohorts' sizes, and end with all patients together.
        int groups = (int) rows.stream()
                .takeWhile(row -> row.text("covariate").equals("patients") && row.has("percent") && !row.has("level"))
                .count();
        table.numbers("All patients");
        rows.subList(0, groups - 1).forEach(size -> table.numbers(Spelling.cohort(cohortColumn, size.text("cohort"))));
        for (int start = 0; start + groups <= rows.size(); start += groups) {
            Row all = rows.get(start + groups - 1);
            String level = all.has("level") ? all.text("level") : all.has("percent") ? "" : "median (quartiles)";
            List<String> cells = new ArrayList<>(
                    List.of(start == 0 ? "Patients" : all.text("covariate"), level, all.text("summary")));
            rows.subList(start, start + groups - 1).forEach(row -> cells.add(row.text("summary")));
            table.row(cells);
        }
        html.heading("Baseline characteristics");
        table.write(html);
    }
}

package org.sojourn.engine.report;

import org.sojourn.engine.history.Characteristics;
import org.sojourn.engine.internal.Words;

/** Table 1: a row per covariate and level, and a column per cohort. */
record CharacteristicsPart(Characteristics characteristics, String cohortColumn) implements Part {
    @Override
    public void write(Html html) {
        HtmlTable table = new HtmlTable("characteristics.csv", "Characteristic")
                .text("")
                .numbers("All patients")
                .cappedAt(60);
        characteristics.cohorts().forEach(cohort -> table.numbers(Words.cohort(cohortColumn, cohort)));
        for (Characteristics.Line line : characteristics.lines()) {
            table.row(line.heading(), line.detail(), line.all());
            line.byCohort().forEach(table::cell);
        }
        html.heading("Baseline characteristics");
        table.write(html);
    }
}

package org.sojourn.engine.history;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** Events and stays at risk, by transition and cohort. */
final class Counts {
    static final TableSpec SPEC = TableSpec.of(
            ColumnSpec.text("from"),
            ColumnSpec.text("to"),
            ColumnSpec.text("cohort"),
            ColumnSpec.integer("events"),
            ColumnSpec.integer("stays"));

    /** The cohort of patients who are not divided into cohorts. */
    static final String ALL = "all";

    private Counts() {}

    static Table of(Histories histories) {
        Scheme scheme = histories.scheme();
        Factor cohorts = histories
                .cohort()
                .map(name -> Factor.of(histories.covariates().column(name)))
                .orElse(null);
        List<String> levels = cohorts == null ? List.of(ALL) : cohorts.levels();
        int withoutCohort = levels.size();
        int[][] stays = new int[withoutCohort + 1][scheme.states().size()];
        int[][] events = new int[withoutCohort + 1][scheme.transitions().size()];
        for (int stay = 0; stay < histories.stayCount(); stay++) {
            int code = cohorts == null ? 0 : cohorts.code(stay);
            int cohort = code < 0 ? withoutCohort : code;
            stays[cohort][histories.from(stay)]++;
            if (histories.to(stay) != Histories.CENSORED) {
                events[cohort][scheme.transition(histories.from(stay), histories.to(stay))]++;
            }
        }
        int shown = withoutCohort + (IntStream.of(stays[withoutCohort]).sum() > 0 ? 1 : 0);
        TableBuilder table = Table.builder(SPEC);
        for (int transition = 0; transition < scheme.transitions().size(); transition++) {
            Transition ends = scheme.transitions().get(transition);
            for (int cohort = 0; cohort < shown; cohort++) {
                table.add(
                        ends.from(),
                        ends.to(),
                        cohort == withoutCohort ? null : levels.get(cohort),
                        events[cohort][transition],
                        stays[cohort][scheme.from(transition)]);
            }
        }
        return table.build();
    }
}

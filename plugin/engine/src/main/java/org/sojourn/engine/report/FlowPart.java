package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.figure.Figure;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Names;

/** How the patients moved, and where they ended. */
final class FlowPart implements Part {
    private final Histories histories;
    private final Figure diagram;

    FlowPart(Histories histories) {
        this.histories = histories;
        diagram = Figures.stateDiagram(histories);
    }

    @Override
    public List<String> findings() {
        Scheme scheme = histories.scheme();
        int patients = histories.patientCount();
        int[] ends = new int[scheme.states().size()];
        int unfinished = 0;
        for (int patient = 0; patient < patients; patient++) {
            int last = histories.to(histories.firstStay(patient + 1) - 1);
            if (last != Histories.CENSORED && scheme.isAbsorbing(last)) {
                ends[last]++;
            } else {
                unfinished++;
            }
        }
        List<String> outcomes = new ArrayList<>();
        for (int state = 0; state < ends.length; state++) {
            if (scheme.isAbsorbing(state)) {
                outcomes.add(share(ends[state]) + " ended in " + scheme.states().get(state));
            }
        }
        if (unfinished > 0 && !outcomes.isEmpty()) {
            outcomes.add(share(unfinished) + " had no final state by the end of follow-up");
        }
        return List.of(
                "The data follow " + Names.count(patients, "patient") + " through " + Names.count(ends.length, "state")
                        + (outcomes.isEmpty() ? "." : ": " + Spelling.list(outcomes) + "."));
    }

    private String share(int patients) {
        return Spelling.count(patients) + " (" + Spelling.percent((double) patients / histories.patientCount()) + ")";
    }

    @Override
    public List<Figure> figures() {
        return List.of(diagram);
    }

    @Override
    public void write(Html html) {
        html.heading("Flow between states");
        html.figure(diagram);
        Map<String, List<Row>> transitions = Row.by(Row.of(histories.counts()), Row::transition);
        HtmlTable table = new HtmlTable("counts.csv", "Transition").numbers("All patients");
        histories
                .cohort()
                .ifPresent(column -> transitions
                        .values()
                        .iterator()
                        .next()
                        .forEach(row -> table.numbers(
                                Spelling.cohort(column, row.has("cohort") ? row.text("cohort") : "missing"))));
        transitions.forEach((transition, cohorts) -> {
            List<String> cells = new ArrayList<>(List.of(transition, moves(cohorts)));
            cohorts.forEach(cohort -> cells.add(moves(List.of(cohort))));
            table.row(cells);
        });
        html.paragraph("The moves observed, and their share of the stays in the state that they leave:");
        table.write(html);
    }

    private static String moves(List<Row> rows) {
        double events = rows.stream().mapToDouble(row -> row.number("events")).sum();
        double stays = rows.stream().mapToDouble(row -> row.number("stays")).sum();
        return Spelling.count(events) + (stays == 0 ? "" : " (" + Spelling.percent(events / stays) + ")");
    }
}

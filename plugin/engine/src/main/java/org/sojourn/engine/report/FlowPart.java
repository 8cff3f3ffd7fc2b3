package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.TransitionCounts;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Names;

/** How the patients moved, and where they ended. */
record FlowPart(Histories histories) implements Part {
    private String outcomes() {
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
        return "The data follow " + Names.count(patients, "patient") + " through " + Names.count(ends.length, "state")
                + (outcomes.isEmpty() ? "." : ": " + Words.list(outcomes) + ".");
    }

    private String share(int patients) {
        return Words.count(patients) + " (" + Words.percent((double) patients / histories.patientCount()) + ")";
    }

    @Override
    public void write(Html html) {
        html.heading("Flow between states");
        html.finding(outcomes());
        html.figure(Figures.stateDiagram(histories));
        TransitionCounts counts = histories.transitionCounts();
        int groups = histories.cohort().isPresent() ? counts.groups() : 0;
        HtmlTable table = new HtmlTable("counts.csv", "Transition").numbers("All patients");
        for (int group = 0; group < groups; group++) {
            String level = group < counts.cohorts().size() ? counts.cohorts().get(group) : "missing";
            table.numbers(Words.cohort(histories.cohort().orElseThrow(), level));
        }
        for (int transition = 0; transition < histories.scheme().transitions().size(); transition++) {
            List<String> cells = new ArrayList<>(List.of(
                    Part.name(histories.scheme().transitions().get(transition)),
                    moves(counts, transition, 0, counts.groups())));
            for (int group = 0; group < groups; group++) {
                cells.add(moves(counts, transition, group, group + 1));
            }
            table.row(cells);
        }
        html.paragraph("The moves observed, and their share of the stays in the state that they leave:");
        table.write(html);
    }

    private static String moves(TransitionCounts counts, int transition, int fromGroup, int toGroup) {
        double events = IntStream.range(fromGroup, toGroup)
                .map(group -> counts.events(transition, group))
                .sum();
        double stays = IntStream.range(fromGroup, toGroup)
                .map(group -> counts.stays(transition, group))
                .sum();
        return Words.count(events) + (stays == 0 ? "" : " (" + Words.percent(events / stays) + ")");
    }
}

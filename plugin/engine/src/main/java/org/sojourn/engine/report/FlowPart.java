package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.List;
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
                outcomes.add(Part.share(ends[state], patients) + " ended in "
                        + scheme.states().get(state));
            }
        }
        if (unfinished > 0 && !outcomes.isEmpty()) {
            outcomes.add(Part.share(unfinished, patients) + " had no final state by the end of follow-up");
        }
        return "The data follow " + Names.count(patients, "patient") + " through " + Names.count(ends.length, "state")
                + (outcomes.isEmpty() ? "." : ": " + Words.list(outcomes) + ".");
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
            table.row(
                    Part.name(histories.scheme().transitions().get(transition)),
                    moves(counts, transition, 0, counts.groups()));
            for (int group = 0; group < groups; group++) {
                table.cell(moves(counts, transition, group, group + 1));
            }
        }
        html.paragraph("The moves observed, and their share of the stays in the state that they leave:");
        table.write(html);
    }

    private static String moves(TransitionCounts counts, int transition, int fromGroup, int toGroup) {
        long events = 0;
        long stays = 0;
        for (int group = fromGroup; group < toGroup; group++) {
            events += counts.events(transition, group);
            stays += counts.stays(transition, group);
        }
        return stays == 0 ? Words.count(events) : Part.share(events, stays);
    }
}

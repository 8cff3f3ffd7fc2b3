package org.sojourn.engine.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.engine.figure.Figures;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.markov.MarkovVerdict;
import org.sojourn.engine.table.Names;

/** Whether a patient's past matters beyond the current state. */
record MarkovPart(MarkovTestResult result) implements Part {
    private static final int MOST_REASONS = 10;

    private String finding() {
        long tested = result.verdicts().stream().filter(MarkovVerdict::isTested).count();
        if (tested == 0) {
            return "The Markov property could not be tested for any transition.";
        }
        List<String> rejected = result.rejected().stream().map(Part::name).toList();
        return "The Markov test finds that a patient's earlier course matters for "
                + (rejected.isEmpty() ? "none" : Words.count(rejected.size())) + " of "
                + Names.count(tested, "tested transition")
                + (rejected.isEmpty() ? "." : ": " + Words.list(rejected) + ".");
    }

    @Override
    public void write(Html html) {
        html.finding(finding());
        html.heading("Does the earlier course matter?");
        html.paragraph(
                "Under the Markov property, the rate of a move depends on the current state but not on how or when"
                        + " the patient got there. The test leaves entry time out of the model. Its verdict follows the p-value of the"
                        + " weighted mean, at the " + Words.level(result.level())
                        + " level; where it rejects, entry time is the usual remedy.");
        HtmlTable table = new HtmlTable("markov_tests.csv", "Transition")
                .numbers("p, weighted mean", "p, mean", "p, supremum")
                .text("Verdict")
                .prose("Note");
        Map<String, List<String>> untested = new LinkedHashMap<>();
        for (MarkovVerdict verdict : result.verdicts()) {
            String transition = Part.name(verdict.transition());
            String note = Objects.requireNonNullElse(verdict.note(), "");
            if (verdict.isTested()) {
                table.row(
                                transition,
                                Words.p(verdict.pValue()),
                                Words.p(result.meanPValue(verdict.transition())),
                                Words.p(result.supremumPValue(verdict.transition())),
                                verdict.label(),
                                note)
                        .finding(4, verdict.rejects());
            } else {
                untested.computeIfAbsent(note, unused -> new ArrayList<>()).add(transition);
            }
        }
        table.write(html);
        untested.entrySet().stream()
                .limit(MOST_REASONS)
                .forEach(reason -> html.note("Not tested: " + Words.list(reason.getValue()) + ". " + reason.getKey()));
        html.figure(Figures.markovTraces(result));
    }
}

package org.sojourn.engine.history;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.internal.read.Expanding;
import org.sojourn.engine.history.internal.read.Reconciliation;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;

/** What an {@link Expander} made of a table. */
public final class Expansion {
    /** The problems of one kind that did, or did not, cost a patient, with the cause and the action of the first. */
    public record ProblemTally(String kind, boolean patientLeftOut, int count, String cause, String action) {}

    /**
     * A final state's recorded events, by what became of them.
     *
     * @param superseded recorded beside or after another final state, in which the history ends
     */
    public record FinalState(String state, int held, int superseded, int lost) {
        public int recorded() {
            return held + superseded + lost;
        }
    }

    private final Histories histories;
    private final List<FinalState> outcomes;
    private final Table counts;
    private final Table problems;
    private final List<String> warnings;
    private final List<ProblemTally> tallies;
    private final int patientsLeftOut;
    private @Nullable Table expanded;

    Expansion(Expanding run, Execution execution) {
        Histories found = new Histories(run.parts());
        Reconciliation reconciled = new Reconciliation(found, run.problems());
        List<String> cautions =
                run.cautions(found, reconciled).stream().map(Cautions::of).toList();
        histories = new Histories(run.parts().warning(cautions));
        TransitionCounts counted = histories.transitionCounts();
        counts = counted.table();
        warnings = Stream.concat(cautions.stream(), run.remarks(histories, counted).stream())
                .toList();
        outcomes = reconciled.outcomes();
        problems = run.problems().table(execution);
        tallies = run.problems().tallies();
        patientsLeftOut = run.patientsLeftOut();
        execution.progress(1);
    }

    public Histories histories() {
        return histories;
    }

    /** The {@link ExpandedTable}, built when first asked for. */
    public synchronized Table expanded() {
        if (expanded == null) {
            expanded = ExpandedTable.of(histories);
        }
        return expanded;
    }

    /** As {@link Histories#counts}. */
    public Table counts() {
        return counts;
    }

    /** A row for each thing changed or left out: patient, column, value, cause, action, and a short kind to count by. */
    public Table problems() {
        return problems;
    }

    /** The commonest first. */
    public List<ProblemTally> problemTallies() {
        return tallies;
    }

    public int patientsLeftOut() {
        return patientsLeftOut;
    }

    /** One for each final state. */
    public List<FinalState> outcomes() {
        return outcomes;
    }

    /** The {@link Cautions} come first. The histories and the expanded table hold those too. */
    public List<String> warnings() {
        return warnings;
    }
}

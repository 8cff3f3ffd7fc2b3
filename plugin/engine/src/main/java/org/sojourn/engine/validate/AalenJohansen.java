package org.sojourn.engine.validate;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Estimates the observed state probabilities without a model, allowing for censoring, late entry and cycles.
 *
 * <pre>{@code
 * Table onDay5 = AalenJohansen.defaults().withStartTime(5).withStartState("SP").withLandmark(true)
 *         .estimate(histories).probabilities();
 * }</pre>
 */
public final class AalenJohansen {
    public static final double DEFAULT_START_TIME = 0;
    public static final double DEFAULT_CONFIDENCE = 0.95;
    public static final boolean DEFAULT_LANDMARK = false;

    private final ValidationOptions options;

    private AalenJohansen(ValidationOptions options) {
        this.options = options;
    }

    /** By the table's cohort, from time 0 and the observed mix of states, at the event times. */
    public static AalenJohansen defaults() {
        return new AalenJohansen(new ValidationOptions());
    }

    public AalenJohansen withCohort(String column) {
        return new AalenJohansen(options.changed(copy -> {
            copy.byCohort = true;
            copy.cohort = column;
        }));
    }

    /** All patients together. */
    public AalenJohansen withoutCohort() {
        return new AalenJohansen(options.changed(copy -> copy.byCohort = false));
    }

    public AalenJohansen withStartTime(double time) {
        return new AalenJohansen(options.withStart(time));
    }

    /** Gives the probabilities for patients who are in this state at the start time. */
    public AalenJohansen withStartState(String state) {
        return new AalenJohansen(options.changed(copy -> copy.startState = state));
    }

    /**
     * If true, only the patients under observation at the start time, and in the start state if there is one, are used.
     * The estimate then does not need the Markov property.
     */
    public AalenJohansen withLandmark(boolean landmark) {
        return new AalenJohansen(options.changed(copy -> copy.landmark = landmark));
    }

    /** Counted from the origin. None stands for the event times, thinned to at most 500. */
    public AalenJohansen withTimes(double... times) {
        return new AalenJohansen(options.withTimes(times));
    }

    public AalenJohansen withConfidence(double coverage) {
        return new AalenJohansen(options.withConfidence(coverage));
    }

    /** Checks the settings against an expanded table's columns. */
    public void check(TableSpec expanded) {
        ExpandedTable.check(expanded);
        options.checkTimes();
        inputColumns(expanded).forEach(name -> expanded.require(name, "the cohort"));
        ExpandedTable.scheme(expanded).ifPresent(this::startState);
    }

    /** The columns that are read besides those of every expanded table: the cohort, if there is one. */
    public List<String> inputColumns(TableSpec expanded) {
        return cohort(ExpandedTable.cohort(expanded)).stream()
                .map(name -> expanded.find(name).map(ColumnSpec::name).orElse(name))
                .toList();
    }

    public AalenJohansenResult estimate(Histories histories) {
        return estimate(histories, Execution.defaults());
    }

    public AalenJohansenResult estimate(Histories histories, Execution execution) {
        options.checkTimes();
        if (histories.stayCount() == 0) {
            throw new SojournException("The expanded table has no rows, so there is nothing to estimate.");
        }
        StayCohorts cohorts = new StayCohorts(histories, cohort(histories.cohort()));
        Sample sample = new Sample(options, histories, cohorts, startState(histories.scheme()));
        execution.progress(0.1);
        Sweep sweep = new Sweep(options, sample, execution.part(0.1, 0.4));
        return new AalenJohansenResult(options, sample, sweep.run(execution.part(0.4, 1)));
    }

    private Optional<String> cohort(Optional<String> ofTable) {
        return options.byCohort ? Optional.ofNullable(options.cohort).or(() -> ofTable) : Optional.empty();
    }

    private int startState(Scheme scheme) {
        if (options.startState == null) {
            return Sample.ANY_STATE;
        }
        int state = scheme.requireState(options.startState, "in \"Start state\"");
        if (scheme.isAbsorbing(state)) {
            throw new SojournException(
                    "\"Start state\" is " + options.startState + ", which nobody leaves. Choose another state.");
        }
        return state;
    }
}

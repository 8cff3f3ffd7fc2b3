package org.sojourn.engine.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.sojourn.engine.cox.internal.risk.StayWeights;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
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
public final class AalenJohansen implements Configurable<AalenJohansen> {
    public static final double DEFAULT_START_TIME = 0;
    public static final double DEFAULT_CONFIDENCE = 0.95;
    public static final boolean DEFAULT_LANDMARK = false;

    private final Options options;

    private AalenJohansen(Options options) {
        this.options = options;
    }

    /** By the table's cohort, from time 0 and the observed mix of states, at the event times. */
    public static AalenJohansen defaults() {
        return new AalenJohansen(Options.declaredIn(ValidationOptions.class, ObservedOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public AalenJohansen withOptions(Options changed) {
        return new AalenJohansen(options.withAll(changed));
    }

    public AalenJohansen withCohort(String column) {
        return with(ObservedOptions.COHORT, column);
    }

    /** All patients together. */
    public AalenJohansen withoutCohort() {
        return with(ObservedOptions.COHORT, Option.NONE);
    }

    public AalenJohansen withStartTime(double time) {
        return with(ValidationOptions.START_TIME, time);
    }

    /** Gives the probabilities for patients who are in this state at the start time. */
    public AalenJohansen withStartState(String state) {
        return with(ObservedOptions.START_STATE, state);
    }

    /**
     * If true, only the patients under observation at the start time, and in the start state if there is one, are used.
     * The estimate then does not need the Markov property.
     */
    public AalenJohansen withLandmark(boolean landmark) {
        return with(ObservedOptions.LANDMARK, landmark);
    }

    /** Counted from the origin. None stands for the event times, thinned to at most 500. */
    public AalenJohansen withTimes(double... times) {
        return with(ValidationOptions.TIMES, Arrays.stream(times).boxed().toList());
    }

    public AalenJohansen withConfidence(double coverage) {
        return with(ValidationOptions.CONFIDENCE, coverage);
    }

    /** Checks the settings against an expanded table's columns. */
    public void check(TableSpec expanded) {
        ExpandedTable.check(expanded);
        ValidationOptions.checkTimes(options);
        cohort(ExpandedTable.cohort(expanded)).ifPresent(name -> expanded.require(name, "the cohort"));
        weights().ifPresent(name -> StayWeights.requireNumeric(expanded.require(name, "the case weights")));
        ExpandedTable.scheme(expanded).ifPresent(this::startState);
    }

    /** The columns that are read besides those of every expanded table: the cohort and the case weights. */
    public List<String> inputColumns(TableSpec expanded) {
        return Stream.concat(cohort(ExpandedTable.cohort(expanded)).stream(), weights().stream())
                .map(name -> expanded.find(name).map(ColumnSpec::name).orElse(name))
                .toList();
    }

    public AalenJohansenResult estimate(Histories histories) {
        return estimate(histories, Execution.defaults());
    }

    public AalenJohansenResult estimate(Histories histories, Execution execution) {
        ValidationOptions.checkTimes(options);
        if (histories.stayCount() == 0) {
            throw new SojournException("The expanded table has no rows, so there is nothing to estimate.");
        }
        StayCohorts cohorts = new StayCohorts(histories, cohort(histories.cohort()));
        double[] weights =
                weights().map(name -> StayWeights.read(histories, name)).orElse(new double[0]);
        Sample sample = new Sample(options, histories, cohorts, weights, startState(histories.scheme()));
        execution.progress(0.1);
        Sweep sweep = new Sweep(options, sample, execution.part(0.1, 0.4));
        if (sample.isPlain()) {
            return new AalenJohansenResult(options, sample, sweep.run(execution.part(0.4, 1)));
        }
        List<List<Sweep.Point>> curves = sweep.run(execution.part(0.4, 0.5));
        IntFunction<List<Sweep.Point>> weighted =
                cohort -> new WeightedCurve(sample, cohort).replace(curves.get(cohort), execution.inTask());
        return new AalenJohansenResult(options, sample, execution.part(0.5, 1).map(curves.size(), weighted));
    }

    private Optional<String> weights() {
        return options.find(ObservedOptions.WEIGHTS).filter(name -> !name.equals(Option.NONE));
    }

    private Optional<String> cohort(Optional<String> ofTable) {
        return options.find(ObservedOptions.COHORT).or(() -> ofTable).filter(name -> !name.equals(Option.NONE));
    }

    private int startState(Scheme scheme) {
        if (options.find(ObservedOptions.START_STATE).isEmpty()) {
            return Sample.ANY_STATE;
        }
        int state = scheme.requireState(options.get(ObservedOptions.START_STATE), "in " + ObservedOptions.START_STATE);
        if (scheme.isAbsorbing(state)) {
            throw new SojournException(ObservedOptions.START_STATE + " is " + options.get(ObservedOptions.START_STATE)
                    + ", which nobody leaves. Choose another state.");
        }
        return state;
    }
}

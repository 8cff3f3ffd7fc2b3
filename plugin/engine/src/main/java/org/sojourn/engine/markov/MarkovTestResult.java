package org.sojourn.engine.markov;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** The p-values and traces of a Markov test. */
public final class MarkovTestResult {
    /** The qualifying state of the test of all states together. */
    public static final String OVERALL = "overall";

    private static final TableSpec TESTS = TableSpec.of(
            text("from"),
            text("to"),
            text("qualifying_state"),
            text("summary"),
            number("statistic"),
            number("p_value"),
            number("level"),
            text("verdict"),
            text("note"));

    private static final TableSpec TRACES = TableSpec.of(
            text("from"),
            text("to"),
            number("landmark"),
            text("qualifying_state"),
            number("statistic"),
            number("lower"),
            number("upper"),
            number("weight"),
            integer("patients"));

    private final Options options;
    private final MultistateModel model;
    private final List<TestedTransition> outcomes;
    private final Table traces;
    private final int patients;

    MarkovTestResult(
            Options options, MultistateModel model, List<TestedTransition> outcomes, Table traces, int patients) {
        this.options = options;
        this.model = model;
        this.outcomes = List.copyOf(outcomes);
        this.traces = traces;
        this.patients = patients;
    }

    public static TableSpec testsSpec() {
        return TESTS;
    }

    public static TableSpec tracesSpec() {
        return TRACES;
    }

    /** One row per transition, qualifying state and summary. A skipped transition has one row, whose note says why. */
    public Table tests() {
        TableBuilder table = Table.builder(TESTS);
        for (TestedTransition outcome : outcomes) {
            for (TestedTransition.Test test : outcome.tests()) {
                table.add(
                        outcome.transition().from(),
                        outcome.transition().to(),
                        test.state(),
                        test.summary().label(),
                        test.statistic(),
                        test.pValue(),
                        level(),
                        verdict(outcome, test).label(),
                        test.note());
            }
        }
        return table.build();
    }

    /**
     * The statistic at each landmark, with the pointwise band that holds 1 - level of the resamples: two-sided for a
     * state's z, and from 0 for the overall chi-squared.
     */
    public Table traces() {
        return traces;
    }

    /** One per transition that was to be tested, in the scheme's order. */
    public List<MarkovVerdict> verdicts() {
        return outcomes.stream()
                .map(outcome ->
                        verdict(outcome, outcome.overall(Summary.WEIGHTED_MEAN).orElseThrow()))
                .toList();
    }

    /** The verdict on any transition of the model. One that was not chosen for the test is not tested. */
    public MarkovVerdict verdict(Transition transition) {
        Transition known = model.transition(transition).transition();
        return verdicts().stream()
                .filter(verdict -> verdict.transition().equals(known))
                .findFirst()
                .orElse(new MarkovVerdict(known, Double.NaN, level(), "The transition was not chosen."));
    }

    /** The p-value of the overall trace's plain mean, which does not decide. NaN if the transition was not tested. */
    public double meanPValue(Transition transition) {
        return overallPValue(transition, Summary.MEAN);
    }

    /** As {@link #meanPValue}, for the trace's supremum. */
    public double supremumPValue(Transition transition) {
        return overallPValue(transition, Summary.SUPREMUM);
    }

    private double overallPValue(Transition transition, Summary summary) {
        Transition known = model.transition(transition).transition();
        return outcomes.stream()
                .filter(outcome -> outcome.transition().equals(known))
                .flatMap(outcome -> outcome.overall(summary).stream())
                .mapToDouble(TestedTransition.Test::pValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The transitions whose verdict rejects the Markov property. */
    public List<Transition> rejected() {
        return verdicts().stream()
                .filter(MarkovVerdict::rejects)
                .map(MarkovVerdict::transition)
                .toList();
    }

    public double level() {
        return options.get(MarkovOptions.LEVEL);
    }

    /** The model that was tested. */
    public MultistateModel model() {
        return model;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<String> skipped = verdicts().stream()
                .filter(verdict -> !verdict.isTested())
                .map(verdict -> verdict.transition().toString())
                .toList();
        // Left to itself, the test is expected to skip some.
        if (skipped.size() == outcomes.size()
                || (!skipped.isEmpty()
                        && !options.get(MarkovOptions.TRANSITIONS).isEmpty())) {
            warnings.add("The Markov test could not test " + Names.list(skipped) + ". The note column says why.");
        }
        int resamples = options.get(MarkovOptions.RESAMPLES);
        if (1.0 / (resamples + 1) >= level()) {
            warnings.add("With " + Names.count(resamples, "resample") + " no p-value can be below "
                    + Names.number(level()) + ". Raise " + MarkovOptions.RESAMPLES + ".");
        }
        if (patients != model.patients()) {
            warnings.add("The table has " + Names.count(patients, "patient") + ", and the model was fitted on "
                    + model.patients() + ". The Markov test refits the model's terms to the table.");
        }
        return warnings;
    }

    private MarkovVerdict verdict(TestedTransition outcome, TestedTransition.Test test) {
        return new MarkovVerdict(outcome.transition(), test.pValue(), level(), test.note());
    }
}

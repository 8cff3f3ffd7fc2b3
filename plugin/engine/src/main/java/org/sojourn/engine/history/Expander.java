package org.sojourn.engine.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.history.internal.expanded.ExpandedColumns;
import org.sojourn.engine.history.internal.read.Expanding;
import org.sojourn.engine.history.internal.read.InputColumns;
import org.sojourn.engine.history.internal.read.Recording;
import org.sojourn.engine.history.internal.repair.Problems;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Turns a table of patients into valid histories, and lists whatever it had to change or leave out. The order of the
 * rows never matters: patients come out in the order of their ids.
 */
public final class Expander implements Configurable<Expander> {
    private static final Options DEFAULTS = Options.declaredIn(ExpanderOptions.class);

    private final Layout layout;
    private final Options options;

    private Expander(Layout layout, Options options) {
        this.layout = layout;
        this.options = options;
    }

    public static Expander of(Scheme scheme, Layout layout) {
        return new Expander(layout, DEFAULTS.with(ExpanderOptions.TRANSITIONS, scheme));
    }

    /**
     * The scheme has the states and moves that occur in the rows, except moves out of death and out of a state after which
     * most patients are not followed. A wide table's states are those listed under {@link ExpanderOptions#STATE_VALUES}, the
     * start state first, and then those of its columns.
     */
    public static Expander inferringScheme(Layout layout) {

        return new Expander(layout, DEFAULTS);
    }

    @Override
    public Options options() {
        return options;
    }

    /** A scheme that the Expander has is kept. */
    @Override
    public Expander withOptions(Options changed) {
        return new Expander(
                layout,
                scheme().map(own -> options.withAll(changed).with(ExpanderOptions.TRANSITIONS, own))
                        .orElse(options.withAll(changed)));
    }

    public Expander withCohort(String column) {
        return with(ExpanderOptions.COHORT, column);
    }

    /** The columns to carry along with the cohort. By default, all that the layout and the origin do not use. */
    public Expander withCovariates(List<String> columns) {
        return with(ExpanderOptions.COVARIATES, columns);
    }

    /**
     * The column with each patient's time 0, such as the admission. Without it numbers are taken as they are, and dates
     * count from the patient's first row, or in a wide table from the start state's time.
     */
    public Expander withOrigin(String column) {
        return with(ExpanderOptions.ORIGIN, column);
    }

    public Expander withTimeUnit(TimeUnit unit) {
        return with(ExpanderOptions.TIME_UNIT, unit);
    }

    /**
     * How finely times are recorded, in time units: the span over which moves at the same time are spaced. By default
     * the step that the times show, and at most one unit for numbers and one day for dates.
     */
    public Expander withResolution(double span) {
        return with(ExpanderOptions.RESOLUTION, span);
    }

    /**
     * A patient starts in the furthest of these states reached at time 0. In a wide table without a start column,
     * everyone sets out from the first of them that has no time column; by default from the scheme's first state.
     */
    public Expander withStartStates(List<String> states) {
        return with(ExpanderOptions.START_STATES, states);
    }

    public Expander withSameTimeMoves(SameTimeMoves rule) {
        return with(ExpanderOptions.SAME_TIME_MOVES, rule);
    }

    public Expander withImpossibleHistories(ImpossibleHistories rule) {
        return with(ExpanderOptions.IMPOSSIBLE_HISTORIES, rule);
    }

    /**
     * Adds a fixed stay: whoever enters {@code next} from a state that leads to {@code state} is taken to have spent
     * this long in {@code state} first, or less where the previous move leaves no room.
     */
    public Expander withFixedStay(String state, String next, double duration) {
        List<ExpanderOptions.FixedStay> stays = new ArrayList<>(options.get(ExpanderOptions.FIXED_STAYS));
        stays.add(new ExpanderOptions.FixedStay(state, next, duration));
        return with(ExpanderOptions.FIXED_STAYS, stays);
    }

    /**
     * States that a patient is taken to have passed through, at the time of the next move, if the scheme allows that
     * move in no other way: ventilation implies severe pneumonia.
     */
    public Expander withImpliedStates(List<String> states) {
        return with(ExpanderOptions.IMPLIED_STATES, states);
    }

    /**
     * The absorbing state that wins a tie with another. By default one with a name such as Death or Died, or else the
     * last in the scheme.
     */
    public Expander withDeathState(String state) {
        return with(ExpanderOptions.DEATH_STATE, state);
    }

    /** A value that stands for the end of follow-up where a state is expected, besides "censored". */
    public Expander withCensoringLabel(String label) {
        return with(ExpanderOptions.CENSORING_LABEL, List.of(label));
    }

    /** Empty if the scheme is inferred from the rows. */
    public Optional<Scheme> scheme() {
        return options.find(ExpanderOptions.TRANSITIONS);
    }

    public Layout layout() {
        return layout;
    }

    public Optional<String> cohort() {
        return options.find(ExpanderOptions.COHORT);
    }

    public TimeUnit timeUnit() {
        return options.get(ExpanderOptions.TIME_UNIT);
    }

    /** Throws what {@link #expand} would, as far as that shows without rows. */
    public void check(TableSpec patients) {
        columns(patients);
    }

    /** The columns that {@link #expand} reads, in the table's order and spelling. */
    public List<String> inputColumns(TableSpec patients) {
        return columns(patients).used();
    }

    /** The expanded table's columns. An inferred scheme is added to their properties only by {@link #expand}. */
    public TableSpec expandedSpec(TableSpec patients) {
        InputColumns columns = columns(patients);
        return ExpandedColumns.spec(
                scheme().orElse(null),
                columns.id().type(),
                columns.covariates(),
                columns.person(),
                columns.origins(),
                columns.cohort(),
                columns.timeUnit());
    }

    public static TableSpec countsSpec() {
        return TransitionCounts.SPEC;
    }

    public static TableSpec problemsSpec() {
        return Problems.SPEC;
    }

    public Expansion expand(Table patients) {
        return expand(patients, Execution.defaults());
    }

    public Expansion expand(Table patients, Execution execution) {
        return new Expansion(Expanding.run(options, recording(), patients, execution), execution);
    }

    private InputColumns columns(TableSpec patients) {
        return new InputColumns(options, recording(), patients);
    }

    private Recording recording() {
        if (layout instanceof WideLayout wide) {
            return wide.names;
        }
        if (layout instanceof BedsLayout beds) {
            return beds.names;
        }
        return layout instanceof StaysLayout stays ? stays.names : ((LogLayout) layout).names;
    }
}

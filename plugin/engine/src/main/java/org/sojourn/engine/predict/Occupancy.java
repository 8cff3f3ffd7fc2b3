package org.sojourn.engine.predict;

import java.util.List;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.table.Table;

/** How many of today's patients will be in each state. Patients who have yet to arrive are not in it. */
public final class Occupancy {
    /** The group of all patients together. */
    public static final String ALL = "all";

    /** The expected number of patients in a state, with its prediction interval. */
    public record Count(String state, double expected, double lower, double upper) {}

    private final Table table;
    private final Predictor predictor;
    private final List<String> warnings;

    Occupancy(Predictor predictor, Table table, List<String> warnings) {
        this.table = table;
        this.predictor = predictor;
        this.warnings = warnings;
    }

    /**
     * One row per group, time and state: the expected count with its prediction interval, the patients that it is made
     * of, and those of the group that could not be predicted and so are in no count. {@link #ALL} comes last.
     */
    public Table table() {
        return table;
    }

    /** In ascending order. */
    public List<Double> timesAhead() {
        return all().numbers("time_ahead").distinct().sorted().boxed().toList();
    }

    /** For all groups together at one of the {@link #timesAhead}, in the order of the {@link #states}. */
    public List<Count> total(double timeAhead) {
        Rows then = all().filter(row -> row.number("time_ahead") == timeAhead);
        return states().stream()
                .map(state -> then.where("state", state))
                .map(row ->
                        new Count(row.text("state"), row.number("expected"), row.number("lower"), row.number("upper")))
                .toList();
    }

    /** The patients who could be predicted. */
    public int patients() {
        return (int) all().number("patients");
    }

    private Rows all() {
        return Rows.of(table).where("group", ALL);
    }

    /** What made it, with its model and settings. */
    public Predictor predictor() {
        return predictor;
    }

    public List<String> states() {
        return predictor.model().scheme().states();
    }

    public String timeUnit() {
        return predictor.model().timeUnit();
    }

    /** The nominal coverage of each interval on its own. */
    public double confidence() {
        return predictor.settings().confidence();
    }

    public List<String> warnings() {
        return warnings;
    }
}

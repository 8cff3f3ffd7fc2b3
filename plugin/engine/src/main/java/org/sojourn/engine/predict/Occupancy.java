package org.sojourn.engine.predict;

import java.util.List;
import org.sojourn.engine.table.Table;

/** How many of today's patients will be in each state. Patients who have yet to arrive are not in it. */
public final class Occupancy {
    /** The group of all patients together. */
    public static final String ALL = "all";

    private final Table table;
    private final List<String> states;
    private final String timeUnit;
    private final double confidence;
    private final List<String> warnings;

    Occupancy(Table table, List<String> states, String timeUnit, double confidence, List<String> warnings) {
        this.table = table;
        this.states = states;
        this.timeUnit = timeUnit;
        this.confidence = confidence;
        this.warnings = warnings;
    }

    /**
     * One row per group, time and state: the expected count with its prediction interval, the patients that it is made
     * of, and those of the group that could not be predicted and so are in no count. {@link #ALL} comes last.
     */
    public Table table() {
        return table;
    }

    public List<String> states() {
        return states;
    }

    public String timeUnit() {
        return timeUnit;
    }

    /** The least coverage of each interval on its own. */
    public double confidence() {
        return confidence;
    }

    public List<String> warnings() {
        return warnings;
    }
}

package org.sojourn.engine.history.internal.repair;

import java.util.Locale;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.LayoutOptions;

/** What the problems table counts by. Users filter on the names, so they stay as they are. */
public enum ProblemKind {
    MISSING_ID(true, "row without an id", "rows without an id"),
    DUPLICATE(true, "duplicate row", "duplicate rows"),
    FLAG_WITHOUT_TIME(true, "event flagged without a time", "events flagged without a time"),
    MISSING_VALUE(true, "missing value", "missing values"),
    UNREADABLE_VALUE(true, "unreadable value", "unreadable values"),
    NEGATIVE_TIME(true, "negative time", "negative times"),
    CONFLICTING_ORIGINS(true, "patient with two origins", "patients with two origins"),
    AFTER_END(true, "event after the end", "events after the end"),
    FORBIDDEN_MOVE(true, "move that the scheme forbids", "moves that the scheme forbids"),
    GAP(true, "stay after a gap", "stays after a gap"),
    OVERLAP(true, "overlap", "overlaps"),
    ABSORBING_START(true, "start in an absorbing state", "starts in an absorbing state"),
    NO_FOLLOW_UP(true, "patient without follow-up", "patients without follow-up"),
    SAME_TIME(false, "move at the same time as another", "moves at the same time as another"),
    LATER_START(false, "state left before follow-up began", "states left before follow-up began"),
    IMPLIED_STATE(false, "implied state added", "implied states added"),
    FIXED_STAY(false, "fixed stay added", "fixed stays added"),
    UNUSED_END(false, "end of an episode not used", "ends of episodes not used"),
    JOINED(false, "small gap or overlap closed", "small gaps or overlaps closed"),
    TWO_BEDS(false, "bed stay during another", "bed stays during others"),
    NO_OUTCOME(false, "last bed stay without an outcome", "last bed stays without an outcome"),
    AFTER_EXPORT(false, "record after the export", "records after the export"),
    EMPTY_STAY(false, "censored stay of length zero", "censored stays of length zero"),
    UNKNOWN_END(false, "last stay without an end", "last stays without an end"),
    CHANGED_COVARIATE(false, "second covariate value at one time", "second covariate values at one time"),
    MISSING_COVARIATE(false, "missing covariate value", "missing covariate values");

    /** Whether the record cannot be true, as opposed to being changed by a rule. */
    final boolean impossible;

    final String key = name().toLowerCase(Locale.ROOT);

    final String singular;
    private final String plural;

    ProblemKind(boolean impossible, String singular, String plural) {
        this.impossible = impossible;
        this.singular = singular;
        this.plural = plural;
    }

    public String count(int count) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? singular : plural);
    }

    /** What usually mends many problems of this kind. */
    public String wayOut() {
        String ids =
                "If a person has several admissions, or ids start again in each site, add the admission or the site under "
                        + ExpanderOptions.FURTHER_IDS + ", and choose the " + ExpanderOptions.PERSON
                        + " for readmissions.";
        String tolerance = "If records only miss each other by minutes, raise the " + ExpanderOptions.TOLERANCE
                + ", which for numbers needs a " + ExpanderOptions.TIME_UNIT + ".";
        return switch (this) {
            case FORBIDDEN_MOVE -> "If the move is possible, add it under " + ExpanderOptions.TRANSITIONS + ".";
            case DUPLICATE, CONFLICTING_ORIGINS -> ids;
            case GAP, OVERLAP -> tolerance + " " + ids;
            case FLAG_WITHOUT_TIME ->
                "Correct the rows. If the value only says that the patient is still under care, clear it or add it to the "
                        + ExpanderOptions.CENSORING_LABEL + ".";
            case AFTER_END ->
                "Check the " + LayoutOptions.END_OF_FOLLOW_UP + ", and list a time that means \"not reached\" under "
                        + ExpanderOptions.MISSING_CODES + ". " + ids;
            case UNREADABLE_VALUE, NEGATIVE_TIME ->
                "If such a value means that nothing happened, list it under " + ExpanderOptions.MISSING_CODES + ".";
            default -> "Correct the rows.";
        };
    }
}

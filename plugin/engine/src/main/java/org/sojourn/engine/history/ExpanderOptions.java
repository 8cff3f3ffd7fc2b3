package org.sojourn.engine.history;

import java.util.List;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The options of an {@link Expander}. Its {@code with} methods say what they mean. */
public final class ExpanderOptions {

    /** Unset where the scheme is inferred from the rows. */
    public static final Option<Scheme> TRANSITIONS = Option.compound("transitions", "Transitions");

    public static final Option<String> COHORT = Option.text("cohort", "Cohort column", Role.LABEL_COLUMN);
    public static final Option<List<String>> COVARIATES = Option.texts("keep", "Covariates", Role.PLAIN);
    public static final Option<String> ORIGIN = Option.text("origin", "Origin column", Role.TIME_COLUMN);
    public static final Option<TimeUnit> TIME_UNIT = Option.choice("timeUnit", "Time unit", TimeUnit.UNSPECIFIED);
    public static final Option<Double> RESOLUTION = Option.positive("resolution", "Resolution");
    public static final Option<SameTimeMoves> SAME_TIME_MOVES =
            Option.choice("sameDayMoves", "Moves on the same day", SameTimeMoves.KEEP_ALL);
    public static final Option<ImpossibleHistories> IMPOSSIBLE_HISTORIES =
            Option.choice("impossibleHistories", "Impossible histories", ImpossibleHistories.LEAVE_OUT);
    public static final Option<List<String>> START_STATES =
            Option.texts("start.states", "Start states", Role.STATE).orElse(List.of());
    public static final Option<List<String>> IMPLIED_STATES = Option.<List<String>>compound(
                    "states[].implied", "Implied states")
            .checkedBy(List::copyOf)
            .orElse(List.of());
    public static final Option<List<FixedStay>> FIXED_STAYS = Option.<List<FixedStay>>compound(
                    "states[].fixedStay", "Fixed stays")
            .checkedBy(List::copyOf)
            .orElse(List.of());
    public static final Option<String> DEATH_STATE = Option.text("deathState", "Death state", Role.STATE);
    public static final Option<String> CENSORING_LABEL = Option.text("censoringLabel", "Censoring label", Role.PLAIN);

    private ExpanderOptions() {}

    /** See {@link Expander#withFixedStay}. */
    public record FixedStay(String state, String next, double duration) {
        public FixedStay {
            if (!(duration > 0) || Double.isInfinite(duration)) {
                throw new SojournException("The stay in " + state + " under " + FIXED_STAYS
                        + " must be a number above 0, not " + Names.number(duration) + ".");
            }
        }
    }
}

package org.sojourn.engine.history;

import java.util.List;
import java.util.Map;
import org.sojourn.engine.internal.Moments;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** The options of an {@link Expander}. Its {@code with} methods say what they mean. */
public final class ExpanderOptions {

    /** The state that patients set out from if neither a column nor an option names it. */
    public static final String UNNAMED_START = "Start";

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

    /** Values that stand for the end of follow-up where a state or a status is expected, besides "censored". */
    public static final Option<List<String>> CENSORING_LABEL =
            Option.texts("censoringLabel", "Censoring label", Role.PLAIN).orElse(List.of());

    /** By state, the codes or unit names that mean it. A state with none goes by its name. */
    public static final Option<Map<String, List<String>>> STATE_VALUES = Option.<Map<String, List<String>>>compound(
                    "states[].values", "State values")
            .orElse(Map.of());

    /** Columns that tell histories apart together with the layout's id, such as the site or the day of admission. */
    public static final Option<List<String>> FURTHER_IDS =
            Option.texts("id[]", "Further id columns", Role.ID_COLUMN).orElse(List.of());

    /** The column that links one person's admissions. */
    public static final Option<String> PERSON = Option.text("person", "Person column", Role.ID_COLUMN);

    /** By column, the values that mean missing. A column listed with none is taken as written, even NA or 999. */
    public static final Option<Map<String, List<String>>> MISSING_CODES = Option.<Map<String, List<String>>>compound(
                    "missingCodes", "Missing codes")
            .orElse(Map.of());

    /** By how much a stay may miss the end of the one before. Times that are numbers need a time unit for it. */
    public static final Option<Double> TOLERANCE =
            Option.nonNegative("toleranceMinutes", "Tolerance in minutes").orElse(15.0);

    /** The share of a final state's recorded events that may be left out before the Expander stops. */
    public static final Option<Double> MOST_LOST = Option.nonNegative("mostLost", "Largest share of outcomes lost")
            .mustBe("from 0 to 1", share -> share <= 1)
            .orElse(0.02);

    /**
     * The moment of the export, such as 2024-06-25 06:00. Stays that have not ended are censored there, and nothing later counts. In
     * the beds layout it is by default the table's latest time.
     */
    public static final Option<String> EXPORTED_AT = Moments.option("exportedAt", "Exported at");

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

package org.sojourn.engine.history;

import java.util.List;
import java.util.Optional;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Option.Role;
import org.sojourn.engine.option.Options;

/** The options that make a {@link Layout}. */
public final class LayoutOptions {
    public static final Option<Shape> LAYOUT = Option.choice("layout", "Layout", Shape.WIDE);
    public static final Option<String> ID =
            Option.text("id", "Id column", Role.ID_COLUMN).orNone();
    public static final Option<String> FROM = column("columns.from", "From column", Role.STATE_COLUMN, Shape.STAYS)
            .orElse("from")
            .orNone();
    public static final Option<String> TO =
            column("columns.to", "To column", Role.STATE_COLUMN, Shape.STAYS).orElse("to");
    public static final Option<String> ENTRY = column(
                    "columns.entry", "Entry column", Role.TIME_COLUMN, Shape.STAYS, Shape.BEDS)
            .orElse("entry")
            .orNone();
    public static final Option<String> EXIT = column(
                    "columns.exit", "Exit column", Role.TIME_COLUMN, Shape.STAYS, Shape.BEDS)
            .orElse("exit");
    public static final Option<String> STATE = column(
                    "columns.state", "State column", Role.STATE_COLUMN, Shape.LOG, Shape.BEDS)
            .orElse("state")
            .orNone();
    public static final Option<String> TIME =
            column("columns.time", "Time column", Role.TIME_COLUMN, Shape.LOG).orElse("time");
    public static final Option<String> OUTCOME =
            column("columns.outcome", "Outcome column", Role.STATE_COLUMN, Shape.LOG, Shape.BEDS);
    public static final Option<String> START = column("start.column", "Start column", Role.STATE_COLUMN, Shape.WIDE);
    public static final Option<String> END_OF_FOLLOW_UP =
            column("endOfFollowUp", "End of follow-up", Role.TIME_COLUMN, Shape.WIDE, Shape.LOG);

    /** Added by {@link WideLayout#withState}. */
    public static final Option<Void> STATES = Option.compound("states", "States");

    /** Added by {@link WideLayout#withStateAfter}. */
    public static final Option<Void> STATES_AFTER = Option.compound("states[].after", "States after episodes");

    private LayoutOptions() {}

    public enum Shape {
        WIDE,
        STAYS,
        LOG,
        BEDS
    }

    /** A wide layout still lacks its states. */
    public static Layout layout(Options options) {
        String id = options.get(ID);
        Optional<String> end = options.find(END_OF_FOLLOW_UP);
        return switch (options.get(LAYOUT)) {
            case STAYS -> StaysLayout.of(id, options.get(FROM), options.get(TO), options.get(ENTRY), options.get(EXIT));
            case BEDS ->
                BedsLayout.of(
                        id,
                        options.get(STATE),
                        options.get(ENTRY),
                        options.get(EXIT),
                        options.find(OUTCOME).orElse(Layout.NONE));
            case LOG -> {
                LogLayout plain = LogLayout.of(id, options.get(STATE), options.get(TIME));
                LogLayout log = options.find(OUTCOME).map(plain::withOutcome).orElse(plain);
                yield end.map(log::withEndOfFollowUp).orElse(log);
            }
            case WIDE -> {
                WideLayout wide = options.find(START)
                        .map(WideLayout.of(id)::withStartColumn)
                        .orElse(WideLayout.of(id));
                yield end.map(wide::withEndOfFollowUp).orElse(wide);
            }
        };
    }

    private static Option<String> column(String key, String label, Role role, Shape... shapes) {
        return Option.text(key, label, role).onlyIf(LAYOUT, List.of(shapes));
    }
}

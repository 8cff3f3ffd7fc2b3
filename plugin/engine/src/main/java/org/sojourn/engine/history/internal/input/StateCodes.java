package org.sojourn.engine.history.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** What the values of a state or status column mean, besides the states' own names. */
public record StateCodes(Map<String, List<String>> values, List<String> censoringLabels) {
    public static final StateCodes NONE = new StateCodes(Map.of(), List.of());

    private static final Set<String> CENSORING = Set.of("censored", "(censored)", "censoring", "censor", "cens");

    private static final List<String> NOTHING_YET = List.of(
            "0",
            "no",
            "false",
            "no event",
            "event-free",
            "event free",
            "still in",
            "ongoing",
            "lost to follow-up",
            "lost to follow up",
            "ltfu");

    public static StateCodes of(Options options) {
        return new StateCodes(options.get(ExpanderOptions.STATE_VALUES), options.get(ExpanderOptions.CENSORING_LABEL));
    }

    /** For a column of outcomes, where these words name no state unless the user says so. */
    public StateCodes ofOutcomes() {
        return new StateCodes(
                values,
                Stream.concat(censoringLabels.stream(), NOTHING_YET.stream()).toList());
    }

    public List<String> valuesOf(String state) {
        List<String> states = List.copyOf(values.keySet());
        int index = Names.find(state, states);
        return index < 0 ? List.of() : values.getOrDefault(states.get(index), List.of());
    }

    /** Whether the value is among the state's values or, if it has none, is its name. */
    public boolean means(String value, String state) {
        return isAmong(value, valuesOf(state).isEmpty() ? List.of(state) : valuesOf(state));
    }

    /** The listed state that the value means. */
    Optional<String> stateOf(String value) {
        List<String> states =
                values.keySet().stream().filter(state -> means(value, state)).toList();
        if (states.size() > 1) {
            throw new SojournException("\"" + value + "\" means both " + states.get(0) + " and " + states.get(1)
                    + ". Correct the " + ExpanderOptions.STATE_VALUES + ".");
        }
        return states.stream()
                .findFirst()
                .or(() -> values.keySet().stream()
                        .filter(state -> isAmong(value, List.of(state)))
                        .findFirst());
    }

    boolean isCensoring(String value) {
        return CENSORING.contains(Texts.normal(value)) || isAmong(value, censoringLabels);
    }

    private static boolean isAmong(String value, List<String> codes) {
        return codes.stream().map(Texts::key).anyMatch(Texts.key(value)::equals);
    }
}

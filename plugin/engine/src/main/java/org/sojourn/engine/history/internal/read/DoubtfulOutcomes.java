package org.sojourn.engine.history.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.engine.history.ExpanderOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.internal.input.StateCodes;
import org.sojourn.engine.history.internal.input.StateColumn;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/** Finds final states of an inferred scheme that may only mean that nothing has happened yet. */
final class DoubtfulOutcomes {
    private static final Pattern OPEN_ENDED = Pattern.compile(
            "^(?!.*(discharg|home)).*\\b(alive|still|lost|ltfu|ongoing|unknown|withdr\\w+|event.?free|no event|none|inpatient|in hospital)\\b",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern CODE = Pattern.compile("\\d+|\\p{L}");

    private DoubtfulOutcomes() {}

    static Optional<String> warning(Scheme scheme, StateCodes codes) {
        List<String> open = finalStates(scheme).stream()
                .filter(name ->
                        OPEN_ENDED.matcher(name).find() && !codes.values().containsKey(name))
                .toList();
        return open.isEmpty()
                ? Optional.empty()
                : Optional.of("Taken as a final state: " + Names.list(open)
                        + ". If that only marks the end of follow-up, the other outcomes come out too rare: add it to the "
                        + ExpanderOptions.CENSORING_LABEL + ".");
    }

    /**
     * If a column of outcomes censors nobody, Alive is likely to be its censoring, and so is one of several bare codes, such
     * as 1, 2 and 3 or A and D.
     */
    static void refuse(StateColumn outcomes, Scheme scheme, PatientTable source) {
        List<String> ends = finalStates(scheme);
        List<String> bare = ends.stream()
                .filter(name ->
                        CODE.matcher(name).matches() && !source.codes.values().containsKey(name))
                .toList();
        Optional<String> doubtful = ends.stream()
                .filter(name -> OPEN_ENDED.matcher(name).find())
                .findFirst()
                .or(() -> ends.size() > 1
                        ? bare.stream().sorted().reduce((some, next) -> some + "\" or \"" + next)
                        : Optional.empty())
                .map(names -> "\"" + names + "\"");
        if (doubtful.isPresent()
                && source.options.find(ExpanderOptions.TRANSITIONS).isEmpty()
                && IntStream.range(0, outcomes.column.size())
                        .noneMatch(row -> outcomes.state(row) == StateColumn.CENSORED)) {
            throw new SojournException(
                    "Nobody in column \"" + outcomes.column.name() + "\" is censored, and " + doubtful.get()
                            + " may mean just that. If so, give its value as the " + ExpanderOptions.CENSORING_LABEL
                            + ". If it is an outcome, list the " + ExpanderOptions.TRANSITIONS + ".");
        }
    }

    private static List<String> finalStates(Scheme scheme) {
        return scheme.states().stream()
                .filter(name -> scheme.isAbsorbing(scheme.state(name)))
                .toList();
    }
}

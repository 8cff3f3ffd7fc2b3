package org.sojourn.engine.history.internal.repair;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.engine.table.Names;

/** Counts of what is too common or too harmless to list patient by patient, each by its subject, such as a state. */
public final class Notes {
    public enum Topic {
        /** One absorbing state was kept over another only for its place in the scheme. */
        GUESSED_DEATH,
        LEFT_OUT_MOVE,
        /** A final state was recorded beside or after the one that ends the history. */
        SECOND_END,
        /** The same, by move, where it came later. */
        LATER_END,
        /** Nothing says when the last stay in this state ended. */
        OPEN_END,
        /** Follow-up for this state ended before the patient's did. */
        SHORT_FOLLOW_UP,
        /** A patient's first state is logged twice. */
        TWO_STARTS,
        /** A stay was split where this covariate changed. */
        MEASURED_AGAIN
    }

    private static final int MOST_NAMED = 5;

    private final Map<Topic, Map<String, Integer>> counts = new EnumMap<>(Topic.class);

    public void add(Topic topic, String subject) {
        of(topic).merge(subject, 1, Integer::sum);
    }

    public Map<String, Integer> of(Topic topic) {
        return counts.computeIfAbsent(topic, none -> new HashMap<>());
    }

    public int count(Topic topic, String subject) {
        return of(topic).getOrDefault(subject, 0);
    }

    /** The commonest subjects with their counts, if there are any. */
    public Optional<String> listed(Topic topic) {
        return of(topic).isEmpty() ? Optional.empty() : Optional.of(listed(of(topic)));
    }

    public static String listed(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST_NAMED)
                .map(count -> count.getKey() + " (" + Names.count(count.getValue(), "time") + ")")
                .collect(Collectors.joining(", ", "", counts.size() > MOST_NAMED ? " and others" : ""));
    }

    void addAll(Notes later) {
        later.counts.forEach((topic, subjects) ->
                subjects.forEach((subject, count) -> of(topic).merge(subject, count, Integer::sum)));
    }
}

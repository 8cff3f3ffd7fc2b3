package org.sojourn.engine.task;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Marks the warnings that change the numbers, which must not be buried among routine ones. A caution is a warning that
 * begins with "Important: ", so it keeps its weight wherever text is passed on. Those of the Expander and the Learner
 * are stored in the expanded table and the model, so they hold counts and names, and never a patient's id or values.
 */
public final class Cautions {
    private static final String MARK = "Important: ";

    private Cautions() {}

    /** The warning as a caution. */
    public static String of(String warning) {
        return is(warning) ? warning : MARK + warning;
    }

    public static boolean is(String warning) {
        return warning.startsWith(MARK);
    }

    /** The warning without any mark. */
    public static String text(String warning) {
        return is(warning) ? warning.substring(MARK.length()) : warning;
    }

    /** A warning of the same weight that begins with its subject, such as "Held-out patients". */
    public static String about(String subject, String warning) {
        return (is(warning) ? MARK : "") + subject + ": " + text(warning);
    }

    /** Whether a warning says nothing new: it is among the earlier ones, or is a caution of theirs with a subject. */
    public static boolean repeats(String warning, Collection<String> earlier) {
        return earlier.contains(warning) || onlyAddsSubject(warning, earlier);
    }

    /** The cautions and then the other warnings, each in their order and each once. */
    public static List<String> first(Collection<String> warnings) {
        return warnings.stream()
                .distinct()
                .filter(warning -> !onlyAddsSubject(warning, warnings))
                .sorted(Comparator.comparing(warning -> !is(warning)))
                .toList();
    }

    private static boolean onlyAddsSubject(String warning, Collection<String> others) {
        return is(warning)
                && others.stream().anyMatch(other -> is(other) && text(warning).endsWith(": " + text(other)));
    }
}

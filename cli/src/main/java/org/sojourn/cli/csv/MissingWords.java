package org.sojourn.cli.csv;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words that stand for a missing value, in any letter case. */
final class MissingWords {
    private static final Set<String> ANYWHERE = Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", "\\n", ".");
    /** Among categories these may be real values: no oxygen, a negative test. */
    private static final Set<String> AMONG_NUMBERS = Set.of("none", "nat", "n.a.", "-", "--", "\u2013", "\u2014", "?");

    private final @Nullable Set<String> chosen;

    MissingWords(@Nullable List<String> chosen) {
        this.chosen =
                chosen == null ? null : chosen.stream().map(MissingWords::fold).collect(Collectors.toSet());
    }

    boolean areChosen() {
        return chosen != null;
    }

    boolean inText(String word) {
        return word.isEmpty() || (chosen == null ? ANYWHERE : chosen).contains(fold(word));
    }

    boolean amongNumbers(String word) {
        return inText(word) || ANYWHERE.contains(fold(word)) || AMONG_NUMBERS.contains(fold(word));
    }

    /** True if a code such as 999 is among the words, so that a cell must be looked up before it is a number. */
    boolean includeNumbers() {
        return chosen != null && chosen.stream().anyMatch(NumberText::isNumber);
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}

package org.sojourn.engine.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that stand for a missing value, in any letter case. Blank text is always missing. */
public final class MissingWords {
    /** NA, N/A, NULL and the like. */
    public static final MissingWords USUAL =
            new MissingWords(Set.of("na", "n/a", "#n/a", "<na>", "nan", "null", "\\n", "."));

    /** Among categories these may be real values: no oxygen, a negative test. */
    private static final MissingWords AMONG_NUMBERS =
            new MissingWords(Set.of("none", "nat", "n.a.", "-", "--", "\u2013", "\u2014", "?"));
    /** Marks a column whose missing words were chosen, so that later steps take its NA for a value. It outlasts an expansion. */
    private static final String SETTLED = "sojourn-missing-words-chosen";

    private final Set<String> words;

    /** Ids and times are mostly longer than this, and need no look-up. */
    private final int longest;

    private MissingWords(Set<String> words) {
        this.words = words;
        longest = words.stream().mapToInt(String::length).max().orElse(0);
    }

    /** These words instead of the usual ones. */
    public static MissingWords of(List<String> words) {
        return new MissingWords(words.stream().map(MissingWords::fold).collect(Collectors.toSet()));
    }

    public MissingWords plus(List<String> more) {
        return of(Stream.concat(words.stream(), more.stream()).toList());
    }

    /** A column as a model with these levels reads it: a word that the model knows as a level is not missing. */
    public static Column forLevels(Column column, List<String> levels) {
        return levels.stream().anyMatch(USUAL::inText) ? column.asWritten() : USUAL.apply(column);
    }

    public boolean inText(String word) {
        return word.isBlank() || (word.strip().length() <= longest && words.contains(fold(word)));
    }

    /** Where a number or a date is expected, the usual words and some more are missing whichever were chosen. */
    public boolean amongNumbers(String word) {
        return inText(word) || USUAL.inText(word) || AMONG_NUMBERS.inText(word);
    }

    /** The column with these words missing. The usual ones leave alone a column that chosen ones were applied to. */
    public Column apply(Column column) {
        if (column.type() != ColumnType.TEXT
                || (this == USUAL && column.spec().properties().containsKey(SETTLED))) {
            return column;
        }
        Column hidden = column.hiding(this::inText);
        return this == USUAL ? hidden : hidden.forGood(column.spec().withProperty(SETTLED, "true"));
    }

    private static String fold(String word) {
        return word.strip().toLowerCase(Locale.ROOT);
    }
}

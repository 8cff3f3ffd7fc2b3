package org.sojourn.engine.history.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.TransitionCounts;
import org.sojourn.engine.history.internal.input.Texts;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Limits;

/** Points out covariates that a model would read otherwise than the user expects. */
final class CovariateWarnings {
    /** Fewer distinct numbers than this may well be codes of categories. */
    private static final int FEWEST_MEASUREMENTS = 10;
    /** Enough of a column's values to tell what it is. */
    private static final int MOST_EXAMINED = 2_000;

    private CovariateWarnings() {}

    static List<String> of(Table covariates, @Nullable String cohort, TransitionCounts counts) {
        List<String> warnings = new ArrayList<>();
        List<Column> categories = covariates.columns().stream()
                .filter(column -> column.dictionary().size() <= Limits.LEVELS)
                .toList();
        if (counts.groups() > counts.cohorts().size()) {
            warnings.add("Some patients have no value in the cohort column \"" + cohort
                    + "\". They are kept and counted apart, but models that use the cohort leave them out.");
        }
        for (Column column : categories) {
            spelledTwice(column)
                    .ifPresent(spellings -> warnings.add("Column \"" + column.name() + "\" has both " + spellings
                            + ". They count as two " + (column.name().equals(cohort) ? "cohorts" : "categories")
                            + ". If they are one, spell them alike."));
        }
        Texts.missingWordsWarning(categories, "row").ifPresent(warnings::add);
        List<String> mixed = covariates.columns().stream()
                .flatMap(column -> strayText(column).map(text -> column.name() + " (\"" + text + "\")").stream())
                .toList();
        if (!mixed.isEmpty()) {
            warnings.add("Some text among the numbers makes these columns categories: " + Names.list(mixed)
                    + ". To use one as a number, empty those cells and convert it.");
        }
        return warnings;
    }

    private static Optional<String> spelledTwice(Column column) {
        Map<String, String> seen = new HashMap<>();
        for (String level : column.dictionary()) {
            String other = seen.put(Texts.normal(level), level);
            if (other != null && !MissingWords.USUAL.inText(level)) {
                return Optional.of("\"" + other + "\" and \"" + level + "\"");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> strayText(Column column) {
        List<String> values = column.dictionary();
        if (values.size() < FEWEST_MEASUREMENTS || values.size() > MOST_EXAMINED) {
            return Optional.empty();
        }
        List<String> strays =
                values.stream().filter(value -> !Texts.isNumber(value)).sorted().toList();
        return Texts.areFew(strays.size(), values.size()) ? strays.stream().findFirst() : Optional.empty();
    }
}

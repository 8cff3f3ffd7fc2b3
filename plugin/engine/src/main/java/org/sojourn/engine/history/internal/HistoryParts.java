package org.sojourn.engine.history.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;

/**
 * What Histories are made of: an id for each patient, and a row of covariates for each stay.
 *
 * @param persons for each patient, if a column links one person's admissions
 * @param origins for each patient the calendar time of time 0, if the table may have had dates
 * @param warnings the Expander's cautions, and what reading an expanded table noticed
 * @param varyingColumns the columns of an expanded table that could not be taken as covariates
 */
public record HistoryParts(
        Scheme scheme,
        StayArrays stays,
        Column ids,
        @Nullable Column persons,
        @Nullable Column origins,
        Table covariates,
        @Nullable String cohort,
        String timeUnit,
        List<String> warnings,
        List<String> varyingColumns) {
    public HistoryParts on(Scheme other, StayArrays renumbered) {
        return new HistoryParts(
                other, renumbered, ids, persons, origins, covariates, cohort, timeUnit, warnings, varyingColumns);
    }

    /** Some of the patients, whose stays' rows are those of these parts. The origins are those of all. */
    public HistoryParts of(int[] patients, StayArrays theirs, Column allOrigins) {
        return new HistoryParts(
                scheme,
                theirs,
                ids.select(patients),
                persons == null ? null : persons.select(patients),
                allOrigins.select(patients),
                covariates.select(theirs.rows),
                cohort,
                timeUnit,
                warnings,
                varyingColumns);
    }

    public HistoryParts warning(List<String> others) {
        return new HistoryParts(
                scheme, stays, ids, persons, origins, covariates, cohort, timeUnit, others, varyingColumns);
    }
}

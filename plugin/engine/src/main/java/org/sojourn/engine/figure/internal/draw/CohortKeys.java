package org.sojourn.engine.figure.internal.draw;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.internal.Words;

/** The cohort column and all its levels, which fix each cohort's name and colour. Both are empty without cohorts. */
public record CohortKeys(String column, List<String> levels) {

    public static CohortKeys of(MultistateModel model) {
        return of(model.coding().cohort().map(Covariate::name), model.coding().cohorts());
    }

    public static CohortKeys of(Optional<String> column, List<String> levels) {
        return new CohortKeys(column.orElse(""), column.isPresent() ? levels : List.of());
    }

    /** Patients of all cohorts together are drawn in a colour of their own. */
    public Color colour(String level) {
        int position = levels.indexOf(level);
        return position >= 0 ? Theme.cohort(position) : levels.isEmpty() ? Theme.ACCENT : Theme.INK;
    }

    /** Such as "wave 2". */
    public String label(String level) {
        return levels.contains(level) ? Words.cohort(column, level) : "all patients";
    }
}

package org.sojourn.engine.figure;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;

/** The cohort column and all its levels, which fix each cohort's name and colour. Both are empty without cohorts. */
record Cohorts(String column, List<String> levels) {
    static final Cohorts NONE = new Cohorts("", List.of());

    static Cohorts of(MultistateModel model) {
        return new Cohorts(
                model.coding().cohort().map(Covariate::name).orElse(""),
                model.coding().cohort().map(Covariate::levels).orElse(List.of()));
    }

    /** Patients of all cohorts together are drawn in a colour of their own. */
    Color colour(String level) {
        int position = levels.indexOf(level);
        return position >= 0 ? Theme.cohort(position) : levels.isEmpty() ? Theme.ACCENT : Theme.INK;
    }

    /** Such as "wave 2". */
    String label(String level) {
        if (!levels.contains(level)) {
            return "all patients";
        }
        return level.toLowerCase(Locale.ROOT).startsWith(column.toLowerCase(Locale.ROOT))
                ? level
                : column + " " + level;
    }

    /** Whether the cohort is among the first few, which have colours that can be told apart. */
    boolean isShown(String level) {
        return levels.indexOf(level) < Theme.MOST_COHORTS;
    }

    /** For a figure that leaves out the cohorts that are not shown. */
    List<String> notes() {
        return levels.size() > Theme.MOST_COHORTS
                ? List.of(Words.first(Theme.MOST_COHORTS, levels.size(), "cohorts"))
                : List.of();
    }

    Key key(String level, Legend.Symbol symbol) {
        return new Key(label(level), colour(level), symbol);
    }
}

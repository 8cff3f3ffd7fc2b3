package org.sojourn.engine.validate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Factor;

/** The cohort of each stay, as the histories have it. Without a column there is one cohort. */
final class StayCohorts {
    final Optional<String> column;

    private final @Nullable Factor factor;

    StayCohorts(Histories histories, Optional<String> name) {
        Optional<Column> values = name.map(each -> histories.requireCovariate(each, "the cohort"));
        column = values.map(Column::name);
        factor = values.map(Factor::of).orElse(null);
    }

    List<String> names() {
        return factor == null ? List.of(Coding.ALL) : factor.levels();
    }

    /** A position in {@link #names}, or -1 if the cohort is missing. */
    int of(int stay) {
        return factor == null ? 0 : factor.code(stay);
    }
}

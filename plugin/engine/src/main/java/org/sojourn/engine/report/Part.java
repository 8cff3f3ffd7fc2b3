package org.sojourn.engine.report;

import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;

/** What the report says about one result. */
interface Part {
    void write(Html html);

    /** Such as "12 (4.0%)", or nothing of none. */
    static String share(long count, long all) {
        return all == 0 ? "" : Words.count(count) + " (" + Words.percent((double) count / all) + ")";
    }

    /** A row's ratio with its limits. */
    static String ratio(Rows row, String column) {
        return Words.ratio(row.number(column), row.number("lower"), row.number("upper"));
    }

    static String name(Transition transition) {
        return Words.transition(transition.from(), transition.to());
    }
}

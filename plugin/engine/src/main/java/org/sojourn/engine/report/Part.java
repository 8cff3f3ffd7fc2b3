package org.sojourn.engine.report;

import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Words;

/** What the report says about one result. */
interface Part {
    void write(Html html);

    static String name(Transition transition) {
        return Words.transition(transition.from(), transition.to());
    }
}

package org.sojourn.engine.report;

import java.util.List;
import org.sojourn.engine.figure.Figure;

/** What the report says about one result. */
interface Part {
    /** A few sentences for the summary, as plain text. */
    default List<String> findings() {
        return List.of();
    }

    default List<Figure> figures() {
        return List.of();
    }

    void write(Html html);
}

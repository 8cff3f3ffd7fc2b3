package org.sojourn.engine.publish;

import org.sojourn.engine.cox.internal.model.Headcounts;
import org.sojourn.engine.option.Option;

/** The options of a {@link ModelPublisher}. */
public final class PublisherOptions {
    /** No stored number rests on fewer people than this, nor does the difference of two. */
    public static final Option<Integer> SMALLEST_GROUP = Option.count(
                    "smallestGroup", "Smallest group", 5, Headcounts.ENOUGH)
            .orElse(10);

    private PublisherOptions() {}
}

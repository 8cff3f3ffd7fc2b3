package org.sojourn.engine.cox.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * How the training stays stand to each other. A column's name is empty where there is none.
 *
 * @param clusters their number in training
 * @param sandwich whether stays are weighted or depend on each other, so that tests and baselines need robust errors too
 */
public record Sampling(String weights, String cluster, int clusters, boolean sandwich) {
    public static final Sampling INDEPENDENT = new Sampling("", "", 0, false);

    public List<String> columns() {
        return Stream.of(weights, cluster)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}

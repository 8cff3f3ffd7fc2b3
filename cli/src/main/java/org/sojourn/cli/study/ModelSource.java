package org.sojourn.cli.study;

import java.nio.file.Path;
import java.util.List;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.engine.cox.CoxLearner;

/** Where a study's model comes from. */
public sealed interface ModelSource {
    record Saved(Path file) implements ModelSource {}

    record Fitted(CoxLearner learner, List<ColumnRequest> columns) implements ModelSource {}
}

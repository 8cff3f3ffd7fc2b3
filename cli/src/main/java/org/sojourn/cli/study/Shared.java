package org.sojourn.cli.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.option.Options;

/**
 * What a study's steps take from its top level.
 *
 * @param scheme null if only the data or a saved model will tell
 * @param inputs collects the files that the study names
 * @param options collects each section's options as read
 */
record Shared(String id, CsvOptions csv, @Nullable Scheme scheme, List<Path> inputs, Map<String, Options> options) {
    Path input(Setting setting) {
        Path path = setting.path();
        inputs.add(path);
        return path;
    }

    List<String> states() {
        return scheme == null ? List.of() : scheme.states();
    }
}

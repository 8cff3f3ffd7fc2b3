package org.sojourn.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.driver.Driver;

/** The tasks of one KNIME start, and afterwards their console output. */
final class Plan {
    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> logs = new HashMap<>();

    /** Tasks with the same title share a log. */
    void add(String title, List<String> words) {
        lines.add(title + "\t" + String.join("\t", words));
    }

    void run(KnimeInstallation knime, Path area, Path file, String... javaOptions)
            throws IOException, InterruptedException {
        if (lines.isEmpty()) {
            return;
        }
        String[] parts = knime.run(area, Files.write(file, lines), javaOptions).split(Driver.TASK);
        for (int i = 1; i < parts.length; i++) {
            logs.merge(parts[i].lines().findFirst().orElseThrow(), parts[i], String::concat);
        }
    }

    String log(String title) {
        return Objects.requireNonNull(logs.get(title), "KNIME never reached " + title);
    }
}

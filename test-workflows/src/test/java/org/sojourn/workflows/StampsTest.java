package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** KNIME refuses a workflow that a later build saved, so all bear the stamp of the oldest supported one. */
class StampsTest {
    @Test
    void everyWorkflowOpensInTheOldestSupportedKnime() throws IOException {
        List<Path> workflows = new ArrayList<>();
        for (Path home : List.of(Folders.MODULE, Folders.ROOT.resolve("templates"))) {
            Folders.list(home).stream()
                    .map(folder -> folder.resolve("workflow.knime"))
                    .filter(Files::exists)
                    .forEach(workflows::add);
        }
        assertThat(workflows)
                .hasSizeGreaterThan(20)
                .allSatisfy(file -> assertThat(
                                Files.readString(file).lines().filter(line -> line.contains("\"created_by\"")))
                        .as(file.toString())
                        .singleElement()
                        .asString()
                        .contains("value=\"5.8.0\""));
    }
}

package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClustersTest {
    private static final String DATA = """
            data: patients.csv
            id: id
            person: who
            layout: wide
            states: [Ward, {name: Death, time: time, status: dead}]
            transitions: [Ward -> Death]
            diagnostics: {resamples: 100}
            output: {figures: false, report: false}
            """;

    @TempDir
    Path folder;

    @Test
    void aSavedModelFindsItsClusterInThePersonAndMakesNoCovariateOfIt() throws IOException {
        Workspace workspace = new Workspace(folder);
        workspace.write(
                "patients.csv",
                IntStream.range(0, 90)
                        .mapToObj(id -> id + "," + id / 2 + "," + (1 + id % 7) + "," + id % 2 + "," + id % 5)
                        .collect(Collectors.joining("\n", "id,who,time,dead,lactate\n", "\n")));
        workspace.attempt(DATA + "model: {covariates: [lactate]}", "fitted");
        workspace.attempt(DATA + "model: {file: fitted/multistate.model}", "saved");

        for (String file : new String[] {"expanded.csv", "characteristics.csv", "diagnostics.csv"}) {
            assertThat(folder.resolve("saved").resolve(file))
                    .hasSameTextualContentAs(folder.resolve("fitted").resolve(file));
        }
    }
}

package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A warning that changes the numbers comes first, wherever the numbers are shown. */
class CautionsTravelTest {
    private static final String STUDY = """
            data: patients.csv
            id: id
            layout: wide
            states: [Ward, {name: Death, time: time, status: dead}]
            transitions: [Ward -> Death]
            model: {covariates: [lactate]}
            """;
    private static final String LOST = "Ward -> Death loses 10 of 60 stays and 10 of 30 events";

    @TempDir
    Path folder;

    @Test
    void inTheTerminalInTheReportAndWithASavedModel() throws IOException {
        Workspace workspace = new Workspace(folder);
        workspace.write(
                "patients.csv",
                IntStream.range(0, 60)
                        .mapToObj(id ->
                                "case" + id + "," + (1 + id % 7) + "," + id % 2 + "," + (id % 6 == 1 ? "" : id % 5))
                        .collect(Collectors.joining("\n", "id,time,dead,lactate\n", "\n")));
        Workspace.Outcome fitted = workspace.attempt(STUDY + "output: {figures: false}", "fitted");
        assertThat(fitted.err().lines())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("Warning: Important: ")
                                .contains(LOST),
                        second -> assertThat(second).startsWith("Warning: Kept 60"));
        assertThat(fitted.out()).contains("read the 1 important warning");
        assertThat(Files.readString(workspace.path("fitted/report.html")))
                .containsSubsequence(
                        "Read this first",
                        "10 of 30 events",
                        "10 of 60 patients lack a value",
                        "Kept 60",
                        "Missing values",
                        "Ended in Death",
                        "20 (40",
                        "10 (100");

        workspace.write("profiles.csv", "lactate,state,time\n2,Ward,0\n");
        Workspace.Outcome later = workspace.run(
                "model: {file: fitted/multistate.model}\npredict: {profiles: profiles.csv, times: [3]}", "later");
        assertThat(later.err()).startsWith("Warning: Important: ").contains(LOST);
    }
}

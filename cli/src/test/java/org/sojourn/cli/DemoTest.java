package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Workspace.Outcome;
import org.sojourn.engine.task.Version;

class DemoTest {
    @TempDir
    Path folder;

    @Test
    void theHospitalDemoFindsWhereTheSimulatorUsesEntryTime() throws IOException {
        Outcome outcome = Workspace.command("demo", "--out", folder.toString());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("Simulated", "3,000 patients", "Predicted states", "Occupancy");
        assertThat(outcome.out().lines().filter(line -> line.endsWith("entry time")))
                .satisfiesExactly(
                        line -> assertThat(line).contains("SP -> NIMV"),
                        line -> assertThat(line).contains("SP -> IMV"));
        assertThat(folder.resolve("results/report.html")).content().contains("Simulated hospital cohort");
        assertThat(folder.resolve("results/figures")).isDirectoryContaining("glob:**.png");
    }

    @Test
    void everyStepOfTheRealExampleGivesTheSameFilesOnAnyNumberOfThreads() throws IOException {
        Outcome demo = Workspace.command("demo", "--example", "mgus2", "--out", folder.toString(), "--threads", "1");
        assertThat(demo.out()).contains("Mayo", "LGPL");
        assertThat(demo.err()).startsWith("Warning: ").contains("9 moves");

        Path study = folder.resolve("study.yaml");
        Files.writeString(
                study, Files.readString(study).replaceAll("(?m)^# (\\w+: \\{)", "$1") + Workspace.NO_PICTURES);
        for (String threads : List.of("1", "3")) {
            Outcome outcome = Workspace.command(
                    "run", study.toString(), "--out", folder.resolve(threads).toString(), "--threads", threads);
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        }
        // The list holds each file's checksum.
        assertThat(folder.resolve("1/.sojourn-results"))
                .hasSameTextualContentAs(folder.resolve("3/.sojourn-results"))
                .content()
                .contains("scores.csv", "second/diagnostics.csv", "simulated_stays.csv", "occupancy.csv");
    }

    @Test
    void printsItsVersion() {
        assertThat(Workspace.command("--version").out().strip()).isEqualTo("Sojourn " + Version.current());
    }
}

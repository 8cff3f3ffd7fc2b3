package org.sojourn.benchmarks.speed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Times what runs outside this JVM, R and the command line, and writes the files that they read. */
final class Processes {
    private static final int RUNS = 3;

    private final Path root;
    private final Path folder;

    /** In seconds. If the peer was skipped they are NaN, and the text says why. */
    record PeerTime(double first, double best, String skipped) {}

    Processes(Path root) throws IOException {
        this.root = root.toAbsolutePath();
        folder = Files.createDirectories(this.root.resolve("benchmarks/target/speed"));
    }

    PeerTime timePeer(String task) throws IOException, InterruptedException {
        String lacking = lacking(task.equals("fit") ? "survival" : "mstate");
        if (!lacking.isEmpty()) {
            return new PeerTime(Double.NaN, Double.NaN, lacking + " is not installed");
        }
        String[] command = {
            "Rscript",
            root.resolve("benchmarks/peer.R").toString(),
            task,
            writeInput(task).toString()
        };
        if (task.equals("whole")) {
            return new PeerTime(Double.NaN, Math.min(time(command), time(command)), "");
        }
        double[] seconds = Arrays.stream(run(command).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new PeerTime(seconds[0], Arrays.stream(seconds).min().orElseThrow(), "");
    }

    /** The median of some whole runs, after one in which the launcher may build. */
    double timeCommandLine() throws IOException, InterruptedException {
        writeInput("whole");
        Path study = folder.resolve("whole.yaml");
        Files.writeString(study, Files.readString(root.resolve("benchmarks/whole.yaml")));
        String[] command = {
            root.resolve("sojourn").toString(),
            "run",
            study.toString(),
            "--out",
            folder.resolve("results").toString()
        };
        run(command);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = time(command);
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }

    private Path writeInput(String task) throws IOException {
        Table table =
                switch (task) {
                    case "expand" -> Workload.large(Workload.TO_EXPAND);
                    case "fit" -> expandedWithOurFit();
                    case "whole" -> Workload.large(Workload.WHOLE_PROCESS);
                    default -> Workload.small();
                };
        return write(task + ".csv", table);
    }

    /** peer.R stops if its coefficients are not ours, so both sides are known to do the same work. */
    private Table expandedWithOurFit() throws IOException {
        Histories histories = Workload.expand(Workload.large(Workload.TO_FIT));
        write("coefficients.csv", Workload.learner().fit(histories).coefficients());
        return ExpandedTable.of(histories);
    }

    private Path write(String name, Table table) throws IOException {
        Path file = folder.resolve(name);
        Files.deleteIfExists(file);
        CsvTableWriter.write(file, table, Execution.defaults());
        return file;
    }

    private static String lacking(String rPackage) throws InterruptedException {
        try {
            String found = run("Rscript", "-e", "cat(requireNamespace('" + rPackage + "', quietly = TRUE))");
            return found.equals("TRUE") ? "" : rPackage;
        } catch (IOException e) {
            return "R";
        }
    }

    private static double time(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        run(command);
        return (System.nanoTime() - start) / 1e9;
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(List.of(command) + " failed.");
        }
        return output;
    }
}

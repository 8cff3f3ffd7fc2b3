package org.sojourn.benchmarks.speed;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** Times what runs outside this JVM, R and the command line, and writes the files that they read. */
final class Processes {
    static final int RUNS = 3;

    final Path root;
    private final Path folder;

    /** In seconds. If the peer was skipped they are NaN, and the text says why. */
    record PeerTime(double first, double best, String skipped) {}

    Processes(Path root) throws IOException {
        this.root = root.toAbsolutePath().normalize();
        folder = Files.createDirectories(this.root.resolve("benchmarks/target/speed"));
    }

    PeerTime timePeer(String task) throws IOException, InterruptedException {
        String lacking = lacking(task.startsWith("fit") ? "survival" : "mstate");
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
            return new PeerTime(Double.NaN, time(command), "");
        }
        double[] seconds = Arrays.stream(run(command).strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new PeerTime(seconds[0], Arrays.stream(seconds).min().orElseThrow(), "");
    }

    double timeCommandLine() throws IOException, InterruptedException {
        writeInput("whole");
        return timeStudy(root, study("whole", "", ""), RUNS);
    }

    /** A study of the simulated hospital in NAME.csv: that of whole.yaml, with more keys of the model and more steps. */
    Path study(String name, String modelKeys, String steps) throws IOException {
        String text = Files.readString(root.resolve("benchmarks/whole.yaml")).replace("whole.csv", name + ".csv");
        return Files.writeString(folder.resolve(name + ".yaml"), text + modelKeys + steps);
    }

    /** The median of whole runs of a checkout's command line, once its launcher has built it. */
    double timeStudy(Path checkout, Path study, int runs) throws IOException, InterruptedException {
        String launcher = checkout.resolve("sojourn").toString();
        run(launcher, "--version");
        Path results = Files.createDirectories(folder.resolve(checkout.equals(root) ? "results" : "other-results"));
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            seconds[run] = time(
                    launcher,
                    "run",
                    study.toString(),
                    "--out",
                    results.resolve(study.getFileName().toString().replace(".yaml", ""))
                            .toString());
        }
        Arrays.sort(seconds);
        return seconds[runs / 2];
    }

    private Path writeInput(String task) throws IOException {
        return switch (task) {
            case "expand" -> write("expand.csv", Workload.large(Workload.TO_EXPAND));
            case "fit", "fitter" -> writeExpandedWithOurFit();
            case "whole" -> write("whole.csv", Workload.large(Workload.WHOLE_PROCESS));
            default -> write(task + ".csv", Workload.small());
        };
    }

    /**
     * As big-endian doubles, column after column, since R takes longer to read five million rows of text than to fit
     * them. peer.R stops if its coefficients are not ours, so both sides are known to do the same work.
     */
    private Path writeExpandedWithOurFit() throws IOException {
        Histories histories = Workload.expand(Workload.large(Workload.TO_FIT));
        write("coefficients.csv", Workload.learner().fit(histories).coefficients());
        Table expanded = ExpandedTable.of(histories);
        Path file = folder.resolve("expanded.bin");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (String name : List.of("transition", "entry", "exit", "status", "age", "safi", "sex", "wave")) {
                Column column = expanded.column(name);
                for (int row = 0; row < column.size(); row++) {
                    out.writeDouble(column.type().isNumeric() ? column.number(row) : asNumber(column.text(row)));
                }
            }
        }
        return file;
    }

    private static double asNumber(String level) {
        return level.equals("Male") ? 1 : level.equals("Female") ? 0 : Integer.parseInt(level);
    }

    Path write(String name, Table table) throws IOException {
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

    static String run(String... command) throws IOException, InterruptedException {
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

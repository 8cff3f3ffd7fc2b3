package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.task.Execution;

/** A folder in which a test runs the command line, in this process. */
record Workspace(Path folder) {
    static final String NO_PICTURES = "output: {report: false, figures: false}\n";
    static final String MGUS = """
            data: patients.csv
            id: id
            cohort: decade
            layout: wide
            timeUnit: months
            states: [MGUS, {name: PCM, time: ptime, status: pstat}, {name: Death, time: futime, status: death}]
            transitions: [MGUS -> PCM, MGUS -> Death, PCM -> Death]
            """;

    record Outcome(int exitCode, String out, String err) {}

    static Outcome command(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args);
        return new Outcome(exitCode, out.toString(), err.toString());
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    void write(String name, String text) throws IOException {
        Files.writeString(path(name), text);
    }

    void write(String name, Table table) throws IOException {
        CsvTableWriter.write(path(name), table, Execution.defaults());
    }

    Outcome attempt(String study, String out) throws IOException {
        write("study.yaml", study);
        return command("run", path("study.yaml").toString(), "--out", path(out).toString());
    }

    /** Runs a study without figures and report, and expects it to succeed. */
    Outcome run(String study, String out) throws IOException {
        Outcome outcome = attempt(study + "\n" + NO_PICTURES, out);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome;
    }

    List<String> column(String file, String name) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(path(file))) {
            return rows.stream().map(row -> row.getField(name)).toList();
        }
    }

    double[] numbers(String file, String name) throws IOException {
        return column(file, name).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    /** Expects a file to hold exactly what the engine gives when called directly. */
    void assertHolds(String file, Table expected) throws IOException {
        assertThat(expected.rowCount()).as(file).isPositive();
        write("expected.csv", expected);
        assertThat(path(file)).hasSameTextualContentAs(path("expected.csv"));
    }
}

package org.sojourn.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.cli.csv.CsvOptions;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.cli.files.OutputFolder;
import org.sojourn.cli.study.Study;
import org.sojourn.cli.study.StudyKeys;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Cautions;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Where a run's steps put their files, their warnings, and what the summary and the report show. */
final class Results implements AutoCloseable {
    private final OutputFolder folder;
    private final Execution execution;
    private final PrintWriter err;
    private final CsvOptions.Decimal decimal;
    private final Summary summary;
    private final Report report;
    private final Set<String> seen = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> waiting = new ArrayList<>();
    private String section = "";

    interface Work<T> {
        T run() throws IOException;
    }

    interface Step<T> {
        void run(T settings) throws IOException;
    }

    Results(Study study, Path folder, Execution execution, PrintWriter err) throws IOException {
        this.execution = execution;
        this.err = err;
        this.decimal = study.outputs().decimal();
        this.summary = new Summary(study.title(), study.note().orElse(""));
        this.report = study.newReport();
        this.folder = OutputFolder.forResults(folder, study.inputs(), this::warn);
    }

    Execution execution() {
        return execution;
    }

    Report report() {
        return report;
    }

    Summary summary() {
        return summary;
    }

    /** Runs a step if the study has settings for it. */
    <T> void step(String key, Optional<T> settings, Step<T> step) throws IOException {
        if (settings.isPresent()) {
            compute(key, () -> {
                step.run(settings.get());
                return settings;
            });
        }
    }

    /** Does the work of a section of the study file, whose keys its errors and warnings then name. */
    <T> T compute(String key, Work<T> work) throws IOException {
        section = key;
        try {
            return work.run();
        } catch (SojournException e) {
            String message = StudyKeys.explain(String.valueOf(e.getMessage()), key);
            throw new SojournException(key.isEmpty() ? message : key + ": " + message, e);
        } finally {
            section = "";
        }
    }

    /** Steps repeat their model's warnings, but the user sees each once. Routine ones wait until the cautions are out. */
    void warn(String warning) {
        if (!Cautions.repeats(warning, seen)) {
            seen.add(warning);
            String explained = StudyKeys.explain(warning, section);
            warnings.add(explained);
            if (Cautions.is(warning)) {
                Terminal.warn(err, explained);
                summary.caution();
            } else {
                waiting.add(explained);
            }
        }
    }

    void warn(List<String> more) {
        more.forEach(this::warn);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    void table(String name, Table table) throws IOException {
        CsvTableWriter.write(file(name + ".csv"), table, decimal, execution);
    }

    /** For a table that comes in parts. */
    CsvTableWriter open(String name, TableSpec spec) throws IOException {
        return new CsvTableWriter(file(name + ".csv"), spec, decimal, execution);
    }

    void write(String name, Report page) throws IOException {
        try (OutputStream out = Files.newOutputStream(file(name))) {
            page.write(out, execution);
        }
    }

    Path file(String name) throws IOException {
        return folder.file(name);
    }

    /** Puts the files in place, and returns their names. */
    List<String> commit() throws IOException {
        folder.commit();
        printWaiting();
        return folder.names();
    }

    @Override
    public void close() {
        folder.close();
        printWaiting();
    }

    private void printWaiting() {
        waiting.forEach(warning -> Terminal.warn(err, warning));
        waiting.clear();
    }
}

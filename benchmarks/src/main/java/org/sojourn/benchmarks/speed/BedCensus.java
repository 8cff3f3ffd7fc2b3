package org.sojourn.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalSimulator;

/** Prints the times of whole runs from a bed export to its census forecast or backtest. Any arguments are study files to time instead. */
public final class BedCensus {
    private static final String STUDY = """
            data: %s.csv
            layout: beds
            id: admission
            columns: {state: unit, entry: time_in, exit: time_out, outcome: outcome}
            states:
              - {name: Assessment, values: [AMU]}
              - {name: Medicine, values: [Ward 4, Ward 5, Ward 6]}
              - {name: Surgery, values: [Ward 8, Ward 9]}
              - {name: ICU, values: [ITU]}
              - {name: Discharged, values: [Home, Care home]}
              - {name: Died}
            model: {covariates: [age, severity, route], build: auto}
            census: {streams: route}
            """;

    private BedCensus() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Processes processes = new Processes(Path.of(System.getProperty("sojourn.root", ".")));
        List<Path> studies = arguments.length > 0
                ? Stream.of(arguments).map(Path::of).toList()
                : List.of(
                        study(processes, "large-hospital", 75_000, "title: 75,000 admissions, from CSV to forecast\n"),
                        study(
                                processes,
                                "backtest",
                                18_000,
                                "title: 18,000 admissions, forecast and backtest of 126 days\nbacktest: {from: 2025-05-27}\n"));
        System.out.println("| Work | Sojourn |");
        System.out.println("|---|---|");
        for (Path study : studies) {
            System.out.printf(
                    "| %s | %s |%n",
                    Minutes.title(study), Speed.duration(processes.timeStudy(processes.root, study, Processes.RUNS)));
        }
    }

    private static Path study(Processes processes, String name, int admissions, String keys) throws IOException {
        Path export = processes.write(
                name + ".csv",
                Examples.beds(HospitalSimulator.defaults().withPatients(admissions))
                        .patients());
        return Files.writeString(export.resolveSibling(name + ".yaml"), STUDY.formatted(name) + keys);
    }
}

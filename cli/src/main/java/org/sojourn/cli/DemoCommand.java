package org.sojourn.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.sojourn.cli.csv.CsvTableWriter;
import org.sojourn.cli.files.OutputFolder;
import org.sojourn.engine.example.Example;
import org.sojourn.engine.example.Examples;
import org.sojourn.engine.example.HospitalOptions;
import org.sojourn.engine.example.HospitalSimulator;
import org.sojourn.engine.task.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Writes an example's data and study file, and runs it.")
final class DemoCommand extends StudyCommand {
    @Option(
            names = "--example",
            paramLabel = "NAME",
            description = "hospital (simulated; the default), beds (a simulated bed export) or mgus2 (real).")
    String name = "hospital";

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "The folder for the example and its results (default: sojourn-demo).")
    Path folder = Path.of("sojourn-demo");

    @Option(names = "--patients", paramLabel = "N", description = "How many patients to simulate.")
    int patients = HospitalOptions.PATIENTS.byDefault();

    @Option(names = "--seed", paramLabel = "N", description = "Starts the simulation's random numbers.")
    long seed = HospitalOptions.SEED.byDefault();

    @Option(names = "--continuous-times", description = "Do not round simulated times up to whole days.")
    boolean continuousTimes;

    @Option(
            names = "--entry-time-effect",
            paramLabel = "X",
            description = "The simulated log hazard ratio of ventilation per day of later entry into SP.")
    double entryTimeEffect = HospitalOptions.ENTRY_TIME_EFFECT.byDefault();

    @Override
    void execute(Execution execution) throws IOException {
        Example example = Examples.named(
                name,
                HospitalSimulator.defaults()
                        .withPatients(patients)
                        .withSeed(seed)
                        .withContinuousTimes(continuousTimes)
                        .withEntryTimeEffect(entryTimeEffect));
        try (OutputFolder inputs = OutputFolder.forExample(folder, warning -> Terminal.warn(err, warning))) {
            write(example, inputs, execution);
            inputs.commit();
        }
        Path study = folder.resolve("study.yaml");
        Path results = folder.resolve("results");
        run(study, results, execution);

        out.println();
        out.println("For your own data, copy and edit " + study + ". This repeats the demo:");
        out.println("  sojourn run " + argument(study) + " --out " + argument(results));
        out.flush();
    }

    private static void write(Example example, OutputFolder inputs, Execution execution) throws IOException {
        String template;
        try (InputStream in = Objects.requireNonNull(DemoCommand.class.getResourceAsStream(example.name() + ".yaml"))) {
            template = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
        Files.writeString(
                inputs.file("study.yaml"),
                template.replace("${title}", example.title()).replace("${credit}", example.credit()));
        CsvTableWriter.write(inputs.file("patients.csv"), example.patients(), execution);
        CsvTableWriter.write(inputs.file("profiles.csv"), example.profiles(), execution);
        CsvTableWriter.write(inputs.file("current_patients.csv"), example.currentPatients(), execution);
    }

    private static String argument(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}

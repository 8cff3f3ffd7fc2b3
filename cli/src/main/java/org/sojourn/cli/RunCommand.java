package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.sojourn.engine.task.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs the steps of a study file, and writes tables, figures and a report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand extends StudyCommand {
    @Parameters(paramLabel = "STUDY", description = "The study file. \"sojourn demo\" writes one to start from.")
    Path study;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "The folder for the results. They replace an earlier run's; your own files there are kept.")
    Path folder;

    @Override
    void execute(Execution execution) throws IOException {
        run(study, folder, execution);
    }
}

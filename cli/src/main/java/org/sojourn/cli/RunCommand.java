package org.sojourn.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    /**
     * Reads {@code run STUDY --out FOLDER}, perhaps with {@code --threads N}, without picocli, which takes 0.13 s to start
     * since its classes are too old for Java's class archive. Empty for everything else, mistakes included.
     */
    static Optional<RunCommand> plain(List<String> args) {
        boolean hasThreads = args.size() == 6
                && args.get(4).equals("--threads")
                && args.get(5).matches("[1-9]\\d{0,3}");
        if (!(args.size() == 4 || hasThreads)
                || !args.get(0).equals("run")
                || !args.get(2).equals("--out")
                || args.get(1).startsWith("-")
                || args.get(3).startsWith("-")) {
            return Optional.empty();
        }
        RunCommand command = new RunCommand();
        try {
            command.study = Path.of(args.get(1));
            command.folder = Path.of(args.get(3));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
        command.threads = hasThreads ? Integer.parseInt(args.get(5)) : command.threads;
        return Optional.of(command);
    }

    @Override
    void execute(Execution execution) throws IOException {
        run(study, folder, execution);
    }
}

package org.sojourn.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.task.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code sojourn} command. */
@Command(
        name = "sojourn",
        description = "Cox-based semi-Markov multistate models.",
        subcommands = {RunCommand.class, DemoCommand.class},
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionText.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.writer(System.out), Terminal.writer(System.err), args));
    }

    /** Runs a command in this process and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        Optional<RunCommand> plain = RunCommand.plain(List.of(args));
        if (plain.isPresent()) {
            return plain.get().perform(out, err);
        }
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::explainUsage)
                .setOut(out)
                .setErr(err)
                .execute(args);
    }

    private static int explainUsage(ParameterException problem, String[] args) {
        CommandLine command = problem.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length > 0) {
            err.println("Error: " + problem.getMessage());
            UnmatchedArgumentException.printSuggestions(problem, err);
        }
        command.usage(err);
        return CommandLine.ExitCode.USAGE;
    }

    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sojourn " + Version.current()};
        }
    }
}

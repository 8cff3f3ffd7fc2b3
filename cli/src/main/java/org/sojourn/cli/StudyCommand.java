package org.sojourn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.sojourn.cli.study.Study;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: running a study, and turning each failure into one message and an exit code. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class StudyCommand implements Callable<Integer> {
    private static final int BAD_INPUT = 1;
    private static final int FAULT = 3;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use (default: all processors). Results are the same for any number.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--debug", description = "Print the stack trace of an error, for a bug report.")
    boolean debug;

    PrintWriter out;
    PrintWriter err;

    abstract void execute(Execution execution) throws IOException;

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new ParameterException(spec.commandLine(), "--threads must be at least 1, not " + threads + ".");
        }
        return perform(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    final int perform(PrintWriter output, PrintWriter errors) {
        out = output;
        err = errors;
        try {
            execute(Execution.defaults().withThreads(threads));
            return 0;
        } catch (SojournException e) {
            return fail(String.valueOf(e.getMessage()), e, BAD_INPUT);
        } catch (IOException e) {
            return fail(describe(e), e, BAD_INPUT);
        } catch (UncheckedIOException e) {
            return fail(describe(Objects.requireNonNullElse(e.getCause(), e)), e, BAD_INPUT);
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return fail(
                    "The heap of " + megabytes + " MB is too small for this study. Give Java more, as with"
                            + " JAVA_OPTS=-Xmx" + 2 * megabytes + "m.",
                    e,
                    BAD_INPUT);
        } catch (RuntimeException | StackOverflowError | LinkageError e) {
            return fail(
                    "Sojourn failed through a fault of its own (" + e + "). No results were written. Run it again"
                            + " with --debug, and report what that prints.",
                    e,
                    FAULT);
        }
    }

    final void run(Path studyFile, Path folder, Execution execution) throws IOException {
        Study study = Study.read(studyFile);
        try (Results results = new Results(study, folder, execution, err)) {
            Pictures pictures = new Pictures(study, results);
            pictures.prepare();
            new Analysis(study, results).run();
            pictures.write();
            results.summary().print(out, folder, results.commit());
        }
    }

    private int fail(String message, Throwable cause, int exitCode) {
        err.println("Error: " + Terminal.printable(message));
        if (debug) {
            cause.printStackTrace(err);
        }
        err.flush();
        return exitCode;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof AccessDeniedException) {
            return "No permission to use " + failure.getMessage() + ". If it is open in another program, close it.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "The file " + failure.getMessage() + " is in the way. Move it, or choose another --out.";
        }
        if (failure instanceof NoSuchFileException) {
            return "There is no file " + failure.getMessage() + ".";
        }
        return "A file could not be read or written: " + failure.getMessage();
    }
}

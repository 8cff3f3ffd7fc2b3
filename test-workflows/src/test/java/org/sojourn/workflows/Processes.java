package org.sojourn.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs KNIME and the command line. */
final class Processes {
    private static final int PATIENCE_MINUTES = 30;

    private Processes() {}

    /** Gives the console output, which it also keeps in a file, and fails unless the exit code is 0. */
    static String run(List<String> command, Path log) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError(command.get(0) + " did not finish. Its output is in " + log);
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(process.exitValue())
                .as("Exit code of %s, whose output is in %s", command.get(0), log)
                .isZero();
        return output;
    }

    static void runStudy(Path study, Path out) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        run(
                List.of(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.sojourn.cli.Main",
                        "run",
                        study.toString(),
                        "--out",
                        out.toString()),
                out.resolveSibling(out.getFileName() + ".log"));
    }
}

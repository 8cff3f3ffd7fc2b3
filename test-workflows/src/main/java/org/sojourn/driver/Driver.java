package org.sojourn.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * Works through a plan in one KNIME, since each start is slow. A plan's lines hold tab-separated words: a title, then
 * {@code batch ARGUMENTS}, {@code inspect WORKFLOW FOLDER} or {@code cancel WORKFLOW}. The driver judges nothing.
 */
public final class Driver implements IApplication {
    /** Starts each task's part of the console output. */
    public static final String TASK = "#### task ";

    public static final String EXIT_CODE = "batch exit code ";

    @Override
    public Object start(IApplicationContext context) throws Exception {
        String[] arguments =
                (String[]) Objects.requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        for (String line : Files.readAllLines(Path.of(arguments[arguments.length - 1]))) {
            List<String> words = List.of(line.split("\t", -1));
            System.out.println(TASK + words.get(0));
            switch (words.get(1)) {
                case "batch" -> System.out.println(EXIT_CODE + BatchApplication.run(words.subList(2, words.size())));
                case "inspect" -> Inspection.write(Path.of(words.get(2)), Path.of(words.get(3)));
                case "cancel" -> Cancellation.tryOn(Path.of(words.get(2)));
                default -> throw new IllegalArgumentException("Unknown task: " + line);
            }
        }
        System.out.println(TASK + "none left");
        return EXIT_OK;
    }

    @Override
    public void stop() {}
}

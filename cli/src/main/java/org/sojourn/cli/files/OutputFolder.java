package org.sojourn.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * A folder that gets all of a run's files or none. They are written to a hidden folder, and {@link #commit} moves them
 * in and removes those of the run before. Files that Sojourn did not write, or that were edited since, are never lost.
 */
public final class OutputFolder implements AutoCloseable {
    private final Path folder;
    private final String manifestName;
    private final List<Path> inputs;
    private final Consumer<String> warnings;
    private final Path staging;
    private final Set<String> names = new LinkedHashSet<>();
    private final Deque<Move> moves = new ArrayDeque<>();
    private final List<String> setAside = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean finished;

    private record Move(Path from, Path to) {}

    private OutputFolder(Path folder, String manifestName, List<Path> inputs, Consumer<String> warnings)
            throws IOException {
        this.folder = folder;
        this.manifestName = manifestName;
        this.inputs = inputs;
        this.warnings = warnings;
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new SojournException("Cannot write results to " + folder + ", because " + existing + " is "
                    + (Files.isDirectory(existing) ? "read-only" : "not a folder") + ". Choose another --out.");
        }
        // On the same file system as the results, so that moving a file is a rename.
        staging = Files.createDirectory(existing.resolve(
                ".sojourn-" + Long.toHexString(ThreadLocalRandom.current().nextLong())));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** The inputs are never replaced or removed, even if an earlier run wrote them. */
    public static OutputFolder forResults(Path folder, List<Path> inputs, Consumer<String> warnings)
            throws IOException {
        return new OutputFolder(folder, ".sojourn-results", inputs, warnings);
    }

    /** An example's files have a list of their own, so that results written beside them leave them alone. */
    public static OutputFolder forExample(Path folder, Consumer<String> warnings) throws IOException {
        return new OutputFolder(folder, ".sojourn-example", List.of(), warnings);
    }

    /** Where to write the file that is to have this name, which may start with a subfolder and a slash. */
    public synchronized Path file(String name) throws IOException {
        requireUnfinished();
        if (isInput(folder.resolve(name))) {
            throw new SojournException("The result " + name + " would overwrite the input " + folder.resolve(name)
                    + ". Choose another --out.");
        }
        names.add(name);
        Path file = staged(name);
        Files.createDirectories(file.getParent());
        return file;
    }

    /** The names of the files, in the order of writing. */
    public synchronized List<String> names() {
        return List.copyOf(names);
    }

    public synchronized void commit() throws IOException {
        requireUnfinished();
        Manifest before = Manifest.read(folder.resolve(manifestName));
        Manifest after = new Manifest();
        for (String name : names) {
            after.add(name, staged(name));
        }
        try {
            for (String name : before.names()) {
                Path old = folder.resolve(name);
                if (before.describes(name, old)) {
                    if (isInput(old)) {
                        after.add(name, old);
                    } else {
                        move(old, staging.resolve("old").resolve(name));
                    }
                } else if (Files.exists(old) && !names.contains(name) && !isInput(old)) {
                    setAside(old);
                }
            }
            for (String name : names) {
                Path target = folder.resolve(name);
                if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    setAside(target);
                }
                move(staged(name), target);
            }
            Path manifest = folder.resolve(manifestName);
            after.write(staging.resolve(manifestName));
            if (Files.exists(manifest, LinkOption.NOFOLLOW_LINKS)) {
                move(manifest, staging.resolve("old").resolve(manifestName));
            }
            move(staging.resolve(manifestName), manifest);
        } catch (IOException e) {
            // If undoing fails too, the hidden folder stays: it holds the earlier results.
            finished = true;
            for (Move move : moves) {
                Files.move(move.to(), move.from());
            }
            finished = false;
            throw e;
        }
        if (!setAside.isEmpty()) {
            warnings.accept("Files in " + folder + " that you edited or made had the names of Sojourn's own. They are"
                    + " kept as " + Names.list(setAside) + ".");
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook has nothing left to do.
        }
    }

    private void requireUnfinished() {
        if (finished) {
            throw new SojournException("The run was interrupted.");
        }
    }

    private Path staged(String name) {
        return staging.resolve("new").resolve(name);
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return true;
            }
        }
        return false;
    }

    private void setAside(Path file) throws IOException {
        String name = file.getFileName().toString();
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        Path kept;
        int number = 1;
        do {
            kept = file.resolveSibling(name.substring(0, dot) + ".kept-" + number++ + name.substring(dot));
        } while (Files.exists(kept, LinkOption.NOFOLLOW_LINKS));
        move(file, kept);
        setAside.add(folder.relativize(kept).toString());
    }

    private void move(Path from, Path to) throws IOException {
        Path parent = to.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        Files.move(from, to);
        moves.push(new Move(from, to));
    }

    private synchronized void discard() {
        if (finished) {
            return;
        }
        finished = true;
        try (Stream<Path> files = Files.walk(staging)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            warnings.accept("Could not remove the temporary folder " + staging + ". It is safe to delete.");
        }
    }
}

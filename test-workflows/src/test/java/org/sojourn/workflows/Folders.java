package org.sojourn.workflows;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** File chores. The tests run in test-workflows/. */
final class Folders {
    static final Path MODULE = Path.of("").toAbsolutePath();
    static final Path ROOT = MODULE.getParent();
    static final String VERSION = System.getProperty("sojourn.version");

    private Folders() {}

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** The folder and all in it, parents first. */
    static List<Path> walk(Path folder, FileVisitOption... options) throws IOException {
        try (Stream<Path> entries = Files.walk(folder, options)) {
            return entries.sorted().toList();
        }
    }

    static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        for (Path entry : walk(from)) {
            Files.copy(entry, to.resolve(from.relativize(entry)));
        }
        return to;
    }

    static Path emptied(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>(walk(Files.createDirectories(folder)));
        Collections.reverse(entries);
        for (Path entry : entries) {
            Files.delete(entry);
        }
        return Files.createDirectories(folder);
    }
}

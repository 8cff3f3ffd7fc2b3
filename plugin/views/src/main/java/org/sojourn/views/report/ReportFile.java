package org.sojourn.views.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.sojourn.engine.report.Report;
import org.sojourn.engine.task.SojournException;

/** Writes a report's page so that no other file is lost, and no reader meets half a page. */
final class ReportFile {
    /** A report has said what it is well within this many bytes. */
    private static final int START = 1 << 16;

    private ReportFile() {}

    /** The setting's path, which may be relative. */
    static Path parse(String setting) {
        if (setting.strip().matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
            throw new SojournException(
                    "\"File\" is the URL " + setting + ". Give a path, or a name for the workflow's data folder.");
        }
        try {
            return Path.of(setting.strip());
        } catch (InvalidPathException e) {
            throw new SojournException("\"File\" is no path on this computer: " + e.getMessage(), e);
        }
    }

    static void write(Path file, byte[] page) {
        try {
            if (Files.exists(file) && !isReport(file)) {
                throw new SojournException(
                        file + " exists and is no Sojourn report, so it was left as it is. Change \"File\".");
            }
            Path draft = Files.createDirectories(file.toAbsolutePath().getParent())
                    .resolve("." + UUID.randomUUID() + ".tmp");
            try {
                Files.move(Files.write(draft, page), file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new SojournException(
                    "The report could not be written to " + file + " (" + e + "). Change \"File\".", e);
        }
    }

    private static boolean isReport(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(START), StandardCharsets.UTF_8).contains(">" + Report.BYLINE);
        }
    }
}

package org.sojourn.cli.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The files that a run left in a folder, with checksums, so that the next run can tell them from the user's own. */
final class Manifest {
    private static final String HEADER = "Files written by Sojourn, format 1";
    /** Names cannot leave the folder. */
    private static final Pattern ENTRY = Pattern.compile("(\\S+) ((?:\\w+/)?\\w[\\w.-]*)");

    private final Map<String, String> checksums = new TreeMap<>();

    /** Empty if there is no list in this format: then every file counts as the user's. */
    static Manifest read(Path file) throws IOException {
        Manifest manifest = new Manifest();
        List<String> lines =
                Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        if (lines.indexOf(HEADER) == 0) {
            for (String line : lines) {
                Matcher entry = ENTRY.matcher(line);
                if (entry.matches()) {
                    manifest.checksums.put(entry.group(2), entry.group(1));
                }
            }
        }
        return manifest;
    }

    Set<String> names() {
        return checksums.keySet();
    }

    void add(String name, Path file) throws IOException {
        checksums.put(name, checksum(file));
    }

    /** True if the file is still as it was written. */
    boolean describes(String name, Path file) throws IOException {
        return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && checksum(file).equals(checksums.get(name));
    }

    void write(Path file) throws IOException {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        checksums.forEach((name, checksum) -> lines.add(checksum + " " + name));
        Files.write(file, lines);
    }

    private static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16);
        try (FileChannel in = FileChannel.open(file)) {
            while (in.read(buffer.clear()) > 0) {
                sum.update(buffer.flip());
            }
        }
        return Files.size(file) + ":" + Long.toHexString(sum.getValue());
    }
}

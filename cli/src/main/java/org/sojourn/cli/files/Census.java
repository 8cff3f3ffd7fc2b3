package org.sojourn.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What one quick pass over a file's bytes tells, before they are decoded. */
final class Census {
    private long lineEnds;
    private int bitsSeen;
    private int last = '\n';

    private Census() {}

    static Census of(Path file) throws IOException {
        Census census = new Census();
        byte[] buffer = new byte[1 << 14];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
                census.add(buffer, read);
            }
        }
        return census;
    }

    /** May be too many for UTF-16 and UTF-32, whose characters take several bytes. */
    long lines() {
        return last == '\n' || last == '\r' ? lineEnds : lineEnds + 1;
    }

    boolean isAscii() {
        return bitsSeen >= 0;
    }

    private void add(byte[] bytes, int length) {
        for (int i = 0; i < length; i++) {
            // Bytes beyond ASCII are negative, so one comparison passes over all ordinary text.
            if (bytes[i] <= '\r') {
                bitsSeen |= bytes[i];
                int before = i == 0 ? last : bytes[i - 1];
                lineEnds += bytes[i] == '\r' || (bytes[i] == '\n' && before != '\r') ? 1 : 0;
            }
        }
        last = bytes[length - 1];
    }
}

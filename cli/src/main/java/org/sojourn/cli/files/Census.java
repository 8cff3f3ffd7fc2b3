package org.sojourn.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What one quick pass over a file's bytes tells, before they are decoded. */
final class Census {
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final long AFTER_RETURN = 0x0E0E0E0E0E0E0E0EL;

    private final long[] words = new long[1 << 13];
    private long lineEnds;
    private int bitsSeen;
    private int last = '\n';

    private Census() {}

    static Census of(Path file) throws IOException {
        Census census = new Census();
        byte[] buffer = new byte[Long.BYTES * census.words.length];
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

    /** Eight bytes of ordinary text are passed over at once: none has its high bit set, nor borrows it for the subtraction. */
    private void add(byte[] bytes, int length) {
        ByteBuffer.wrap(bytes).asLongBuffer().get(words);
        for (int start = 0; start < length; start += Long.BYTES) {
            long word = words[start >> 3];
            if ((((word - AFTER_RETURN) | word) & HIGH_BITS) != 0) {
                addEach(bytes, start, Math.min(length, start + Long.BYTES));
            }
        }
        last = bytes[length - 1];
    }

    private void addEach(byte[] bytes, int start, int end) {
        for (int i = start; i < end; i++) {
            // Bytes beyond ASCII are negative.
            if (bytes[i] <= '\r') {
                bitsSeen |= bytes[i];
                int before = i == 0 ? last : bytes[i - 1];
                lineEnds += bytes[i] == '\r' || (bytes[i] == '\n' && before != '\r') ? 1 : 0;
            }
        }
    }
}

package org.sojourn.cli.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.SojournException;

/**
 * A text file whose encoding is known.
 *
 * @param isGuessed true if the file is read as Windows-1252 only because it is not UTF-8
 * @param lines at least the number of lines; for most files exactly that
 */
public record TextFile(Path path, Charset charset, boolean isGuessed, long lines) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\ufffd';
    private static final char BYTE_ORDER_MARK = '\ufeff';

    /** Takes the encoding that the file marks, else the declared one, else UTF-8 if it is valid, else Windows-1252. */
    public static TextFile of(Path path, @Nullable Charset declared) throws IOException {
        requireFile(path);
        Charset marked = markedCharset(path);
        Charset known = marked != null ? marked : declared;
        Census census = Census.of(path);
        if (known == null && census.isAscii()) {
            return new TextFile(path, StandardCharsets.ISO_8859_1, false, census.lines());
        }
        try {
            if (known != null) {
                return new TextFile(path, known, false, census.lines()).validated();
            }
            try {
                return new TextFile(path, StandardCharsets.UTF_8, false, census.lines()).validated();
            } catch (CharacterCodingException notUtf8) {
                refuseDamagedUtf8(path);
                return new TextFile(path, WINDOWS, true, census.lines()).validated();
            }
        } catch (CharacterCodingException e) {
            throw new SojournException(
                    path + " is not valid " + (known != null ? known : "UTF-8 or Windows-1252")
                            + " text. Save it as UTF-8, or name a table's encoding in csv.encoding.",
                    e);
        }
    }

    /** Refuses anything but an existing, ordinary file. */
    public static void requireFile(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return;
        }
        if (Files.exists(path)) {
            throw new SojournException(
                    path + (Files.isDirectory(path) ? " is a folder" : " is a pipe or device") + ". Name a file.");
        }
        String suggestion = "";
        Path folder = path.toAbsolutePath().getParent();
        if (folder != null && Files.isDirectory(folder) && Files.isReadable(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                List<String> names =
                        files.map(file -> file.getFileName().toString()).toList();
                suggestion = Names.nearest(path.getFileName().toString(), names)
                        .map(name -> " Did you mean " + name + "?")
                        .orElse("");
            }
        }
        throw new SojournException("There is no file " + path + "." + suggestion);
    }

    /** True for the spaces, visible or not, that stray around a value. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == BYTE_ORDER_MARK));
    }

    /** The text without stray spaces, and with accents in their composed form, so that equal names compare equal. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        for (int i = start; i < end; i++) {
            if (text.charAt(i) >= '\u0300') {
                return Normalizer.normalize(text.substring(start, end), Normalizer.Form.NFC);
            }
        }
        return text.substring(start, end);
    }

    /** The text after any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset.newDecoder()));
        try {
            do {
                reader.mark(1);
            } while (reader.read() == BYTE_ORDER_MARK);
            reader.reset();
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    private TextFile validated() throws IOException {
        try (BufferedReader reader = open()) {
            reader.transferTo(Writer.nullWriter());
        }
        return this;
    }

    /** Windows-1252 would garble every accent of a file that is UTF-8 but for a few bytes. */
    private static void refuseDamagedUtf8(Path path) throws IOException {
        long validLessInvalid = 0;
        long line = 0;
        long firstInvalid = 0;
        try (BufferedReader reader =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8))) {
            for (String text = reader.readLine(); text != null; text = reader.readLine()) {
                line++;
                if (text.indexOf(REPLACEMENT) >= 0) {
                    validLessInvalid--;
                    firstInvalid = firstInvalid == 0 ? line : firstInvalid;
                } else if (text.chars().anyMatch(c -> c > Byte.MAX_VALUE)) {
                    validLessInvalid++;
                }
            }
        }
        if (validLessInvalid > 0) {
            throw new SojournException(path + ", line " + firstInvalid + ": this line is not UTF-8, but most of the"
                    + " file is. Retype its accented letters, or name a table's encoding in csv.encoding.");
        }
    }

    private static @Nullable Charset markedCharset(Path path) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(path)) {
            head = in.readNBytes(512);
        }
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("504b0304") || start.equals("d0cf11e0") || start.startsWith("1f8b")) {
            throw new SojournException(
                    path + " is a workbook or a compressed file, not text. Save it as CSV, or unpack it.");
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        return start.startsWith("efbbbf") ? StandardCharsets.UTF_8 : unmarkedUtf16(path, ByteBuffer.wrap(head));
    }

    /** Digits and delimiters in UTF-16 have a zero byte each, on the side that the byte order decides. */
    private static @Nullable Charset unmarkedUtf16(Path path, ByteBuffer head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.limit(); i++) {
            zeros[i % 2] += head.get(i) == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return null;
        }
        if (Math.abs(zeros[0] - zeros[1]) < head.limit() / 8) {
            throw new SojournException(path + " holds zero bytes, so it is damaged or not text. Save it as UTF-8.");
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}

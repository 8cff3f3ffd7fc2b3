package org.sojourn.workflows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes a good, a truncated and a too new model file from one that the command line saved. */
final class ModelFiles {
    private ModelFiles() {}

    static void write(Path model, Path folder) throws IOException {
        byte[] bytes = Files.readAllBytes(model);
        Files.write(folder.resolve("cli.model"), bytes);
        Files.write(folder.resolve("truncated.model"), Arrays.copyOf(bytes, bytes.length / 2));
        Files.write(folder.resolve("newer.model"), changeEntries(bytes));
    }

    /** Rewrites a zip and the zips in it, raising the format version of the model. */
    private static byte[] changeEntries(byte[] zip) throws IOException {
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip));
                ZipOutputStream out = new ZipOutputStream(changed)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                if (entry.getName().equals("portObject.file")) {
                    // The version is the four bytes after the signature line.
                    content[new String(content, StandardCharsets.ISO_8859_1).indexOf('\n') + 4] = Byte.MAX_VALUE;
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(entry.getName().equals("object.file") ? changeEntries(content) : content);
            }
        }
        return changed.toByteArray();
    }
}

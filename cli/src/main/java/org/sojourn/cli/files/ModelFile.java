package org.sojourn.cli.files;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.task.SojournException;

/** A model in the zip file that KNIME's Model Writer and Model Reader use, so that one file serves both. */
public final class ModelFile {
    private static final String MODEL_ENTRY = "object.file";
    /** Fixed, so that the same model gives the same bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final String CONTENT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <config xmlns="http://www.knime.org/2008/09/XMLConfig" key="content">
            <entry key="version" type="xint" value="1"/>
            <entry key="port_spec_class" type="xstring" value="org.sojourn.nodes.port.ModelPortSpec"/>
            <entry key="port_object_class" type="xstring" value="org.sojourn.nodes.port.ModelPort"/>
            </config>
            """;

    private ModelFile() {}

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(MultistateModel model, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            // Doubles hardly shrink, and compressing them takes longer than fitting them.
            zip.setLevel(Deflater.NO_COMPRESSION);
            put(zip, "content.xml", out -> out.write(CONTENT.getBytes(StandardCharsets.UTF_8)));
            put(
                    zip,
                    "objectSpec.file",
                    nested("portSpec.file", out -> out.write(model.spec().toBytes())));
            put(zip, MODEL_ENTRY, nested("portObject.file", model::write));
        }
    }

    public static MultistateModel read(Path file) throws IOException {
        TextFile.requireFile(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(MODEL_ENTRY);
            if (entry == null) {
                throw new ZipException("No " + MODEL_ENTRY);
            }
            try (ZipInputStream inner = new ZipInputStream(new BufferedInputStream(zip.getInputStream(entry)))) {
                if (inner.getNextEntry() == null) {
                    throw new ZipException("Empty " + MODEL_ENTRY);
                }
                return MultistateModel.read(inner);
            }
        } catch (ZipException | EOFException e) {
            throw new SojournException(
                    file + " is not a Sojourn model, or is cut short or damaged. Copy it again, or fit it again.", e);
        } catch (SojournException e) {
            throw new SojournException(file + ": " + e.getMessage(), e);
        }
    }

    private static Content nested(String name, Content content) {
        return out -> {
            // Finished but not closed, because the outer zip goes on.
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.NO_COMPRESSION);
            put(zip, name, content);
            zip.finish();
        };
    }

    private static void put(ZipOutputStream zip, String name, Content content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(ENTRY_TIME);
        zip.putNextEntry(entry);
        BufferedOutputStream out = new BufferedOutputStream(zip);
        content.writeTo(out);
        out.flush();
        zip.closeEntry();
    }
}

package org.sojourn.engine.report;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.task.SojournException;

/** What a {@link Report} says of some results, drawn and ready to be stored, or included in another report. */
public final class ReportSections {
    private static final String SIGNATURE = "Sojourn report sections";
    private static final int VERSION = 1;

    /** One result's part of the page, with the fingerprints of the models behind it. */
    record Passage(Report.Slot slot, List<String> findings, String markup, List<String> models) {
        Passage ofAnotherModel() {
            Html notice = new Html();
            notice.element(
                    "p",
                    "warnings",
                    "The following part rests on another model than the one that this report describes.");
            return new Passage(
                    slot,
                    findings.stream()
                            .map(finding -> "Under another model: " + finding)
                            .toList(),
                    notice + markup,
                    models);
        }
    }

    final List<Passage> passages;
    final List<String> warnings;

    ReportSections(List<Passage> passages, List<String> warnings) {
        this.passages = List.copyOf(passages);
        this.warnings = List.copyOf(warnings);
    }

    /** Reads what this or an earlier version wrote. What is damaged or newer is refused. */
    public static ReportSections read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(new GZIPInputStream(stream).readAllBytes()));
        if (!in.readUTF().equals(SIGNATURE)) {
            throw new IOException("These are no report sections.");
        }
        int version = in.readInt();
        if (version > VERSION) {
            throw new SojournException("These report sections have version " + version
                    + ", and this release of Sojourn reads up to version " + VERSION + ". Update Sojourn.");
        }
        List<Passage> passages = new ArrayList<>();
        for (String slot : readTexts(in)) {
            passages.add(new Passage(
                    Report.Slot.valueOf(slot), readTexts(in), readTexts(in).get(0), readTexts(in)));
        }
        return new ReportSections(passages, readTexts(in));
    }

    /** Leaves the stream open. */
    public void write(OutputStream stream) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(bytes))) {
            out.writeUTF(SIGNATURE);
            out.writeInt(VERSION);
            writeTexts(
                    out, passages.stream().map(passage -> passage.slot.name()).toList());
            for (Passage passage : passages) {
                writeTexts(out, passage.findings);
                writeTexts(out, List.of(passage.markup));
                writeTexts(out, passage.models);
            }
            writeTexts(out, warnings);
        }
        bytes.writeTo(stream);
    }

    /** The headings under which these sections appear, such as "Model". */
    public List<String> headings() {
        return passages.stream().map(passage -> passage.slot.section).distinct().toList();
    }

    static String fingerprint(MultistateModel model) {
        CheckedOutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C());
        try {
            model.write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Long.toHexString(out.getChecksum().getValue());
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
        }
        return texts;
    }
}

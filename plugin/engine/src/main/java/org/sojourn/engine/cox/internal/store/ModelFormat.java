package org.sojourn.engine.cox.internal.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.cox.internal.model.ModelContent;
import org.sojourn.engine.cox.internal.model.Provenance;
import org.sojourn.engine.cox.internal.model.SpecContent;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.history.Scheme;

/**
 * The stored form of a model and of its spec: the records of the model package. Any change to their components needs a
 * higher version, and a reader that still opens every earlier one.
 */
public final class ModelFormat {
    private static final int VERSION = 1;
    private static final String MODEL = "SOJOURN MODEL\n";
    private static final String SPEC = "SOJOURN MODEL SPEC\n";

    private ModelFormat() {}

    public static void write(ModelContent model, OutputStream stream) throws IOException {
        BinaryWriter out = new BinaryWriter(stream, MODEL, VERSION);
        out.writeEach(List.of(model.provenance(), model.scheme(), model.covariates(), model.cohort()));
        out.writeEach(model.transitions());
        out.finish();
    }

    public static ModelContent read(byte[] bytes) {
        return BinaryReader.read(bytes, MODEL, VERSION, in -> {
            Provenance provenance = in.read(Provenance.class);
            Scheme scheme = in.read(Scheme.class);
            return new ModelContent(
                    provenance,
                    scheme,
                    in.list(CovariateCode.class),
                    in.list(CovariateCode.class),
                    scheme.transitions().stream()
                            .map(transition -> in.read(TransitionFit.class))
                            .toList());
        });
    }

    public static byte[] specBytes(SpecContent spec) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            BinaryWriter out = new BinaryWriter(bytes, SPEC, VERSION);
            out.write(spec);
            out.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static SpecContent readSpec(byte[] bytes) {
        return BinaryReader.read(bytes, SPEC, VERSION, in -> in.read(SpecContent.class));
    }
}

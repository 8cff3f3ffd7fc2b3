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
 * The stored form of a model and of its spec: the records of the model package. To store more, append a component to
 * a record: where an earlier file lacks it, it reads as empty (0, NaN, false, "", or an empty list, set, array or
 * optional). Never remove, reorder or retype one. After a release, an addition also needs a higher version.
 */
public final class ModelFormat {
    private static final int VERSION = 2;
    private static final String MODEL = "SOJOURN MODEL\n";
    private static final String SPEC = "SOJOURN MODEL SPEC\n";

    private ModelFormat() {}

    public static void write(ModelContent model, OutputStream stream) throws IOException {
        BinaryWriter out = new BinaryWriter(stream, MODEL, VERSION);
        out.write(model);
        out.finish();
    }

    public static ModelContent read(byte[] bytes) {
        return BinaryReader.read(
                bytes, MODEL, VERSION, in -> in.version == 1 ? readFormat1(in) : in.read(ModelContent.class));
    }

    /** It has the first five components, without the number of transitions. */
    private static ModelContent readFormat1(BinaryReader in) {
        Provenance provenance = in.read(Provenance.class);
        Scheme scheme = in.read(Scheme.class);
        List<CovariateCode> covariates = in.list(CovariateCode.class);
        List<CovariateCode> cohort = in.list(CovariateCode.class);
        List<TransitionFit> fits = scheme.transitions().stream()
                .map(transition -> in.read(TransitionFit.class))
                .toList();
        return in.record(ModelContent.class, List.of(provenance, scheme, covariates, cohort, fits), 0);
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

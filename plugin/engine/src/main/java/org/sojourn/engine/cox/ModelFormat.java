package org.sojourn.engine.cox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;

/**
 * The stored form of a model and of its spec. Enum constants are stored by name. Any change to the fields needs a
 * higher version, and a reader that still opens every earlier one.
 */
final class ModelFormat {
    private static final int VERSION = 1;
    private static final String MODEL = "SOJOURN MODEL\n";
    private static final String SPEC = "SOJOURN MODEL SPEC\n";

    private ModelFormat() {}

    static void write(MultistateModel model, OutputStream stream) throws IOException {
        BinaryWriter out = new BinaryWriter(stream, MODEL, VERSION);
        out.text(model.version());
        out.text(model.approach().name());
        out.text(model.ties().name());
        out.text(model.clock().name());
        out.flag(model.isRobust());
        out.integer(model.patients());
        out.text(model.timeUnit());
        write(model.scheme(), out);
        write(model.coding().covariates(), out);
        write(model.coding().cohort().stream().toList(), out);
        for (TransitionModel transition : model.transitions()) {
            TransitionFormat.write(transition, out);
        }
        out.finish();
    }

    static MultistateModel read(byte[] bytes) {
        return BinaryReader.read(bytes, MODEL, VERSION, in -> {
            Provenance provenance = new Provenance(
                    in.text(),
                    Approach.valueOf(in.text()),
                    Ties.valueOf(in.text()),
                    Clock.valueOf(in.text()),
                    in.flag(),
                    in.integer(),
                    in.text());
            Scheme scheme = readScheme(in);
            List<Covariate> covariates = readCovariates(in);
            List<Covariate> cohort = readCovariates(in);
            List<TransitionModel> transitions = scheme.transitions().stream()
                    .map(transition -> TransitionFormat.read(transition, in))
                    .toList();
            return new MultistateModel(
                    provenance, scheme, new Coding(covariates, cohort.isEmpty() ? null : cohort.get(0)), transitions);
        });
    }

    static byte[] specBytes(ModelSpec spec) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            BinaryWriter out = new BinaryWriter(bytes, SPEC, VERSION);
            out.flag(spec.scheme().isPresent());
            if (spec.scheme().isPresent()) {
                write(spec.scheme().get(), out);
            }
            out.text(spec.approach().name());
            out.text(spec.clock().name());
            out.flag(spec.cohort().isPresent());
            if (spec.cohort().isPresent()) {
                out.text(spec.cohort().get());
            }
            out.texts(spec.cohorts());
            out.integer(spec.covariates().size());
            for (ColumnSpec covariate : spec.covariates()) {
                out.text(covariate.name());
                out.text(covariate.type().name());
            }
            out.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static ModelSpec readSpec(byte[] bytes) {
        return BinaryReader.read(
                bytes,
                SPEC,
                VERSION,
                in -> new ModelSpec(
                        in.flag() ? readScheme(in) : null,
                        Approach.valueOf(in.text()),
                        Clock.valueOf(in.text()),
                        in.flag() ? in.text() : null,
                        in.list(in::text),
                        in.list(() -> new ColumnSpec(in.text(), ColumnType.valueOf(in.text())))));
    }

    private static void write(Scheme scheme, BinaryWriter out) throws IOException {
        out.texts(scheme.states());
        out.integer(scheme.transitions().size());
        for (Transition transition : scheme.transitions()) {
            out.text(transition.from());
            out.text(transition.to());
        }
    }

    private static Scheme readScheme(BinaryReader in) {
        return Scheme.of(in.list(in::text), in.list(() -> new Transition(in.text(), in.text())));
    }

    private static void write(List<Covariate> covariates, BinaryWriter out) throws IOException {
        out.integer(covariates.size());
        for (Covariate covariate : covariates) {
            out.text(covariate.name());
            out.texts(covariate.levels());
            out.integer(covariate.reference());
            out.number(covariate.centre());
            out.number(covariate.mean());
            out.number(covariate.minimum());
            out.number(covariate.maximum());
        }
    }

    private static List<Covariate> readCovariates(BinaryReader in) {
        return in.list(() -> new Covariate(
                in.text(), in.list(in::text), in.integer(), in.number(), in.number(), in.number(), in.number()));
    }
}

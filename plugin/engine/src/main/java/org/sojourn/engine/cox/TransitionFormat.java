package org.sojourn.engine.cox;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.sojourn.engine.cox.internal.DesignTerm;
import org.sojourn.engine.cox.internal.Shape;
import org.sojourn.engine.history.Transition;

/** One transition's part of the {@link ModelFormat}. */
final class TransitionFormat {
    private TransitionFormat() {}

    static void write(TransitionModel model, BinaryWriter out) throws IOException {
        write(model.coefficients, out);
        write(model.summary, out);
        out.integer(model.baselines.size());
        for (Baseline baseline : model.baselines) {
            out.numbers(baseline.times);
            out.integers(baseline.events);
            out.integers(baseline.atRisk);
            out.numbers(baseline.increments);
            out.matrix(baseline.termMeans);
            out.number(baseline.lastExit());
        }
    }

    static TransitionModel read(Transition transition, BinaryReader in) {
        return new TransitionModel(
                transition,
                readCoefficients(in),
                readSummary(in),
                in.list(() -> new Baseline(
                        in.numbers(), in.integers(), in.integers(), in.numbers(), in.matrix(), in.number())));
    }

    private static void write(Coefficients coefficients, BinaryWriter out) throws IOException {
        out.integer(coefficients.terms.size());
        for (DesignTerm term : coefficients.terms) {
            out.text(term.name());
            out.text(term.kind().name());
            out.text(term.variable());
            out.integer(term.covariate());
            out.integer(term.cohort());
            out.text(term.shape().type());
            out.numbers(term.shape().parameters());
        }
        out.numbers(coefficients.estimates);
        out.numbers(coefficients.anchors);
        out.matrix(coefficients.modelCovariance);
        out.matrix(coefficients.covariance);
        out.integer(coefficients.flags.size());
        for (Set<Flag> flags : coefficients.flags) {
            out.texts(flags.stream().sorted().map(Flag::name).toList());
        }
    }

    private static Coefficients readCoefficients(BinaryReader in) {
        List<DesignTerm> terms = in.list(() -> new DesignTerm(
                in.text(),
                Term.Kind.valueOf(in.text()),
                in.text(),
                in.integer(),
                in.integer(),
                Shape.of(in.text(), in.numbers())));
        return new Coefficients(
                terms,
                in.numbers(),
                in.numbers(),
                in.matrix(),
                in.matrix(),
                in.list(() -> Set.copyOf(in.list(() -> Flag.valueOf(in.text())))));
    }

    private static void write(FitSummary summary, BinaryWriter out) throws IOException {
        out.integer(summary.stays());
        out.integer(summary.staysLeftOut());
        out.integers(
                summary.eventsByCohort().stream().mapToInt(Integer::intValue).toArray());
        out.number(summary.earliestEntry());
        out.number(summary.latestEntry());
        out.number(summary.logLikelihood());
        out.number(summary.nullLogLikelihood());
        out.integer(summary.iterations());
        out.flag(summary.converged());
        out.flag(summary.penalised());
        out.flag(summary.baselineOnly());
    }

    private static FitSummary readSummary(BinaryReader in) {
        return new FitSummary(
                in.integer(),
                in.integer(),
                Arrays.stream(in.integers()).boxed().toList(),
                in.number(),
                in.number(),
                in.number(),
                in.number(),
                in.integer(),
                in.flag(),
                in.flag(),
                in.flag());
    }
}

package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Rows;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/**
 * The hazard ratio of each term, fit to be shown. Where a covariate interacts with the cohort, the cohort's coefficient
 * compares patients whose covariate is 0, which is often nobody. Here it compares them at the mean, centred or not.
 */
public final class TermRatios {
    private static final TableSpec SPEC = TableSpec.of(
            text("from"),
            text("to"),
            text("term"),
            text("label"),
            number("hazard_ratio"),
            number("lower"),
            number("upper"),
            number("p_value"),
            text("flag"));

    private TermRatios() {}

    /** The model's coefficient table must have intervals of this coverage. A label says where its ratio holds. */
    public static Table of(MultistateModel model, Table coefficients, double confidence) {
        TableBuilder table = Table.builder(SPEC);
        HeldPatient usual = new HeldPatient(model.coding().typical(), 0);
        for (Rows row : Rows.of(coefficients).each()) {
            String from = row.text("from");
            String to = row.text("to");
            String name = row.text("term");
            TransitionModel transition = model.transition(new Transition(from, to));
            String where = transition.terms().stream()
                    .filter(term -> term.cohort() >= 0 && term.covariate() >= 0)
                    .map(term -> Reading.describe(model.coding(), usual, term.covariate()))
                    .distinct()
                    .collect(Collectors.joining(", "));
            Term own = transition.terms().stream()
                    .filter(term -> term.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            if (own.kind() == Term.Kind.COHORT && !where.isEmpty()) {
                LogEstimate ratio = LogEstimate.ratio(transition, usual.inCohort(own.cohort()), usual);
                LogEstimate.Interval interval = ratio.interval(confidence);
                table.add(
                        from,
                        to,
                        name,
                        name + " at " + where,
                        ratio.value(),
                        interval.lower(),
                        interval.upper(),
                        interval.pValue(),
                        ModelLabels.flags(ratio.flags()));
            } else {
                table.add(
                        from,
                        to,
                        name,
                        name + whereZero(model, transition, own),
                        row.number("hazard_ratio"),
                        row.number("lower"),
                        row.number("upper"),
                        row.number("p_value"),
                        row.has("flag") ? row.text("flag") : null);
            }
        }
        return table.build();
    }

    /** A term that others multiply or tell apart has its ratio where those are 0. */
    private static String whereZero(MultistateModel model, TransitionModel transition, Term own) {
        Stream<Integer> others;
        if (own.kind() == Term.Kind.TRANSITION) {
            others = Ratios.unshared(
                            transition, model.transition(transition.fittedWith().get(0)))
                    .map(Term::covariate);
        } else {
            // Under M1 a term within one cohort is a ratio of ratios, which no other covariate changes.
            boolean relative = own.cohort() >= 0 && !transition.isStratified();
            others = transition.terms().stream()
                    .filter(term -> !relative && own.partner() < 0 && term.partner() >= 0)
                    .map(term -> term.covariate() == own.covariate()
                            ? term.partner()
                            : term.partner() == own.covariate() ? term.covariate() : -1);
        }
        String where = others.filter(index -> index >= 0)
                .distinct()
                .map(model.coding().covariates()::get)
                .map(covariate -> covariate.name() + " "
                        + (covariate.isNumeric()
                                ? zero(transition, covariate)
                                : covariate.levels().get(covariate.reference())))
                .collect(Collectors.joining(", "));
        return where.isEmpty() ? "" : " at " + where;
    }

    /** An uncentred logarithm is 0 at 1. */
    private static String zero(TransitionModel transition, Covariate covariate) {
        boolean isLog = transition.terms().stream()
                .anyMatch(term -> term.variable().equals(covariate.name()) && Double.isNaN(term.valueAt(0)));
        return Words.brief(isLog && covariate.centre() == 0 ? 1 : covariate.centre());
    }
}

package org.sojourn.engine.cox.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.model.Shape;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Distributions;

/** Makes the terms of one variable. The first term of a numeric variable is its linear one, or its logarithm. */
public final class Terms {
    private Terms() {}

    /** The positions of the covariates that the terms need. */
    public static List<Integer> covariates(Collection<? extends Term> terms) {
        return terms.stream()
                .flatMap(term -> Stream.of(term.covariate(), term.partner()))
                .filter(covariate -> covariate >= 0)
                .distinct()
                .toList();
    }

    /** A spline's knots come from the rows; a variable with few distinct values gets fewer pieces. */
    public static List<DesignTerm> ofCovariate(TransitionRows rows, int index, Form form) {
        Covariate covariate = rows.coding().covariates().get(index);
        if (form.isLog()) {
            Shape shape = new Shape.Logarithm(covariate.centre() == 0 ? 1 : covariate.centre());
            return List.of(new DesignTerm(
                    "log(" + covariate.name() + ")", Term.Kind.COVARIATE, covariate.name(), index, -1, shape));
        }
        if (covariate.isNumeric()) {
            return numeric(
                    Term.Kind.COVARIATE, covariate.name(), index, covariate.centre(), form, () -> rows.values(index));
        }
        return IntStream.range(0, covariate.levels().size())
                .filter(level -> level != covariate.reference())
                .mapToObj(level -> new DesignTerm(
                        covariate.name() + "=" + covariate.levels().get(level),
                        Term.Kind.COVARIATE,
                        covariate.name(),
                        index,
                        -1,
                        new Shape.Indicator(level)))
                .toList();
    }

    public static List<DesignTerm> ofEntryTime(TransitionRows rows, Form form) {
        return numeric(Term.Kind.ENTRY_TIME, Term.ENTRY_TIME, -1, 0, form, rows::entryTimes);
    }

    /** One indicator per cohort, with or without the reference; none without a cohort column. */
    public static List<DesignTerm> ofCohort(Coding coding, boolean withReference) {
        return coding.cohort().stream()
                .flatMap(cohort -> IntStream.range(0, cohort.levels().size())
                        .filter(level -> withReference || level != cohort.reference())
                        .mapToObj(level -> new DesignTerm(
                                cohort.name() + "=" + cohort.levels().get(level),
                                Term.Kind.COHORT,
                                cohort.name(),
                                -1,
                                level,
                                new Shape.Indicator(level))))
                .toList();
    }

    /** Tells a transition from the first on its baseline. */
    public static DesignTerm ofTransition(Scheme scheme, int transition) {
        return new DesignTerm(
                        "transition=" + scheme.transitions().get(transition),
                        Term.Kind.TRANSITION,
                        "transition",
                        -1,
                        -1,
                        new Shape.Indicator(transition))
                .of(List.of(transition));
    }

    private static List<DesignTerm> numeric(
            Term.Kind kind, String name, int covariate, double centre, Form form, Supplier<double[]> values) {
        List<DesignTerm> terms = new ArrayList<>();
        terms.add(new DesignTerm(name, kind, name, covariate, -1, new Shape.Power(centre, 1)));
        if (form.isSpline()) {
            double[] knots = knots(values.get(), form.degreesOfFreedom());
            int last = knots.length - 1;
            for (int piece = 0; piece < last - 1; piece++) {
                Shape shape = new Shape.SplinePiece(knots[piece], knots[0], knots[last - 1], knots[last]);
                terms.add(new DesignTerm(name + "_spline" + (piece + 1), kind, name, covariate, -1, shape));
            }
        } else {
            for (int degree = 2; degree <= form.degreesOfFreedom(); degree++) {
                terms.add(new DesignTerm(
                        name + "^" + degree, kind, name, covariate, -1, new Shape.Power(centre, degree)));
            }
        }
        return terms;
    }

    private static double[] knots(double[] values, int pieces) {
        if (values.length == 0) {
            return values;
        }
        Arrays.sort(values);
        double[] knots = quantiles(values, pieces);
        if (knots.length > pieces) {
            return knots;
        }
        // Many equal values, such as entries at time 0, have merged some knots: count each value once.
        double[] distinct = CurveGrid.distinct(values);
        return quantiles(distinct, Math.max(1, Math.min(pieces, distinct.length - 1)));
    }

    private static double[] quantiles(double[] sorted, int pieces) {
        return IntStream.rangeClosed(0, pieces)
                .mapToDouble(knot -> Distributions.quantile(sorted, (double) knot / pieces))
                .distinct()
                .toArray();
    }
}

package org.sojourn.engine.cox.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Tells a mistake in the choice of covariates from bad luck in one transition: a term that is aliased in the whole
 * table is refused, with the columns that it follows from, and one that is aliased only locally stays flagged.
 */
public final class Redundancy {
    private static final double LEFT_OVER = 1e-11;
    private static final double NEGLIGIBLE_SHARE = 1e-5;

    private static final int FIRST_LOOK = 1_000;
    private static final double CLEARLY_APART = 1e-4;

    private Redundancy() {}

    public static void refuse(TrainingData data, MultistateModel model, Execution execution) {
        int stays = data.histories().stayCount();
        model.transitions().stream()
                .filter(transition -> transition.flags().contains(Flag.ALIASED))
                .map(transition -> plainTerms(data, transition))
                .distinct()
                // Terms that can be told apart among some of the stays can be among all.
                .filter(terms -> new Cholesky(
                                        correlations(data, terms, CurveGrid.thin(stays, FIRST_LOOK), execution),
                                        term -> CLEARLY_APART)
                                .rank()
                        < terms.size())
                .forEach(terms -> refuse(terms, correlations(data, terms, Sorting.identity(stays), execution)));
    }

    private static List<Term> plainTerms(TrainingData data, TransitionModel model) {
        List<Term> terms = new ArrayList<>(model.usesCohort() ? Terms.ofCohort(data.coding(), false) : List.of());
        model.terms().stream()
                .filter(term -> term.kind() == Term.Kind.COVARIATE
                        && term.cohort() < 0
                        && !term.isNonLinear()
                        && term.partner() < 0)
                .forEach(terms::add);
        return terms;
    }

    private static void refuse(List<Term> terms, double[][] correlations) {
        Cholesky factor = new Cholesky(correlations, term -> LEFT_OVER);
        for (int term = 0; term < terms.size(); term++) {
            if (factor.isUsed(term)) {
                continue;
            }
            String variable = terms.get(term).variable();
            double[] shares = factor.solve(correlations[term]);
            List<String> others = IntStream.range(0, term)
                    .filter(other -> Math.abs(shares[other]) > NEGLIGIBLE_SHARE)
                    .mapToObj(other -> terms.get(other).variable())
                    .filter(other -> !other.equals(variable))
                    .distinct()
                    .toList();
            if (!others.isEmpty()) {
                throw new SojournException(
                        "The design is singular: " + terms.get(term).name() + " follows from "
                                + String.join(" and ", others)
                                + " for everyone, so their effects cannot be told apart. Remove \""
                                + variable + "\" from " + LearnerOptions.COVARIATES + ", or switch on "
                                + LearnerOptions.ALLOW_REDUNDANT + ".");
            }
        }
    }

    /** Over the stays that have all the terms; 0 for a constant term. */
    private static double[][] correlations(TrainingData data, List<Term> terms, int[] stays, Execution execution) {
        double[][] columns = new double[terms.size()][];
        Arrays.setAll(columns, term -> column(data, terms.get(term), stays));
        double[] complete = new double[stays.length];
        Arrays.setAll(complete, stay -> Arrays.stream(columns).anyMatch(column -> Double.isNaN(column[stay])) ? 0 : 1);
        for (double[] column : columns) {
            execution.checkCancelled();
            double mean = IntStream.range(0, stays.length)
                    .filter(stay -> complete[stay] > 0)
                    .mapToDouble(stay -> column[stay])
                    .average()
                    .orElse(0);
            Arrays.setAll(column, stay -> complete[stay] > 0 ? column[stay] - mean : 0);
        }
        CrossProducts products = new CrossProducts(columns, complete, execution);
        double[][] correlations = new double[columns.length][columns.length];
        for (int j = 0; j < columns.length; j++) {
            for (int k = 0; k < columns.length; k++) {
                double scale = Math.sqrt(products.product(j, j) * products.product(k, k));
                correlations[j][k] = scale > 0 ? products.product(j, k) / scale : 0;
            }
        }
        return correlations;
    }

    private static double[] column(TrainingData data, Term term, int[] stays) {
        if (term.kind() == Term.Kind.COVARIATE) {
            return Arrays.stream(data.values(term.covariate(), stays))
                    .map(term::valueAt)
                    .toArray();
        }
        return Arrays.stream(stays)
                .map(data::cohort)
                .mapToDouble(cohort -> cohort < 0 ? Double.NaN : cohort == term.cohort() ? 1 : 0)
                .toArray();
    }
}

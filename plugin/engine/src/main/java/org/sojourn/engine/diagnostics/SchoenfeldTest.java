package org.sojourn.engine.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.task.Execution;

/** The score test for adding each term times a function g of time, as cox.zph of R's survival 3 computes it. */
final class SchoenfeldTest {
    /** An added term is passed over if the model leaves it less than this share of its information. */
    private static final double ALIASED_SHARE = 1e-9;

    private final double[] transform;
    private final double largestSquare;
    private final double[] scores;
    private final double[] ownInformation;
    /** The information between the added terms and the model's own, and among the added ones. */
    private final double[][] across;

    private final double[][] among;

    /** The sandwich variance of the scores, if they are weighted or clustered. */
    private double @Nullable [][] robust;

    SchoenfeldTest(EventTimes times, TimeTransform function, double[][] residuals) {
        transform = times.centred(function);
        largestSquare = Arrays.stream(transform).map(g -> g * g).max().orElse(0);
        scores = new double[residuals.length];
        ownInformation = new double[residuals.length];
        across = new double[residuals.length][residuals.length];
        among = new double[residuals.length][residuals.length];
        for (int term = 0; term < scores.length; term++) {
            for (int time = 0; time < transform.length; time++) {
                for (int event = times.sets.firstEvent(time); event < times.sets.firstEvent(time + 1); event++) {
                    scores[term] += transform[time] * residuals[term][event];
                }
            }
        }
    }

    void addInformation(int term, int other, double[] byTime) {
        double plain = 0;
        double once = 0;
        double twice = 0;
        for (int time = 0; time < byTime.length; time++) {
            plain += byTime[time];
            once += transform[time] * byTime[time];
            twice += transform[time] * transform[time] * byTime[time];
        }
        if (term == other) {
            ownInformation[term] = plain;
        }
        across[term][other] = once;
        across[other][term] = once;
        among[term][other] = twice;
        among[other][term] = twice;
    }

    /** After all information is in: takes the variance from each cluster's scores, less what the model's own terms explain. */
    void makeRobust(ClusterScores clusters, Cholesky information, Execution execution) {
        double[][] added = clusters.timesFunction(transform);
        for (int term = 0; term < added.length; term++) {
            double[] explained = information.solve(across[term]);
            for (int other = 0; other < added.length; other++) {
                for (int cluster = 0; cluster < added[term].length; cluster++) {
                    added[term][cluster] -= explained[other] * clusters.scores()[other][cluster];
                }
            }
        }
        robust = CrossProducts.matrix(added, execution);
    }

    /** One test per variable, one per interaction, and one of all terms. */
    void run(Refit refit, Cholesky information, Coding coding, Findings findings) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int index = 0; index < scores.length; index++) {
            Term term = refit.terms.get(index);
            boolean interacts = term.cohort() >= 0 && term.kind() != Term.Kind.COHORT;
            String name = (interacts ? coding.cohort().orElseThrow().name() + ":" : "")
                    + term.variable()
                    + (term.partner() < 0
                            ? ""
                            : ":" + coding.covariates().get(term.partner()).name());
            groups.computeIfAbsent(name, key -> new ArrayList<>()).add(index);
        }
        groups.forEach((name, terms) -> findings.tests.add(test(name, terms, refit, information)));
        List<Integer> all = IntStream.range(0, scores.length).boxed().toList();
        findings.tests.add(test(DiagnosticsResult.GLOBAL, all, refit, information));
    }

    private Findings.Test test(String name, List<Integer> terms, Refit refit, Cholesky information) {
        int[] tested = terms.stream()
                .mapToInt(Integer::intValue)
                .filter(term -> refit.problem(term).isEmpty())
                .toArray();
        if (tested.length == 0) {
            return Findings.Test.skipped(
                    Findings.Kind.SCHOENFELD, name, refit.problem(terms.get(0)).orElseThrow());
        }
        double[][] variance = new double[tested.length][tested.length];
        for (int j = 0; j < tested.length; j++) {
            double[] explained = information.solve(across[tested[j]]);
            for (int k = 0; k < tested.length; k++) {
                variance[j][k] = robust != null
                        ? robust[tested[j]][tested[k]]
                        : among[tested[j]][tested[k]] - CrossProducts.dot(explained, across[tested[k]]);
            }
        }
        Cholesky factor = new Cholesky(variance, j -> ALIASED_SHARE * largestSquare * ownInformation[tested[j]]);
        if (factor.rank() == 0) {
            return Findings.Test.skipped(
                    Findings.Kind.SCHOENFELD,
                    name,
                    "The informative events all have the same transformed time. Try another "
                            + DiagnosticsOptions.TIME_TRANSFORM + ".");
        }
        double statistic = factor.quadraticForm(
                Arrays.stream(tested).mapToDouble(term -> scores[term]).toArray());
        String note = tested.length < terms.size() ? "Aliased and infinite terms are left out." : null;
        return Findings.Test.chiSquared(Findings.Kind.SCHOENFELD, name, statistic, factor.rank(), note);
    }
}

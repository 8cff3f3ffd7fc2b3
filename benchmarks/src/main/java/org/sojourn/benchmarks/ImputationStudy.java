package org.sojourn.benchmarks;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MissingValues;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Expander;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.StaysLayout;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.Curve;
import org.sojourn.engine.predict.Predictor;
import org.sojourn.engine.predict.Times;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * How often 95% intervals hold the truth when 30% of a covariate is missing at random given the outcome, from complete
 * cases and by imputation. Arguments: the number of cohorts per row (1,000), and the patients in each (1,000).
 */
public final class ImputationStudy {
    private static final Scheme SCHEME = Scheme.parse("Well -> Ill", "Well -> Dead", "Ill -> Dead");
    private static final TableSpec STAYS = TableSpec.of(
            integer("id"),
            text("from"),
            text("to"),
            number("entry"),
            number("exit"),
            number("x"),
            text("arm"),
            number("z"));

    /** By transition: the rate, and the coefficients of x, of arm b and of z. */
    private static final double[][] TRUTH = {{0.05, 0.5, 0, 0.3}, {0.015, 0.3, -0.4, 0.3}, {0.06, 0.5, -0.4, 0}};

    private static final int TERMS = 3;
    private static final double DAY = 10;

    /** The patients whose chance of being dead on that day is predicted: x, arm b and z. */
    private static final double[][] PROFILES = {{0, 0, 0}, {1, 1, 1}};

    private enum Lacking {
        NORMAL_X,
        SKEWED_X,
        ARM,
        X_AND_ARM
    }

    private record Estimate(double error, double standardError, boolean covers) {}

    private ImputationStudy() {}

    public static void main(String[] arguments) {
        int cohorts = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000;
        int patients = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1_000;
        System.out.println(
                "| Missing | Share | Method | 9 coefficients: mean coverage | Range | Largest bias, in standard errors | 2 predictions: coverage |");
        System.out.println("|---|---|---|---|---|---|---|");
        Execution execution = Execution.defaults();
        for (Lacking lacking : Lacking.values()) {
            List<Histories> all = execution.map(cohorts, cohort -> simulate(lacking, patients, cohort));
            for (MissingValues method : MissingValues.values()) {
                CoxLearner learner =
                        CoxLearner.defaults().withCovariates("x", "arm", "z").with(LearnerOptions.MISSING, method);
                List<List<Estimate>> estimates = execution.map(
                        cohorts,
                        cohort -> estimates(learner.fit(all.get(cohort), execution.inTask()), execution.inTask()));
                print(
                        lacking + " | "
                                + Words.percent(all.stream()
                                        .mapToDouble(histories -> share(histories, lacking))
                                        .average()
                                        .orElseThrow())
                                + " | " + method,
                        estimates);
            }
        }
    }

    private static Histories simulate(Lacking lacking, int patients, long seed) {
        Random random = new Random(Seeds.split(seed, lacking.name()));
        TableBuilder stays = Table.builder(STAYS);
        for (int id = 0; id < patients; id++) {
            double z = random.nextGaussian();
            double x = 0.4 * z + (lacking == Lacking.SKEWED_X ? random.nextExponential() - 1 : random.nextGaussian());
            double[] values = {x, random.nextBoolean() ? 1 : 0, z};
            double end = 10 + 20 * random.nextDouble();
            double ill = random.nextExponential() / rate(0, values);
            double direct = random.nextExponential() / rate(1, values);
            double death = direct < ill ? direct : ill + random.nextExponential() / rate(2, values);
            // Records are poorest for those who die, and among them for those with a high z.
            double chance = death < end ? (z > 0 ? 0.6 : 0.2) : 0.2;
            Double seenX = lacking != Lacking.ARM && random.nextDouble() < chance ? null : x;
            String arm = (lacking == Lacking.ARM || lacking == Lacking.X_AND_ARM) && random.nextDouble() < chance
                    ? null
                    : values[1] > 0 ? "b" : "a";
            String last = death < end ? "Dead" : null;
            if (ill < Math.min(direct, end)) {
                stays.add(id, "Well", "Ill", 0, ill, seenX, arm, z)
                        .add(id, "Ill", last, ill, Math.min(death, end), seenX, arm, z);
            } else {
                stays.add(id, "Well", last, 0, Math.min(death, end), seenX, arm, z);
            }
        }
        return Expander.of(SCHEME, StaysLayout.of("id", "from", "to", "entry", "exit"))
                .expand(stays.build(), Execution.defaults().inTask())
                .histories();
    }

    private static double rate(int transition, double[] values) {
        return TRUTH[transition][0]
                * Math.exp(IntStream.range(0, TERMS)
                        .mapToDouble(term -> TRUTH[transition][term + 1] * values[term])
                        .sum());
    }

    private static double share(Histories histories, Lacking lacking) {
        Column column = histories.covariates().column(lacking == Lacking.ARM ? "arm" : "x");
        return (double) IntStream.range(0, histories.patientCount())
                        .map(histories::firstStay)
                        .filter(column::isMissing)
                        .count()
                / histories.patientCount();
    }

    /** The coefficients, and then the predictions. */
    private static List<Estimate> estimates(MultistateModel model, Execution execution) {
        List<Estimate> estimates = new ArrayList<>();
        Table coefficients = model.coefficients();
        for (int row = 0; row < coefficients.rowCount(); row++) {
            double truth = TRUTH[row / TERMS][row % TERMS + 1];
            estimates.add(new Estimate(
                    coefficients.column("estimate").number(row) - truth,
                    coefficients.column("std_error").number(row),
                    coefficients.column("lower").number(row) <= Math.exp(truth)
                            && Math.exp(truth) <= coefficients.column("upper").number(row)));
        }
        int dead = SCHEME.state("Dead");
        for (double[] values : PROFILES) {
            Table profile = Table.of(
                    Column.ofNumbers("x", values[0]),
                    Column.ofTexts("arm", values[1] > 0 ? "b" : "a"),
                    Column.ofNumbers("z", values[2]));
            Curve curve = Predictor.of(model)
                    .predict(profile, Times.of(DAY), execution)
                    .curves()
                    .get(0);
            double leaving = rate(0, values) + rate(1, values);
            double ill = rate(0, values)
                    * (Math.exp(-rate(2, values) * DAY) - Math.exp(-leaving * DAY))
                    / (leaving - rate(2, values));
            double truth = 1 - Math.exp(-leaving * DAY) - ill;
            estimates.add(new Estimate(
                    curve.probability(0, dead) - truth,
                    curve.standardError(0, dead),
                    curve.lower(0, dead) <= truth && truth <= curve.upper(0, dead)));
        }
        return estimates;
    }

    private static void print(String row, List<List<Estimate>> estimates) {
        int coefficients = TRUTH.length * TERMS;
        IntToDoubleFunction coverage = index -> mean(estimates, index, estimate -> estimate.covers ? 100 : 0);
        DoubleSummaryStatistics all =
                IntStream.range(0, coefficients).mapToDouble(coverage).summaryStatistics();
        double bias = IntStream.range(0, coefficients)
                .mapToDouble(index -> Math.abs(mean(estimates, index, Estimate::error))
                        / mean(estimates, index, Estimate::standardError))
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f%% | %.1f to %.1f%% | %.2f | %.1f%%, %.1f%% |%n",
                row.toLowerCase(Locale.ROOT).replace('_', ' '),
                all.getAverage(),
                all.getMin(),
                all.getMax(),
                bias,
                coverage.applyAsDouble(coefficients),
                coverage.applyAsDouble(coefficients + 1));
    }

    private static double mean(List<List<Estimate>> estimates, int index, ToDoubleFunction<Estimate> value) {
        return estimates.stream()
                .map(ofCohort -> ofCohort.get(index))
                .mapToDouble(value)
                .average()
                .orElseThrow();
    }
}

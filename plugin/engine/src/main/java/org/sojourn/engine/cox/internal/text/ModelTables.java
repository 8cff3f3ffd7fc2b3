package org.sojourn.engine.cox.internal.text;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Flag;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.cox.internal.model.FitSummary;
import org.sojourn.engine.cox.internal.model.Sharing;
import org.sojourn.engine.cox.internal.model.StrataCode;
import org.sojourn.engine.cox.internal.model.TransitionFit;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.table.ColumnBuilder;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** A model as tables. */
public record ModelTables(MultistateModel model, List<TransitionFit> fits, StrataCode strata) {
    public static final TableSpec COEFFICIENTS = TableSpec.of(
            text("from"),
            text("to"),
            text("term"),
            number("estimate"),
            number("std_error"),
            number("hazard_ratio"),
            number("lower"),
            number("upper"),
            number("z"),
            number("p_value"),
            number("model_std_error"),
            text("flag"));

    public static final TableSpec FITS = TableSpec.of(
            text("from"),
            text("to"),
            integer("stays"),
            integer("events"),
            integer("stays_left_out"),
            integer("coefficients"),
            number("log_likelihood"),
            number("null_log_likelihood"),
            number("aic"),
            number("concordance"),
            integer("iterations"),
            text("penalty"),
            text("terms"),
            text("flag"),
            integer("events_left_out"),
            number("cohort_variance"));

    public static final TableSpec BASELINES = TableSpec.of(
            text("from"),
            text("to"),
            text("cohort"),
            number("time"),
            integer("at_risk"),
            integer("events"),
            number("hazard"),
            number("cumulative_hazard"));

    public Table coefficients(double confidence) {
        double quantile = Distributions.twoSidedQuantile(confidence);
        TableBuilder table = Table.builder(COEFFICIENTS);
        for (TransitionModel transition : model.transitions()) {
            for (int term = 0; term < transition.terms().size(); term++) {
                Set<Flag> flags = transition.flags(term);
                double estimate = transition.isEstimated(term) ? transition.coefficient(term) : Double.NaN;
                boolean atMaximum = transition.isEstimated(term)
                        && !flags.contains(Flag.INFINITE)
                        && !flags.contains(Flag.NOT_CONVERGED);
                double error = atMaximum ? Math.sqrt(transition.covariance(term, term)) : Double.NaN;
                double logRatio = flags.contains(Flag.CONFOUNDED) ? Double.NaN : estimate;
                table.add(
                        transition.transition().from(),
                        transition.transition().to(),
                        transition.terms().get(term).name(),
                        estimate,
                        error,
                        Math.exp(logRatio),
                        Math.exp(logRatio - quantile * error),
                        Math.exp(logRatio + quantile * error),
                        logRatio / error,
                        Distributions.normalP(logRatio / error),
                        atMaximum
                                ? Math.sqrt(fit(transition).coefficients().modelCovariance()[term][term])
                                : Double.NaN,
                        ModelLabels.flags(flags));
            }
        }
        return table.build();
    }

    public Table fits(double[] concordances) {
        TableBuilder table = Table.builder(FITS);
        for (int index = 0; index < concordances.length; index++) {
            TransitionModel transition = model.transitions().get(index);
            FitSummary summary = fits.get(index).summary();
            long estimated = IntStream.range(0, transition.terms().size())
                    .filter(transition::isEstimated)
                    .count();
            table.add(
                    transition.transition().from(),
                    transition.transition().to(),
                    summary.stays(),
                    transition.events(),
                    summary.staysLeftOut(),
                    estimated,
                    summary.logLikelihood(),
                    summary.nullLogLikelihood(),
                    model.weights().isPresent()
                            ? Double.NaN
                            : 2.0
                                            * fits.get(index)
                                                    .sharing()
                                                    .map(Sharing::coefficients)
                                                    .orElse((int) estimated)
                                    - 2 * (shrunkenAway(transition) + summary.logLikelihood()),
                    concordances[index],
                    summary.iterations(),
                    summary.penalised() ? "Firth" : Double.isNaN(transition.cohortVariance()) ? "none" : "shrunken",
                    ModelText.terms(transition),
                    ModelLabels.flags(transition.flags()),
                    transition.evidence().eventsLeftOut(),
                    transition.cohortVariance());
        }
        return table.build();
    }

    /** A shrunken effect costs a degree of freedom only as far as the data decide it. */
    private double shrunkenAway(TransitionModel transition) {
        double[][] covariance = fit(transition).coefficients().modelCovariance();
        return IntStream.range(0, Double.isNaN(transition.cohortVariance()) ? 0 : covariance.length)
                .filter(term -> transition.terms().get(term).kind() == Term.Kind.COHORT)
                .mapToDouble(term -> covariance[term][term] / transition.cohortVariance())
                .sum();
    }

    public Table baselines() {
        int rows = fits.stream()
                .flatMap(fit -> fit.baselines().stream())
                .mapToInt(steps -> steps.times().length)
                .sum();
        List<ColumnBuilder> columns = BASELINES.columns().stream()
                .map(column -> new ColumnBuilder(column, rows))
                .toList();
        for (TransitionModel transition : model.transitions()) {
            double scale = Math.exp(transition.logRelativeRiskAtOrigin());
            for (int stratum = 0; stratum < fit(transition).baselines().size(); stratum++) {
                BaselineSteps baseline = fit(transition).baselines().get(stratum);
                String cohort = baselineCohort(transition, stratum);
                double cumulative = 0;
                for (int step = 0; step < baseline.times().length; step++) {
                    cumulative += baseline.increments()[step] * scale;
                    columns.get(0).addText(transition.transition().from());
                    columns.get(1).addText(transition.transition().to());
                    columns.get(2).addText(cohort);
                    columns.get(3).addNumber(baseline.times()[step]);
                    columns.get(4).addWhole(baseline.atRisk()[step]);
                    columns.get(5).addWhole(baseline.events()[step]);
                    columns.get(6).addNumber(baseline.increments()[step] * scale);
                    columns.get(7).addNumber(cumulative);
                }
            }
        }
        return Table.of(columns.stream().map(ColumnBuilder::build).toList());
    }

    private TransitionFit fit(TransitionModel transition) {
        return fits.get(model.transitions().indexOf(transition));
    }

    private String baselineCohort(TransitionModel transition, int stratum) {
        // Where every shrunken effect is 0 lies the middle of the cohorts, which is where a new one is expected.
        Profile typical = model.coding().typical();
        Profile profile = strata.into(
                stratum,
                model.coding().isShrunken() ? typical.withCohort(model.coding().newCohort()) : typical);
        return strata.label(
                transition.usesCohort() ? model.coding().cohorts().get(profile.cohort()) : Coding.ALL, profile);
    }
}

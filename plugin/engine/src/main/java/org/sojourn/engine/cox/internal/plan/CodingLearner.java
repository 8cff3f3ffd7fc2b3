package org.sojourn.engine.cox.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.CohortEffects;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.internal.model.CovariateCode;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.ColumnSpec;
import org.sojourn.engine.table.ColumnType;
import org.sojourn.engine.table.Factor;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/** Finds levels, means and ranges in the training rows. */
public final class CodingLearner {
    private final Plan plan;
    private final Histories histories;
    private final Map<String, Factor> factors = new ConcurrentHashMap<>();

    public CodingLearner(Plan plan, Histories histories) {
        this.plan = plan;
        this.histories = histories;
    }

    /** The covariates, and then the cohort if there is one. */
    public List<CovariateCode> learn(Execution execution) {
        int count = plan.covariates.size();
        return execution.map(
                count + (plan.cohort == null ? 0 : 1),
                index -> index < count || plan.cohort == null
                        ? covariate(plan.covariates.get(index))
                        : cohort(histories.requireCovariate(plan.cohort, "the cohort")));
    }

    private CovariateCode cohort(Column column) {
        CovariateCode cohort = categorical(column);
        if (plan.options.get(LearnerOptions.COHORT_EFFECTS) == CohortEffects.FIXED) {
            return cohort;
        }
        if (cohort.levels().size() < 2
                && plan.options.find(LearnerOptions.COHORT_VARIANCE).isEmpty()) {
            throw new SojournException("Column \"" + column.name()
                    + "\" has one cohort, which cannot tell how cohorts vary. Give the "
                    + LearnerOptions.COHORT_VARIANCE + ", or set " + LearnerOptions.COHORT_EFFECTS + " to \"Fixed\".");
        }
        return cohort.opened();
    }

    /** The categories of a column, found once. */
    public Factor factor(Column column) {
        Factor known = factors.get(column.name());
        if (known == null) {
            known = Factor.of(column);
            factors.put(column.name(), known);
        }
        return known;
    }

    private CovariateCode covariate(ColumnSpec spec) {
        Column column = histories.requireCovariate(spec.name(), "a covariate");
        CovariateCode covariate = spec.type() == ColumnType.NUMBER ? numeric(column) : categorical(column);
        boolean constant = covariate.levels().isEmpty()
                ? covariate.minimum() == covariate.maximum()
                : covariate.levels().size() == 1;
        int position = plan.covariates.indexOf(spec);
        if (plan.form(position).isLog() && covariate.minimum() <= 0) {
            int stay = IntStream.range(0, column.size())
                    .filter(row -> column.number(row) <= 0)
                    .findFirst()
                    .orElseThrow();
            throw new SojournException("Patient " + histories.ids().text(histories.patient(stay)) + ": " + column.name()
                    + " is " + Names.number(column.number(stay))
                    + ", which has no logarithm. Correct the value, or choose another form under "
                    + LearnerOptions.FORMS + ".");
        }
        if (constant && !plan.strata.contains(position) && !plan.options.get(LearnerOptions.ALLOW_REDUNDANT)) {
            String value = covariate.levels().isEmpty()
                    ? Names.number(covariate.minimum())
                    : covariate.levels().get(0);
            throw new SojournException("The design is singular: the covariate \"" + column.name() + "\" is " + value
                    + " for everyone, so it can have no effect. Remove it from " + LearnerOptions.COVARIATES + ".");
        }
        return covariate;
    }

    private CovariateCode categorical(Column column) {
        List<String> levels = factor(column).levels();
        if (levels.isEmpty()) {
            throw empty(column);
        }
        String chosen = plan.reference(column.name());
        int reference = chosen == null
                ? 0
                : CovariateCode.categorical(column.name(), levels, 0).level(chosen);
        if (chosen != null && reference < 0) {
            throw new SojournException("The reference level \"" + chosen + "\" does not occur in column \""
                    + column.name() + "\". " + Names.hint(chosen, levels, "Its levels are"));
        }
        return CovariateCode.categorical(column.name(), levels, reference);
    }

    /** Each patient counts once in the mean, with the first value that they have. */
    private CovariateCode numeric(Column column) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        int patients = 0;
        int lastCounted = -1;
        for (int stay = 0; stay < column.size(); stay++) {
            double value = column.number(stay);
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
            int patient = histories.patient(stay);
            if (patient != lastCounted && !Double.isNaN(value)) {
                lastCounted = patient;
                sum += value;
                patients++;
            }
        }
        if (patients == 0) {
            throw empty(column);
        }
        double mean = sum / patients;
        return new CovariateCode(
                column.name(),
                List.of(),
                0,
                plan.options.get(LearnerOptions.CENTRE) ? mean : 0,
                mean,
                least,
                greatest,
                false);
    }

    private static SojournException empty(Column column) {
        return new SojournException(
                "Column \"" + column.name() + "\" is missing in every row. Fill it, or leave it out of the model.");
    }
}

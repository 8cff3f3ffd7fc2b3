package org.sojourn.engine.cox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.sojourn.engine.cox.internal.model.Gap;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.MissingWords;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;

/** A table's rows read as a model's profiles. Raw values go in: the model does its own centring. */
public final class Profiles {
    private final List<Covariate> variables = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private final int covariateCount;
    private final Coding coding;

    Profiles(Coding coding, Table table) {
        this.coding = coding;
        covariateCount = coding.covariates().size();
        variables.addAll(coding.covariates());
        coding.cohort().ifPresent(variables::add);
        for (Covariate variable : variables) {
            Column column =
                    MissingWords.forLevels(table.column(variable.name(), "used by the model"), variable.levels());
            // A column without any value is often typed as text.
            if (variable.isNumeric() && hasValues(column)) {
                ModelSpec.requireNumeric(column.spec());
            }
            columns.add(column);
        }
    }

    public Profile profile(int row) {
        double[] values = new double[covariateCount];
        for (int covariate = 0; covariate < covariateCount; covariate++) {
            values[covariate] = value(covariate, row);
        }
        double cohort = hasCohort() ? value(covariateCount, row) : 0;
        return new Profile(values, Double.isNaN(cohort) ? -1 : (int) cohort);
    }

    /** Why the hazards of these transitions cannot be computed for the row, if they cannot. */
    public Optional<String> problem(int row, Collection<TransitionModel> transitions) {
        for (int variable = 0; variable < variables.size(); variable++) {
            if (Double.isNaN(value(variable, row)) && isNeeded(variable, row, transitions)) {
                return Optional.of(describe(variables.get(variable), columns.get(variable), row));
            }
        }
        Profile profile = profile(row);
        for (TransitionModel transition : transitions) {
            Optional<Gap> gap = transition.evidence().gap(profile, Gap.Cause.LEFT_OUT);
            if (gap.isPresent()) {
                return Optional.of("missing values left the model no move " + transition.transition()
                        + " of a training patient" + gap.get().describe(coding));
            }
        }
        return Optional.empty();
    }

    private boolean isNeeded(int variable, int row, Collection<TransitionModel> transitions) {
        if (variable < covariateCount) {
            return transitions.stream().anyMatch(transition -> transition.uses(variable));
        }
        // A cohort that the model never saw is outside it, even where the cohorts are pooled.
        return !columns.get(variable).isMissing(row) || transitions.stream().anyMatch(TransitionModel::usesCohort);
    }

    private boolean hasCohort() {
        return variables.size() > covariateCount;
    }

    private double value(int variable, int row) {
        Column column = columns.get(variable);
        if (column.isMissing(row)) {
            return Double.NaN;
        }
        if (variables.get(variable).isNumeric()) {
            return Double.isFinite(column.number(row)) ? column.number(row) : Double.NaN;
        }
        int level = variables.get(variable).level(column.text(row));
        if (level < 0 && variable == covariateCount) {
            level = coding.newCohort();
        }
        return level < 0 ? Double.NaN : level;
    }

    private static String describe(Covariate variable, Column column, int row) {
        if (column.isMissing(row)) {
            return variable.name() + " is missing";
        }
        if (variable.isNumeric()) {
            return variable.name() + " is infinite";
        }
        return variable.name() + " is \"" + column.text(row) + "\", which the model never saw (it knows "
                + Names.list(variable.levels()) + ")";
    }

    private static boolean hasValues(Column column) {
        for (int row = 0; row < column.size(); row++) {
            if (!column.isMissing(row)) {
                return true;
            }
        }
        return false;
    }
}

package org.sojourn.engine.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** The hazard ratios and baseline hazards of one model, or of two side by side. */
public final class HazardRatioResult {
    /** The variable of the rows that read entry time as time already spent in the state. */
    public static final String TIME_IN_STATE = "time_in_state";

    private final Options options;
    private final List<MultistateModel> models;
    private final List<String> names;
    private final List<Reading> readings = new ArrayList<>();
    private final Table ratios;
    private final Table cohortCurves;
    private final Table baselines;

    HazardRatioResult(Options options, List<MultistateModel> models, Execution execution) {
        this.options = options;
        this.models = models;
        names = ModelLabels.models(models, options.get(EffectOptions.MODEL_NAMES));
        for (int model = 0; model < models.size(); model++) {
            for (TransitionModel transition : models.get(model).transitions()) {
                readings.add(new Reading(options, names.get(model), models.get(model), transition));
            }
        }
        List<Baselines> hazards =
                execution.map(readings.size(), i -> new Baselines(readings.get(i), execution.inTask()));
        TableBuilder ratioRows = Table.builder(Ratios.SPEC);
        TableBuilder curveRows = Table.builder(CohortCurves.SPEC);
        TableBuilder baselineRows = Table.builder(Baselines.SPEC);
        for (int i = 0; i < readings.size(); i++) {
            execution.checkCancelled();
            new Ratios(readings.get(i), ratioRows).write();
            new CohortCurves(readings.get(i), hazards.get(i), curveRows).write();
            hazards.get(i).write(baselineRows);
        }
        ratios = ratioRows.build();
        cohortCurves = curveRows.build();
        baselines = baselineRows.build();
    }

    public static TableSpec ratiosSpec() {
        return Ratios.SPEC;
    }

    public static TableSpec cohortCurvesSpec() {
        return CohortCurves.SPEC;
    }

    public static TableSpec baselinesSpec() {
        return Baselines.SPEC;
    }

    /** A row per variable or level; one per cohort where the effect differs by cohort. */
    public Table ratios() {
        return ratios;
    }

    /** Each cohort against the reference: across the interacting covariate under M1, and over time under M2. */
    public Table cohortCurves() {
        return cohortCurves;
    }

    /** The cumulative and the smoothed hazard of the patient in the profile column, by transition and cohort. */
    public Table baselines() {
        return baselines;
    }

    /** The covariates of the patient whose baselines a model gives, each as name and value, such as "age 61.3". */
    public List<String> baselineCovariates(MultistateModel model) {
        return readings(model).flatMap(Reading::covariates).distinct().toList();
    }

    /** When that patient entered the state, or NaN if the transition does not depend on it. */
    public double baselineEntryTime(MultistateModel model, Transition transition) {
        return readings(model)
                .filter(reading ->
                        reading.transition.transition().equals(transition) && reading.transition.usesEntryTime())
                .mapToDouble(reading -> reading.usual.entryTime())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The profile column of that patient's baselines. With further strata, the table has other patients' too. */
    public String baselineProfile(MultistateModel model, Transition transition) {
        return readings(model)
                .filter(reading -> reading.transition.transition().equals(transition))
                .map(reading -> reading.profile(reading.usual))
                .findFirst()
                .orElseThrow();
    }

    private Stream<Reading> readings(MultistateModel model) {
        return readings.stream().filter(reading -> reading.model.equals(model));
    }

    public List<MultistateModel> models() {
        return models;
    }

    /** As in the model column, in the order of {@link #models}. */
    public List<String> modelNames() {
        return names;
    }

    public double confidence() {
        return options.get(EffectOptions.CONFIDENCE);
    }

    public List<String> warnings() {
        List<String> warnings = ModelLabels.warnings(models, names);
        if (models.stream().anyMatch(HazardRatioResult::hasEntryTimeOnResetClock)) {
            warnings.add("Reading entry time as time in state does not apply to a model on time since entry into the"
                    + " state: there the baseline hazards show the effect of time in state.");
        }
        MultistateModel first = models.get(0);
        MultistateModel last = models.get(models.size() - 1);
        if (first.clock() != last.clock() || !first.timeUnit().equals(last.timeUnit())) {
            warnings.add("The two models differ in their clock or time unit, so their times cannot be compared.");
        }
        List<String> outside = models.stream()
                .flatMap(model -> model.coding().covariates().stream())
                .filter(this::isHeldOutsideItsRange)
                .map(Covariate::name)
                .distinct()
                .toList();
        if (!outside.isEmpty()) {
            warnings.add(EffectOptions.AT_VALUES + " is outside the range seen in training for " + Names.list(outside)
                    + ". Give raw values, not centred ones.");
        }
        return warnings;
    }

    private boolean isHeldOutsideItsRange(Covariate covariate) {
        double value = EffectOptions.value(options, covariate.name(), Double.NaN);
        return value < covariate.minimum() || value > covariate.maximum();
    }

    private static boolean hasEntryTimeOnResetClock(MultistateModel model) {
        return model.clock() == Clock.RESET && model.transitions().stream().anyMatch(TransitionModel::usesEntryTime);
    }
}

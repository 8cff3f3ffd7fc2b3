package org.sojourn.engine.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/**
 * Tests each transition's Cox model for proportional hazards and for log-linearity. The model's terms are refitted to
 * the histories, with its ties and strata and without a penalty.
 *
 * <pre>{@code
 * DiagnosticsResult result = CoxDiagnostics.defaults().withSeed(1).diagnose(model, histories);
 * }</pre>
 */
public final class CoxDiagnostics implements Configurable<CoxDiagnostics> {
    public static final long DEFAULT_SEED = 1;
    public static final int DEFAULT_RESAMPLES = 1000;
    public static final double DEFAULT_LEVEL = 0.05;
    public static final TimeTransform DEFAULT_TIME_TRANSFORM = TimeTransform.KM;
    public static final int DEFAULT_SPLINE_DEGREES_OF_FREEDOM = 3;
    public static final int DEFAULT_PATHS = 20;

    private final Options options;

    private CoxDiagnostics(Options options) {
        this.options = options;
    }

    public static CoxDiagnostics defaults() {
        return new CoxDiagnostics(Options.declaredIn(DiagnosticsOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public CoxDiagnostics withOptions(Options changed) {
        return new CoxDiagnostics(options.withAll(changed));
    }

    public CoxDiagnostics withSeed(long seed) {
        return with(DiagnosticsOptions.SEED, seed);
    }

    /** The number of simulated score processes behind each supremum test. */
    public CoxDiagnostics withResamples(int resamples) {
        return with(DiagnosticsOptions.RESAMPLES, resamples);
    }

    /** The level of the verdicts. The bands around the shapes cover 1 - level. */
    public CoxDiagnostics withLevel(double level) {
        return with(DiagnosticsOptions.LEVEL, level);
    }

    public CoxDiagnostics with(TimeTransform transform) {
        return with(DiagnosticsOptions.TIME_TRANSFORM, transform);
    }

    /** Of the natural cubic spline that is tested against the line, which has one of them. */
    public CoxDiagnostics withSplineDegreesOfFreedom(int degrees) {
        return with(DiagnosticsOptions.SPLINE_DEGREES, degrees);
    }

    /** How many of the simulated score processes are given out. */
    public CoxDiagnostics withPaths(int paths) {
        return with(DiagnosticsOptions.PATHS, paths);
    }

    /** Only these are checked; all if the list is empty. */
    public CoxDiagnostics withTransitions(List<Transition> transitions) {
        return with(DiagnosticsOptions.TRANSITIONS, transitions);
    }

    /** Checks the settings against a model and an expanded table's columns. */
    public void check(ModelSpec model, TableSpec expanded) {
        ExpandedTable.check(expanded);
        model.checkInput(expanded);
        model.scheme()
                .ifPresent(scheme -> options.get(DiagnosticsOptions.TRANSITIONS).forEach(scheme::requireTransition));
    }

    public DiagnosticsResult diagnose(MultistateModel model, Histories histories) {
        return diagnose(model, histories, Execution.defaults());
    }

    public DiagnosticsResult diagnose(MultistateModel model, Histories histories, Execution execution) {
        int[] chosen = options.get(DiagnosticsOptions.TRANSITIONS).isEmpty()
                ? Sorting.identity(model.transitions().size())
                : options.get(DiagnosticsOptions.TRANSITIONS).stream()
                        .mapToInt(model.scheme()::requireTransition)
                        .sorted()
                        .distinct()
                        .toArray();
        TrainingData data = TrainingData.of(model, histories);
        int terms = Arrays.stream(chosen)
                .map(transition -> model.transitions().get(transition).terms().size())
                .max()
                .orElse(0);
        Limits.requireMemory(
                ScoreProcess.bytes(terms) * Math.min(execution.threads(), chosen.length),
                "Checking " + Names.count(terms, "term"));
        data.prepare(chosen, terms + options.get(DiagnosticsOptions.SPLINE_DEGREES), execution.part(0, 0.1));
        TransitionCheck check = new TransitionCheck(options, model, data, execution.inTask());
        List<Findings> findings = execution.part(0.1, 1).map(chosen.length, task -> check.run(chosen[task]));
        return new DiagnosticsResult(options, model, findings, histories.patientCount());
    }
}

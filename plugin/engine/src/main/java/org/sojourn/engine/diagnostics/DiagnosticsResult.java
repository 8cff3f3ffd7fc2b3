package org.sojourn.engine.diagnostics;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.table.TableSpec;

/** The tests of a model's assumptions, with the curves that show where they fail. */
public final class DiagnosticsResult {
    /** The term of the Schoenfeld test of all terms together. */
    public static final String GLOBAL = "global";

    private static final TableSpec TESTS = TableSpec.of(
            text("from"),
            text("to"),
            text("test"),
            text("term"),
            number("statistic"),
            integer("df"),
            number("p_value"),
            text("verdict"),
            text("note"));

    private static final TableSpec SCORE_PROCESSES =
            TableSpec.of(text("from"), text("to"), text("term"), integer("path"), number("time"), number("score"));

    private static final TableSpec SHAPES = TableSpec.of(
            text("from"),
            text("to"),
            text("variable"),
            text("cohort"),
            number("value"),
            number("log_hazard_ratio"),
            number("lower"),
            number("upper"),
            number("linear"));

    private final Options options;
    private final MultistateModel model;
    private final List<Findings> findings;
    private final int patients;

    DiagnosticsResult(Options options, MultistateModel model, List<Findings> findings, int patients) {
        this.options = options;
        this.model = model;
        this.findings = List.copyOf(findings);
        this.patients = patients;
    }

    public static TableSpec testsSpec() {
        return TESTS;
    }

    public static TableSpec scoreProcessesSpec() {
        return SCORE_PROCESSES;
    }

    public static TableSpec shapesSpec() {
        return SHAPES;
    }

    /** A row per test and term. What could not be tested has a note that says why. */
    public Table tests() {
        TableBuilder table = Table.builder(TESTS);
        for (Findings found : findings) {
            for (Findings.Test test : found.tests) {
                table.add(
                        found.transition.from(),
                        found.transition.to(),
                        test.kind().name().toLowerCase(Locale.ROOT),
                        test.term(),
                        test.statistic(),
                        test.degrees() > 0 ? Integer.valueOf(test.degrees()) : null,
                        test.pValue(),
                        verdict(test),
                        note(found, test));
            }
        }
        return table.build();
    }

    /** The supremum tests of proportional hazards that have a p-value. */
    public List<TermTest> supremumTests() {
        return tests(Findings.Kind.SUPREMUM);
    }

    /** The tests of a spline against the line that have a p-value. */
    public List<TermTest> linearityTests() {
        return tests(Findings.Kind.LINEARITY);
    }

    private List<TermTest> tests(Findings.Kind kind) {
        List<TermTest> tests = new ArrayList<>();
        for (Findings found : findings) {
            for (Findings.Test test : found.tests) {
                if (test.kind() == kind && test.term() != null && !Double.isNaN(test.pValue())) {
                    String note = Objects.requireNonNullElse(test.note() == null ? found.caveat : test.note(), "");
                    double p = test.pValue();
                    tests.add(new TermTest(found.transition, test.term(), p, p < level(), verdict(test), note));
                }
            }
        }
        return tests;
    }

    /** Standardised score processes as step functions. Path 0 is the observed one, and has its peak among its rows. */
    public Table scoreProcesses() {
        TableBuilder table = Table.builder(SCORE_PROCESSES);
        findings.forEach(found -> found.paths.forEach(table::add));
        return table.build();
    }

    /** Each spline with its pointwise band, and the line, as log hazard ratios against the variable's median. */
    public Table shapes() {
        TableBuilder table = Table.builder(SHAPES);
        findings.forEach(found -> found.shapes.forEach(table::add));
        return table.build();
    }

    public double level() {
        return options.get(DiagnosticsOptions.LEVEL);
    }

    /** The model that was checked. */
    public MultistateModel model() {
        return model;
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(model.warnings());
        // A transition with a baseline only has nothing to check, which is news only if it was asked for.
        List<String> skipped = findings.stream()
                .filter(found -> found.tests.stream().allMatch(test -> Double.isNaN(test.pValue())))
                .map(found -> found.transition)
                .filter(transition ->
                        !options.get(DiagnosticsOptions.TRANSITIONS).isEmpty()
                                || !model.transition(transition).terms().isEmpty())
                .map(Transition::toString)
                .toList();
        if (!skipped.isEmpty()) {
            warnings.add("The diagnostics could not test " + Names.list(skipped) + ". The note column says why.");
        } else if (findings.stream().allMatch(found -> found.paths.isEmpty() && found.shapes.isEmpty())) {
            warnings.add("The model has no terms to check.");
        }
        int resamples = options.get(DiagnosticsOptions.RESAMPLES);
        if (level() * (resamples + 1) <= 1) {
            warnings.add("With " + Names.count(resamples, "resample") + " the supremum test cannot reject at "
                    + Names.number(level()) + ". Raise " + DiagnosticsOptions.RESAMPLES + ".");
        }
        if (patients != model.patients()) {
            warnings.add("The model was fitted on " + Names.count(model.patients(), "patient") + ", and the table has "
                    + Names.count(patients, "patient") + ". The diagnostics refit the model's terms to the table.");
        }
        return warnings;
    }

    private String verdict(Findings.Test test) {
        if (Double.isNaN(test.pValue())) {
            return "not tested";
        }
        return (test.pValue() < level() ? "not " : "consistent with ") + test.kind().property;
    }

    /** Why a test is missing or less exact and, where it finds an effect that changes over time, the remedy. */
    private @Nullable String note(Findings found, Findings.Test test) {
        String caveat = test.note() == null ? found.caveat : test.note();
        if (test.kind() != Findings.Kind.SCHOENFELD || !(test.pValue() < level())) {
            return caveat;
        }
        String lead = caveat == null ? "" : caveat + " ";
        if (model.spec().cohort().filter(name -> name.equals(test.term())).isPresent()) {
            return lead + "To let the cohorts differ over time, set " + LearnerOptions.APPROACH + " to M2.";
        }
        return model.coding().covariates().stream()
                        .anyMatch(covariate -> covariate.name().equals(test.term()))
                ? lead + "To let this effect change over time, list it under " + LearnerOptions.PERIODS + "."
                : caveat;
    }
}

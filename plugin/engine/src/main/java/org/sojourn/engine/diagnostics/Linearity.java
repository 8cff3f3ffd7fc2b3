package org.sojourn.engine.diagnostics;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Period;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.internal.fit.ClusterScores;
import org.sojourn.engine.cox.internal.fit.CoxFit;
import org.sojourn.engine.cox.internal.fit.NestedFits;
import org.sojourn.engine.cox.internal.model.DesignTerm;
import org.sojourn.engine.cox.internal.risk.Terms;
import org.sojourn.engine.cox.internal.risk.TransitionRows;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.Execution;

/**
 * Tests a natural cubic spline of each numeric variable against its line, by likelihood ratio, with the other terms as
 * the model has them. Where the slope differs by cohort, the cohorts share the spline's curvature.
 */
final class Linearity {
    private static final int INTERVALS = 50;
    /** The share of stays at each end that the shape leaves out, since a few extremes would fill the plot. */
    private static final double TAIL = 0.01;

    private final Form form;
    private final double quantile;
    private final TransitionRows rows;
    private final Ties ties;
    private final Execution execution;

    Linearity(Options options, TransitionRows rows, Ties ties, Execution execution) {
        form = Form.spline(options.get(DiagnosticsOptions.SPLINE_DEGREES));
        quantile = Distributions.twoSidedQuantile(1 - options.get(DiagnosticsOptions.LEVEL));
        this.rows = rows;
        this.ties = ties;
        this.execution = execution;
    }

    void test(Refit model, Findings findings) {
        Map<String, Term> variables = new LinkedHashMap<>();
        model.terms.stream()
                .filter(term -> isNumeric(term) && term.partner() < 0)
                .forEach(term -> variables.putIfAbsent(term.variable(), term));
        variables.values().forEach(variable -> findings.tests.add(test(variable, model, findings)));
    }

    private Findings.Test test(Term variable, Refit model, Findings findings) {
        String name = variable.variable();
        boolean isEntryTime = variable.kind() == Term.Kind.ENTRY_TIME;
        List<DesignTerm> spline =
                isEntryTime ? Terms.ofEntryTime(rows, form) : Terms.ofCovariate(rows, variable.covariate(), form);
        // A logarithm has no line of its own, so the whole spline is tested against it.
        boolean isLog = variable.isNonLinear();
        List<Term> straight = model.terms.stream()
                .filter(term -> isLog || !(term.variable().equals(name) && term.isNonLinear()))
                .toList();
        List<Term> curved = Stream.concat(straight.stream(), spline.stream().skip(isLog ? 0 : 1))
                .toList();
        boolean modelIsLinear = straight.size() == model.terms.size();
        Refit line = modelIsLinear ? model : fit(straight);
        Refit curve = spline.size() > 1 ? fit(curved) : line;
        if (curve.rank <= line.rank) {
            return Findings.Test.skipped(Findings.Kind.LINEARITY, name, "The variable has too few distinct values.");
        }
        double statistic = rows.data().needsSandwich()
                ? new NestedFits(rows, ties, execution).test(curved, straight).statistic()
                : Math.max(0, 2 * (curve.logLikelihood - line.logLikelihood));
        if (Double.isNaN(statistic)) {
            return Findings.Test.skipped(Findings.Kind.LINEARITY, name, "The spline's fit did not converge.");
        }
        boolean hasOneShape = model.terms.stream()
                .filter(term ->
                        term.variable().equals(name) || (!isEntryTime && term.partner() == variable.covariate()))
                .allMatch(term -> term.partner() < 0 && term.period().equals(Period.ALWAYS));
        if (hasOneShape) {
            addShapes(name, isEntryTime ? rows.entryTimes() : rows.values(variable.covariate()), line, curve, findings);
        }
        String note = isLog
                ? "This tests a spline against the logarithm."
                : modelIsLinear ? null : "The model already has a curve here. This tests whether it needs one.";
        return Findings.Test.chiSquared(Findings.Kind.LINEARITY, name, statistic, curve.rank - line.rank, note);
    }

    /** Both fits as log hazard ratios against the median. */
    private void addShapes(String name, double[] values, Refit line, Refit curve, Findings findings) {
        double[] sorted = Arrays.stream(Sorting.order(values))
                .mapToDouble(row -> values[row])
                .toArray();
        double median = Distributions.quantile(sorted, 0.5);
        double[] grid =
                CurveGrid.of(Distributions.quantile(sorted, TAIL), Distributions.quantile(sorted, 1 - TAIL), INTERVALS);
        boolean byCohort = line.terms.stream().anyMatch(term -> term.variable().equals(name) && term.cohort() >= 0);
        List<String> cohorts = byCohort ? rows.coding().cohorts() : List.of(Coding.ALL);
        for (int cohort = 0; cohort < cohorts.size(); cohort++) {
            for (double value : grid) {
                double[] change = curve.change(name, cohort, median, value);
                double spline = curve.effect(change);
                double reach = quantile * curve.standardError(change);
                double linear = line.effect(line.change(name, cohort, median, value));
                findings.shapes.add(
                        findings.row(name, cohorts.get(cohort), value, spline, spline - reach, spline + reach, linear));
            }
        }
    }

    private Refit fit(List<Term> terms) {
        CoxFit fit = new CoxFit(rows, terms, ties, false, execution);
        return new Refit(terms, fit, rows.data().needsSandwich() ? new ClusterScores(fit, execution) : null);
    }

    private boolean isNumeric(Term term) {
        return switch (term.kind()) {
            case ENTRY_TIME -> true;
            case COVARIATE -> rows.coding().covariates().get(term.covariate()).isNumeric();
            case COHORT, TRANSITION -> false;
        };
    }
}

package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/** One transition's cumulative and smoothed baseline hazards, on a grid that its cohorts share. */
final class Baselines {
    static final TableSpec SPEC = TableSpec.of(
            text("model"),
            text("from"),
            text("to"),
            text("cohort"),
            text("profile"),
            number("time"),
            integer("at_risk"),
            number("cumulative_hazard"),
            number("cumulative_std_error"),
            number("cumulative_lower"),
            number("cumulative_upper"),
            number("hazard"),
            number("hazard_std_error"),
            number("hazard_lower"),
            number("hazard_upper"),
            number("bandwidth"),
            text("flag"));

    private static final int INTERVALS = 100;

    private final Reading reading;
    private final TransitionModel transition;
    private final double[] times;
    private final double bandwidth;
    /** By stratum and time, as far as the stratum is smoothed. */
    private final List<List<HazardSum>> smoothed = new ArrayList<>();

    Baselines(Reading reading, Execution execution) {
        this.reading = reading;
        transition = reading.transition;
        List<Baseline> strata = IntStream.range(
                        0, transition.isStratified() ? reading.coding.cohorts().size() : 1)
                .mapToObj(transition::baseline)
                .toList();
        double start = reading.model.clock() == Clock.RESET ? 0 : transition.earliestEntry();
        times = grid(start, strata);
        Smoother smoother = new Smoother(
                transition,
                strata,
                start,
                reading.options.find(EffectOptions.BANDWIDTH).orElse(Double.NaN));
        bandwidth = smoother.bandwidth();
        for (Baseline baseline : strata) {
            double end = smoother.end(baseline);
            List<HazardSum> sums = new ArrayList<>();
            for (int point = 0; point < times.length && times[point] <= end; point++) {
                execution.checkCancelled();
                sums.add(smoother.at(baseline, times[point]));
            }
            smoothed.add(sums);
        }
    }

    /** The grid, from the start of follow-up to the last event. */
    double[] times() {
        return times;
    }

    /** The smoothed hazard of a patient at a point of the grid; without a value where too few are left at risk. */
    LogEstimate hazard(HeldPatient subject, int point) {
        List<HazardSum> sums =
                smoothed.get(transition.isStratified() ? subject.profile().cohort() : 0);
        return point < sums.size() ? sums.get(point).of(subject) : unknown();
    }

    void write(Consumer<@Nullable Object[]> rows) {
        if (transition.usesCohort()) {
            List<String> cohorts = reading.coding.cohorts();
            for (int cohort = 0; cohort < cohorts.size(); cohort++) {
                write(cohorts.get(cohort), reading.usual.inCohort(cohort), rows);
            }
        } else {
            write(Coding.ALL, reading.usual, rows);
        }
    }

    private void write(String cohort, HeldPatient subject, Consumer<@Nullable Object[]> rows) {
        Baseline baseline = transition.baseline(subject.profile().cohort());
        HazardSum sum = new HazardSum(transition, baseline);
        String profile = profile();
        String flags = ModelLabels.flags(transition.flags());
        int step = 0;
        for (int point = 0; point < times.length; point++) {
            for (; step < baseline.size() && baseline.time(step) <= times[point]; step++) {
                sum.add(step, 1);
            }
            // The first point past a cohort's follow-up is kept, so that its last events are in the curve.
            boolean followed = times[Math.max(0, point - 1)] < baseline.lastExit();
            LogEstimate cumulative = followed ? sum.of(subject) : unknown();
            LogEstimate hazard = hazard(subject, point);
            LogEstimate.Interval ofCumulative = cumulative.interval(reading.options.get(EffectOptions.CONFIDENCE));
            LogEstimate.Interval ofHazard = hazard.interval(reading.options.get(EffectOptions.CONFIDENCE));
            int next = baseline.firstStepAfter(Math.nextDown(times[point]));
            rows.accept(reading.row(
                    cohort,
                    profile,
                    times[point],
                    next < baseline.size() ? Integer.valueOf(baseline.atRisk(next)) : null,
                    cumulative.value(),
                    ofCumulative.standardError(),
                    ofCumulative.lower(),
                    ofCumulative.upper(),
                    hazard.value(),
                    ofHazard.standardError(),
                    ofHazard.lower(),
                    ofHazard.upper(),
                    bandwidth,
                    flags));
        }
    }

    private LogEstimate unknown() {
        return new LogEstimate(
                transition, Double.NaN, 0, new double[transition.terms().size()]);
    }

    private String profile() {
        List<String> parts = new ArrayList<>(reading.covariates().toList());
        if (transition.usesEntryTime()) {
            parts.add("entry time " + Words.brief(reading.usual.entryTime()));
        }
        return parts.isEmpty() ? "any patient" : String.join(", ", parts);
    }

    /** A transition without events has no curve. */
    private static double[] grid(double start, List<Baseline> strata) {
        return strata.stream()
                .filter(baseline -> baseline.size() > 0)
                .map(baseline -> baseline.time(baseline.size() - 1))
                .max(Comparator.naturalOrder())
                .map(last -> CurveGrid.of(start, last, INTERVALS))
                .orElse(new double[0]);
    }
}

package org.sojourn.engine.effect;

import static org.sojourn.engine.table.ColumnSpec.integer;
import static org.sojourn.engine.table.ColumnSpec.number;
import static org.sojourn.engine.table.ColumnSpec.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.text.ModelLabels;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.table.TableBuilder;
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

    /** The grid, from the start of follow-up to the last event. */
    final double[] times;

    private final double bandwidth;
    /** By stratum and time, as far as the stratum is smoothed. */
    private final List<List<HazardSum>> smoothed = new ArrayList<>();

    Baselines(Reading reading, Execution execution) {
        this.reading = reading;
        transition = reading.transition;
        List<List<Baseline>> strata = IntStream.range(0, reading.model.strata())
                .mapToObj(this::byPeriod)
                .toList();
        List<Baseline> all = strata.stream().flatMap(List::stream).toList();
        double start = reading.model.clock() == Clock.RESET ? 0 : earliestEntry();
        times = grid(start, all);
        double chosen = reading.options.find(EffectOptions.BANDWIDTH).orElse(Double.NaN);
        Smoother smoother = new Smoother(all, strata.size(), start, chosen);
        bandwidth = smoother.bandwidth();
        for (List<Baseline> periods : strata) {
            double end = Smoother.end(periods);
            List<HazardSum> sums = new ArrayList<>();
            int period = 0;
            for (int point = 0; point < times.length && times[point] <= end; point++) {
                execution.checkCancelled();
                while (times[point] > transition.periods().get(period).period().to()) {
                    period++;
                }
                HazardSum sum = new HazardSum(reading.model, transition);
                smoother.add(transition.periods().get(period), periods.get(period), times[point], sum);
                sums.add(sum);
            }
            smoothed.add(sums);
        }
    }

    private List<Baseline> byPeriod(int stratum) {
        return transition.periods().stream()
                .map(period -> period.baselineOfStratum(stratum))
                .toList();
    }

    /** A shared baseline begins with the first stay of any of its transitions. */
    private double earliestEntry() {
        Stream<TransitionModel> sharing = transition.sharesBaseline()
                ? transition.fittedWith().stream().map(reading.model::transition)
                : Stream.of(transition);
        return sharing.mapToDouble(TransitionModel::earliestEntry)
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
    }

    /** The smoothed hazard of a patient at a point of the grid; without a value where too few are left at risk. */
    LogEstimate hazard(HeldPatient subject, int point) {
        List<HazardSum> sums = smoothed.get(reading.model.stratum(subject.profile()));
        return point < sums.size() && isCovered(subject) ? sums.get(point).of(subject) : unknown();
    }

    void write(TableBuilder rows) {
        for (HeldPatient patient : reading.atEachLevel(reading.usual, reading.model.strataCovariates())) {
            if (transition.usesCohort()) {
                List<String> cohorts = reading.coding.cohorts();
                for (int cohort = 0; cohort < cohorts.size(); cohort++) {
                    write(cohorts.get(cohort), patient.inCohort(cohort), rows);
                }
            } else {
                write(Coding.ALL, patient, rows);
            }
        }
    }

    private void write(String cohort, HeldPatient subject, TableBuilder rows) {
        List<Baseline> periods = byPeriod(reading.model.stratum(subject.profile()));
        HazardSum sum = new HazardSum(reading.model, transition);
        String profile = reading.profile(subject);
        String flags = ModelLabels.flags(transition.flags());
        int[] steps = new int[periods.size()];
        for (int point = 0; point < times.length; point++) {
            for (int period = 0; period < steps.length; period++) {
                for (int end = periods.get(period).firstStepAfter(times[point]); steps[period] < end; steps[period]++) {
                    sum.add(transition.periods().get(period), periods.get(period), steps[period], 1);
                }
            }
            // The first point past a cohort's follow-up is kept, so that its last events are in the curve.
            boolean followed = times[Math.max(0, point - 1)] < periods.get(0).lastExit();
            LogEstimate cumulative = followed && isCovered(subject) ? sum.of(subject) : unknown();
            LogEstimate hazard = hazard(subject, point);
            LogEstimate.Interval ofCumulative = cumulative.interval(reading.options.get(EffectOptions.CONFIDENCE));
            LogEstimate.Interval ofHazard = hazard.interval(reading.options.get(EffectOptions.CONFIDENCE));

            rows.add(reading.row(
                    cohort,
                    profile,
                    times[point],
                    atRisk(periods, times[point]),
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

    private boolean isCovered(HeldPatient subject) {
        return transition.evidence().covers(subject.profile(), subject.entryTime());
    }

    private LogEstimate unknown() {
        return new LogEstimate(
                transition, Double.NaN, 0, new double[transition.terms().size()]);
    }

    /** At the first event from this time on. */
    private static @Nullable Integer atRisk(List<Baseline> periods, double time) {
        for (Baseline baseline : periods) {
            int next = baseline.firstStepAfter(Math.nextDown(time));
            if (next < baseline.size()) {
                return baseline.atRisk(next);
            }
        }
        return null;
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

package org.sojourn.engine.publish.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.internal.Words;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.Courses;
import org.sojourn.engine.task.Execution;

/**
 * How closely a published model follows its original, for a typical patient of each cohort who starts at the origin.
 *
 * @param where the state, time and cohort of the largest change, in words
 * @param errorRatio the published standard errors over the original's, as a root mean square; NaN if there are none
 */
public record Fidelity(double largestChange, String where, double errorRatio) {
    private static final int TIMES = 200;
    private static final int TIMES_OF_ERRORS = 3;
    private static final int COHORTS_OF_ERRORS = 3;

    public static Fidelity of(MultistateModel original, MultistateModel published, Execution execution) {
        PreparedModel before = new PreparedModel(original);
        PreparedModel after = new PreparedModel(published);
        double[] moves = eventTimes(original);
        if (moves.length == 0) {
            return new Fidelity(0, "", Double.NaN);
        }
        double[] times = quantiles(moves, TIMES);
        double[] fewTimes = quantiles(moves, TIMES_OF_ERRORS);
        double largest = 0;
        String where = "";
        double[] variances = new double[2];
        List<String> cohorts = published.coding().cohorts();
        for (int cohort = 0; cohort < cohorts.size(); cohort++) {
            execution.progress((double) cohort / cohorts.size());
            Profile profile = published.coding().typical().withCohort(cohort);
            for (int state : startStates(published)) {
                Course was = course(before, inTermsOf(original, published, profile), state, execution);
                Course is = course(after, profile, state, execution);
                double[][] wanted = was.probabilities(times, new Caveats());
                double[][] found = is.probabilities(times, new Caveats());
                for (int time = 0; time < times.length; time++) {
                    for (int to = 0; to < after.states; to++) {
                        if (Math.abs(found[time][to] - wanted[time][to]) > largest) {
                            largest = Math.abs(found[time][to] - wanted[time][to]);
                            where = describe(published, to, times[time], cohorts.get(cohort));
                        }
                    }
                }
                if (cohort < COHORTS_OF_ERRORS) {
                    variances[0] += sum(was.variances(fewTimes));
                    variances[1] += sum(is.variances(fewTimes));
                }
            }
        }
        return new Fidelity(largest, where, variances[0] > 0 ? Math.sqrt(variances[1] / variances[0]) : Double.NaN);
    }

    private static String describe(MultistateModel model, int state, double time, String cohort) {
        Optional<String> within = model.spec().cohort().map(column -> ", " + Words.cohort(column, cohort));
        return " (" + model.scheme().states().get(state) + " at " + Words.time(time, model.timeUnit())
                + within.orElse("") + ")";
    }

    /** Those that a whole group was in at the origin, or else the first. */
    private static int[] startStates(MultistateModel model) {
        int[] states = IntStream.range(0, model.transitions().size())
                .filter(transition -> model.transitions().get(transition).earliestEntry() == 0)
                .map(model.scheme()::from)
                .distinct()
                .toArray();
        return states.length > 0 ? states : new int[1];
    }

    private static Profile inTermsOf(MultistateModel original, MultistateModel published, Profile profile) {
        Coding coding = original.coding();
        Profile same = profile.withCohort(
                coding.cohorts().indexOf(published.coding().cohorts().get(profile.cohort())));
        for (int index = 0; index < coding.covariates().size(); index++) {
            Covariate covariate = coding.covariates().get(index);
            if (!covariate.isNumeric()) {
                List<String> levels = published.coding().covariates().get(index).levels();
                same = same.withValue(index, covariate.levels().indexOf(levels.get((int) profile.value(index))));
            } else if (Double.isNaN(profile.value(index))) {
                same = same.withValue(index, covariate.mean());
            }
        }
        return same;
    }

    private static Course course(PreparedModel model, Profile profile, int state, Execution execution) {
        return Courses.of(
                new Patient(model, new Start(profile, state, 0, 0), EntryTimeHandling.TRACKED, execution.inTask()));
    }

    private static double[] eventTimes(MultistateModel model) {
        return model.transitions().stream()
                .flatMap(transition -> IntStream.range(0, model.strata()).mapToObj(transition::baselineOfStratum))
                .flatMapToDouble(baseline -> IntStream.range(0, baseline.size())
                        .boxed()
                        .flatMapToDouble(step ->
                                DoubleStream.generate(() -> baseline.time(step)).limit(baseline.events(step))))
                .sorted()
                .toArray();
    }

    private static double[] quantiles(double[] sorted, int count) {
        return CurveGrid.distinct(IntStream.range(0, count)
                .mapToDouble(index -> sorted[(int) ((index + 0.5) / count * sorted.length)])
                .toArray());
    }

    private static double sum(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
    }
}

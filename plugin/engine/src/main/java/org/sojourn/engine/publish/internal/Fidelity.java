package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Coding;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.history.Scheme;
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
 * How closely a published model follows its original, for a typical patient of each cohort.
 *
 * @param fromOrigin for one who starts at the origin
 * @param afterMove for one who has just entered a state, at the median time of such moves
 * @param errorRatio the published standard errors over the original's, as a root mean square; NaN if there are none
 */
public record Fidelity(Change fromOrigin, Change afterMove, double errorRatio) {
    private static final int TIMES = 200;
    private static final int TIMES_OF_ERRORS = 3;
    private static final int COHORTS_OF_ERRORS = 3;

    /** The largest change of a probability, with its state, time and cohort in words. */
    public record Change(double size, String where) {
        private static final Change NONE = new Change(0, "");
    }

    public static Fidelity of(MultistateModel original, MultistateModel published, Execution execution) {
        PreparedModel before = new PreparedModel(original);
        PreparedModel after = new PreparedModel(published);
        double[] moves = eventTimes(original, transition -> true);
        if (moves.length == 0) {
            return new Fidelity(Change.NONE, Change.NONE, Double.NaN);
        }
        double[] fewTimes = quantiles(moves, TIMES_OF_ERRORS);
        Change[] largest = {Change.NONE, Change.NONE};
        double[] variances = new double[2];
        List<Entry> entries = entries(original, published, moves);
        List<String> cohorts = published.coding().cohorts();
        for (int cohort = 0; cohort < cohorts.size(); cohort++) {
            execution.progress((double) cohort / cohorts.size());
            Profile profile = published.coding().typical().withCohort(cohort);
            for (Entry entry : entries) {
                Course was = course(before, inTermsOf(original, published, profile), entry, execution);
                Course is = course(after, profile, entry, execution);
                double[][] wanted = was.probabilities(entry.times(), new Caveats());
                double[][] found = is.probabilities(entry.times(), new Caveats());
                int kind = entry.time() == 0 ? 0 : 1;
                for (int time = 0; time < found.length; time++) {
                    for (int to = 0; to < after.states; to++) {
                        double size = Math.abs(found[time][to] - wanted[time][to]);
                        if (size > largest[kind].size()) {
                            largest[kind] = new Change(size, describe(published, entry, to, time, cohort));
                        }
                    }
                }
                if (kind == 0 && cohort < COHORTS_OF_ERRORS) {
                    variances[0] += sum(was.variances(fewTimes));
                    variances[1] += sum(is.variances(fewTimes));
                }
            }
        }
        return new Fidelity(
                largest[0], largest[1], variances[0] > 0 ? Math.sqrt(variances[1] / variances[0]) : Double.NaN);
    }

    /** Where and when a prediction starts, and the times that it is compared at. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Entry(int state, double time, double[] times) {}

    private static List<Entry> entries(MultistateModel original, MultistateModel published, double[] moves) {
        Scheme scheme = original.scheme();
        List<Entry> entries = new ArrayList<>();
        for (int state : startStates(published)) {
            entries.add(new Entry(state, 0, quantiles(moves, TIMES)));
        }
        for (int index = 0; index < scheme.states().size(); index++) {
            int state = index;
            double[] arrivals = eventTimes(original, move -> scheme.to(move) == state && !scheme.isRecurrent(move));
            if (!scheme.isAbsorbing(state) && arrivals.length > 0) {
                double median = arrivals[arrivals.length / 2];
                double[] later =
                        Arrays.stream(moves).filter(time -> time > median).toArray();
                if (median > 0 && later.length > 0) {
                    entries.add(new Entry(state, median, quantiles(later, TIMES)));
                }
            }
        }
        return entries;
    }

    private static String describe(MultistateModel model, Entry entry, int state, int time, int cohort) {
        List<String> states = model.scheme().states();
        String name = model.coding().cohorts().get(cohort);
        Optional<String> within = model.spec().cohort().map(column -> ", " + Words.cohort(column, name));
        String since = entry.time() == 0
                ? ""
                : ", from " + states.get(entry.state()) + " at " + Words.time(entry.time(), model.timeUnit());
        return " (" + states.get(state) + " at " + Words.time(entry.times()[time], model.timeUnit()) + since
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

    private static Course course(PreparedModel model, Profile profile, Entry entry, Execution execution) {
        Start start = new Start(profile, entry.state(), entry.time(), entry.time());
        return Courses.of(new Patient(model, start, EntryTimeHandling.TRACKED, execution.inTask()));
    }

    private static double[] eventTimes(MultistateModel model, IntPredicate counted) {
        return IntStream.range(0, model.transitions().size())
                .filter(counted)
                .mapToObj(model.transitions()::get)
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

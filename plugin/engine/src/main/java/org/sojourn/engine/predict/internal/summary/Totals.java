package org.sojourn.engine.predict.internal.summary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Estimand;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.task.Execution;

/** Sums of predictions over patients, with their gradients. Equal starts are computed once. */
public final class Totals {
    /** Patients are added up in at most this many parts, whatever the number of threads. */
    private static final int PARTS = 16;

    private static final int FEWEST_IN_PART = 1024;

    private final PreparedModel model;
    private final EntryTimeHandling handling;
    private final List<Map.Entry<Start, Integer>> counted;

    /** Every start must be one that the model can predict. */
    public Totals(PreparedModel model, List<Start> starts, EntryTimeHandling handling) {
        this.model = model;
        this.handling = handling;
        Map<Start, Integer> counts = new LinkedHashMap<>();
        starts.forEach(start -> counts.merge(start, 1, Integer::sum));
        counted = List.copyOf(counts.entrySet());
    }

    /** By time and state. The times ascend, and none is before any patient's current time. */
    public double[][] probabilities(double[] times, Execution execution) {
        return sum(times.length, course -> course.probabilities(times, new Caveats()), execution);
    }

    /** By state, from each patient's current time to the horizon. */
    public double[] expectedTimes(double horizon, Execution execution) {
        return sum(1, course -> new double[][] {course.expectedTimes(horizon)}, execution)[0];
    }

    private double[][] sum(int rows, Function<Course, double[][]> values, Execution execution) {
        return inParts(
                () -> new double[rows][model.states],
                (sums, patient, count) -> Vectors.addScaled(sums, values.apply(Courses.of(patient)), count),
                (sums, part) -> Vectors.addScaled(sums, part, 1),
                execution);
    }

    /**
     * By state: the gradient of the sum of the probabilities at each patient's own time or, if accumulated, of the
     * expected times until then. All patients share one model, so its errors do not average out.
     */
    public Gradient[] gradients(ToDoubleFunction<Start> time, boolean accumulated, Execution execution) {
        // The states add up to a constant, so one needs no passes of its own.
        int implied = counted.isEmpty() ? 0 : counted.get(0).getKey().state();
        Gradient[] byState = inParts(
                () -> Stream.generate(() -> new Gradient(model))
                        .limit(model.states)
                        .toArray(Gradient[]::new),
                (gradients, patient, count) -> differentiate(
                        patient,
                        new Estimand(implied, time.applyAsDouble(patient.start), accumulated, count),
                        gradients),
                (gradients, part) ->
                        IntStream.range(0, model.states).forEach(state -> gradients[state].add(part[state], 1)),
                execution);
        IntStream.range(0, model.states)
                .filter(state -> state != implied)
                .forEach(state -> byState[implied].add(byState[state], -1));
        return byState;
    }

    /** For the estimands that are like the given one, in each other state. */
    private void differentiate(Patient patient, Estimand implied, Gradient[] byState) {
        List<Gradient> gradients = new ArrayList<>();
        List<Estimand> estimands = new ArrayList<>();
        for (int state = 0; state < model.states; state++) {
            if (state != implied.state() && (state == patient.start.state() || patient.mayEnter(state))) {
                gradients.add(byState[state]);
                estimands.add(new Estimand(state, implied.time(), implied.accumulated(), implied.weight()));
            }
        }
        if (!estimands.isEmpty()) {
            Courses.of(patient).sensitivity(implied.time()).addTo(gradients, estimands);
        }
    }

    private interface Adder<T> {
        void add(T sum, Patient patient, int count);
    }

    /** No more partial sums are held than there are threads. */
    private <T> T inParts(Supplier<T> empty, Adder<T> adder, BiConsumer<T, T> join, Execution execution) {
        int parts = Math.max(1, Math.min(PARTS, counted.size() / FEWEST_IN_PART));
        Execution inTask = execution.inTask();
        T total = null;
        for (int done = 0; done < parts; done += execution.threads()) {
            int first = done;
            int count = Math.min(execution.threads(), parts - done);
            for (T sum : execution
                    .part((double) done / parts, (double) (done + count) / parts)
                    .map(count, part -> sumOf(first + part, parts, empty.get(), adder, inTask))) {
                if (total == null) {
                    total = sum;
                } else {
                    join.accept(total, sum);
                }
            }
        }
        return Objects.requireNonNull(total);
    }

    private <T> T sumOf(int part, int parts, T sum, Adder<T> adder, Execution inTask) {
        for (int index = part; index < counted.size(); index += parts) {
            inTask.checkCancelled();
            Map.Entry<Start, Integer> start = counted.get(index);
            adder.add(sum, Patient.inSum(model, start.getKey(), handling, inTask), start.getValue());
        }
        return sum;
    }
}

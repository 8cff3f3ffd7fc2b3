package org.sojourn.engine.predict.internal.summary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.profile.ProfileReader;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** Probabilities without errors or notes. If they are to be summed, each may be off by 1e-4. */
public record BareProbabilities(PreparedModel model, EntryTimeHandling handling, boolean summed) {
    /** By start, time and state. Equal starts are computed once, and share their array. */
    public double[][][] of(List<Start> starts, double[] times, Execution execution) {
        Limits.requireMemory(
                starts.size() * (100 + times.length * (24L + (long) Double.BYTES * model.states)),
                "Predicting " + Names.count(starts.size(), "patient"));
        Map<Start, Integer> positions = new LinkedHashMap<>();
        int[] positionOf = new int[starts.size()];
        for (int index = 0; index < positionOf.length; index++) {
            execution.checkCancelled();
            positionOf[index] = positions.computeIfAbsent(starts.get(index), start -> positions.size());
        }
        List<Start> distinct = List.copyOf(positions.keySet());
        Execution inTask = execution.inTask();
        List<double[][]> results = execution.map(distinct.size(), index -> of(distinct.get(index), times, inTask));
        return Arrays.stream(positionOf).mapToObj(results::get).toArray(double[][][]::new);
    }

    /** By time and state. */
    public double[][] of(Start start, double[] times, Execution execution) {
        double previous = start.time();
        for (double time : times) {
            if (!(time >= previous && start.entryTime() <= start.time())) {
                throw new IllegalArgumentException("The entry time, the current time and the times must ascend.");
            }
            previous = time;
        }
        List<TransitionModel> ahead = model.transitionsFrom(start.state());
        String problem = start.profile().cohort() < 0 && ahead.stream().anyMatch(TransitionModel::usesCohort)
                ? "its cohort is not known"
                : !ahead.isEmpty() && model.model.stratum(start.profile()) < 0
                        ? "its stratum is not known"
                        : ProfileReader.overflow(start, ahead);
        if (problem != null) {
            throw new SojournException("A profile cannot be predicted: " + problem + ".");
        }
        if (times.length == 0) {
            return new double[0][];
        }
        return Courses.of(
                        summed
                                ? Patient.inSum(model, start, handling, execution)
                                : new Patient(model, start, handling, execution))
                .probabilities(times, new Caveats());
    }
}

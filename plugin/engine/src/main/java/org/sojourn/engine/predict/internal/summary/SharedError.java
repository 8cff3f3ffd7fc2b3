package org.sojourn.engine.predict.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.Gradient;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.task.Execution;

/**
 * The part of the error of some patients' head counts that is the model's, and that all of them share. Where it widens
 * an interval but little, as for a large training set, a few stand-ins for the patients give it closely enough. Each is
 * the mean of a run of like patients.
 */
public final class SharedError {
    private static final int FEWEST_STAND_INS = 48;

    /** In patients: how far the stand-ins may move a bound. */
    private static final double TOLERANCE = 0.1;

    private final PreparedModel model;
    private final EntryTimeHandling handling;
    private final int patients;

    /** A model with few event times is quick, and stays exact. */
    private final boolean merges;

    private final int[] numeric;

    /** By state, cohort and levels, so that no kind of patient is missed. Each is in order of time. */
    private final Map<Start, List<Start>> kinds = new LinkedHashMap<>();

    /** By state: the gradient of the expected count, and its variance. */
    @SuppressWarnings("ArrayRecordComponent")
    public record ByState(Gradient[] gradients, double[] variances) {
        public static ByState of(Gradient[] gradients) {
            return new ByState(
                    gradients,
                    Arrays.stream(gradients).mapToDouble(Gradient::variance).toArray());
        }
    }

    public SharedError(PreparedModel model, List<Start> starts, EntryTimeHandling handling) {
        this.model = model;
        this.handling = handling;
        patients = starts.size();
        List<Covariate> covariates = model.model.coding().covariates();
        numeric = IntStream.range(0, covariates.size())
                .filter(index -> covariates.get(index).isNumeric())
                .toArray();
        merges = starts.stream().anyMatch(start -> Spans.of(model.stratum(start.profile())) != null);
        starts.stream()
                .sorted(Comparator.comparingDouble(start -> start.time() - (model.resetsClock ? start.entryTime() : 0)))
                .forEach(start -> kinds.computeIfAbsent(kind(start), unseen -> new ArrayList<>())
                        .add(start));
    }

    private Start kind(Start start) {
        Profile levels = start.profile();
        for (int index : numeric) {
            levels = levels.withValue(index, 0);
        }
        return new Start(levels, start.state(), 0, 0);
    }

    /** At each patient's own time. The counts, by state, are those of these patients then. */
    public ByState at(ToDoubleFunction<Start> time, HeadCount[] counts, double confidence, Execution execution) {
        ByState first = from(merges ? FEWEST_STAND_INS : patients, time, execution);
        double widening = IntStream.range(0, counts.length)
                .mapToDouble(state -> counts[state].widening(confidence, first.variances[state]))
                .max()
                .orElse(0);
        // With n stand-ins, a variance is taken to be off by 2 / sqrt(n) of it.
        double needed = Math.pow(2 * widening / TOLERANCE, 2);
        return merges && Math.min(needed, patients) > FEWEST_STAND_INS ? from(needed, time, execution) : first;
    }

    private ByState from(double count, ToDoubleFunction<Start> time, Execution execution) {
        List<Start> standIns = new ArrayList<>();
        for (List<Start> kind : kinds.values()) {
            int runs = (int) Math.ceil(Math.min(1, count / patients) * kind.size());
            for (long run = 0; run < runs; run++) {
                List<Start> members =
                        kind.subList((int) (run * kind.size() / runs), (int) ((run + 1) * kind.size() / runs));
                standIns.addAll(Collections.nCopies(members.size(), mean(members)));
            }
        }
        return ByState.of(new Totals(model, standIns, handling).gradients(time, false, execution));
    }

    private Start mean(List<Start> members) {
        Profile profile = members.get(0).profile();
        for (int index : numeric) {
            profile = profile.withValue(
                    index, mean(members, start -> start.profile().value(index)));
        }
        return new Start(profile, members.get(0).state(), mean(members, Start::time), mean(members, Start::entryTime));
    }

    private static double mean(List<Start> members, ToDoubleFunction<Start> value) {
        double sum = 0;
        for (Start member : members) {
            sum += value.applyAsDouble(member);
        }
        return sum / members.size();
    }
}

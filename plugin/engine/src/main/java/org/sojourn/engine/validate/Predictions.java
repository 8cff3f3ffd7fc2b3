package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Baseline;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profiles;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.predict.EntryTimeHandling;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.summary.BareProbabilities;
import org.sojourn.engine.table.Column;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/** The patients that every model can predict at the start time, and those predictions. */
final class Predictions {
    private static final int CHUNK = 1 << 14;
    private static final int MOST_REASONS = 3;

    /** Each scored patient's stay at the start time. */
    final int[] stays;

    private final List<MultistateModel> models;
    private final Histories histories;
    private final double start;
    private final List<Reader> readers;
    private final Map<String, Integer> reasons = new TreeMap<>();
    private int enteredLate;

    Predictions(List<MultistateModel> models, Histories histories, double start, Execution execution) {
        this.models = models;
        this.histories = histories;
        this.start = start;
        readers = models.stream().map(model -> new Reader(model, histories)).toList();
        IntStream.Builder scored = IntStream.builder();
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            if (patient % CHUNK == 0) {
                execution.progress((double) patient / histories.patientCount());
            }
            int stay = histories.stayJustAfter(patient, start);
            if (stay < 0) {
                enteredLate += histories.exit(histories.firstStay(patient + 1) - 1) > start ? 1 : 0;
            } else if (isPredictable(stay)) {
                scored.add(stay);
            }
        }
        stays = scored.build().toArray();
        if (stays.length == 0) {
            throw new SojournException(
                    reasons.isEmpty()
                            ? "No patient is under observation at time " + Names.number(start)
                                    + ", so there is nothing to score. Choose another " + ValidationOptions.START_TIME
                                    + "."
                            : "The model can predict none of the patients: " + commonReasons() + ".");
        }
    }

    /** By time, model, state and patient. */
    double[][][][] at(double[] times, Execution execution) {
        int states = histories.scheme().states().size();
        long perPatient = Double.BYTES * ((long) times.length * models.size() * states + 12L * execution.threads());
        Limits.requireMemory(
                perPatient * (stays.length + 2L * Math.min(CHUNK, stays.length)),
                "Scoring " + Names.count(stays.length, "patient") + " at " + Names.count(times.length, "time"));
        double[][][][] predicted = new double[times.length][models.size()][states][stays.length];
        double share = 1.0 / models.size() / stays.length;
        for (int model = 0; model < models.size(); model++) {
            Reader reader = readers.get(model);
            for (int first = 0; first < stays.length; first += CHUNK) {
                int end = Math.min(stays.length, first + CHUNK);
                double done = (double) model / models.size();
                double[][][] chunk = reader.probabilities.of(
                        Arrays.stream(stays, first, end)
                                .mapToObj(stay -> reader.start(stay, start))
                                .toList(),
                        times,
                        execution.part(done + share * first, done + share * end));
                for (int i = 0; i < chunk.length; i++) {
                    for (int time = 0; time < times.length; time++) {
                        for (int state = 0; state < states; state++) {
                            predicted[time][model][state][first + i] = chunk[i][time][reader.ownState[state]];
                        }
                    }
                }
            }
        }
        return predicted;
    }

    List<String> warnings(double[] times) {
        List<String> warnings = new ArrayList<>();
        if (!reasons.isEmpty()) {
            int count = reasons.values().stream().mapToInt(Integer::intValue).sum();
            warnings.add("Left out " + Names.count(count, "patient") + " that cannot be predicted: " + commonReasons()
                    + ".");
        }
        if (enteredLate > 0) {
            warnings.add("Left out " + Names.count(enteredLate, "patient") + " not yet under observation at time "
                    + Names.number(start) + ".");
        }
        if (models.stream().anyMatch(model -> model.weights().isPresent())) {
            warnings.add(
                    "The model was fitted with case weights, but the scores count every patient once. They describe these patients, not the population that the weights stand for.");
        }
        models.stream()
                .flatMap(model -> model.cluster().stream())
                .filter(cluster ->
                        !cluster.equals(histories.persons().map(Column::name).orElse("id")))
                .distinct()
                .forEach(
                        cluster -> warnings.add(
                                "The model is clustered on " + cluster
                                        + ", but the intervals of the scores count different people as independent, and may be too narrow."));
        double last = times[times.length - 1];
        if (models.stream().anyMatch(model -> model.clock() == Clock.FORWARD && last > followedUntil(model))) {
            warnings.add("Time " + Names.number(last)
                    + " is past the follow-up of the training patients, where the model predicts no further moves.");
        }
        return warnings;
    }

    private boolean isPredictable(int stay) {
        for (Reader reader : readers) {
            Optional<String> problem = reader.problem(stay);
            if (problem.isPresent()) {
                reasons.merge(problem.get(), 1, Integer::sum);
                return false;
            }
        }
        return true;
    }

    private String commonReasons() {
        return reasons.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_REASONS)
                .map(reason -> reason.getKey() + " (" + Names.count(reason.getValue(), "patient") + ")")
                .collect(Collectors.joining("; "));
    }

    private static double followedUntil(MultistateModel model) {
        return model.transitions().stream()
                .map(transition -> transition.periods().get(0))
                .flatMap(period -> IntStream.range(0, model.strata()).mapToObj(period::baselineOfStratum))
                .mapToDouble(Baseline::lastExit)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The stays as one model reads them. */
    private static final class Reader {
        final BareProbabilities probabilities;
        /** The model's number for each state of the histories. */
        final int[] ownState;

        private final Histories histories;
        private final Profiles profiles;
        private final List<Collection<TransitionModel>> ahead = new ArrayList<>();

        Reader(MultistateModel model, Histories histories) {
            this.histories = histories;
            PreparedModel prepared = new PreparedModel(model);
            probabilities = new BareProbabilities(prepared, EntryTimeHandling.TRACKED, true);
            profiles = model.profiles(histories.covariates());
            ownState = histories.scheme().states().stream()
                    .mapToInt(model.scheme()::state)
                    .toArray();
            Arrays.stream(ownState).forEach(state -> ahead.add(prepared.transitionsFrom(state)));
        }

        Optional<String> problem(int stay) {
            return profiles.problem(stay, ahead.get(histories.from(stay)));
        }

        Start start(int stay, double time) {
            return new Start(profiles.profile(stay), ownState[histories.from(stay)], time, histories.stateEntry(stay));
        }
    }
}

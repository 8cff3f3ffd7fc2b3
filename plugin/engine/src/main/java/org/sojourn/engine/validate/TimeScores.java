package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.Execution;

/** The Brier scores and the calibration of each model at one time. */
final class TimeScores {
    private static final Outcomes.Mean NONE = new Outcomes.Mean(Double.NaN, Double.NaN);

    final double time;
    final int patients;
    final boolean observed;
    final @Nullable String note;
    /** By model: each state, then all states together. */
    final List<List<Score>> scores = new ArrayList<>();
    /** By model. */
    final List<List<Calibration.Group>> groups = new ArrayList<>();

    /** The difference is from the first model's score. */
    record Score(double observed, double predicted, Outcomes.Mean brier, double nullBrier, Outcomes.Mean difference) {}

    /** The predictions are by model, state and patient. */
    TimeScores(Options options, FollowUp followUp, double time, double[][][] predicted, Execution execution) {
        this.time = time;
        patients = followUp.size();
        Outcomes outcomes = new Outcomes(followUp, time);
        observed = outcomes.isObserved();
        note = outcomes.note();
        double[] nullScores = nullScores(followUp, outcomes);
        for (int model = 0; model < predicted.length; model++) {
            scores.add(score(outcomes, predicted, model, nullScores, execution));
            List<Calibration.Group> ofModel = new ArrayList<>();
            for (int state = 0; observed && state < nullScores.length; state++) {
                execution.checkCancelled();
                ofModel.addAll(Calibration.of(options, outcomes, state, predicted[model][state]));
            }
            groups.add(ofModel);
        }
    }

    private List<Score> score(
            Outcomes outcomes, double[][][] predicted, int model, double[] nullScores, Execution execution) {
        List<Score> ofModel = new ArrayList<>();
        double[] losses = new double[patients];
        double[] differences = new double[patients];
        double[] totalLosses = new double[patients];
        double[] totalDifferences = new double[patients];
        for (int state = 0; state < nullScores.length; state++) {
            execution.checkCancelled();
            double inState = 0;
            double expected = 0;
            for (int patient = 0; patient < patients; patient++) {
                double outcome = outcomes.states[patient] == state ? 1 : 0;
                double miss = outcome - predicted[model][state][patient];
                double firstMiss = outcome - predicted[0][state][patient];
                losses[patient] = miss * miss;
                differences[patient] = miss * miss - firstMiss * firstMiss;
                totalLosses[patient] += losses[patient];
                totalDifferences[patient] += differences[patient];
                inState += outcomes.weights[patient] * outcome;
                expected += predicted[model][state][patient];
            }
            ofModel.add(new Score(
                    observed ? inState / patients : Double.NaN,
                    expected / patients,
                    observed ? outcomes.mean(losses) : NONE,
                    observed ? nullScores[state] : Double.NaN,
                    observed && model > 0 ? outcomes.mean(differences) : NONE));
        }
        ofModel.add(new Score(
                Double.NaN,
                Double.NaN,
                observed ? outcomes.mean(totalLosses) : NONE,
                observed ? Arrays.stream(nullScores).sum() : Double.NaN,
                observed && model > 0 ? outcomes.mean(totalDifferences) : NONE));
        return ofModel;
    }

    /** By state, the score of predicting for each patient the observed share among those with the same start state. */
    private double[] nullScores(FollowUp followUp, Outcomes outcomes) {
        int states = followUp.histories.scheme().states().size();
        double[][] moved = new double[states][states];
        for (int patient = 0; patient < patients; patient++) {
            if (outcomes.states[patient] >= 0) {
                int start = followUp.histories.from(followUp.stays[patient]);
                moved[start][outcomes.states[patient]] += outcomes.weights[patient];
            }
        }
        double[] nullScores = new double[states];
        for (double[] fromStart : moved) {
            double total = Arrays.stream(fromStart).sum();
            for (int state = 0; total > 0 && state < states; state++) {
                nullScores[state] += fromStart[state] * (1 - fromStart[state] / total) / patients;
            }
        }
        return nullScores;
    }
}

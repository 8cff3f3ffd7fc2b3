package org.sojourn.engine.markov;

import java.util.List;

/** Turns the groups' scores at all landmarks into one trace per group and, last, the overall trace. */
final class Traces {
    final List<Landmark> landmarks;
    final int groups;
    /** By trace and then by landmark. */
    final double[][] weights;

    Traces(List<Landmark> landmarks, int groups) {
        this.landmarks = landmarks;
        this.groups = groups;
        weights = new double[groups + 1][landmarks.size()];
        for (int index = 0; index < landmarks.size(); index++) {
            Landmark landmark = landmarks.get(index);
            double gap = landmark.time - (index == 0 ? 0 : landmarks.get(index - 1).time);
            double all = Math.max(1, landmark.patientsUnderObservation);
            for (int group = 0; group < groups; group++) {
                double share = landmark.patients[group] / all;
                double balance = landmark.laterEvents * share * (1 - share);
                weights[group][index] = gap * Math.sqrt(balance);
                weights[groups][index] = Math.max(weights[groups][index], gap * balance);
            }
        }
    }

    /** A score for each landmark and group. */
    interface Scores {
        double at(int landmark, int group);
    }

    double[][] observed() {
        return of((landmark, group) -> landmarks.get(landmark).scores[group]);
    }

    /** By trace and then by landmark; NaN where there is no variance. */
    double[][] of(Scores scores) {
        double[][] traces = new double[groups + 1][landmarks.size()];
        double[] vector = new double[groups];
        for (int index = 0; index < landmarks.size(); index++) {
            Landmark landmark = landmarks.get(index);
            for (int group = 0; group < groups; group++) {
                vector[group] = scores.at(index, group);
                traces[group][index] = landmark.standardise(group, vector[group]);
            }
            traces[groups][index] = landmark.combine(vector);
        }
        return traces;
    }
}

package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.option.Options;

/** Sets the mean prediction beside the observed share, in groups of rising predicted probability. */
final class Calibration {
    private Calibration() {}

    /** The groups of a state are numbered from 1. */
    record Group(int state, int number, int patients, double predicted, double observed, double lower, double upper) {}

    /** Groups of equal size, except that patients with the same prediction stay together. */
    static List<Group> of(Options options, Outcomes outcomes, int state, double[] predicted) {
        int[] order = Sorting.order(predicted);
        double quantile = Distributions.twoSidedQuantile(options.get(ValidationOptions.CONFIDENCE));
        List<Group> groups = new ArrayList<>();
        int first = 0;
        for (int cut = 1; cut <= options.get(ScorerOptions.GROUPS); cut++) {
            int end = (int) ((long) cut * order.length / options.get(ScorerOptions.GROUPS));
            if (end > first) {
                while (end < order.length && predicted[order[end]] == predicted[order[end - 1]]) {
                    end++;
                }
                int[] members = Arrays.copyOfRange(order, first, end);
                groups.add(group(outcomes, state, groups.size() + 1, members, predicted, quantile));
                first = end;
            }
        }
        return groups;
    }

    /** The interval is Wilson's, for the number of equally weighted patients that would be as precise. */
    private static Group group(
            Outcomes outcomes, int state, int number, int[] members, double[] predicted, double quantile) {
        double expected = 0;
        double total = 0;
        double squares = 0;
        double inState = 0;

        for (int patient : members) {
            double weight = outcomes.weights[patient];
            expected += predicted[patient];
            total += weight;
            squares += weight * weight;
            inState += outcomes.states[patient] == state ? weight : 0;
        }
        double share = inState / total;
        double spread = share * (1 - share);
        double[] deviations = new double[predicted.length];
        for (int patient : members) {
            deviations[patient] = outcomes.weights[patient] * ((outcomes.states[patient] == state ? 1 : 0) - share);
        }
        double variance = outcomes.followUp.squares(deviations);
        double effective = total * total / (variance > 0 ? variance / spread : squares);
        double pull = quantile * quantile / effective;
        double centre = (share + pull / 2) / (1 + pull);
        double reach = Math.sqrt(pull * spread + pull * pull / 4) / (1 + pull);
        double lower = Math.max(0, Math.min(share, centre - reach));
        double upper = Math.min(1, Math.max(share, centre + reach));
        return new Group(state, number, members.length, expected / members.length, share, lower, upper);
    }
}

package org.sojourn.engine.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Spans;

/**
 * Puts the mean of nearly equal patients in place of each, so that a sum over them has fewer predictions to make. The
 * error is of second order in the gap between their log hazards. Models with few event times are quick, and stay exact.
 */
final class Neighbours {
    /** Costs a length of stay a few parts in 10,000. */
    static final double FINE_GAP = 0.1;

    /** Costs a standard error up to 2% of its size. */
    static final double COARSE_GAP = 0.3;

    private static final int STEPS_OVER_RANGE = 20;

    private Neighbours() {}

    static List<Start> merged(PreparedModel model, List<Start> starts, double gap) {
        if (Spans.of(model.stratum(starts.get(0).profile())) == null) {
            return starts;
        }
        List<Covariate> covariates = model.model.coding().covariates();
        int[] numeric = IntStream.range(0, covariates.size())
                .filter(covariate -> covariates.get(covariate).isNumeric())
                .toArray();
        double[] widths = Arrays.stream(numeric)
                .mapToDouble(covariate -> gap / steepest(model.model, covariate))
                .toArray();
        if (!Arrays.stream(widths).allMatch(width -> width > 0)) {
            return starts;
        }
        Map<Start, List<Start>> cells = new LinkedHashMap<>();
        for (Start start : starts) {
            Profile cell = start.profile();
            for (int index = 0; index < numeric.length; index++) {
                cell = cell.withValue(numeric[index], Math.floor(cell.value(numeric[index]) / widths[index]));
            }
            cells.computeIfAbsent(new Start(cell, start.state(), 0, 0), unused -> new ArrayList<>())
                    .add(start);
        }
        List<Start> merged = new ArrayList<>();
        for (List<Start> members : cells.values()) {
            Profile mean = members.get(0).profile();
            for (int covariate : numeric) {
                DoubleStream values =
                        members.stream().mapToDouble(member -> member.profile().value(covariate));
                mean = mean.withValue(covariate, values.sum() / members.size());
            }
            merged.addAll(Collections.nCopies(
                    members.size(), new Start(mean, members.get(0).state(), 0, 0)));
        }
        return merged;
    }

    /** The most that any log hazard changes per unit of a covariate, in any cohort, for otherwise typical patients. */
    private static double steepest(MultistateModel model, int index) {
        Covariate covariate = model.coding().covariates().get(index);
        double step = (covariate.maximum() - covariate.minimum()) / STEPS_OVER_RANGE;
        List<TransitionModel> periods = model.transitions().stream()
                .flatMap(transition -> transition.periods().stream())
                .toList();
        // Without any effect, a cell is still no wider than about a third of the range.
        double steepest = 1 / (STEPS_OVER_RANGE * step);
        for (int cohort = 0; cohort < model.coding().cohorts().size(); cohort++) {
            Profile typical = model.coding().typical().withCohort(cohort);
            for (int point = 0; point < STEPS_OVER_RANGE; point++) {
                Profile from = typical.withValue(index, covariate.minimum() + point * step);
                Profile to = from.withValue(index, from.value(index) + step);
                for (TransitionModel period : periods) {
                    steepest =
                            Math.max(steepest, Math.abs(period.profileEffect(to) - period.profileEffect(from)) / step);
                }
            }
        }
        return steepest;
    }
}

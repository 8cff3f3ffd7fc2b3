package org.sojourn.engine.compare.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.engine.cox.Covariate;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.internal.Cholesky;
import org.sojourn.engine.internal.CrossProducts;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.model.PreparedModel;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.task.Execution;

/**
 * Stand-ins for nearly equal patients, so that a sum over them has fewer predictions to make. Both lists are as long as
 * that of the patients, with many alike. Models with few event times are quick, and stay exact.
 *
 * @param means each cell's mean in place of its patients, which costs a standard error up to 2% of its size
 * @param spread a few points with each cell's mean and covariance, whose error is of third order in the cell's width
 */
record Neighbours(List<Start> means, List<Start> spread) {
    /** A cell's width in each covariate, as a log hazard ratio. */
    private static final double GAP = 0.3;

    private static final int STEPS_OVER_RANGE = 20;
    /** A direction with less than this share of a cell's variance is rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-10;

    static Neighbours of(PreparedModel model, List<Start> starts) {
        List<Covariate> covariates = model.model.coding().covariates();
        int[] numeric = IntStream.range(0, covariates.size())
                .filter(covariate -> covariates.get(covariate).isNumeric())
                .toArray();
        double[] widths = Arrays.stream(numeric)
                .mapToDouble(covariate -> GAP / steepest(model.model, covariate))
                .toArray();
        if (Spans.of(model.stratum(starts.get(0).profile())) == null
                || !Arrays.stream(widths).allMatch(width -> width > 0)) {
            return new Neighbours(starts, starts);
        }
        Map<Start, List<Start>> cells = new LinkedHashMap<>();
        for (Start start : starts) {
            Start cell =
                    with(start, numeric, index -> Math.floor(start.profile().value(numeric[index]) / widths[index]));
            cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(start);
        }
        Neighbours neighbours = new Neighbours(new ArrayList<>(), new ArrayList<>());
        cells.values().forEach(members -> neighbours.add(members, numeric, covariates));
        return neighbours;
    }

    Neighbours under(Scenario scenario) {
        return new Neighbours(
                means.stream().map(scenario::apply).toList(),
                spread.stream().map(scenario::apply).toList());
    }

    /** A pair of points lies along each column of the covariance's factor. Patients who are left over stay at the mean. */
    private void add(List<Start> members, int[] numeric, List<Covariate> covariates) {
        int size = members.size();
        double[] mean = new double[numeric.length];
        double[][] deviations = new double[numeric.length][];
        for (int index = 0; index < numeric.length; index++) {
            int covariate = numeric[index];
            double[] values = members.stream()
                    .mapToDouble(member -> member.profile().value(covariate))
                    .toArray();
            double centre = StatUtils.mean(values);
            mean[index] = centre;
            // A covariate that no move ahead uses may be missing, and then is so in the whole cell.
            deviations[index] = Arrays.stream(values)
                    .map(value -> Double.isNaN(value) ? 0 : value - centre)
                    .toArray();
        }
        Start middle = with(members.get(0), numeric, index -> mean[index]);
        means.addAll(Collections.nCopies(size, middle));
        double[][] squares = CrossProducts.matrix(deviations, Execution.defaults());
        double[][] axes = new Cholesky(squares, index -> NEGLIGIBLE_SHARE * squares[index][index]).columns();
        int copies = size / Math.max(1, 2 * axes.length);
        List<Start> points = new ArrayList<>();
        for (double[] axis : axes) {
            for (double side : new double[] {-1, 1}) {
                points.add(with(middle, numeric, index -> mean[index] + side * axis[index] / Math.sqrt(2.0 * copies)));
            }
        }
        // Outside the training range a term such as a logarithm may have no value.
        IntPredicate leavesRange = covariate -> points.stream()
                .mapToDouble(point -> point.profile().value(covariate))
                .anyMatch(value -> value < covariates.get(covariate).minimum()
                        || value > covariates.get(covariate).maximum());
        if (copies < 2 || Arrays.stream(numeric).anyMatch(leavesRange)) {
            spread.addAll(members);
        } else {
            points.forEach(point -> spread.addAll(Collections.nCopies(copies, point)));
            spread.addAll(Collections.nCopies(size - copies * points.size(), middle));
        }
    }

    private static Start with(Start start, int[] numeric, IntToDoubleFunction values) {
        Profile profile = start.profile();
        for (int index = 0; index < numeric.length; index++) {
            profile = profile.withValue(numeric[index], values.applyAsDouble(index));
        }
        return new Start(profile, start.state(), 0, 0);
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

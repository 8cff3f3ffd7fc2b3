package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.internal.CrossProducts;

/**
 * Makes one baseline anew from its {@link Group}s. Each is replaced by made-up moves, which its real risk sets would be
 * expected to make as often. They all have the same rounded size and term means of their risk set.
 */
final class Regrouping {
    private static final double HAZARD_STEP = 0.01;
    private static final double RISK_STEP = 0.2;
    /** In units of about the term's standard deviation. It adds under 0.1% to a variance. */
    private static final double MEAN_STEP = 0.1;
    /** A small risk set's mean risk is nearly one patient's, so none counts for more than this many times the median. */
    private static final double MOST_OF_MEDIAN = 5;

    private final List<HazardStep> real;
    private final NavigableMap<Double, Integer> atRisk;
    private final Blur blur;
    private final double[] meanSteps;
    private final double[] anchors;
    private final List<Group> groups;
    private final List<HazardStep> madeUp = new ArrayList<>();

    /**
     * @param opening a time that may be told, before all moves
     * @param people by step, those who count towards a group
     * @param atRisk the stays in the state at the time of each move out of it
     */
    Regrouping(
            Draft draft, int stratum, double opening, int[] people, NavigableMap<Double, Integer> atRisk, Blur blur) {
        this.blur = blur;
        this.atRisk = atRisk;
        BaselineSteps steps = draft.baselines().get(stratum);
        real = IntStream.range(0, people.length)
                .mapToObj(step -> HazardStep.of(steps, step, people[step]))
                .toList();
        anchors = draft.coefficients().anchors();
        double[][] covariance = draft.coefficients().covariance();
        int events = Math.max(1, blur.count(Arrays.stream(steps.events()).sum()));
        meanSteps = IntStream.range(0, covariance.length)
                .mapToDouble(term -> MEAN_STEP / Math.sqrt(events * covariance[term][term]))
                .toArray();
        Unit unit = Unit.of(real);
        Stream<HazardStep> onUnit =
                real.stream().map(step -> step.people() < blur.smallest() ? step.at(unit.end(step.time())) : step);
        groups = Group.of(HazardStep.merged(onUnit), opening, blur.smallest());
        Set<Double> shared =
                groups.stream().filter(Group::isShared).map(Group::to).collect(Collectors.toSet());
        for (Group group : groups) {
            List<HazardStep> moves = HazardStep.byEvent(group.steps());
            if (group.isShared()) {
                HazardStep own = moves.get(0);
                int count = blur.count(moves.size());
                double increment = roundedHazard(own.increment() * moves.size() / own.events(), count);
                madeUp.add(new HazardStep(own.time(), count, 0, increment, meanAtRisk(moves), termMeans(moves)));
            } else {
                spread(moves, new MadeUpMoves(group, shared, this::atRiskAt, blur));
            }
        }
    }

    int groups() {
        return groups.size();
    }

    /** Whether the move was made, but by less than a group. */
    boolean isRare() {
        return groups.isEmpty() && !real.isEmpty();
    }

    /** Given all exits of its state, this one among them. */
    BaselineSteps baseline(List<Regrouping> exits) {
        List<HazardStep> ofState = exits.stream()
                .flatMap(exit -> exit.madeUp.stream())
                .sorted(Comparator.comparingDouble(HazardStep::time))
                .toList();
        List<HazardStep> steps = HazardStep.merged(isRare() ? nominal(HazardStep.byEvent(ofState)) : madeUp.stream());
        return new BaselineSteps(
                steps.stream().mapToDouble(HazardStep::time).toArray(),
                steps.stream().mapToInt(HazardStep::events).toArray(),
                steps.stream().mapToInt(HazardStep::atRisk).toArray(),
                steps.stream().mapToDouble(HazardStep::increment).toArray(),
                IntStream.range(0, meanSteps.length)
                        .mapToObj(term -> steps.stream()
                                .mapToDouble(step -> step.termMeans()[term])
                                .toArray())
                        .toArray(double[][]::new),
                ofState.isEmpty() ? Double.NaN : ofState.get(ofState.size() - 1).time(),
                new double[0],
                new double[0]);
    }

    /** The baseline follows the moves' own hazard, and a rounded trend in the mean risk of those at risk. */
    private void spread(List<HazardStep> moves, MadeUpMoves like) {
        double median = StatUtils.percentile(
                moves.stream().mapToDouble(HazardStep::perRisk).toArray(), 50);

        SimpleRegression trend = new SimpleRegression();
        double whole = 0;
        for (HazardStep move : moves) {
            double perRisk = Math.min(median * MOST_OF_MEDIAN, move.perRisk());
            trend.addData(like.rank(move.time()), Math.log(Math.max(median / MOST_OF_MEDIAN, perRisk)));
            whole += perRisk;
        }
        double slope = Double.isNaN(trend.getSlope()) ? 0 : Blur.nearest(trend.getSlope(), RISK_STEP);
        double[] shares = MathArrays.ebeMultiply(
                like.hazards,
                Arrays.stream(like.times)
                        .map(time -> Math.exp(slope * like.rank(time)))
                        .toArray());
        double[] sizes = Arrays.stream(like.times).map(this::atRiskAt).toArray();
        double level = roundedHazard(whole / CrossProducts.dot(shares, sizes), shares.length);
        int meanAtRisk = meanAtRisk(moves);
        double[] means = termMeans(moves);
        for (int move = 0; move < shares.length; move++) {
            madeUp.add(new HazardStep(like.times[move], 1, 0, level * shares[move], meanAtRisk, means));
        }
    }

    /** In steps of half a move. A patient's moving a day later is worth that day's hazard, which is seldom as much. */
    private static double roundedHazard(double hazard, int moves) {
        return Blur.relative(hazard, Math.max(HAZARD_STEP, 0.5 / moves));
    }

    /** Between the times of two moves it is interpolated on the log scale. */
    private double atRiskAt(double time) {
        Map.Entry<Double, Integer> before = atRisk.floorEntry(time);
        Map.Entry<Double, Integer> after = atRisk.higherEntry(time);
        if (before == null || after == null) {
            return (before == null ? atRisk.firstEntry() : before).getValue();
        }
        double way = (time - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() * Math.pow((double) after.getValue() / before.getValue(), way);
    }

    /** As many moves as stand for "a few", at the times when the state's other moves are made. */
    private Stream<HazardStep> nominal(List<HazardStep> others) {
        HazardStep fullest = Collections.max(real, Comparator.comparingInt(HazardStep::atRisk));
        boolean told = meanSteps.length > 0 && fullest.atRisk() >= blur.smallest();
        double perRisk = told ? Blur.relative(fullest.perRisk(), RISK_STEP) : 1;
        double[] means = told ? termMeans(List.of(fullest)) : anchors;
        return IntStream.range(0, blur.few())
                .mapToObj(move -> others.get((int) (Trend.rank(move, blur.few()) * others.size())))
                .map(like -> new HazardStep(like.time(), 1, 0, perRisk / like.atRisk(), like.atRisk(), means));
    }

    /** Coarser than other counts, since the difference of two risk sets is those who moved in between. */
    private int meanAtRisk(List<HazardStep> moves) {
        double mean = Blur.relative(
                moves.stream().mapToInt(HazardStep::atRisk).average().orElseThrow(), RISK_STEP);
        return Math.max(blur.count(moves.size()), (int) Blur.nearest(mean, blur.smallest()));
    }

    /** Their steps are no round numbers, so that a mean never looks like some patient's whole-numbered age or score. */
    private double[] termMeans(List<HazardStep> moves) {
        double[] means = new double[meanSteps.length];
        Arrays.setAll(means, term -> {
            double mean =
                    moves.stream().mapToDouble(move -> move.termMeans()[term]).sum() / moves.size();
            return Double.isFinite(meanSteps[term]) ? Blur.nearest(mean, meanSteps[term]) : 0;
        });
        return means;
    }
}

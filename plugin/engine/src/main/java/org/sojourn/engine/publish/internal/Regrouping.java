package org.sojourn.engine.publish.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.engine.cox.internal.model.BaselineSteps;
import org.sojourn.engine.internal.CrossProducts;

/**
 * Makes one baseline anew from groups of successive moves, each of at least the smallest group of people. A group is
 * replaced by made-up moves, which its real risk sets would be expected to make as often. They have a smooth trend in
 * their hazards, and all the same rounded size and term means of their risk set.
 */
final class Regrouping {
    private static final double HAZARD_STEP = 0.01;
    private static final double RISK_STEP = 0.2;

    /** In units of about the term's standard deviation. It adds under 0.1% to a variance. */
    private static final double MEAN_STEP = 0.1;

    /** A small risk set's mean risk is nearly one patient's, so none counts for more than this many times the median. */
    private static final double MOST_OF_MEDIAN = 5;

    private final BaselineSteps steps;
    private final NavigableMap<Double, Integer> atRisk;
    private final Blur blur;
    private final MadeUpTimes madeUp;
    private final double[] meanSteps;
    private final double[] anchors;
    private final List<Move> moves = new ArrayList<>();
    private int groups;

    @SuppressWarnings("ArrayRecordComponent")
    private record Move(double time, int events, double increment, int atRisk, double[] termMeans) {}

    /**
     * @param people by step, those who count towards a group
     * @param atRisk the stays in the state at the time of each move out of it
     */
    Regrouping(Draft draft, int stratum, int[] people, NavigableMap<Double, Integer> atRisk, Blur blur) {
        this.blur = blur;
        this.atRisk = atRisk;
        steps = draft.baselines().get(stratum);
        madeUp = new MadeUpTimes(steps);
        anchors = draft.coefficients().anchors();
        double[][] covariance = draft.coefficients().covariance();
        int events = Math.max(1, blur.count(Arrays.stream(steps.events()).sum()));
        meanSteps = IntStream.range(0, covariance.length)
                .mapToDouble(term -> MEAN_STEP / Math.sqrt(events * covariance[term][term]))
                .toArray();
        group(people);
    }

    int groups() {
        return groups;
    }

    /** Whether the move was made, but by less than a group. */
    boolean isRare() {
        return groups == 0 && steps.times().length > 0;
    }

    /** Given all exits of its state, this one among them. */
    BaselineSteps baseline(List<Regrouping> exits) {
        List<Move> ofState = exits.stream()
                .flatMap(exit -> exit.moves.stream())
                .sorted(Comparator.comparingDouble(Move::time))
                .toList();
        List<List<Move>> tied = List.copyOf((isRare() ? nominal(ofState) : moves)
                .stream()
                        .collect(Collectors.groupingBy(Move::time, TreeMap::new, Collectors.toList()))
                        .values());
        int[] events = tied.stream()
                .mapToInt(tie -> tie.stream().mapToInt(Move::events).sum())
                .toArray();
        List<Move> largest = tied.stream()
                .map(tie -> Collections.max(tie, Comparator.comparingInt(Move::events)))
                .toList();
        return new BaselineSteps(
                largest.stream().mapToDouble(Move::time).toArray(),
                events,
                IntStream.range(0, events.length)
                        .map(step -> Math.max(events[step], largest.get(step).atRisk))
                        .toArray(),
                tied.stream()
                        .mapToDouble(
                                tie -> tie.stream().mapToDouble(Move::increment).sum())
                        .toArray(),
                IntStream.range(0, meanSteps.length)
                        .mapToObj(term -> largest.stream()
                                .mapToDouble(move -> move.termMeans[term])
                                .toArray())
                        .toArray(double[][]::new),
                ofState.isEmpty() ? Double.NaN : ofState.get(ofState.size() - 1).time,
                new double[0],
                new double[0]);
    }

    /** From the last move back, so that what is left over joins the first group, where moves lie closest. */
    private void group(int[] people) {
        int earlier = Arrays.stream(people).sum();
        int end = people.length;
        int size = 0;
        for (int first = people.length - 1; first >= 0; first--) {
            size += people[first];
            earlier -= people[first];
            if (size >= blur.smallest() && (first == 0 || earlier >= blur.smallest())) {
                int[] events = IntStream.range(first, end)
                        .flatMap(step -> IntStream.generate(() -> step).limit(steps.events()[step]))
                        .toArray();
                if (end - first == 1) {
                    moves.add(new Move(
                            steps.times()[first],
                            blur.count(events.length),
                            Blur.relative(steps.increments()[first], HAZARD_STEP),
                            meanAtRisk(events),
                            termMeans(events)));
                } else {
                    spread(
                            events,
                            IntStream.range(first, end)
                                    .filter(step -> people[step] >= blur.smallest())
                                    .mapToDouble(step -> steps.times()[step])
                                    .findFirst()
                                    .orElse(Double.NaN));
                }
                groups++;
                end = first;
                size = 0;
            }
        }
    }

    /** The group has each step once for each of its events. */
    private void spread(int[] events, double shared) {
        // One over the mean risk of those at risk: over their number, it is one move's increment.
        double[] perRisk = Arrays.stream(events)
                .mapToDouble(step -> Math.max(
                        Double.MIN_NORMAL, steps.increments()[step] / steps.events()[step] * steps.atRisk()[step]))
                .toArray();
        double median = StatUtils.percentile(perRisk, 50);
        double[] bounded = Arrays.stream(perRisk)
                .map(value -> Math.max(median / MOST_OF_MEDIAN, Math.min(median * MOST_OF_MEDIAN, value)))
                .toArray();
        double[] times = madeUp.like(
                Arrays.stream(events).mapToDouble(step -> steps.times()[step]).toArray(),
                blur.count(events.length),
                shared);
        double[] sizes = Arrays.stream(times).map(this::atRiskAt).toArray();
        double[] ofRisk = Trend.of(bounded).values(times.length);
        double[] shares = Trend.of(IntStream.range(0, times.length)
                        .mapToDouble(move -> ofRisk[move] / sizes[move])
                        .toArray())
                .values(times.length);
        double whole = Arrays.stream(perRisk)
                .map(value -> Math.min(median * MOST_OF_MEDIAN, value))
                .sum();
        double level = Blur.relative(whole / CrossProducts.dot(shares, sizes), HAZARD_STEP);
        int meanAtRisk = meanAtRisk(events);
        double[] means = termMeans(events);
        for (int move = 0; move < times.length; move++) {
            moves.add(new Move(times[move], 1, level * shares[move], meanAtRisk, means));
        }
    }

    /** Between the times of two moves it is interpolated on the log scale. */
    private double atRiskAt(double time) {
        Map.Entry<Double, Integer> before = atRisk.floorEntry(time);
        Map.Entry<Double, Integer> after = atRisk.higherEntry(time);
        if (before == null || after == null) {
            return (before == null ? atRisk.firstEntry() : before).getValue();
        }
        return before.getValue()
                * Math.pow(
                        (double) after.getValue() / before.getValue(),
                        (time - before.getKey()) / (after.getKey() - before.getKey()));
    }

    /** As many moves as stand for "a few", at the times when the state's other moves are made. */
    private List<Move> nominal(List<Move> ofState) {
        List<Move> each = ofState.stream()
                .flatMap(move -> Collections.nCopies(move.events, move).stream())
                .toList();
        int fullest = IntStream.range(0, steps.times().length)
                .boxed()
                .max(Comparator.comparingInt(step -> steps.atRisk()[step]))
                .orElseThrow();
        boolean told = meanSteps.length > 0 && steps.atRisk()[fullest] >= blur.smallest();
        double meanRisk = told
                ? Blur.relative(
                        steps.events()[fullest] / steps.increments()[fullest] / steps.atRisk()[fullest], RISK_STEP)
                : 1;
        double[] means = told ? termMeans(new int[] {fullest}) : anchors;
        return IntStream.range(0, blur.few())
                .mapToObj(move -> each.get((int) (Trend.rank(move, blur.few()) * each.size())))
                .map(like -> new Move(like.time, 1, 1 / (like.atRisk * meanRisk), like.atRisk, means))
                .toList();
    }

    private int meanAtRisk(int[] events) {
        return blur.count(Math.max(
                blur.smallest(),
                Arrays.stream(events)
                        .map(step -> steps.atRisk()[step])
                        .average()
                        .orElse(0)));
    }

    /** Their steps are no round numbers, so that a mean never looks like some patient's whole-numbered age or score. */
    private double[] termMeans(int[] events) {
        return IntStream.range(0, meanSteps.length)
                .mapToDouble(term -> Double.isFinite(meanSteps[term])
                        ? meanSteps[term]
                                * Math.rint(Arrays.stream(events)
                                                .mapToDouble(step -> steps.termMeans()[term][step])
                                                .average()
                                                .orElse(0)
                                        / meanSteps[term])
                        : 0)
                .toArray();
    }
}

package org.sojourn.engine.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.internal.Sorting;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/**
 * One cohort's Aalen-Johansen estimate with case weights, and its infinitesimal jackknife error: the root of the sum
 * over patients of the squared change that their weight makes.
 *
 * <p>Let V be the chances of each state at the time asked for, from a state just after a move's time. A weight w that
 * moves from s to r there adds w p(s) / Y(s) (V(r) - V(s)), where p is the estimate and Y the weight at risk. Each weight at
 * risk loses its share of that. One backward pass gives V and running sums of those losses, so each time asked for is
 * linear in the stays.
 */
final class WeightedCurve {
    private final Sample sample;
    private final Histories histories;
    private final int states;

    /** By patient and then by time. */
    private final int[] stays;

    /** In order of time. */
    private final List<Move> moves = new ArrayList<>();

    /** By place in {@link #stays}: the moves that it is at risk for run from the first to before the end. */
    private final int[] firstMove;

    private final int[] endMove;

    /** By place in {@link #stays}: the move that ends it, or -1. */
    private final int[] ownMove;

    private final double[] start;
    private double startingWeight;

    /** All who make one transition at one time. */
    private static final class Move {
        final double time;
        final int from;
        final int to;
        double weight;
        double atRisk;

        /** The estimate of its origin just before. */
        double before;

        Move(double time, int from, int to) {
            this.time = time;
            this.from = from;
            this.to = to;
        }
    }

    WeightedCurve(Sample sample, int cohort) {
        this.sample = sample;
        histories = sample.histories;
        states = histories.scheme().states().size();
        stays = Arrays.stream(sample.stays)
                .filter(stay -> sample.cohort(stay) == cohort)
                .toArray();
        firstMove = new int[stays.length];
        endMove = new int[stays.length];
        ownMove = new int[stays.length];
        start = new double[states];
        for (int stay : stays) {
            if (sample.startingStays.get(stay)) {
                start[histories.from(stay)] += sample.weights[stay];
                startingWeight += sample.weights[stay];
            }
        }
        Arrays.setAll(start, state -> start[state] / startingWeight);
        findMoves();
        Limits.requireMemory(
                (long) Double.BYTES * 2 * states * (moves.size() + stays.length),
                "Robust errors for " + Names.count(stays.length, "stay"));
        weighRiskSets();
    }

    /** The points, which come by time and then by state, with weighted probabilities and errors where they have any. */
    List<Sweep.Point> replace(List<Sweep.Point> points, Execution execution) {
        List<Sweep.Point> replaced = new ArrayList<>();
        double[] estimate = start.clone();
        int made = 0;
        for (int first = 0; first < points.size(); first += states) {
            execution.checkCancelled();
            while (made < moves.size()
                    && moves.get(made).time <= points.get(first).time()) {
                made = advance(made, estimate);
            }
            double[] variances = variances(made, estimate);
            for (Sweep.Point point : points.subList(first, first + states)) {
                double probability = Math.min(1, estimate[point.state()]);
                double error = Math.sqrt(variances[point.state()]);
                replaced.add(
                        Double.isNaN(point.probability())
                                ? point
                                : new Sweep.Point(
                                        point.time(), point.state(), probability, error, point.atRisk(), Double.NaN));
            }
        }
        return replaced;
    }

    private void findMoves() {
        int[] byExit =
                Sorting.order(Arrays.stream(stays).mapToDouble(histories::exit).toArray());
        int[] latest = new int[histories.scheme().transitions().size()];
        Arrays.fill(latest, -1);
        Arrays.fill(ownMove, -1);
        for (int place : byExit) {
            int stay = stays[place];
            if (histories.to(stay) != Histories.CENSORED) {
                int transition = histories.scheme().transition(histories.from(stay), histories.to(stay));
                if (latest[transition] < 0 || moves.get(latest[transition]).time < histories.exit(stay)) {
                    latest[transition] = moves.size();
                    moves.add(new Move(histories.exit(stay), histories.from(stay), histories.to(stay)));
                }
                ownMove[place] = latest[transition];
                moves.get(ownMove[place]).weight += sample.weights[stay];
            }
        }
        double[] times = moves.stream().mapToDouble(move -> move.time).toArray();
        Arrays.setAll(firstMove, place -> countUpTo(times, histories.entry(stays[place])));
        Arrays.setAll(endMove, place -> countUpTo(times, histories.exit(stays[place])));
    }

    private static int countUpTo(double[] times, double time) {
        return Sorting.first(0, times.length, index -> times[index] > time);
    }

    /** Summed from the last move back, so that the small risk sets at the end keep their digits. */
    private void weighRiskSets() {
        double[][] change = new double[states][moves.size() + 1];
        for (int place = 0; place < stays.length; place++) {
            if (firstMove[place] < endMove[place]) {
                change[histories.from(stays[place])][endMove[place]] += sample.weights[stays[place]];
                change[histories.from(stays[place])][firstMove[place]] -= sample.weights[stays[place]];
            }
        }
        double[] atRisk = new double[states];
        for (int index = moves.size() - 1; index >= 0; index--) {
            for (int state = 0; state < states; state++) {
                atRisk[state] += change[state][index + 1];
            }
            moves.get(index).atRisk = atRisk[moves.get(index).from];
        }
    }

    /** Makes the moves of one time, and gives the position after them. */
    private int advance(int first, double[] estimate) {
        double[] before = estimate.clone();
        int end = first;
        for (; end < moves.size() && moves.get(end).time == moves.get(first).time; end++) {
            Move move = moves.get(end);
            move.before = before[move.from];
            estimate[move.from] -= move.before * move.weight / move.atRisk;
            estimate[move.to] += move.before * move.weight / move.atRisk;
        }
        // Where all leave, rounding must not keep any.
        Arrays.setAll(estimate, state -> estimate[state] < 1e-12 * before[state] ? 0 : estimate[state]);
        return end;
    }

    private double[] variances(int made, double[] estimate) {
        double[][] chances = new double[states][states];
        IntStream.range(0, states).forEach(state -> chances[state][state] = 1);
        double[][] gains = new double[made][states];
        // By move: what a unit at risk of it, and of all later moves out of its state, loses.
        double[][] losses = new double[made][states];
        int[][] nextFrom = new int[states][made + 1];
        Arrays.stream(nextFrom).forEach(next -> next[made] = -1);
        for (int end = made, first = made - 1; end > 0; end = first--) {
            while (first > 0 && moves.get(first - 1).time == moves.get(first).time) {
                first--;
            }
            retreat(first, end, chances, gains, losses, nextFrom);
        }
        double[] variances = new double[states];
        double[] influence = new double[states];
        for (int place = 0; place < stays.length; place++) {
            int stay = stays[place];
            int from = histories.from(stay);
            double weight = sample.weights[stay];
            int first = nextFrom[from][Math.min(firstMove[place], made)];
            int end = nextFrom[from][Math.min(endMove[place], made)];
            boolean isLast =
                    place + 1 == stays.length || histories.patient(stays[place + 1]) != histories.patient(stay);
            for (int state = 0; state < states; state++) {
                influence[state] += weight
                        * ((ownMove[place] >= 0 && ownMove[place] < made ? gains[ownMove[place]][state] : 0)
                                - (first < 0 ? 0 : losses[first][state])
                                + (end < 0 ? 0 : losses[end][state])
                                + (sample.startingStays.get(stay)
                                        ? (chances[from][state] - estimate[state]) / startingWeight
                                        : 0));
                if (isLast) {
                    variances[state] += influence[state] * influence[state];
                    influence[state] = 0;
                }
            }
        }
        return variances;
    }

    /** Takes the chances back over the moves of one time. */
    private void retreat(
            int first, int end, double[][] chances, double[][] gains, double[][] losses, int[][] nextFrom) {
        for (int index = end - 1; index >= first; index--) {
            Move move = moves.get(index);

            for (int state = 0; state < states; state++) {
                nextFrom[state][index] = state == move.from ? index : nextFrom[state][index + 1];
                gains[index][state] = chances[move.to][state] - chances[move.from][state];
            }
        }
        for (int index = end - 1; index >= first; index--) {
            Move move = moves.get(index);
            int later = nextFrom[move.from][index + 1];
            for (int state = 0; state < states; state++) {
                chances[move.from][state] += gains[index][state] * move.weight / move.atRisk;
                gains[index][state] *= move.before / move.atRisk;
                losses[index][state] =
                        (later < 0 ? 0 : losses[later][state]) + gains[index][state] * move.weight / move.atRisk;
            }
        }
    }
}

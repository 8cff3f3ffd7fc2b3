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
 * One cohort's Aalen-Johansen estimate with case weights or readmissions, and its infinitesimal jackknife error: the root of the sum
 * over people of the squared change that their weight makes.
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

    /** By person and then by time. */
    private final int[] stays;

    /** In order of time. */
    private final List<Move> moves = new ArrayList<>();

    /** By place in {@link #stays}: the moves that it is at risk for run from the first to before the end. */
    private final int[] firstMove;

    private final int[] endMove;

    /** By place in {@link #stays}: the move that ends it, or the number of moves. */
    private final int[] ownMove;

    /** By place in {@link #stays}. */
    private final double[] weights;

    private final boolean[] endsPerson;
    /** By move and then state, for the time last asked for: what a unit that makes the move gains. 0 from that time on. */
    private final double[] gains;
    /** Likewise, what a unit at risk of it, and of all later moves out of its state, loses. */
    private final double[] losses;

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
        /** The next move out of its origin, or the number of moves. */
        int next;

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
        int[] own = Arrays.stream(sample.stays)
                .filter(stay -> sample.cohort(stay) == cohort)
                .toArray();
        stays = Arrays.stream(Sorting.order(
                        Arrays.stream(own).mapToLong(sample::person).toArray()))
                .map(place -> own[place])
                .toArray();
        firstMove = new int[stays.length];
        endMove = new int[stays.length];
        ownMove = new int[stays.length];
        weights = Arrays.stream(stays).mapToDouble(sample::weight).toArray();
        endsPerson = new boolean[stays.length];
        for (int place = 0; place < stays.length; place++) {
            endsPerson[place] =
                    place + 1 == stays.length || sample.person(stays[place + 1]) != sample.person(stays[place]);
        }
        start = new double[states];
        for (int stay : stays) {
            if (sample.startingStays.get(stay)) {
                start[histories.from(stay)] += sample.weight(stay);
                startingWeight += sample.weight(stay);
            }
        }
        Arrays.setAll(start, state -> start[state] / startingWeight);
        findMoves();
        Limits.requireMemory(
                (long) Double.BYTES * 2 * states * (moves.size() + stays.length),
                "Robust errors for " + Names.count(stays.length, "stay"));
        gains = new double[(moves.size() + 1) * states];
        losses = new double[gains.length];
        weighRiskSets();
        linkMoves();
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
                                        point.time(),
                                        point.state(),
                                        probability,
                                        error,
                                        point.atRisk(),
                                        sample.weights.length == 0 ? point.expectedTime() : Double.NaN));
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
                moves.get(ownMove[place]).weight += sample.weight(stay);
            }
        }
        Arrays.setAll(ownMove, place -> ownMove[place] < 0 ? moves.size() : ownMove[place]);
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
                change[histories.from(stays[place])][endMove[place]] += weights[place];
                change[histories.from(stays[place])][firstMove[place]] -= weights[place];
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

    /** From here on, a stay's first and end moves are ones out of its own state. */
    private void linkMoves() {
        int[][] nextFrom = new int[states][moves.size() + 1];
        Arrays.stream(nextFrom).forEach(next -> next[moves.size()] = moves.size());
        for (int index = moves.size() - 1; index >= 0; index--) {
            Move move = moves.get(index);
            for (int state = 0; state < states; state++) {
                nextFrom[state][index] = state == move.from ? index : nextFrom[state][index + 1];
            }
            move.next = nextFrom[move.from][index + 1];
        }
        Arrays.setAll(firstMove, place -> nextFrom[histories.from(stays[place])][firstMove[place]]);
        Arrays.setAll(endMove, place -> nextFrom[histories.from(stays[place])][endMove[place]]);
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

        for (int end = made, first = made - 1; end > 0; end = first--) {
            while (first > 0 && moves.get(first - 1).time == moves.get(first).time) {
                first--;
            }
            retreat(first, end, chances);
        }
        for (double[] fromStart : chances) {
            Arrays.setAll(fromStart, state -> (fromStart[state] - estimate[state]) / startingWeight);
        }
        return sumSquares(chances);
    }

    /** Given what a unit of weight gains by starting in each state. */
    private double[] sumSquares(double[][] startGains) {
        double[] squares = new double[states];
        double[] influence = new double[states];
        double[] none = new double[states];
        for (int place = 0; place < stays.length; place++) {
            double[] ofStart = sample.startingStays.get(stays[place]) ? startGains[histories.from(stays[place])] : none;
            int own = ownMove[place] * states;
            int first = firstMove[place] * states;
            int end = endMove[place] * states;
            for (int state = 0; state < states; state++) {
                influence[state] += weights[place]
                        * (gains[own + state] - losses[first + state] + losses[end + state] + ofStart[state]);
            }
            for (int state = 0; endsPerson[place] && state < states; state++) {
                squares[state] += influence[state] * influence[state];
                influence[state] = 0;
            }
        }
        return squares;
    }

    /** Takes the chances back over the moves of one time. */
    private void retreat(int first, int end, double[][] chances) {
        for (int index = end - 1; index >= first; index--) {
            Move move = moves.get(index);

            for (int state = 0; state < states; state++) {
                gains[index * states + state] = chances[move.to][state] - chances[move.from][state];
            }
        }
        for (int index = end - 1; index >= first; index--) {
            Move move = moves.get(index);
            for (int state = 0, cell = index * states; state < states; state++, cell++) {
                chances[move.from][state] += gains[cell] * move.weight / move.atRisk;
                gains[cell] *= move.before / move.atRisk;
                losses[cell] = losses[move.next * states + state] + gains[cell] * move.weight / move.atRisk;
            }
        }
    }
}

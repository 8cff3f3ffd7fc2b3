package org.sojourn.engine.predict.internal.reset;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Caveat;
import org.sojourn.engine.predict.internal.course.Caveats;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.course.Resolution;
import org.sojourn.engine.predict.internal.model.SortedTimes;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.predict.internal.reset.Kernels.Kernel;
import org.sojourn.engine.task.Limits;

/**
 * Solves the renewal equations of the reset clock. The current stay, and every later one that begins at one time with
 * enough probability, is followed at its exact times. All other stays begin on a {@link Lattice}.
 */
final class Renewal {
    private static final double NEGLIGIBLE = 1e-30;
    private static final double NEGLIGIBLE_IN_A_SUM = 1e-12;
    /** Whole numbers add up to the same in any grouping, so the times asked for change no bit. */
    private static final double FIXED_POINT = 0x1p60;

    private record Parcel(int state, double entry, double mass) {}

    final Patient patient;
    final Lattice lattice;
    final int points;
    /** By state. */
    final Kernels[] kernels;
    /** By state and point: the probability of a stay on the lattice beginning there. */
    final double[][] arrivals;

    private final double[] times;
    private final Resolution resolution;
    /** By transition and point: the moves that end stays on the lattice. */
    private final double[][] flows;
    /** By time asked for and state: the change since the time before, through exactly followed stays. */
    private final long[][] exactChange;
    /** By state: what those stays add to the expected time up to the last time. */
    private final double[] exactTime;

    /** By time asked for and state: the recurrent events since the time before, in those stays. */
    private final double[][] exactRecurrences;

    private final double[] excess;
    private final double[] extrapolated;
    /** The probability that the current stay outlasts the lattice. */
    private double unended;

    Renewal(Patient patient, double[] times, Resolution resolution) {
        this.patient = patient;
        this.times = times;
        this.resolution = resolution;
        int states = patient.model.states;
        int transitions = patient.model.scheme.transitions().size();
        lattice = new Lattice(patient, resolution, horizon());
        points = lattice.points(horizon());
        Limits.requireMemory(4L * Double.BYTES * points * (states + transitions), "Predicting this far ahead");
        kernels = new Kernels[states];
        Arrays.setAll(kernels, state -> new Kernels(patient, state, lattice, points, resolution));
        arrivals = new double[states][points];
        flows = new double[transitions][points];
        exactChange = new long[times.length][states];
        exactTime = new double[states];
        exactRecurrences = new double[times.length][states];
        excess = new double[points];
        extrapolated = new double[points];
        if (patient.mayLeave(patient.start.state())) {
            followExactly();
            for (int point = 0; point < points; point++) {
                patient.execution.checkCancelled();
                gather(point);
                release(point);
            }
        }
    }

    private double horizon() {
        return times[times.length - 1];
    }

    /** The time already spent counts here, and only here. It is exact at the given times. */
    Stay currentStay(double... exactAt) {
        return stay(patient.start.state(), patient.start.entryTime(), patient.now(), 1, exactAt);
    }

    /** One profile's probabilities merge none of its rows, since the times asked for would then change them. */
    private Stay stay(int state, double entry, double lasted, double mass, double[] exactAt) {
        Grain grain = resolution == Resolution.PROFILE ? null : lattice.grain;
        double[] cuts = new double[grain == null ? 0 : exactAt.length];
        Arrays.setAll(cuts, cut -> exactAt[cut] + patient.stratum.tolerance - entry);
        return new Stay(patient, state, entry, mass).follow(lasted, lattice.time(points + 1) - entry, grain, cuts);
    }

    private void followExactly() {
        Deque<Parcel> waiting = new ArrayDeque<>();
        Stay current = resolution == Resolution.PROFILE_ERRORS ? currentStay() : currentStay(times);
        unended = current.staying();
        follow(current, current.entry, 1, waiting);
        while (!waiting.isEmpty()) {
            patient.execution.checkCancelled();
            Parcel parcel = waiting.remove();
            if (extrapolates(parcel.state, parcel.entry)) {
                Lattice.spread(extrapolated, lattice.position(parcel.entry), parcel.mass);
            }
            if (patient.tracks(parcel.state) || lattice.grain != null) {
                // The errors of many parcels add up, so each is merged as if it were likelier than it is.
                double root = Math.sqrt(parcel.mass);
                follow(stay(parcel.state, parcel.entry, -1, root, times), parcel.entry, root, waiting);
            } else {
                follow(kernels[parcel.state].kernel(0, 0).stay, parcel.entry, parcel.mass, waiting);
            }
        }
    }

    private void follow(Stay stay, double entry, double mass, Deque<Parcel> waiting) {
        double end = lattice.time(points + 1);
        int asked = SortedTimes.firstAfter(times, Math.nextDown(entry));
        for (int ending = 0;
                ending < stay.size && (lattice.grain != null || entry + stay.duration[ending] <= end);
                ending++) {
            double time = entry + stay.duration[ending];
            double position = lattice.position(time);
            while (asked < times.length && times[asked] + patient.stratum.tolerance < time) {
                asked++;
            }
            if (ending < stay.excess.length) {
                Lattice.spread(excess, position, mass * stay.excess[ending]);
            }
            int target = stay.exits.targets[stay.exit[ending]];
            double moved = mass * stay.chance[ending];
            if (asked < times.length) {
                count(stay.exits.state, target, moved, asked, time);
            }
            if (moved >= lattice.followedFrom[target] && stay.isSingle(ending) && time <= end) {
                waiting.add(new Parcel(target, time, moved));
            } else {
                Lattice.spread(arrivals[target], position, moved);
            }
        }
    }

    private void count(int from, int to, double moved, int asked, double time) {
        long amount = (long) (moved * FIXED_POINT);
        exactRecurrences[asked][from] += from == to ? moved : 0;
        exactChange[asked][from] -= amount;
        exactChange[asked][to] += amount;
        exactTime[from] -= moved * (horizon() - time);
        exactTime[to] += moved * (horizon() - time);
    }

    /** Completes the arrivals at a point, with those whose last stay ended there or even began there. */
    private void gather(int point) {
        double[] pending = new double[arrivals.length];
        for (int state = 0; state < pending.length; state++) {
            pending[state] = arrivals[state][point];
            arrivals[state][point] = 0;
        }
        for (int transition = 0; transition < flows.length; transition++) {
            pending[patient.model.scheme.to(transition)] += flows[transition][point];
        }
        double negligible = resolution.isForSum() && !lattice.exact ? NEGLIGIBLE_IN_A_SUM : NEGLIGIBLE;
        boolean moving = true;
        while (moving) {
            moving = false;
            for (int state = 0; state < pending.length; state++) {
                double mass = pending[state];
                if (mass > negligible && patient.mayLeave(state)) {
                    pending[state] = 0;
                    arrivals[state][point] += mass;
                    int[] targets = patient.exits(state).targets;
                    for (int exit = 0; exit < targets.length; exit++) {
                        pending[targets[exit]] += mass * kernels[state].atOnce(point, exit);
                    }
                    moving = true;
                }
            }
        }
    }

    /** Sends the stays that begin at a point on to their exits. */
    private void release(int point) {
        for (int state = 0; state < arrivals.length; state++) {
            double mass = arrivals[state][point];
            if (mass == 0) {
                continue;
            }
            if (extrapolates(state, lattice.time(point))) {
                extrapolated[point] += mass;
            }
            int[] transitions = patient.exits(state).transitions;
            for (int part = 0; part < kernels[state].parts(point); part++) {
                Kernel kernel = kernels[state].kernel(point, part);
                double share = mass * kernels[state].share(point, part);
                int lags = Math.min(kernel.lags(), points - point);
                for (int exit = 0; exit < transitions.length; exit++) {
                    Vectors.addShifted(flows[transitions[exit]], point, kernel.chance[exit], share, lags);
                }
                Vectors.addShifted(excess, point, kernel.excess, share, Math.min(lags, kernel.excess.length));
            }
        }
    }

    private boolean extrapolates(int state, double entry) {
        return patient.tracks(state) && patient.exits(state).extrapolates(entry);
    }

    /** By time and state. */
    double[][] probabilities() {
        int states = arrivals.length;
        double[][] probabilities = new double[times.length][states];
        long[] exact = new long[states];
        exact[patient.start.state()] = (long) FIXED_POINT;
        double[] onLattice = new double[states];
        int next = 0;
        for (int time = 0; time < times.length; time++) {
            int last = lattice.points(times[time]) - 1;
            for (; next < last; next++) {
                addMoves(onLattice, next, 1);
            }
            for (int state = 0; state < states; state++) {
                exact[state] += exactChange[time][state];
                probabilities[time][state] = exact[state] / FIXED_POINT + onLattice[state];
            }
            if (times[time] > patient.start.time()) {
                addMoves(probabilities[time], last, lattice.shareMade(last, times[time]));
            }
            normalise(probabilities[time], 1);
        }
        return probabilities;
    }

    /** By time and state. */
    double[][] recurrences() {
        double[][] recurrences = new double[times.length][arrivals.length];
        for (int state = 0; state < arrivals.length; state++) {
            int transition = patient.model.scheme.transition(state, state);
            double sum = 0;
            int next = 0;
            for (int time = 0; transition >= 0 && time < times.length; time++) {
                int last = lattice.points(times[time]) - 1;
                for (; next < last; next++) {
                    sum += flows[transition][next];
                }
                sum += exactRecurrences[time][state];
                recurrences[time][state] = times[time] > patient.start.time()
                        ? sum + flows[transition][last] * lattice.shareMade(last, times[time])
                        : 0;
            }
        }
        return recurrences;
    }

    /** By state, up to the last time. */
    double[] expectedTimes() {
        double span = horizon() - patient.start.time();
        double[] expected = exactTime.clone();
        expected[patient.start.state()] += span;
        for (int point = 0; point < points; point++) {
            addMoves(expected, point, Math.max(0, horizon() - lattice.time(point)));
        }
        normalise(expected, span);
        return expected;
    }

    private void addMoves(double[] byState, int point, double weight) {
        for (int transition = 0; transition < flows.length; transition++) {
            byState[patient.model.scheme.from(transition)] -= weight * flows[transition][point];
            byState[patient.model.scheme.to(transition)] += weight * flows[transition][point];
        }
    }

    /** What entered less what left can come out just below 0, by rounding or by the lattice's error. */
    private static void normalise(double[] values, double total) {
        Arrays.setAll(values, state -> values[state] < 1e-14 * total ? 0 : values[state]);
        double sum = Vectors.sum(values, 0, values.length);
        Arrays.setAll(values, state -> sum == 0 ? 0 : values[state] / sum * total);
    }

    void addCaveats(Caveats caveats) {
        caveats.add(Caveat.SCALED, notableFrom(excess));
        caveats.add(Caveat.ENTRY_OUTSIDE_TRAINING, notableFrom(extrapolated));
        if (patient.mayLeave(patient.start.state())) {
            Start start = patient.start;
            double end = Math.max(
                    start.time(),
                    start.entryTime() + patient.exits(start.state()).endOfFollowUp());
            if (unended > Course.NOTABLE_PROBABILITY) {
                caveats.add(Caveat.PAST_LAST_EVENT, Math.nextUp(end + patient.stratum.tolerance));
            }
        }
        if (lattice.rough) {
            caveats.add(Caveat.ROUGH_LATTICE, Math.nextUp(patient.start.time()));
        }
    }

    private double notableFrom(double[] byPoint) {
        double sum = 0;
        for (int point = 0; point < points; point++) {
            sum += byPoint[point];
            if (sum > Course.NOTABLE_PROBABILITY) {
                return lattice.time(point) - patient.stratum.tolerance;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}

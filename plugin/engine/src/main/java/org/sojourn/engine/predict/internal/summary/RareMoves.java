package org.sojourn.engine.predict.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.internal.Distributions;
import org.sojourn.engine.predict.Start;
import org.sojourn.engine.predict.internal.course.Patient;
import org.sojourn.engine.predict.internal.model.Exits;
import org.sojourn.engine.predict.internal.model.Vectors;

/**
 * Allows for moves that the training data saw once or never in the span of a prediction. The delta method takes a
 * hazard without events as known to be 0. Yet data without such a move are compatible with 3.7 expected ones, at 95%,
 * so each of these hazards is in turn raised by that many events, and the interval reaches as far as that would take
 * the prediction. Only the change is needed, and only roughly, so it is worked out with hazards that are even over the
 * span, at a cost that depends on neither the clock nor the event times.
 */
public final class RareMoves {
    private static final int MOST_EVENTS = 1;
    private static final int STEPS = 16;

    /** Stands for the hazard of a move that nobody like the patient was at risk of. */
    private static final double UNBOUNDED = 200;

    final double z;
    final double oneSided;
    private final double unseenEvents;

    /** For being in each state at a time, for the share of the time until then, and for ever entering it. */
    public record Allowances(Allowance there, Allowance time, Allowance ever) {}

    /** One transition over the span: its hazard, and that of one more event, which is 0 unless it is rare. */
    private record Move(int from, int to, double hazard, double perEvent, boolean unknown) {}

    public RareMoves(double confidence) {
        z = Distributions.twoSidedQuantile(confidence);
        oneSided = confidence > 0.5 ? Distributions.twoSidedQuantile(2 * confidence - 1) : 0;
        unseenEvents = -Math.log((1 - confidence) / 2);
    }

    /** For each of the times, which are not before the patient's current one. */
    public List<Allowances> of(Patient patient, double... times) {
        Exposure exposure = patient.stratum.derived(Exposure.class, Exposure::new);
        List<Ahead> states = IntStream.range(0, patient.model.states)
                .filter(state -> (state == patient.start.state() || patient.mayEnter(state))
                        && patient.exits(state).count() > 0)
                .mapToObj(state -> new Ahead(patient, exposure, state))
                .toList();
        double atRisk = states.stream()
                .filter(state -> state.exits.state == patient.start.state())
                .mapToDouble(state -> state.atRisk)
                .sum();
        List<Allowances> all = new ArrayList<>();
        for (double time : times) {
            List<Move> moves = new ArrayList<>();
            if (time > patient.start.time()) {
                states.forEach(state -> state.addMoves(time - patient.start.time(), moves));
            }
            all.add(allowances(patient, moves, -Math.expm1(-unseenEvents / atRisk)));
        }
        return all;
    }

    /** The last argument is the chance of an outcome that none of those now at risk may have had. */
    private Allowances allowances(Patient patient, List<Move> moves, double unseen) {
        int states = patient.model.states;
        Allowances found =
                new Allowances(new Allowance(this, states), new Allowance(this, states), new Allowance(this, states));
        double[] plain = new double[moves.size()];
        Arrays.setAll(plain, move -> moves.get(move).hazard);
        double[][] usual = follow(patient, moves, plain);
        for (Move move : moves) {
            if (move.to != move.from) {
                found.there.doubt(move.from, usual[0][move.from], unseen);
                found.there.doubt(move.to, usual[0][move.to], unseen);
            }
            if (move.to != patient.start.state()) {
                found.ever.doubt(move.to, usual[2][move.to], unseen);
            }
        }
        for (double[] hazards : otherHazards(moves, plain)) {
            double[][] shifted = follow(patient, moves, hazards);
            found.there.include(shifted[0], usual[0]);
            found.time.include(shifted[1], usual[1]);
            found.ever.include(shifted[2], usual[2]);
        }
        return found;
    }

    /** Each rare move raised alone, and all of them a little, which reaches the states behind two of them. */
    private List<double[]> otherHazards(List<Move> moves, double[] plain) {
        int rare = 0;
        for (Move move : moves) {
            rare += move.perEvent > 0 ? 1 : 0;
        }
        List<double[]> others = new ArrayList<>();
        double[] together = plain.clone();
        for (int move = 0; move < plain.length; move++) {
            double more = unseenEvents * moves.get(move).perEvent;
            if (more > 0) {
                others.add(with(plain, move, plain[move] + more));
                together[move] += more / rare;
            }
            if (moves.get(move).unknown) {
                others.add(with(plain, move, 0));
            }
        }
        if (rare > 1) {
            others.add(together);
        }
        return others;
    }

    private static double[] with(double[] hazards, int move, double hazard) {
        double[] changed = hazards.clone();
        changed[move] = hazard;
        return changed;
    }

    /** By state: the probability at the end, its mean over the span, and the entries. */
    private static double[][] follow(Patient patient, List<Move> moves, double[] hazards) {
        int states = patient.model.states;
        double[] leaving = new double[states];
        int[] from = new int[hazards.length];
        int[] to = new int[hazards.length];
        for (int move = 0; move < hazards.length; move++) {
            from[move] = moves.get(move).from;
            to[move] = moves.get(move).to;
            leaving[from[move]] += hazards[move];
        }
        Arrays.setAll(leaving, state -> leaving[state] > 0 ? -Math.expm1(-leaving[state] / STEPS) / leaving[state] : 0);
        double[] chances = new double[hazards.length];
        double[] staying = new double[states];
        Arrays.fill(staying, 1);
        for (int move = 0; move < hazards.length; move++) {
            chances[move] = leaving[from[move]] * hazards[move];
            staying[from[move]] -= chances[move];
        }
        double[] there = new double[states];
        double[] before = new double[states];
        double[] mean = new double[states];
        there[patient.start.state()] = 1;
        for (int step = 0; step < STEPS; step++) {
            for (int state = 0; state < states; state++) {
                before[state] = there[state];
                mean[state] += before[state] / STEPS;
                there[state] *= staying[state];
            }
            for (int move = 0; move < hazards.length; move++) {
                there[to[move]] += before[from[move]] * chances[move];
            }
        }
        double[] entered = new double[states];
        for (int move = 0; move < hazards.length; move++) {
            entered[to[move]] += STEPS * mean[from[move]] * chances[move];
        }
        entered[patient.start.state()] = 0;
        // So far it is the mean at the steps' beginnings, and not in their middles.
        mean[patient.start.state()] -= 0.5 / STEPS;
        Vectors.addScaled(mean, there, 0.5 / STEPS, states);
        return new double[][] {there, mean, entered};
    }

    /** One state that a patient is in or may reach, as if it were entered now. */
    private static final class Ahead {
        /** Less of the average hazard than this is an infinite coefficient's way of saying 0. */
        private static final double VANISHING = 1e-4;

        private final Exposure exposure;
        private final Exits exits;
        private final double begin;
        private final double[] risks;

        /** By exit: the patient's hazard over the average stay's; NaN if nobody like the patient was at risk. */
        private final double[] relative;

        private final boolean[] neverMade;
        private final double atRisk;

        Ahead(Patient patient, Exposure exposure, int state) {
            this.exposure = exposure;
            Start start = patient.start;
            exits = patient.exits(state);
            boolean current = state == start.state();
            double entry = current ? start.entryTime() : start.time();
            begin = current || !patient.model.resetsClock ? patient.now() : patient.stratum.tolerance;
            risks = patient.mayLeave(state) ? patient.risks(state, entry) : new double[exits.count()];
            relative = new double[exits.count()];
            neverMade = new boolean[exits.count()];
            for (int exit = 0; exit < relative.length; exit++) {
                weigh(exit, start.profile(), entry);
            }
            TransitionModel first = exits.models[0];
            double nearby = Exposure.atRisk(exits, begin);
            atRisk = begin >= exits.endOfFollowUp()
                    ? 0
                    : Double.isNaN(nearby)
                            ? first.evidence()
                                    .staysWithoutEvent(start.profile())
                                    .orElse(first.stays())
                            : Math.max(1, nearby);
        }

        private void weigh(int exit, Profile profile, double entry) {
            TransitionModel model = exits.models[exit];
            double ratio = risks[exit] * exposure.overAverage(exits, exit, begin);
            OptionalInt stays = model.evidence().staysWithoutEvent(profile);
            if (model.events() > 0 && !model.evidence().covers(profile, entry)) {
                relative[exit] = Double.NaN;
            } else if (ratio < VANISHING && stays.isPresent()) {
                // One event among the patient's own group weighs more than one among all.
                neverMade[exit] = true;
                relative[exit] = model.stays() / Math.max(1.0, stays.getAsInt());
            } else {
                relative[exit] = Double.isNaN(ratio) ? 1 : ratio;
            }
        }

        void addMoves(double span, List<Move> moves) {
            Exposure.Seen[] seen = new Exposure.Seen[exits.count()];
            double events = 0;
            double share = 0;
            for (int exit = 0; exit < seen.length; exit++) {
                seen[exit] = exposure.between(exits, exit, begin, begin + span);
                events += seen[exit].events();
                share += seen[exit].share();
            }
            // Averaged over the moves that were made, which gives 1 / patients where all are followed from the start.
            double perEvent = events > 0 ? share / events : 1 / atRisk;
            // A transition with effects by period has several exits in a row.
            for (int first = 0, end = 0; first < seen.length; first = end) {
                double hazard = 0;
                double made = 0;
                for (; end < seen.length && exits.transitions[end] == exits.transitions[first]; end++) {
                    hazard += seen[end].hazard() * risks[end];
                    made += neverMade[end] ? 0 : seen[end].events();
                }
                boolean unknown = Double.isNaN(relative[first]);
                double more = unknown ? UNBOUNDED : made > MOST_EVENTS ? 0 : perEvent * relative[first];
                moves.add(new Move(
                        exits.state,
                        exits.targets[first],
                        Math.min(hazard, Double.MAX_VALUE / STEPS / seen.length),
                        more < UNBOUNDED ? more : UNBOUNDED,
                        unknown));
            }
        }
    }
}

package org.sojourn.engine.history.internal.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Finds the path through moves recorded at one time that ends in death if any does, and keeps most of the others. */
final class TieOrder {
    /** The first path tried is nearly always the best, so the search can be cut short for absurd ties. */
    private static final int MOST_STEPS = 10_000;

    private static final int LONGEST_PATH = 500;

    private final StateRules rules;
    private final boolean ordered;
    private final List<Move> candidates = new ArrayList<>();
    private final List<Move> best = new ArrayList<>();
    private final List<Move> trial = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final Comparator<Move> schemeOrder;
    private int bestPriority;
    private int steps;

    /** If {@code ordered}, the table gives the order of the moves, and the search only picks which to keep. */
    TieOrder(StateRules rules, boolean ordered) {
        this.rules = rules;
        this.ordered = ordered;
        schemeOrder = Comparator.comparingInt(move -> rules.rank(move.state));
    }

    /** The moves to keep, in order, valid until the next call. Without a current state (-1), any may come first. */
    List<Move> keep(int current, List<Move> tied) {
        candidates.clear();
        candidates.addAll(tied);
        if (!ordered) {
            candidates.sort(schemeOrder);
        }
        best.clear();
        bestPriority = 0;
        steps = 0;
        search(current, 0);
        return best;
    }

    private void search(int current, int firstCandidate) {
        int priority = current < 0 ? 0 : rules.priority(current);
        if (priority > bestPriority || (priority == bestPriority && trial.size() > best.size())) {
            bestPriority = priority;
            best.clear();
            best.addAll(trial);
        }
        if (trial.size() == LONGEST_PATH) {
            return;
        }
        for (int i = firstCandidate; i < candidates.size() && best.size() < candidates.size(); i++) {
            int state = candidates.get(i).state;
            boolean possible = current < 0 ? !rules.isFinal(state) : rules.route(current, state) != null;
            // An absorbing state is tried even when the steps are spent.
            if (possible && !used.get(i) && (steps++ < MOST_STEPS || rules.isFinal(state))) {
                used.set(i);
                trial.add(candidates.get(i));
                search(state, ordered ? i + 1 : 0);
                trial.remove(trial.size() - 1);
                used.clear(i);
            }
        }
    }
}

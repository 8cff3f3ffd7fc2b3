package org.sojourn.engine.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.Profile;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.history.Scheme;

/** A model with what all its predictions share. Safe for use by many threads. */
final class PreparedModel {
    final MultistateModel model;
    final Scheme scheme;
    final int states;
    final boolean resetsClock;

    private final boolean stratified;
    /** Whether the second state can be reached from the first in one move or more. */
    private final boolean[][] leadsTo;

    private final List<List<TransitionModel>> transitionsFrom = new ArrayList<>();
    private final ConcurrentMap<Integer, Stratum> strata = new ConcurrentHashMap<>();

    PreparedModel(MultistateModel model) {
        this.model = model;
        scheme = model.scheme();
        states = scheme.states().size();
        resetsClock = model.clock() == Clock.RESET;
        stratified = model.transitions().stream().anyMatch(TransitionModel::isStratified);
        leadsTo = new boolean[states][states];
        for (int state = 0; state < states; state++) {
            markSuccessors(state, leadsTo[state]);
            List<TransitionModel> ahead = new ArrayList<>();
            for (int transition = 0; transition < model.transitions().size(); transition++) {
                if (scheme.from(transition) == state || leadsTo[state][scheme.from(transition)]) {
                    ahead.add(model.transitions().get(transition));
                }
            }
            transitionsFrom.add(List.copyOf(ahead));
        }
    }

    private void markSuccessors(int state, boolean[] marked) {
        for (int transition : scheme.exits(state)) {
            int target = scheme.to(transition);
            if (!marked[target]) {
                marked[target] = true;
                markSuccessors(target, marked);
            }
        }
    }

    boolean leadsTo(int from, int to) {
        return leadsTo[from][to];
    }

    /** The transitions that a patient in the state may yet make. */
    List<TransitionModel> transitionsFrom(int state) {
        return transitionsFrom.get(state);
    }

    int strata() {
        return stratified ? model.coding().cohorts().size() : 1;
    }

    /** A profile without a cohort gets this far only if no transition lies ahead of it. */
    Stratum stratum(Profile profile) {
        return stratum(stratified ? Math.max(0, profile.cohort()) : 0);
    }

    Stratum stratum(int index) {
        return strata.computeIfAbsent(index, key -> new Stratum(model, key));
    }
}

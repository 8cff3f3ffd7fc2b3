package org.sojourn.engine.predict.internal.model;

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
public final class PreparedModel {
    public final MultistateModel model;
    public final Scheme scheme;
    public final int states;
    public final boolean resetsClock;

    /** Whether each transition has errors of its own and one exit, which a single forward pass can carry. */
    public final boolean isPlain;

    /** Whether the second state can be reached from the first in one move or more. */
    private final boolean[][] leadsTo;

    private final List<List<TransitionModel>> transitionsFrom = new ArrayList<>();
    private final ConcurrentMap<Integer, Stratum> strata = new ConcurrentHashMap<>();

    public PreparedModel(MultistateModel model) {
        this.model = model;
        scheme = model.scheme();
        states = scheme.states().size();
        resetsClock = model.clock() == Clock.RESET;
        isPlain = !model.hasJointErrors()
                && !scheme.hasRecurrentEvents()
                && model.transitions().stream()
                        .allMatch(transition -> transition.periods().size() == 1);

        leadsTo = new boolean[states][states];
        for (int state = 0; state < states; state++) {
            markAhead(state, leadsTo[state]);
            List<TransitionModel> ahead = new ArrayList<>();
            for (int transition = 0; transition < model.transitions().size(); transition++) {
                if (scheme.from(transition) == state || leadsTo[state][scheme.from(transition)]) {
                    ahead.add(model.transitions().get(transition));
                }
            }
            transitionsFrom.add(List.copyOf(ahead));
        }
    }

    private void markAhead(int state, boolean[] reached) {
        for (int exit : scheme.exits(state)) {
            if (!reached[scheme.to(exit)]) {
                reached[scheme.to(exit)] = true;
                markAhead(scheme.to(exit), reached);
            }
        }
    }

    public boolean leadsTo(int from, int to) {
        return leadsTo[from][to];
    }

    /** The transitions that a patient in the state may yet make. */
    public List<TransitionModel> transitionsFrom(int state) {
        return transitionsFrom.get(state);
    }

    int strata() {
        return model.strata();
    }

    /** A profile without a cohort gets this far only if no transition lies ahead of it. */
    public Stratum stratum(Profile profile) {
        return stratum(Math.max(0, model.stratum(profile)));
    }

    public Stratum stratum(int index) {
        return strata.computeIfAbsent(index, key -> new Stratum(model, key));
    }
}

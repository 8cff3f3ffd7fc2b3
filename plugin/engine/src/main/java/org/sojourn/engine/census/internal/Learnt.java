package org.sojourn.engine.census.internal;

import java.time.LocalDate;
import java.util.List;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.task.Execution;

/** How patients move, as far as was known at a moment. It serves forecasts made then or soon after. */
public final class Learnt {
    final BedRecords records;
    final ModelHazards hazards;
    final DayKinds kinds;
    final StateExits[] exits;
    final long seed;

    /** The records must be on the model's scheme. */
    public Learnt(
            MultistateModel model,
            BedRecords records,
            List<LocalDate> holidays,
            long seed,
            double now,
            Execution execution) {
        this.records = records;
        this.seed = seed;
        hazards = new ModelHazards(model, records, now);
        kinds = new DayKinds(records, holidays, now);
        int states = records.scheme.states().size();
        exits = new StateExits[states];
        for (int state = 0; state < states; state++) {
            Execution part = execution.part((double) state / states, (state + 1.0) / states);
            exits[state] = new ExitLearner(records, hazards, kinds, state, now).learn(part);
        }
    }
}

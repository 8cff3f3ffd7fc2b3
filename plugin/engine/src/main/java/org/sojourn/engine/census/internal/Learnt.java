package org.sojourn.engine.census.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.task.Execution;

/** How patients move, as far as was known at a moment. It serves forecasts made then or soon after. */
public final class Learnt {
    final BedRecords records;
    final ModelHazards hazards;
    final DayKinds kinds;
    final List<StateExits> exits;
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
        exits = IntStream.range(0, states)
                .mapToObj(state -> ExitLearner.learn(
                        records,
                        hazards,
                        kinds,
                        state,
                        now,
                        execution.part((double) state / states, (state + 1.0) / states)))
                .toList();
    }
}

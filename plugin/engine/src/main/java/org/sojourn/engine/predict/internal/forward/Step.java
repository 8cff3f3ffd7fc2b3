package org.sojourn.engine.predict.internal.forward;

import java.util.Arrays;
import java.util.Objects;
import org.sojourn.engine.predict.internal.course.Course;
import org.sojourn.engine.predict.internal.model.Spans;
import org.sojourn.engine.predict.internal.model.Vectors;
import org.sojourn.engine.task.Limits;

/**
 * A transition matrix of a {@link Chain}: that of one event time, numbered as in the {@link Timeline}, or that of one
 * state's merged rows, with a negative number. One instance is loaded with step after step.
 */
final class Step {
    private static final int STEPS_BETWEEN_CHECKS = 64;

    final Origin[] origins;
    int originCount;
    /** The last event time that the step covers. */
    int last;

    private final Chain chain;
    private final Origin[] byState;
    private int loads;

    Step(Chain chain) {
        this.chain = chain;
        origins = new Origin[chain.states()];
        byState = new Origin[chain.states()];
        Arrays.setAll(byState, state -> new Origin(chain, state));
    }

    /** The number of the step in which a state is left with a span's hazard, or with half of it. */
    static int merged(int span, int state, boolean half) {
        return ~((span * Limits.STATES + state) * 2 + (half ? 1 : 0));
    }

    void load(int step) {
        if (loads++ % STEPS_BETWEEN_CHECKS == 0) {
            chain.patient.execution.checkCancelled();
        }
        if (step < 0) {
            Spans spans = Objects.requireNonNull(chain.spans);
            int span = ~step / 2 / Limits.STATES;
            origins[0] = byState[~step / 2 % Limits.STATES];
            origins[0].loadSpan(spans, span, ~step % 2 == 1 ? 0.5 : 1);
            originCount = 1;
            last = spans.end(span) - 1;
            return;
        }
        Timeline timeline = chain.timeline;
        originCount = 0;
        last = step;
        for (int index = timeline.firstOrigin[step]; index < timeline.firstOrigin[step + 1]; index++) {
            int state = timeline.originState[index];
            if (chain.risks[state].length > 0) {
                origins[originCount++] = byState[state];
                byState[state].loadRow(timeline.originRow[index], step);
            }
        }
    }

    /** Moves a vector over the cells through the step. Nobody makes two moves at one time. */
    void apply(double[] byCell) {
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                origin.flow[jump] = Vectors.dot(origin.chance[jump], byCell, origin.firstCell, origin.cells);
            }
            for (int cell = 0; cell < origin.cells; cell++) {
                double left = byCell[origin.firstCell + cell] * origin.staying[cell];
                byCell[origin.firstCell + cell] = Math.abs(left) < Course.UNDERFLOW ? 0 : left;
            }
        }
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                origin.deposit(byCell, jump, origin.flow[jump]);
            }
        }
    }

    /** Adds, by state, what the last {@link #apply} moved from the state into itself. */
    void addRecurrences(double[] byState) {
        for (int index = 0; index < originCount; index++) {
            Origin origin = origins[index];
            for (int jump = 0; jump < origin.jumps; jump++) {
                byState[origin.exits.state] += origin.target(jump) == origin.exits.state ? origin.flow[jump] : 0;
            }
        }
    }
}

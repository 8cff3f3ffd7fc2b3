package org.sojourn.engine.diagnostics;

import java.util.List;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.task.Limits;

/** The options of {@link CoxDiagnostics}. Its {@code with} methods say what they mean. */
public final class DiagnosticsOptions {
    public static final Option<List<Transition>> TRANSITIONS = Option.<List<Transition>>compound(
                    "transitions", "Transitions")
            .checkedBy(List::copyOf)
            .orElse(List.of());
    public static final Option<Integer> RESAMPLES =
            Option.count("resamples", "Resamples", 1, Limits.RESAMPLES).orElse(CoxDiagnostics.DEFAULT_RESAMPLES);
    public static final Option<Double> LEVEL = Option.level("level");
    public static final Option<Long> SEED = Option.seed();
    public static final Option<Integer> PATHS =
            Option.count("paths", "Simulated paths", 0, 200).orElse(CoxDiagnostics.DEFAULT_PATHS);
    public static final Option<TimeTransform> TIME_TRANSFORM =
            Option.choice("timeTransform", "Time transform", CoxDiagnostics.DEFAULT_TIME_TRANSFORM);
    public static final Option<Integer> SPLINE_DEGREES = Option.count("splineDf", "Spline degrees of freedom", 2, 10)
            .orElse(CoxDiagnostics.DEFAULT_SPLINE_DEGREES_OF_FREEDOM);

    private DiagnosticsOptions() {}
}

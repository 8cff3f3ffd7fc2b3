package org.sojourn.engine.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.TransitionModel;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Seeds;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.Table;
import org.sojourn.engine.table.TableBuilder;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;

/** Tests one transition after another, or says why it cannot. */
final class TransitionTest {
    final TableBuilder traceRows = Table.builder(MarkovTestResult.tracesSpec());

    private final Options options;
    private final MultistateModel model;
    private final TrainingData data;

    TransitionTest(Options options, MultistateModel model, TrainingData data) {
        this.options = options;
        this.model = model;
        this.data = data;
    }

    /** With no landmarks given, it picks them. */
    TestedTransition run(int index, double[] given, Execution execution) {
        TransitionModel fitted = model.transitions().get(index);
        Transition transition = fitted.transition();
        int from = model.scheme().from(index);
        if (!data.isEntered(from)) {
            return TestedTransition.skipped(
                    transition,
                    model.scheme().transition(from, from) < 0
                            ? "No transition leads into " + transition.from() + ", so everyone in it has the same past."
                            : "No other state leads into " + transition.from()
                                    + ", so everyone in it was there before.");
        }
        if (options.get(MarkovOptions.TRANSITIONS).isEmpty() && isTooRareForTerms(fitted)) {
            return TestedTransition.skipped(
                    transition, "The transition is baseline only, with very few events in a cohort.");
        }
        NullModel nullModel = new NullModel(data, index, fitted, model.cluster().isPresent(), execution);
        if (nullModel.events.length == 0) {
            return TestedTransition.skipped(transition, "The transition has no events.");
        }
        if (!nullModel.fit.converged()) {
            return TestedTransition.skipped(transition, "The model without entry time does not converge.");
        }
        double[] times = given.length > 0 ? given : LandmarkPicker.pick(nullModel, options, execution.part(0, 0.2));
        if (times.length == 0) {
            return TestedTransition.skipped(
                    transition,
                    "At no landmark are there two groups with " + Names.number(options.get(MarkovOptions.GROUP_EVENTS))
                            + " expected events each.");
        }
        requireMemory(nullModel, times.length, transition, execution);
        List<Landmark> landmarks = execution
                .part(0.2, 0.4)
                .map(times.length, landmark -> new Landmark(nullModel, times[landmark], execution));
        if (landmarks.stream().noneMatch(Landmark::hasVariance)) {
            return TestedTransition.skipped(
                    transition, "At none of the landmarks do the patients at risk afterwards differ in their state.");
        }
        Traces traces = new Traces(landmarks, nullModel.states.length);
        WildBootstrap bootstrap = new WildBootstrap(traces, options);
        Contributions contributions = Contributions.of(landmarks, nullModel.clusters != null, execution);
        bootstrap.run(
                contributions,
                Seeds.split(options.get(MarkovOptions.SEED), transition.toString()),
                execution.part(0.4, 1));
        return outcome(transition, nullModel.states, traces, bootstrap);
    }

    private boolean isTooRareForTerms(TransitionModel fitted) {
        return fitted.isBaselineOnly()
                && IntStream.range(0, model.coding().seenCohorts().size())
                        .anyMatch(cohort -> fitted.events(cohort)
                                <= BuildingRules.defaults().fewEvents());
    }

    private static void requireMemory(NullModel model, int landmarks, Transition transition, Execution execution) {
        long groups = model.states.length;
        int units = model.clusters == null ? model.events.length : model.sets.rowCount();
        long kept = landmarks * (groups + 1) * (units + 2048L);
        long perThread =
                (groups + 3) * model.sets.rowCount() + (groups + model.residuals.length + 6) * model.sets.timeCount();
        Limits.requireMemory(
                Double.BYTES * (kept + perThread * Math.min(execution.threads(), landmarks)),
                "The Markov test of " + transition);
    }

    private TestedTransition outcome(Transition transition, int[] states, Traces traces, WildBootstrap bootstrap) {
        double[][] observed = traces.observed();
        List<String> names = new ArrayList<>();
        IntStream.of(states).forEach(state -> names.add(model.scheme().states().get(state)));
        names.add(MarkovTestResult.OVERALL);
        List<TestedTransition.Test> tests = new ArrayList<>();
        for (int trace = 0; trace < names.size(); trace++) {
            for (Summary summary : Summary.values()) {
                double statistic = bootstrap.statistic(trace, summary);
                String note = Double.isNaN(statistic)
                        ? "No landmark has both variance and weight for this comparison."
                        : tinyGroups(traces, trace);
                tests.add(new TestedTransition.Test(
                        names.get(trace), summary, statistic, bootstrap.pValue(trace, summary), note));
            }
        }
        double level = options.get(MarkovOptions.LEVEL);
        for (int index = 0; index < traces.landmarks.size(); index++) {
            Landmark landmark = traces.landmarks.get(index);
            for (int trace = 0; trace < names.size(); trace++) {
                boolean overall = trace == states.length;
                if (!Double.isNaN(observed[trace][index])) {
                    traceRows.add(
                            transition.from(),
                            transition.to(),
                            landmark.time,
                            names.get(trace),
                            observed[trace][index],
                            overall ? 0 : bootstrap.quantile(trace, index, level / 2),
                            bootstrap.quantile(trace, index, 1 - (overall ? level : level / 2)),
                            traces.weights[trace][index],
                            overall ? landmark.patientsUnderObservation : landmark.patients[trace]);
                }
            }
        }
        return new TestedTransition(transition, tests);
    }

    private @Nullable String tinyGroups(Traces traces, int trace) {
        long tiny = traces.landmarks.stream()
                .filter(landmark -> IntStream.range(0, traces.groups)
                        .filter(group -> trace == traces.groups || group == trace)
                        .anyMatch(group -> LandmarkPicker.isTiny(landmark.expectedByGroup[group], options)))
                .count();
        return tiny == 0
                ? null
                : "At " + tiny + " of " + Names.count(traces.landmarks.size(), "landmark")
                        + " a group expects fewer than " + Names.number(options.get(MarkovOptions.GROUP_EVENTS))
                        + " events, which makes the p-value less exact.";
    }
}

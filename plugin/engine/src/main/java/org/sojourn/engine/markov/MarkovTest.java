package org.sojourn.engine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.CurveGrid;
import org.sojourn.engine.option.Configurable;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.SojournException;

/**
 * Tests whether a transition's hazard depends on where patients were at earlier landmark times, given the model's
 * covariates and strata.
 *
 * <pre>{@code
 * MarkovTestResult result = MarkovTest.defaults().withSeed(1).test(model, histories);
 * }</pre>
 */
public final class MarkovTest implements Configurable<MarkovTest> {
    public static final long DEFAULT_SEED = 1;
    public static final int DEFAULT_RESAMPLES = 2000;
    public static final double DEFAULT_LEVEL = 0.05;
    public static final int DEFAULT_LANDMARK_COUNT = 10;
    public static final double DEFAULT_GROUP_EVENTS = 5;

    private final Options options;

    private MarkovTest(Options options) {
        this.options = options;
    }

    /** Every transition that can be tested, on landmarks that the test picks, with Poisson multipliers. */
    public static MarkovTest defaults() {
        return new MarkovTest(Options.declaredIn(MarkovOptions.class));
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public MarkovTest withOptions(Options changed) {
        return new MarkovTest(options.withAll(changed));
    }

    public MarkovTest withSeed(long seed) {
        return with(MarkovOptions.SEED, seed);
    }

    public MarkovTest withResamples(int resamples) {
        return with(MarkovOptions.RESAMPLES, resamples);
    }

    public MarkovTest with(Multipliers multipliers) {
        return with(MarkovOptions.MULTIPLIERS, multipliers);
    }

    /** The level of the verdicts, and of the bands around the traces. */
    public MarkovTest withLevel(double level) {
        return with(MarkovOptions.LEVEL, level);
    }

    /** The most landmarks that the test picks for a transition. */
    public MarkovTest withLandmarkCount(int count) {
        return with(MarkovOptions.LANDMARK_COUNT, count);
    }

    /** A group of patients at a landmark is tiny if fewer events than this are expected of it afterwards. */
    public MarkovTest withGroupEvents(double events) {
        return with(MarkovOptions.GROUP_EVENTS, events);
    }

    /** Adds a transition, so that only those added are tested. Without landmarks, the test picks them. */
    public MarkovTest withTransition(Transition transition, double... landmarks) {
        return withOptions(options.with(
                MarkovOptions.TRANSITIONS,
                transition,
                Arrays.stream(landmarks).boxed().toList()));
    }

    /** Checks the settings against a model and an expanded table's columns. */
    public void check(ModelSpec model, TableSpec expanded) {
        ExpandedTable.check(expanded);
        model.checkInput(expanded);
        check(model);
    }

    public MarkovTestResult test(MultistateModel model, Histories histories) {
        return test(model, histories, Execution.defaults());
    }

    public MarkovTestResult test(MultistateModel model, Histories histories, Execution execution) {
        check(model.spec());
        if (model.weights().isPresent()) {
            throw new SojournException(
                    "The Markov test does not take a model with " + LearnerOptions.WEIGHTS
                            + ", since its bootstrap needs weights that do not depend on the outcome. Use the Learner's robust test of entry time, or test a model without weights.");
        }
        TrainingData data = TrainingData.of(model, histories);
        Map<Integer, double[]> chosen = chosen(model.scheme());
        int[] fitted = chosen.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(transition -> data.isEntered(model.scheme().from(transition)))
                .toArray();
        int terms = model.transitions().stream()
                .mapToInt(transition -> transition.terms().size())
                .max()
                .orElse(0);
        data.prepare(fitted, terms, execution.part(0, 0.1));
        TransitionTest test = new TransitionTest(options, model, data);
        List<TestedTransition> outcomes = new ArrayList<>();
        double share = 0.9 / chosen.size();
        // One transition at a time, with its landmarks and resamples in parallel, holds the least memory.
        chosen.forEach((transition, landmarks) -> {
            double start = 0.1 + share * outcomes.size();
            outcomes.add(test.run(transition, landmarks, execution.part(start, start + share)));
        });
        return new MarkovTestResult(
                options,
                model,
                outcomes,
                test.traceRows.build(),
                data.histories().patientCount());
    }

    private void check(ModelSpec model) {
        if (model.clock() == Clock.RESET) {
            throw new SojournException("The Markov test does not apply to a model on time since entry into the state,"
                    + " which is not Markov by design. Set " + LearnerOptions.CLOCK
                    + " to time since the origin, or use the Learner's"
                    + " likelihood ratio test of entry time.");
        }
        model.scheme().ifPresent(scheme -> {
            if (scheme.states().contains(MarkovTestResult.OVERALL)) {
                throw new SojournException("A state is named \"" + MarkovTestResult.OVERALL
                        + "\", which the Markov test uses for all states together. Rename the state.");
            }
            chosen(scheme);
        });
    }

    private Map<Integer, double[]> chosen(Scheme scheme) {
        Map<Integer, double[]> chosen = new TreeMap<>();
        options.get(MarkovOptions.TRANSITIONS).forEach((transition, landmarks) -> {
            double[] sorted = CurveGrid.distinct(
                    landmarks.stream().mapToDouble(Double::doubleValue).toArray());
            if (chosen.put(scheme.requireTransition(transition), sorted) != null) {
                throw new SojournException(transition + " is listed twice for the Markov test. Remove one.");
            }
        });
        if (chosen.isEmpty()) {
            for (int transition = 0; transition < scheme.transitions().size(); transition++) {
                chosen.put(transition, new double[0]);
            }
        }
        return chosen;
    }
}

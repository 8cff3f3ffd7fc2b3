package org.sojourn.engine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.risk.TrainingData;
import org.sojourn.engine.history.ExpandedTable;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.history.Scheme;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.internal.Ranges;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;
import org.sojourn.engine.task.Limits;
import org.sojourn.engine.task.SojournException;

/**
 * Tests whether a transition's hazard depends on where patients were at earlier landmark times, given the model's
 * covariates and strata.
 *
 * <pre>{@code
 * MarkovTestResult result = MarkovTest.defaults().withSeed(1).test(model, histories);
 * }</pre>
 */
public final class MarkovTest {
    public static final long DEFAULT_SEED = 1;
    public static final int DEFAULT_RESAMPLES = 2000;
    public static final double DEFAULT_LEVEL = 0.05;
    public static final int DEFAULT_LANDMARK_COUNT = 10;
    public static final double DEFAULT_GROUP_EVENTS = 5;

    private final MarkovOptions options;

    private MarkovTest(MarkovOptions options) {
        this.options = options;
    }

    /** Every transition that can be tested, on landmarks that the test picks, with Poisson multipliers. */
    public static MarkovTest defaults() {
        return new MarkovTest(new MarkovOptions());
    }

    public MarkovTest withSeed(long seed) {
        return change(copy -> copy.seed = seed);
    }

    public MarkovTest withResamples(int resamples) {
        requirePositive(resamples, "Resamples");
        Limits.require(resamples, Limits.RESAMPLES, "resamples");
        return change(copy -> copy.resamples = resamples);
    }

    public MarkovTest with(Multipliers multipliers) {
        return change(copy -> copy.multipliers = multipliers);
    }

    /** The level of the verdicts, and of the bands around the traces. */
    public MarkovTest withLevel(double level) {
        Ranges.requireShare(level, "Significance level");
        return change(copy -> copy.level = level);
    }

    /** The most landmarks that the test picks for a transition. */
    public MarkovTest withLandmarkCount(int count) {
        requirePositive(count, "Number of landmarks");
        Limits.require(count, Limits.LANDMARKS, "landmarks");
        return change(copy -> copy.landmarkCount = count);
    }

    /** A group of patients at a landmark is tiny if fewer events than this are expected of it afterwards. */
    public MarkovTest withGroupEvents(double events) {
        requirePositive(events, "Expected events per group");
        return change(copy -> copy.groupEvents = events);
    }

    /** Adds a transition, so that only those added are tested. Without landmarks, the test picks them. */
    public MarkovTest withTransition(Transition transition, double... landmarks) {
        Limits.require(landmarks.length, Limits.LANDMARKS, "landmarks");
        for (double landmark : landmarks) {
            if (!Double.isFinite(landmark) || landmark < 0) {
                throw new SojournException("The landmarks of " + transition + " include " + Names.number(landmark)
                        + ". A landmark is a time after the origin.");
            }
        }
        double[] sorted = Arrays.stream(landmarks).sorted().distinct().toArray();
        return change(copy -> copy.transitions.put(transition, sorted));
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
        return new MarkovTestResult(options, model, outcomes, data.histories().patientCount());
    }

    private void check(ModelSpec model) {
        if (model.clock() == Clock.RESET) {
            throw new SojournException("The Markov test does not apply to a model on time since entry into the state,"
                    + " which is not Markov by design. Set \"Clock\" to time since the origin, or use the Learner's"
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
        options.transitions.forEach((transition, landmarks) -> {
            if (chosen.put(scheme.requireTransition(transition), landmarks) != null) {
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

    private static void requirePositive(double value, String setting) {
        if (!(value > 0)) {
            throw new SojournException("\"" + setting + "\" must be more than 0, not " + Names.number(value) + ".");
        }
    }

    private MarkovTest change(Consumer<MarkovOptions> edit) {
        MarkovOptions copy = options.copy();
        edit.accept(copy);
        return new MarkovTest(copy);
    }
}

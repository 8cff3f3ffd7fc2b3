package org.sojourn.engine.building;

import org.jspecify.annotations.Nullable;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.ModelSpec;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.markov.MarkovTest;
import org.sojourn.engine.markov.MarkovTestResult;
import org.sojourn.engine.table.TableSpec;
import org.sojourn.engine.task.Execution;

/**
 * Learns a model. If the learner {@linkplain CoxLearner#needsMarkovResults needs Markov results}, it first fits without
 * them and tests that fit, so that entry time enters where the test rejects.
 *
 * <pre>{@code
 * MultistateModel model = ModelBuilding.of(CoxLearner.defaults().with(Building.AUTO)).build(histories).model();
 * }</pre>
 */
public final class ModelBuilding {
    private final CoxLearner learner;
    private final @Nullable MarkovTest test;

    private ModelBuilding(CoxLearner learner, MarkovTest test) {
        this.learner = learner;
        this.test =
                learner.needsMarkovResults() && learner.options().get(LearnerOptions.RUNS_MARKOV_TEST) ? test : null;
    }

    /** With the Markov test's defaults. */
    public static ModelBuilding of(CoxLearner learner) {
        return new ModelBuilding(learner, MarkovTest.defaults());
    }

    /** The test to run, if the learner needs one. */
    public ModelBuilding with(MarkovTest markovTest) {
        return new ModelBuilding(learner, markovTest);
    }

    /** Checks the settings against an expanded table's columns, and tells what the model will be like. */
    public ModelSpec check(TableSpec expanded) {
        ModelSpec spec = learner.check(expanded);
        if (test != null) {
            test.check(spec, expanded);
        }
        return spec;
    }

    public BuildingResult build(Histories histories) {
        return build(histories, Execution.defaults());
    }

    public BuildingResult build(Histories histories, Execution execution) {
        if (test == null) {
            return new BuildingResult(learner.learn(histories, execution), null);
        }
        MultistateModel first = learner.fit(histories, execution.part(0, 0.25));
        MarkovTestResult markov = test.test(first, histories, execution.part(0.25, 0.65));
        return new BuildingResult(
                learner.withMarkovResults(markov.tests()).learn(histories, execution.part(0.65, 1)), markov);
    }
}

package org.sojourn.engine.cox.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.MultistateModel;
import org.sojourn.engine.cox.internal.plan.Plan;
import org.sojourn.engine.cox.internal.select.TransitionTrainer;
import org.sojourn.engine.history.Histories;
import org.sojourn.engine.table.Names;
import org.sojourn.engine.task.Cautions;

/** What the data or the settings of a fit lacked. The cautions among these warnings are stored with the model. */
public final class TrainingWarnings {
    private TrainingWarnings() {}

    public static List<String> of(
            Plan plan, Histories histories, MultistateModel model, List<TransitionTrainer.Outcome> outcomes) {
        List<String> warnings = new ArrayList<>();
        histories.warnings().stream()
                .filter(Cautions::is)
                .forEach(caution -> warnings.add(Cautions.about("Training data", caution)));
        warnings.addAll(LossWarnings.of(
                plan,
                histories,
                model,
                outcomes.stream().map(TransitionTrainer.Outcome::fit).toList()));
        long weightless = model.weights()
                .map(histories.covariates()::column)
                .map(column -> IntStream.range(0, column.size())
                        .filter(stay -> column.number(stay) == 0)
                        .count())
                .orElse(0L);
        if (weightless > 0) {
            warnings.add("Left out " + Names.count(weightless, "stay") + " with a case weight of 0.");
        }
        model.cluster()
                .filter(name -> histories.covariates().spec().indexOf(name) >= 0)
                .flatMap(name -> LossWarnings.missing(histories, name))
                .ifPresent(found -> warnings.add("A patient without a cluster is a cluster alone: " + found + "."));
        List<String> refused = IntStream.range(0, model.transitions().size())
                .filter(index -> Boolean.TRUE.equals(plan.fixed(index).entryTime()))
                .mapToObj(model.transitions()::get)
                .filter(transition -> !transition.usesEntryTime())
                .map(transition -> transition.transition().toString())
                .toList();
        if (!refused.isEmpty()) {
            warnings.add("Entry time is left out of " + Names.list(refused)
                    + ": the state is not entered at different times.");
        }
        List<String> untested = outcomes.stream()
                .filter(TransitionTrainer.Outcome::untested)
                .map(outcome -> outcome.transition().toString())
                .toList();
        if (!untested.isEmpty()) {
            warnings.add(Cautions.of(
                    "Entry time is left out of " + Names.list(untested) + " untested, since the Learner has no Markov"
                            + " test results. If the past matters there, predictions are wrong. "
                            + (model.clock() == Clock.FORWARD
                                    ? "Switch on " + LearnerOptions.RUNS_MARKOV_TEST + ", or let"
                                    : "Let")
                            + " the likelihood ratio test decide on entry time."));
        }
        long late = lateEntriesThatMatter(histories, model);
        if (late > 0) {
            warnings.add(Names.count(late, "patient") + " came under observation after time 0, in a state whose entry"
                    + " time the model uses. The start of observation stands in for that entry time.");
        }
        return warnings;
    }

    private static long lateEntriesThatMatter(Histories histories, MultistateModel model) {
        boolean[] matters = new boolean[model.scheme().states().size()];
        for (int transition = 0; transition < model.transitions().size(); transition++) {
            matters[model.scheme().from(transition)] |= model.clock() == Clock.RESET
                    || model.transitions().get(transition).usesEntryTime();
        }
        int late = 0;
        for (int patient = 0; patient < histories.patientCount(); patient++) {
            int stay = histories.firstStay(patient);
            late += histories.entry(stay) > 0 && matters[histories.from(stay)] ? 1 : 0;
        }
        return late;
    }
}

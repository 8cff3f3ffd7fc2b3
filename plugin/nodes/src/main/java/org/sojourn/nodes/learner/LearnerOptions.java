package org.sojourn.nodes.learner;

import static org.sojourn.nodes.dialog.Values.required;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.learner.LearnerParameters.Curve;
import org.sojourn.nodes.learner.LearnerParameters.Reference;
import org.sojourn.nodes.learner.LearnerParameters.Shape;

/** Turns the dialog's settings into a {@link CoxLearner}. */
final class LearnerOptions {
    private LearnerOptions() {}

    static CoxLearner learner(LearnerParameters settings) {
        CoxLearner learner = CoxLearner.defaults()
                .withCovariates(covariates(settings))
                .with(Approach.valueOf(settings.approach.name()))
                .with(Building.valueOf(settings.building.name()))
                .with(rules(settings))
                .with(Clock.valueOf(settings.clock.name()))
                .with(settings.ties)
                .with(settings.firth)
                .withRobustErrors(settings.robustErrors)
                .withRedundantCovariates(settings.allowRedundant)
                .withLikelihoodRatioTests(settings.likelihoodRatioTests)
                .withConfidence(settings.confidence);
        learner = Values.NONE.equals(settings.cohortColumn)
                ? learner.withoutCohort()
                : Values.ifChosen(learner, settings.cohortColumn, CoxLearner::withCohort);
        Values.requireDistinct(Stream.of(settings.transitions).map(fixed -> fixed.transition), "Transitions");
        for (FixedTerms fixed : settings.transitions) {
            learner = learner.withTransition(
                    Transition.parse(required(fixed.transition, "Transition")), fixed.toEngine());
        }
        return withCoding(learner, settings);
    }

    /** KNIME's list keeps its entries in the table's order, so another order is a setting of its own. */
    private static List<String> covariates(LearnerParameters settings) {
        List<String> chosen = Values.list(settings.covariates);
        if (settings.building != LearnerParameters.ModelBuilding.AUTO) {
            return chosen;
        }
        List<String> first = Stream.of(settings.priority)
                .map(row -> required(row.covariate, "Enters first"))
                .toList();
        for (String name : first) {
            if (!chosen.contains(name)) {
                throw new SojournException(
                        "\"" + name
                                + "\" has priority, but is not among the \"Covariates\". Add it there, or remove its priority.");
            }
        }
        return Stream.concat(first.stream(), chosen.stream()).distinct().toList();
    }

    private static BuildingRules rules(LearnerParameters settings) {
        return BuildingRules.defaults()
                .withFewEvents(settings.fewEvents)
                .withEventsPerCoefficient(settings.eventsPerCoefficient)
                .with(EntryTimeRule.valueOf(settings.entryTimeRule.name()))
                .withInteractions(settings.interactions)
                .withLevel(settings.level);
    }

    private static CoxLearner withCoding(CoxLearner plain, LearnerParameters settings) {
        CoxLearner learner = plain.withCentring(settings.centre).withCategorical(Values.list(settings.categorical));
        Values.requireDistinct(Stream.of(settings.references).map(reference -> reference.column), "Reference levels");
        for (Reference reference : settings.references) {
            learner = learner.withReference(
                    required(reference.column, "Reference levels: Column"),
                    required(reference.level, "Reference level"));
        }
        Values.requireDistinct(Stream.of(settings.curves).map(curve -> curve.variable), "Curved effects");
        for (Curve curve : settings.curves) {
            String variable = required(curve.variable, "Curved effects: Variable");
            Form form = curve.form == Shape.SPLINE ? Form.spline(curve.degrees) : Form.polynomial(curve.degrees);
            learner = variable.equals(Offered.ENTRY_TIME)
                    ? learner.withEntryTimeForm(form)
                    : learner.withForm(variable, form);
        }
        return learner;
    }
}

package org.sojourn.nodes.learner;

import static org.sojourn.nodes.dialog.Values.required;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.engine.cox.CovariatePair;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;
import org.sojourn.nodes.dialog.Values;
import org.sojourn.nodes.step.Fields;

/** Turns the dialog's settings into the Learner's options. */
final class LearnerBinding {
    private LearnerBinding() {}

    static Options options(LearnerParameters settings) {
        Options options = Fields.read(settings, CoxLearner.defaults().options())
                .with(LearnerOptions.COVARIATES, covariates(settings))
                .with(LearnerOptions.SHARED, Values.rows(settings.shared, SharedGroup::toEngine))
                .with(LearnerOptions.PERIODS, Values.rows(settings.periods, ChangingEffect::toEngine))
                .with(LearnerOptions.PAIRS, Values.rows(settings.pairs, LearnerBinding::pair));
        options = Values.withRows(
                options,
                LearnerOptions.TRANSITIONS,
                settings.transitions,
                row -> Values.transition(row.transition),
                FixedTerms::toEngine);
        options = Values.withRows(
                options,
                LearnerOptions.REFERENCES,
                settings.references,
                row -> required(row.column, "Reference levels: Column"),
                row -> required(row.level, "Reference level"));
        options = Values.withRows(
                options,
                LearnerOptions.FORMS,
                settings.curves,
                row -> required(row.variable, "Curved effects: Variable"),
                row -> switch (row.form) {
                    case SPLINE -> Form.spline(row.degrees);
                    case POLYNOMIAL -> Form.polynomial(row.degrees);
                    case LOG -> Form.log();
                });
        Map<String, Form> forms = new LinkedHashMap<>(options.get(LearnerOptions.FORMS));
        Form ofEntryTime = forms.remove(Term.ENTRY_TIME);
        return ofEntryTime == null
                ? options
                : options.with(LearnerOptions.FORMS, forms).with(LearnerOptions.ENTRY_TIME_FORM, ofEntryTime);
    }

    private static CovariatePair pair(LearnerParameters.Pair row) {
        return new CovariatePair(required(row.first, "First covariate"), required(row.second, "Second covariate"));
    }

    /** KNIME's list keeps its entries in the table's order, so another order is a setting of its own. */
    private static List<String> covariates(LearnerParameters settings) {
        List<String> chosen = Values.list(settings.covariates);
        if (settings.building != LearnerParameters.ModelBuilding.AUTO) {
            return chosen;
        }
        List<String> first = Values.rows(settings.priority, row -> required(row.covariate, "Enters first"));
        for (String name : first) {
            if (!chosen.contains(name)) {
                throw new SojournException(
                        "\"" + name
                                + "\" has priority, but is not among the \"Covariates\". Add it there, or remove its priority.");
            }
        }
        return Stream.concat(first.stream(), chosen.stream()).distinct().toList();
    }
}

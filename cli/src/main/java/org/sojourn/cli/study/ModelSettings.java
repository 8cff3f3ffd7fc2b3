package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.cox.CovariatePair;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.LearnerOptions;
import org.sojourn.engine.cox.PeriodEffect;
import org.sojourn.engine.cox.SharedTerms;
import org.sojourn.engine.cox.Term;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Options;

/** The {@code model} and {@code secondModel} sections: the Cox Transition Learner's settings, or a saved model. */
final class ModelSettings {
    private static final Options OPTIONS = CoxLearner.defaults().options();

    private final List<ColumnRequest> columns = new ArrayList<>();

    private final Shared shared;

    private ModelSettings(Shared shared) {
        this.shared = shared;
    }

    static Section section(Setting setting) {
        return setting.section(OPTIONS, "file");
    }

    /** A second model to fit has the first one's settings, apart from the keys that it gives. */
    static Section second(Setting setting, Section first) {
        Section second = section(setting);
        return second.has("file") || first.has("file") ? second : second.inheriting(first);
    }

    static ModelSource read(Section model, Shared shared) {
        if (model.has("file")) {
            OPTIONS.declared().forEach(option -> model.forbid("for a saved model", option.key()));
            return new ModelSource.Saved(shared.input(model.require("file", "a saved model")));
        }
        return new ModelSettings(shared).fitted(new OptionReader(model, OPTIONS, shared));
    }

    private ModelSource fitted(OptionReader model) {
        columns.addAll(model.columns());
        CoxLearner learner = model.read(LearnerOptions.ENTRY_TIME_FORM, ModelSettings::form)
                .readEach(LearnerOptions.REFERENCES, Setting::text)
                .readEach(LearnerOptions.FORMS, ModelSettings::form)
                .readTransitions(LearnerOptions.TRANSITIONS, this::terms)
                .read(LearnerOptions.PAIRS, each(ModelSettings::pair))
                .read(LearnerOptions.PERIODS, each(this::periods))
                .read(LearnerOptions.SHARED, each(this::sharedTerms))
                .configure(CoxLearner.defaults());
        learner.options()
                .get(LearnerOptions.REFERENCES)
                .keySet()
                .forEach(column -> request(column, "given a reference level"));
        return new ModelSource.Fitted(learner, List.copyOf(columns));
    }

    private TransitionTerms terms(Setting setting) {
        Section own = setting.section("baselineOnly", "covariates", "entryTime", "entryTimeForm", "interaction");
        own.texts("covariates").forEach(name -> request(name, "a covariate"));
        TransitionTerms terms = TransitionTerms.defaults();
        terms = own.apply(terms, "baselineOnly", (fixed, value) -> fixed.withBaselineOnly(value.flag()));
        terms = own.apply(terms, "covariates", (fixed, value) -> fixed.withCovariates(value.texts()));
        terms = own.apply(terms, "entryTime", (fixed, value) -> fixed.withEntryTime(value.flag()));
        terms = own.apply(terms, "entryTimeForm", (fixed, value) -> fixed.withEntryTimeForm(form(value)));
        return own.apply(terms, "interaction", this::withInteraction);
    }

    private TransitionTerms withInteraction(TransitionTerms terms, Setting covariate) {
        boolean isColumn = columns.stream().anyMatch(column -> covariate.is(column.name()));
        if (!isColumn && covariate.isNone()) {
            return terms.withoutInteraction();
        }
        request(covariate.text(), "an interaction");
        return terms.withInteraction(covariate.text());
    }

    private static <T> Function<Setting, List<T>> each(Function<Setting, T> parse) {
        return list -> list.each(item -> item.locate(() -> parse.apply(item)));
    }

    private static CovariatePair pair(Setting setting) {
        List<String> names =
                setting.isList() ? setting.texts() : List.of(setting.text().split(":", -1));
        if (names.size() != 2) {
            throw setting.error("Write each interaction as two covariates with a colon between them: [age:sex].");
        }
        return new CovariatePair(names.get(0).strip(), names.get(1).strip());
    }

    private PeriodEffect periods(Setting setting) {
        Section own = setting.section("covariate", "cuts", "transitions");
        return new PeriodEffect(
                own.require("covariate", "an effect by period").text(),
                own.require("cuts", "an effect by period").numbers(),
                transitions(own));
    }

    private SharedTerms sharedTerms(Setting setting) {
        Section own = setting.section("transitions", "baseline", "covariates");
        List<String> covariates = own.texts("covariates");
        covariates.stream()
                .filter(name -> !name.equalsIgnoreCase(Term.ENTRY_TIME))
                .forEach(name -> request(name, "a shared covariate"));
        return new SharedTerms(transitions(own), own.flag("baseline", false), covariates);
    }

    private List<Transition> transitions(Section section) {
        return section.find("transitions").map(Setting::list).orElse(List.of()).stream()
                .map(item -> item.transition(shared.scheme()))
                .toList();
    }

    private static Form form(Setting setting) {
        return Form.parse(setting.text());
    }

    private void request(String column, String purpose) {
        columns.add(ColumnRequest.of(column, Kind.COVARIATE, purpose));
    }
}

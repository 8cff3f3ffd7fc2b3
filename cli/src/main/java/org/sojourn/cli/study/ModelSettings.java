package org.sojourn.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.csv.ColumnRequest;
import org.sojourn.cli.csv.ColumnRequest.Kind;
import org.sojourn.engine.cox.Approach;
import org.sojourn.engine.cox.Building;
import org.sojourn.engine.cox.BuildingRules;
import org.sojourn.engine.cox.Clock;
import org.sojourn.engine.cox.CoxLearner;
import org.sojourn.engine.cox.EntryTimeRule;
import org.sojourn.engine.cox.Firth;
import org.sojourn.engine.cox.Form;
import org.sojourn.engine.cox.Ties;
import org.sojourn.engine.cox.TransitionTerms;
import org.sojourn.engine.history.Scheme;

/** The {@code model} and {@code secondModel} sections: the Cox Transition Learner's settings, or a saved model. */
final class ModelSettings {
    private static final String[] LEARNER_KEYS = {
        "approach",
        "covariates",
        "cohort",
        "categorical",
        "reference",
        "center",
        "forms",
        "entryTimeForm",
        "ties",
        "clock",
        "build",
        "rules",
        "transitions",
        "firth",
        "robust",
        "allowRedundant",
        "likelihoodRatioTests",
        "confidence"
    };

    private final Section model;
    private final @Nullable Scheme scheme;
    private final List<ColumnRequest> columns = new ArrayList<>();

    private ModelSettings(Section model, @Nullable Scheme scheme) {
        this.model = model;
        this.scheme = scheme;
    }

    static Section section(Setting setting) {
        return setting.section(
                Stream.concat(Stream.of(LEARNER_KEYS), Stream.of("file")).toArray(String[]::new));
    }

    /** A second model to fit has the first one's settings, apart from the keys that it gives. */
    static Section second(Setting setting, Section first) {
        Section second = section(setting);
        return second.has("file") || first.has("file") ? second : second.inheriting(first);
    }

    static ModelSource read(Section model, @Nullable Scheme scheme) {
        if (model.has("file")) {
            model.forbid("for a saved model", LEARNER_KEYS);
            return new ModelSource.Saved(model.require("file", "a saved model").path());
        }
        return new ModelSettings(model, scheme).fitted();
    }

    private ModelSource fitted() {
        Building building =
                model.find("build").map(value -> value.choice(Building.class)).orElse(Building.MANUAL);
        Clock clock =
                model.find("clock").map(value -> value.choice(Clock.class)).orElse(Clock.FORWARD);
        if (building == Building.MANUAL) {
            model.forbid("without build: auto", "rules");
        }
        BuildingRules rules = rules();
        CoxLearner learner = model.configure(
                        CoxLearner.defaults().with(building).with(rules).with(clock))
                .with("approach", (options, value) -> options.with(value.choice(Approach.class)))
                .with("ties", (options, value) -> options.with(value.choice(Ties.class)))
                .with("cohort", this::withCohort)
                .with("categorical", (options, value) -> options.withCategorical(request(value, Kind.LABEL)))
                .with("covariates", (options, value) -> options.withCovariates(request(value, Kind.COVARIATE)))
                .with("center", (options, value) -> options.withCentring(value.flag()))
                .with("entryTimeForm", (options, value) -> options.withEntryTimeForm(Form.parse(value.text())))
                .with("firth", (options, value) -> options.with(firth(value)))
                .with("robust", (options, value) -> options.withRobustErrors(value.flag()))
                .with("allowRedundant", (options, value) -> options.withRedundantCovariates(value.flag()))
                .with("likelihoodRatioTests", (options, value) -> options.withLikelihoodRatioTests(value.flag()))
                .with("confidence", (options, value) -> options.withConfidence(value.number()))
                .withEach("reference", this::withReference)
                .withEach("forms", (options, column, form) -> options.withForm(column.text(), Form.parse(form.text())))
                .withEachTransition(
                        "transitions",
                        scheme,
                        (options, transition, own) -> options.withTransition(transition, terms(own)))
                .get();
        boolean byMarkovTest = building == Building.AUTO && rules.entryTimeRule() == EntryTimeRule.MARKOV_TEST;
        return new ModelSource.Fitted(learner, List.copyOf(columns), byMarkovTest && clock == Clock.FORWARD);
    }

    private BuildingRules rules() {
        return model.section("rules", "fewEvents", "eventsPerCoefficient", "level", "entryTime", "interactions")
                .configure(BuildingRules.defaults())
                .with("fewEvents", (rules, value) -> rules.withFewEvents(value.count()))
                .with("eventsPerCoefficient", (rules, value) -> rules.withEventsPerCoefficient(value.number()))
                .with("level", (rules, value) -> rules.withLevel(value.number()))
                .with("entryTime", (rules, value) -> rules.with(value.choice(EntryTimeRule.class)))
                .with("interactions", (rules, value) -> rules.withInteractions(value.flag()))
                .get();
    }

    private CoxLearner withCohort(CoxLearner learner, Setting cohort) {
        if (cohort.isNone()) {
            return learner.withoutCohort();
        }
        columns.add(ColumnRequest.of(cohort.text(), Kind.LABEL, "the model's cohort"));
        return learner.withCohort(cohort.text());
    }

    private CoxLearner withReference(CoxLearner learner, Setting column, Setting level) {
        columns.add(ColumnRequest.of(column.text(), Kind.COVARIATE, "given a reference level"));
        return learner.withReference(column.text(), level.text());
    }

    private TransitionTerms terms(Setting setting) {
        return setting.section("baselineOnly", "covariates", "entryTime", "entryTimeForm", "interaction")
                .configure(TransitionTerms.defaults())
                .with("baselineOnly", (terms, value) -> terms.withBaselineOnly(value.flag()))
                .with("covariates", (terms, value) -> terms.withCovariates(request(value, Kind.COVARIATE)))
                .with("entryTime", (terms, value) -> terms.withEntryTime(value.flag()))
                .with("entryTimeForm", (terms, value) -> terms.withEntryTimeForm(Form.parse(value.text())))
                .with("interaction", this::withInteraction)
                .get();
    }

    private TransitionTerms withInteraction(TransitionTerms terms, Setting covariate) {
        boolean isColumn = columns.stream().anyMatch(column -> covariate.is(column.name()));
        if (!isColumn && covariate.isNone()) {
            return terms.withoutInteraction();
        }
        columns.add(ColumnRequest.of(covariate.text(), Kind.COVARIATE, "an interaction"));
        return terms.withInteraction(covariate.text());
    }

    private static Firth firth(Setting setting) {
        return setting.isYes() ? Firth.ALWAYS : setting.isNo() ? Firth.NEVER : setting.choice(Firth.class);
    }

    private List<String> request(Setting names, Kind kind) {
        names.texts().forEach(name -> columns.add(ColumnRequest.of(name, kind, "a covariate")));
        return names.texts();
    }
}

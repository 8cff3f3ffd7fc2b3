package org.sojourn.engine.cox;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sojourn.engine.cox.internal.model.Recipe;
import org.sojourn.engine.cox.internal.model.Recipe.Entry;
import org.sojourn.engine.cox.internal.plan.FixedTerms;
import org.sojourn.engine.history.Transition;
import org.sojourn.engine.option.Option;
import org.sojourn.engine.option.Options;
import org.sojourn.engine.task.SojournException;

/** Turns a Learner's options into their stored form and back. A new compound option needs a line in each direction. */
final class Recipes {
    /** In place of a choice that a transition's terms leave open. */
    private static final String OPEN = "?";

    private Recipes() {}

    static Recipe of(Options options, boolean hadMarkovResults) {
        List<Entry> entries = new ArrayList<>();
        for (Option<?> option : options.declared()) {
            if (option.kind() != Option.Kind.COMPOUND
                    && !options.find(option).equals(options.without(option).find(option))) {
                Object value = options.get(option);
                entries.add(new Entry(
                        option.key(),
                        "",
                        (value instanceof List<?> list ? list.stream() : Stream.of(value))
                                .map(Object::toString)
                                .toList()));
            }
        }
        add(entries, LearnerOptions.ENTRY_TIME_FORM, "", options.get(LearnerOptions.ENTRY_TIME_FORM));
        options.get(LearnerOptions.REFERENCES)
                .forEach((column, level) -> add(entries, LearnerOptions.REFERENCES, column, level));
        options.get(LearnerOptions.FORMS).forEach((column, form) -> add(entries, LearnerOptions.FORMS, column, form));
        options.get(LearnerOptions.TRANSITIONS)
                .forEach((transition, terms) -> entries.add(
                        new Entry(LearnerOptions.TRANSITIONS.key(), transition.toString(), texts(terms.fixed))));
        return new Recipe(
                entries,
                options.get(LearnerOptions.PAIRS),
                options.get(LearnerOptions.PERIODS),
                options.get(LearnerOptions.SHARED),
                hadMarkovResults);
    }

    static CoxLearner learner(Recipe recipe) {
        CoxLearner learner = CoxLearner.defaults()
                .with(LearnerOptions.PAIRS, recipe.pairs())
                .with(LearnerOptions.PERIODS, recipe.periods())
                .with(LearnerOptions.SHARED, recipe.shared());
        for (Entry entry : recipe.entries()) {
            Option<?> option = learner.options().declared().stream()
                    .filter(each -> each.key().equals(entry.key()))
                    .findFirst()
                    .orElseThrow(() -> new SojournException("The model was fitted with the setting " + entry.key()
                            + ", which this version of Sojourn lacks. Update Sojourn."));
            learner = option.kind() == Option.Kind.COMPOUND
                    ? withCompound(learner, entry)
                    : withPlain(learner, option, entry.values());
        }
        return learner;
    }

    private static void add(List<Entry> entries, Option<?> option, String subject, Object value) {
        entries.add(new Entry(option.key(), subject, List.of(value.toString())));
    }

    @SuppressWarnings("unchecked") // An option's kind tells its type.
    private static <T> CoxLearner withPlain(CoxLearner learner, Option<T> option, List<String> values) {
        Object value =
                switch (option.kind()) {
                    case FLAG -> Boolean.valueOf(values.get(0));
                    case COUNT -> Integer.valueOf(values.get(0));
                    case WHOLE -> Long.valueOf(values.get(0));
                    case NUMBER -> Double.valueOf(values.get(0));
                    case NUMBERS -> values.stream().map(Double::valueOf).toList();
                    case CHOICE ->
                        option.choices().stream()
                                .filter(choice -> choice.toString().equals(values.get(0)))
                                .findFirst()
                                .orElseThrow();
                    case TEXT -> values.get(0);
                    case TEXTS, COMPOUND -> values;
                };
        return learner.with(option, (T) value);
    }

    private static CoxLearner withCompound(CoxLearner learner, Entry entry) {
        String value = entry.values().get(0);
        if (entry.key().equals(LearnerOptions.TRANSITIONS.key())) {
            return learner.withTransition(Transition.parse(entry.subject()), terms(entry.values()));
        }
        if (entry.key().equals(LearnerOptions.REFERENCES.key())) {
            return learner.withReference(entry.subject(), value);
        }
        return entry.key().equals(LearnerOptions.FORMS.key())
                ? learner.withForm(entry.subject(), Form.parse(value))
                : learner.withEntryTimeForm(Form.parse(value));
    }

    /** Four choices, whether the covariates are fixed, and then those. */
    private static List<String> texts(FixedTerms fixed) {
        List<String> covariates = fixed.covariates();
        List<String> texts = new ArrayList<>(List.of(
                Objects.toString(fixed.baselineOnly(), OPEN),
                Objects.toString(fixed.entryTime(), OPEN),
                Objects.toString(fixed.entryTimeForm(), OPEN),
                Objects.toString(fixed.interaction(), OPEN),
                covariates == null ? OPEN : ""));
        texts.addAll(covariates == null ? List.of() : covariates);
        return texts;
    }

    private static TransitionTerms terms(List<String> texts) {
        TransitionTerms terms = TransitionTerms.defaults();
        terms = texts.get(0).equals(OPEN) ? terms : terms.withBaselineOnly(Boolean.parseBoolean(texts.get(0)));
        terms = texts.get(1).equals(OPEN) ? terms : terms.withEntryTime(Boolean.parseBoolean(texts.get(1)));
        terms = texts.get(2).equals(OPEN) ? terms : terms.withEntryTimeForm(Form.parse(texts.get(2)));
        terms = texts.get(3).equals(OPEN) ? terms : terms.withInteraction(texts.get(3));
        return texts.get(4).equals(OPEN) ? terms : terms.withCovariates(texts.subList(5, texts.size()));
    }
}
